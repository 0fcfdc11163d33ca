import { brief, Place, SchemaError } from "../../model/errors/index.js";

/** A clause set as it was written, shortcuts and all. */
export type Clauses = Readonly<Record<string, unknown>>;

/** A schema's type name, with its star, and its clauses. */
export type Written = readonly [head: string, clauses: Clauses];

/** Whether a value can be a clause set, or the argument of `keys`. */
export const isHash = (value: unknown): value is Clauses => Object.prototype.toString.call(value) === "[object Object]";

/** The entries of a hash that meet a test of their names. */
export const only = (hash: Clauses, keeps: (name: string) => boolean): Clauses =>
  Object.fromEntries(Object.entries(hash).filter(([name, value]) => value !== undefined && keeps(name)));

/** The clause that a name belongs to: `in` for `!in`, `in|` and `in.err_msg`. */
export const clauseOf = (name: string): string => /^!?(\w*)/.exec(name)?.[1] ?? "";

const notes =
  /^(?:|_\w*|x|c|name|caption|summary|description|default_lang|(?:invalid_)?examples|tags|links|(?:defhash_|schema_|base_)?v)$/;

/** Whether a name is no constraint: a description, an extension, or an attribute of the whole set. */
export const isNote = (name: string): boolean => notes.test(clauseOf(name));

/** Whether a clause is there as itself, with no operator or expression. */
export const isLiteral = (clauses: Clauses, name: string): boolean =>
  name in clauses && !(`${name}.op` in clauses || `${name}.is_expr` in clauses);

/** The set in a `clset` without attributes, which is simply more clauses. */
export function plainSet(clauses: Clauses): Clauses | undefined {
  const hasAttributes = Object.keys(clauses).some((name) => name.startsWith("clset."));
  return isHash(clauses.clset) && !hasAttributes ? only(clauses.clset, () => true) : undefined;
}

/** The clauses with one more `clset`, which takes in the one that was there. */
export const nested = (clauses: Clauses, added: Clauses): Clauses => ({
  ...only(clauses, (name) => clauseOf(name) !== "clset"),
  clset: { ...added, ...only(clauses, (name) => clauseOf(name) === "clset") },
});

/** Whether a name is that of a default, of its rules, or of an attribute of theirs. */
export const isDefault = (name: string): boolean => /^(?:default|x\.(?:js\.|perl\.)?default_value_rules)\b/.test(name);

/** Any form of schema as its head and a new hash of its clauses. The compiler judges the clauses themselves. */
export function read(schema: unknown, place: Place = new Place()): Written {
  const [head, ...rest]: unknown[] = Array.isArray(schema) ? schema : [schema];
  if (typeof head !== "string") {
    throw new SchemaError(`A schema is a type name or [type, clauses], not ${brief(schema)}.`, place);
  }
  const [first, extras = {}] = rest;
  if (isHash(first)) {
    if (rest.length <= 2 && isHash(extras) && Object.keys(extras).length === 0) return [head, only(first, () => true)];
    throw new SchemaError("A schema is [type, clauses], with nothing after the clauses.", place);
  }
  const entries = new Map<string, unknown>();
  for (let index = 0; index < rest.length; index += 2) {
    const name = rest[index];
    if (typeof name !== "string" || index + 1 === rest.length) {
      throw new SchemaError(`Expected a hash of clauses, or clause names with values, not ${brief(name)}.`, place);
    }
    if (entries.has(name)) throw new SchemaError(`${brief(name)} is given twice.`, place.at(name));
    entries.set(name, rest[index + 1]);
  }
  return [head, only(Object.fromEntries(entries), () => true)];
}
