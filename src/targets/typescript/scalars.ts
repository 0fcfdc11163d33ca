import type { Kind, TypeName } from "../../model/type-names.js";
import { argumentsOf, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import { join, literalType, type Union } from "./union.js";

/** The text of a global type, which a schema's own type may be hiding. */
export type Globals = (name: string) => string;

/** The type of a kind of value. */
export function kindType(kind: Kind, global: Globals): string {
  if (kind === "array") return "unknown[]";
  if (kind === "hash") return "{ [key: string]: unknown }";
  if (kind === "function") return "((...values: never[]) => unknown)";
  return kind === "date" ? global("Date") : kind === "bytes" ? global("Uint8Array") : kind;
}

const text = { kind: "string", lax: ["number"] } as const;
const number = { kind: "number", lax: ["string"] } as const;
const date = { kind: "date", lax: ["string", "number"] } as const;

/** The kind of each type's final value, where it has one, and what else the type reads. */
const forms: Readonly<Record<TypeName, { readonly kind?: Kind; readonly lax?: Union }>> = {
  int: number,
  num: number,
  float: number,
  duration: number,
  bigint: { kind: "bigint", lax: ["number", "string"] },
  str: text,
  cistr: text,
  timeofday: { kind: "string" },
  buf: { kind: "bytes", lax: ["string", "number"] },
  bool: { kind: "boolean", lax: ["0", "1", "string"] },
  date,
  datetime: date,
  datenotime: date,
  re: { lax: ["string"] },
  code: { kind: "function" },
  array: { kind: "array" },
  hash: { kind: "hash" },
  obj: {},
  any: {},
  all: {},
  undef: {},
};

export const kindOf = (type: TypeName): Kind | undefined => forms[type].kind;

/** The type of every value of a built-in type, short of nil. */
export function exactType(type: TypeName, global: Globals): Union {
  const kind = kindOf(type);
  if (kind) return [kindType(kind, global)];
  if (type === "undef") return [];
  return [type === "re" ? global("RegExp") : type === "obj" ? "object" : "unknown"];
}

/** The values that `is` and `in` leave, if each has a literal type. */
export function choicesOf(schema: ResolvedSchema): unknown[] | undefined {
  const lists = [...argumentsOf(schema, "is").map((value) => [value]), ...argumentsOf<unknown[]>(schema, "in")];
  const [first, ...others] = lists.map((list) => new Set(list.filter((value) => value != null)));
  const values = first && [...first].filter((value) => others.every((other) => other.has(value)));
  // A `cistr` keeps the case in which it was given.
  return schema.type !== "cistr" && values?.every(literalType) ? values : undefined;
}

/** The forms that a type reads laxly, as far as they can end among `choices`. */
export function laxType(type: TypeName, choices: readonly unknown[] | undefined): Union {
  const { lax = [] } = forms[type];
  if (type === "timeofday" && choices?.length) return ["string"];
  if (type !== "str" || !choices) return choices?.length === 0 ? [] : lax;
  return join(
    choices.filter((value) => String(Number(value)) === value).flatMap((value) => literalType(Number(value)) ?? []),
  );
}
