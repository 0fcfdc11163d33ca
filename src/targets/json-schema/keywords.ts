import { isPlainObject } from "../../model/code/index.js";

/** A type of JSON Schema. */
export type JsonType = "string" | "number" | "integer" | "boolean" | "array" | "object" | "null";

/** The keywords in use, with their meanings in draft 2020-12. `type` is always a list, and `const` an `enum` of one. */
export interface Keywords {
  /** The name of a definition. None of them accepts null. */
  readonly $ref?: string;
  readonly title?: string;
  readonly description?: string;
  readonly type?: readonly JsonType[];
  readonly format?: string;
  readonly enum?: readonly unknown[];
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly prefixItems?: readonly Rule[];
  readonly items?: Rule;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: true;
  readonly contains?: Rule;
  readonly minContains?: number;
  readonly maxContains?: number;
  readonly properties?: ReadonlyMap<string, Rule>;
  readonly patternProperties?: ReadonlyMap<string, Rule>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Rule;
  readonly propertyNames?: Rule;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly dependentRequired?: ReadonlyMap<string, readonly string[]>;
  readonly allOf?: readonly Rule[];
  readonly anyOf?: readonly Rule[];
  readonly oneOf?: readonly Rule[];
  readonly not?: Rule;
  /** `if`, `then` and `else`. */
  readonly if?: readonly [condition: Rule, whenTrue: Rule, whenFalse: Rule];
  readonly default?: unknown;
  readonly examples?: readonly unknown[];
}

/** A JSON Schema that is not yet in any dialect. Rules are shared, and never changed. */
export type Rule = boolean | Keywords;

/** The rule behind a `$ref`, unless it is still being written. */
export type LookUp = (name: string) => Rule | undefined;

/** A keyword, or the first of several that only have a meaning together. */
export type Group = Exclude<
  keyof Keywords,
  "prefixItems" | "patternProperties" | "additionalProperties" | `${"min" | "max"}Contains`
>;

const leaders: Readonly<Record<string, Group>> = {
  prefixItems: "items",
  minContains: "contains",
  maxContains: "contains",
  patternProperties: "properties",
  additionalProperties: "properties",
};

/** A rule as independent parts, which must all hold. */
export function split(rule: Keywords): Map<Group, Keywords> {
  const parts = new Map<Group, Keywords>();
  for (const [name, value] of Object.entries(rule)) {
    const group = leaders[name] ?? (name as Group);
    parts.set(group, { ...parts.get(group), [name]: value });
  }
  return parts;
}

/** Whether a keyword is for people, and refuses nothing. */
export const isNote = (name: string): boolean => ["title", "description", "default", "examples"].includes(name);

/** Whether `name` is a rule's only keyword. */
export const hasOnly = (rule: Rule, name: keyof Keywords): rule is Keywords =>
  typeof rule === "object" && Object.keys(rule).join() === name;

/** A copy of a value if JSON can hold it, else `undefined`. */
export function jsonOf(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : undefined;
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (Array.isArray(value)) {
    const list = Array.from(value, (member) => jsonOf(member ?? null));
    return list.includes(undefined) ? undefined : list;
  }
  if (!isPlainObject(value)) return undefined;
  const entries = Object.entries(value).flatMap(([key, member]) =>
    member === undefined ? [] : [[key, jsonOf(member)]],
  );
  return entries.some(([, member]) => member === undefined) ? undefined : Object.fromEntries(entries);
}
