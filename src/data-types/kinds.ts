import { always, type Code, js, or } from "../code/index.js";
import { isHash } from "../runtime/hashes.js";
import { isBytes, isDate } from "../runtime/objects.js";

const tests = {
  string: (data: Code): Code => js`typeof ${data} === "string"`,
  number: (data: Code): Code => js`typeof ${data} === "number"`,
  boolean: (data: Code): Code => js`typeof ${data} === "boolean"`,
  bigint: (data: Code): Code => js`typeof ${data} === "bigint"`,
  function: (data: Code): Code => js`typeof ${data} === "function"`,
  array: (data: Code): Code => js`Array.isArray(${data})`,
  // Reading `constructor` costs nothing once V8 knows the object's shape; the helper decides the rest.
  hash: (data: Code): Code => js`${data}?.constructor === Object || ${isHash}(${data})`,
  date: (data: Code): Code => js`${isDate}(${data})`,
  bytes: (data: Code): Code => js`${isBytes}(${data})`,
};

/** A kind of JavaScript value. */
export type Kind = keyof typeof tests;

export const kinds = Object.keys(tests) as readonly Kind[];

/** Code that tests for one kind. */
export const testOf = (kind: Kind): ((data: Code) => Code) => tests[kind];

/** Code that tests for any of `wanted`; with no list, for anything. */
export function isOfKind(wanted: readonly Kind[] | undefined, data: Code): Code {
  return wanted ? or(wanted.map((kind) => tests[kind](data))) : always;
}
