import type { Extended, KeyOf, Omitted, Partly, Picked, Wholly } from "../../infer/derived.js";
import type { Completing, Schema } from "../../infer/index.js";
import { brief, Place, SchemaError } from "../../model/errors/index.js";
import type { OpenHash } from "./hash.js";
import { chosenKeys, closeHash, isRequirement, openHash, requiringOnly } from "./hash.js";
import { neededBy } from "./needs.js";
import type { Clauses } from "./written.js";
import { clauseOf, isDefault, isHash, only, plainSet, read } from "./written.js";

function refuseIfNeeded(clauses: Clauses, dropped: readonly string[], caller: string, place: Place): void {
  const inner = plainSet(clauses);
  if (inner) refuseIfNeeded(inner, dropped, caller, place.at("clset"));
  for (const name of Object.keys(clauses)) {
    if (isRequirement(name, clauses) || (inner && name === "clset")) continue;
    const needed = neededBy(name, clauses);
    const key = dropped.find((one) => needed === "all" || needed.includes(one));
    if (key === undefined) continue;
    const reason = needed === "all" ? "may need any key" : "needs it";
    const other = needed === "all" && name === "check" ? 'name its keys in "check.needs"' : "keep the key";
    const advice = `Add the clause after ${caller}, or ${other}.`;
    throw new SchemaError(`${caller} cannot drop ${brief(key)}: this clause ${reason}. ${advice}`, place.at(name));
  }
}

function without(hash: OpenHash, dropped: readonly string[], caller: string): unknown {
  refuseIfNeeded(hash.clauses, dropped, caller, new Place());
  const stays = (key: string): boolean => !dropped.includes(key);
  const clauses = dropped.length > 0 ? withoutExamples(hash.clauses) : hash.clauses;
  return closeHash({ ...hash, keys: only(hash.keys, stays), clauses: requiringOnly(clauses, stays) });
}

/** Examples of a hash are no longer true of one with other keys. */
const withoutExamples = (clauses: Clauses): Clauses => only(clauses, (name) => !clauseOf(name).endsWith("examples"));

/** A function was written for the hash as it was, and the type of its result relies on that. */
function refuseIfTransformed({ clauses }: OpenHash, caller: string): void {
  if (![clauses.postfilters].flat(2).some((use) => typeof use === "function")) return;
  const reason = `This function relies on the keys as they are. Call ${caller} before transform.`;
  throw new SchemaError(reason, new Place().at("postfilters"));
}

function withoutDefault(schema: unknown, place: Place): unknown {
  const [head, clauses] = read(schema, place);
  return Object.keys(clauses).some(isDefault) ? [head, only(clauses, (name) => !isDefault(name))] : schema;
}

/** A hash schema with only these keys. Throws a `SchemaError` if a clause needs one of the others. */
export function pick<const S, const Key extends KeyOf<S>>(schema: Completing<S>, keys: readonly Key[]): Picked<S, Key> {
  const hash = openHash(schema, "pick");
  const kept = chosenKeys(hash, keys, "pick");
  const dropped = Object.keys(hash.keys).filter((key) => !kept.includes(key));
  return without(hash, dropped, "pick") as never;
}

/** A hash schema without these keys. Throws a `SchemaError` if a clause needs one of them. */
export function omit<const S, const Key extends KeyOf<S>>(
  schema: Completing<S>,
  keys: readonly Key[],
): Omitted<S, Key> {
  const hash = openHash(schema, "omit");
  return without(hash, chosenKeys(hash, keys, "omit"), "omit") as never;
}

/** A hash schema whose keys are all optional and get no defaults: the body of a PATCH. */
export function partial<const S>(schema: Completing<S>): Wholly<S>;
/** A hash schema in which these keys are optional and get no defaults. */
export function partial<const S, const Key extends KeyOf<S>>(
  schema: Completing<S>,
  keys: readonly Key[],
): Partly<S, Key>;
export function partial(schema: unknown, keys?: unknown): unknown {
  const hash = openHash(schema, "partial");
  refuseIfTransformed(hash, "partial");
  const chosen = keys === undefined ? undefined : chosenKeys(hash, keys, "partial");
  const stays = (key: string): boolean => chosen !== undefined && !chosen.includes(key);
  const members = Object.entries(hash.keys).map(([key, member]) => [
    key,
    stays(key) || member === undefined ? member : withoutDefault(member, new Place().at("keys").at(key)),
  ]);
  const clauses = requiringOnly(withoutExamples(hash.clauses), stays);
  const changed = { ...hash, keys: Object.fromEntries(members), clauses };
  if (chosen) return closeHash({ ...changed, optional: [...new Set([...hash.optional, ...chosen])] });
  const others = only(clauses, (name) => name !== "keys.req" && !isDefault(name));
  return closeHash({ ...changed, optional: [], clauses: { ...others, "keys.create_default": false } });
}

/** A hash schema with more keys. A key of the same name is replaced. */
export function extend<const S, const Keys>(
  schema: Completing<S>,
  keys: Completing<Keys, { readonly [key: string]: Schema }>,
): Extended<S, Keys> {
  const hash = openHash(schema, "extend");
  if (!isHash(keys)) throw new SchemaError(`extend takes a hash of schemas by key, not ${brief(keys)}.`);
  const isNew = (key: string): boolean => Object.hasOwn(keys, key);
  if (Object.keys(hash.keys).some(isNew)) refuseIfTransformed(hash, "extend");
  return closeHash({
    head: hash.head,
    clauses: withoutExamples(hash.clauses),
    keys: { ...hash.keys, ...keys },
    optional: hash.optional.filter((key) => !isNew(key)),
  }) as never;
}
