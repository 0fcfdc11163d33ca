import { isPlainObject } from "../../model/code/index.js";
import { brief, type Place, SchemaError } from "../../model/errors/index.js";

/** Clauses and their attributes, by their full names. A map, because any text may be offered as a name. */
export type ClauseMap = Map<string, unknown>;

const typeName = /^[A-Za-z_]\w*(?:::\w+)*$/;
const plainKey = /^(?=.)(?:[A-Za-z_]\w*)?(?:\.[A-Za-z_]\w*)*$/;
const shortcutKey = /^(!?)([\w.]+)(?:\((\w+)\))?([=|&]?)$/;

/** Whether `name` can be the name of a type or of a named schema. */
export const isTypeName = (name: string): boolean => typeName.test(name);

/** The full entries that a key with a shortcut stands for. */
function expand(key: string, value: unknown, place: Place): [string, unknown][] {
  const [, negation, name = "", language, suffix] = shortcutKey.exec(key) ?? [];
  const refuse = (reason: string): SchemaError => new SchemaError(reason, place.at(key));
  if (!plainKey.test(name)) {
    throw refuse(`${brief(key)} is not a clause name. Write one such as "min", "!in", "match|" or "min.err_msg".`);
  }
  const full = language === undefined ? name : `${name}.alt.lang.${language}`;
  if (negation && suffix) throw refuse(`"!" cannot be combined with "${suffix}". Set the ".op" attribute instead.`);
  if (suffix === "=")
    return [
      [full, value],
      [`${full}.is_expr`, 1],
    ];
  if (!negation && !suffix) return [[full, value]];
  if (full.includes("."))
    throw refuse(`"${negation || suffix}" goes on a plain clause, not on an attribute or a merge.`);
  if (suffix && !Array.isArray(value)) throw refuse(`"${suffix}" needs a list of values, not ${brief(value)}.`);
  return [
    [name, value],
    [`${name}.op`, negation ? "not" : suffix === "|" ? "or" : "and"],
  ];
}

/** Expands the shortcuts in a clause set. A clause whose value is `undefined` is absent. */
export function normalizeClauses(entries: Iterable<[string, unknown]>, place: Place): ClauseMap {
  const clauses: ClauseMap = new Map();
  const add = (name: string, value: unknown): void => {
    if (clauses.has(name)) {
      const advice = 'To use a clause more than once, put each use in "clset&".';
      throw new SchemaError(`${brief(name)} is given twice. ${advice}`, place.at(name));
    }
    clauses.set(name, value);
  };
  for (const [key, value] of entries) {
    if (value === undefined) continue;
    if (plainKey.test(key)) add(key, value);
    else for (const [name, member] of expand(key, value, place)) add(name, member);
  }
  return clauses;
}

function clauseEntries(schema: readonly unknown[], place: Place): [string, unknown][] {
  const [, clauses, extras] = schema;
  if (isPlainObject(clauses)) {
    if (schema.length > 3 || (schema.length === 3 && !(isPlainObject(extras) && Object.keys(extras).length === 0))) {
      const advice = "Define named schemas with createSah({ schemas }).";
      throw new SchemaError(`A schema is [type, clauses], with nothing after the clauses. ${advice}`, place);
    }
    return Object.entries(clauses);
  }
  const entries: [string, unknown][] = [];
  for (let index = 1; index < schema.length; index += 2) {
    const name = schema[index];
    if (typeof name !== "string") {
      throw new SchemaError(`Expected a hash of clauses or a clause name after the type, not ${brief(name)}.`, place);
    }
    if (index + 1 === schema.length) {
      throw new SchemaError(`The clause ${brief(name)} has no value. Write [type, { clause: value }].`, place);
    }
    entries.push([name, schema[index + 1]]);
  }
  return entries;
}

/** Brings any form of schema to a type name and a clause set without shortcuts. */
export function normalize(schema: unknown, place: Place): [string, ClauseMap] {
  const head: unknown = Array.isArray(schema) ? schema[0] : schema;
  if (typeof head !== "string") {
    const advice = isPlainObject(schema) ? ' For a hash with these keys, write ["hash", { keys: {…} }].' : "";
    const found = Array.isArray(schema) && schema.length > 0 ? `a list that starts with ${brief(head)}` : brief(schema);
    throw new SchemaError(`A schema is a type name or [type, clauses], not ${found}.${advice}`, place);
  }
  const required = head.endsWith("*");
  const name = required ? head.slice(0, -1) : head;
  if (!isTypeName(name)) {
    throw new SchemaError(`${brief(head)} is not a type name. Write one such as "int", "str*" or "net::ipv4".`, place);
  }
  const clauses = Array.isArray(schema) ? normalizeClauses(clauseEntries(schema, place), place) : new Map();
  if (required) clauses.set("req", 1);
  return [name, clauses];
}
