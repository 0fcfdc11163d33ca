import { always, type Code, js } from "../../model/code/index.js";
import type { Kind, TypeName } from "../../model/type-names.js";
import { readDate, readDuration, readPatternText, readTimeOfDay } from "../../runtime/readers.js";
import { isTimeOfDay, type Zone } from "../../runtime/time/index.js";
import { hashKeys, hashValues } from "../../runtime/values/hashes.js";
import { byteText, isInstance, isRegExp, methodNames, readBytes, timeOf } from "../../runtime/values/objects.js";
import {
  readBigint,
  readBoolean,
  readFloat,
  readInteger,
  readNumber,
  readString,
} from "../../runtime/values/scalars.js";
import { foldCase, textLength } from "../../runtime/values/text.js";
import { testOf } from "./kinds.js";

/** One of Sah's built-in types. */
export interface DataType {
  /** Whether a value has the type exactly. False for nil, except in the types that take anything. */
  readonly test: (data: Code) => Code;
  /** The kind of all its values, if they have one. */
  readonly kind?: Kind;
  /** The other kinds that it reads laxly. */
  readonly readsFrom?: readonly Kind[];
  /** Gives the final value for an exact or lax form, else `undefined`. */
  readonly read?: (value: unknown, zone?: Zone) => unknown;
  /** Lax reading comes before the rules, so that they see text. */
  readonly readsFirst?: true;
  /** Data is read by the type's default coercion rules, which a schema can exclude; `read` is for arguments. */
  readonly readsByRules?: true;
  /** The form in which clauses compare values, where that is not the value itself. */
  readonly view?: (value: never) => unknown;
  /** Code for each property that `prop` can name. `len`, `elems` and `indices` also serve the other clauses. */
  readonly properties?: Readonly<Record<string, (data: Code) => Code>>;
}

type Properties = NonNullable<DataType["properties"]>;

function sequence(len: (data: Code) => Code, elems: (data: Code) => Code): Properties {
  return { len, elems, indices: (data) => js`[...Array(${len(data)}).keys()]` };
}

const length = (data: Code): Code => js`${data}.length`;
const codePoints = (data: Code): Code => js`${textLength}(${data})`;
const keys = (data: Code): Code => js`${hashKeys}(${data})`;
const values = (data: Code): Code => js`${hashValues}(${data})`;

const ofKind = (kind: Kind, ...readsFrom: Kind[]): DataType => ({ test: testOf(kind), kind, readsFrom });

const number = ofKind("number", "string");
const text: DataType = { ...ofKind("string", "number"), read: readString, readsFirst: true };
const date: DataType = { ...ofKind("date", "string", "number"), read: readDate, readsByRules: true, view: timeOf };
const anything: DataType = { test: () => always };

/** The built-in types, by name. */
export const dataTypes: Readonly<Record<TypeName, DataType>> = {
  int: { ...number, test: (data) => js`Number.isInteger(${data})`, read: readInteger },
  num: { ...number, test: (data) => js`Number.isFinite(${data})`, read: readNumber },
  float: { ...number, read: readFloat },
  bigint: { ...ofKind("bigint", "number", "string"), read: readBigint },
  str: { ...text, properties: sequence(codePoints, (data) => js`[...${data}]`) },
  cistr: { ...text, view: foldCase, properties: sequence(codePoints, (data) => js`Array.from(${data}, ${foldCase})`) },
  buf: {
    ...ofKind("bytes", "string", "number"),
    read: readBytes,
    view: byteText,
    properties: sequence(length, (data) => js`[...${byteText}(${data})]`),
  },
  bool: { ...ofKind("boolean", "number", "string"), read: readBoolean },
  date,
  datetime: date,
  datenotime: date,
  duration: {
    ...number,
    test: (data) => js`Number.isFinite(${data}) && ${data} >= 0`,
    read: readDuration,
    readsByRules: true,
  },
  timeofday: { kind: "string", test: (data) => js`${isTimeOfDay}(${data})`, read: readTimeOfDay, readsByRules: true },
  re: { test: (data) => js`${isRegExp}(${data})`, readsFrom: ["string"], read: readPatternText },
  code: ofKind("function"),
  array: { ...ofKind("array"), properties: sequence(length, (data) => data) },
  hash: {
    ...ofKind("hash"),
    properties: { len: (data) => length(keys(data)), elems: values, values, indices: keys, keys },
  },
  obj: {
    test: (data) => js`${isInstance}(${data})`,
    properties: { meths: (data) => js`${methodNames}(${data})`, attrs: (data) => js`Object.keys(${data})` },
  },
  any: anything,
  all: anything,
  undef: { test: (data) => js`${data} == null` },
};

export const typeNames = Object.keys(dataTypes) as readonly TypeName[];

export const isBuiltInType = (name: string): name is TypeName => Object.hasOwn(dataTypes, name);

/** Code for a property that the type is known to have. */
export function propertyOf(type: TypeName, name: string, data: Code): Code {
  return ((dataTypes[type].properties as Properties)[name] as (data: Code) => Code)(data);
}
