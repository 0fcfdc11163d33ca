import { brief, didYouMean, Place, SchemaError } from "../../model/errors/index.js";
import type { Clauses, Written } from "./written.js";
import { isHash, isLiteral, nested, only, plainSet, read } from "./written.js";

/** A hash schema, taken apart. */
export interface OpenHash {
  readonly head: string;
  /** All but `keys` itself. */
  readonly clauses: Clauses;
  readonly keys: Clauses;
  /** The keys that `partial` has exempted from `keys.req` and `keys.create_default`. */
  readonly optional: readonly string[];
}

/** Takes apart a hash schema for the function named `caller`. */
export function openHash(schema: unknown, caller: string): OpenHash {
  const [head, written] = read(schema);
  if (!/^hash\*?$/.test(head)) {
    const advice = head.startsWith("all")
      ? `Call ${caller} before refine and transform.`
      : "It cannot look into a named schema: pass the definition itself.";
    throw new SchemaError(`${caller} needs a schema of the type "hash", not ${brief(head)}. ${advice}`);
  }
  const { keys = {}, "x.partial": optional = [], ...clauses } = written;
  const isOdd = (name: string): boolean => /^!keys$|^keys(?:[|&=]|\.op|\.is_expr)$/.test(name);
  if (!isHash(keys) || Object.keys(clauses).some(isOdd) || !Array.isArray(optional)) {
    throw new SchemaError(`${caller} needs "keys" to be a plain hash of schemas.`, new Place().at("keys"));
  }
  const apart = plainSet(clauses);
  if (!apart?.["x.partial"] || !isHash(apart.keys)) return { head, clauses, keys, optional };
  const [outer, inner] = [
    only(clauses, (name) => name !== "clset"),
    only(apart, (name) => !/^(?:keys|x)\b/.test(name)),
  ];
  return { head, clauses: { ...outer, ...inner }, keys: { ...keys, ...apart.keys }, optional };
}

/**
 * Puts a hash schema together. `keys.req` and `keys.create_default` hold for a whole `keys`, so the schemas of optional
 * keys go in a second one, and the first only lets those keys in.
 */
export function closeHash({ head, clauses, keys, optional }: OpenHash): Written {
  const names = optional.filter((key) => Object.hasOwn(keys, key));
  if (names.length === 0) return [head, { keys, ...clauses }];
  const admitted = Object.fromEntries(names.map((key) => [key, "any"]));
  const apart = {
    "x.partial": true,
    keys: only(keys, (key) => names.includes(key)),
    "keys.restrict": false,
    "keys.create_default": false,
  };
  return [head, nested({ keys: { ...keys, ...admitted }, "x.partial": names, ...clauses }, apart)];
}

const requiring = ["req_keys", "req_all_keys", "req_all"];

/** Whether an entry is a plain `req_keys`, under any of its names. */
export const isRequirement = (name: string, clauses: Clauses): boolean =>
  requiring.includes(name) && isLiteral(clauses, name) && Array.isArray(clauses[name]);

/** The clauses, requiring only the keys that meet a test. */
export function requiringOnly(clauses: Clauses, stays: (key: string) => boolean): Clauses {
  const inner = plainSet(clauses);
  const lists = requiring
    .filter((name) => isRequirement(name, clauses))
    .map((name) => [name, (clauses[name] as unknown[]).filter((key) => stays(String(key)))]);
  return { ...clauses, ...Object.fromEntries(lists), ...(inner && { clset: requiringOnly(inner, stays) }) };
}

/** The keys that a caller has listed. Each must be in the schema, since a misspelt one would change nothing. */
export function chosenKeys({ keys }: OpenHash, list: unknown, caller: string): string[] {
  if (!Array.isArray(list)) throw new SchemaError(`${caller} takes a list of keys, not ${brief(list)}.`);
  const names = list.map(String);
  const unknown = names.find((name) => !Object.hasOwn(keys, name));
  if (unknown === undefined) return names;
  const reason = `${caller} found no key ${brief(unknown)}.${didYouMean(unknown, Object.keys(keys))}`;
  throw new SchemaError(reason, new Place().at("keys"));
}
