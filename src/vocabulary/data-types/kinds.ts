import { always, type Code, js, or } from "../../model/code/index.js";
import type { Kind } from "../../model/type-names.js";
import { isHash } from "../../runtime/values/hashes.js";
import { isBytes, isDate } from "../../runtime/values/objects.js";

const tests: Readonly<Record<Kind, (data: Code) => Code>> = {
  string: (data) => js`typeof ${data} === "string"`,
  number: (data) => js`typeof ${data} === "number"`,
  boolean: (data) => js`typeof ${data} === "boolean"`,
  bigint: (data) => js`typeof ${data} === "bigint"`,
  function: (data) => js`typeof ${data} === "function"`,
  array: (data) => js`Array.isArray(${data})`,
  // Reading `constructor` costs nothing once V8 knows the object's shape; the helper decides the rest.
  hash: (data) => js`${data}?.constructor === Object || ${isHash}(${data})`,
  date: (data) => js`${isDate}(${data})`,
  bytes: (data) => js`${isBytes}(${data})`,
};

/** Code that tests for one kind. */
export const testOf = (kind: Kind): ((data: Code) => Code) => tests[kind];

/** Code that tests for any of `wanted`; with no list, for anything. */
export function isOfKind(wanted: readonly Kind[] | undefined, data: Code): Code {
  return wanted ? or(wanted.map((kind) => tests[kind](data))) : always;
}
