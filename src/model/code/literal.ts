import type { Expression, Property } from "estree";
import { Code, external, hoist } from "./code.js";
import { nameNode, rawNode } from "./nodes.js";

// Beyond what JSON escapes: line separators, terminal controls, direction overrides, and the "<" that could
// close a script element around the code.
const unsafeCharacter = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|<(?=[/!])/g;
const plainKey = /^[A-Za-z_$][\w$]*$/;

const escapeUnit = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The source of a string literal for `text`. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(unsafeCharacter, escapeUnit);
}

function construct(name: string, ...values: unknown[]): Expression {
  return { type: "NewExpression", callee: nameNode(name), arguments: values.map(toNode) };
}

function negated(value: number | bigint): Expression {
  return { type: "UnaryExpression", operator: "-", prefix: true, argument: toNode(-value) };
}

function property([key, value]: [string, unknown]): Property {
  return {
    type: "Property",
    kind: "init",
    method: false,
    shorthand: false,
    // Written plainly, this one key would set the prototype.
    computed: key === "__proto__",
    key: plainKey.test(key) && key !== "__proto__" ? nameNode(key) : rawNode(quote(key)),
    value: toNode(value),
  };
}

/** Whether `value` is an object literal's kind of object, from any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function objectNode(value: object): Expression {
  if (value instanceof Code) return value.node;
  if (Array.isArray(value)) return { type: "ArrayExpression", elements: Array.from(value, toNode) };
  if (isPlainObject(value)) return { type: "ObjectExpression", properties: Object.entries(value).map(property) };
  if (value instanceof RegExp) return construct("RegExp", value.source, value.flags);
  if (value instanceof Date) return construct("Date", value.getTime());
  if (value instanceof Uint8Array) return construct("Uint8Array", [...value]);
  if (value instanceof Set) return construct("Set", [...value]);
  if (value instanceof Map) return construct("Map", [...value]);
  return external(value).node;
}

/** The node for a value, or for code. */
export function toNode(value: unknown): Expression {
  switch (typeof value) {
    case "string":
      return rawNode(quote(value));
    case "number":
      return value < 0 || Object.is(value, -0) ? negated(value) : rawNode(String(value));
    case "bigint":
      return value < 0n ? negated(value) : rawNode(`${value}n`);
    case "boolean":
    case "undefined":
      return rawNode(String(value));
    case "object":
      return value === null ? rawNode("null") : objectNode(value);
    default:
      return external(value).node;
  }
}

/**
 * Code that evaluates to a fresh copy of `value`. This is the only way for a schema's values into generated
 * code. A function or class instance has no literal, so it is referred to instead.
 */
export function literal(value: unknown): Code {
  return value instanceof Code ? value : new Code(toNode(value), { value });
}

/** Like `literal`, but an object is built once rather than at each evaluation. */
export function constant(hint: string, value: unknown): Code {
  return typeof value === "object" && value !== null ? hoist(hint, literal(value)) : literal(value);
}

/** An array or object literal some of whose members are code. */
export function compose(value: readonly unknown[] | Readonly<Record<string, unknown>>): Code {
  return new Code(toNode(value));
}

/** Reads the property `key` of `object`, with a dot where the key allows it. */
export function member(object: Code, key: string | number): Code {
  const dotted = typeof key === "string" && plainKey.test(key);
  return new Code({
    type: "MemberExpression",
    object: object.node,
    property: dotted ? nameNode(key) : toNode(key),
    computed: !dotted,
    optional: false,
  });
}
