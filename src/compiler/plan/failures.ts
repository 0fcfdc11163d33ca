import type { Wording } from "../../messages/index.js";
import type { Place } from "../../model/errors/index.js";
import type { Failure } from "../../model/plan.js";
import {
  argumentsOf,
  attributeText,
  errorText,
  type KeySchemas,
  type ResolvedClause,
  type ResolvedSchema,
  requirementOf,
} from "../../vocabulary/definition/index.js";
import { asksUser } from "../../vocabulary/definition/resolved.js";

const isStar = ({ place }: ResolvedSchema, clause: ResolvedClause): boolean =>
  clause.place.pointer === place.at("req").pointer;

/** Where a failure arises. The uses of a bare name share their code, so none of them can be named, only the name. */
function placeOf(schema: ResolvedSchema, clause: ResolvedClause | undefined): Place {
  if (!schema.shared) return clause?.place ?? (schema.namedPlace?.locator ? schema.namedPlace : schema.place);
  const named = schema.namedPlace as Place;
  if (!clause) return named;
  return isStar(schema, clause) ? named.at("req") : clause.place;
}

/** The failure of a clause, or without one of the type. It has `words` unless the schema has its own. */
export function failureOf(
  wording: Wording,
  schema: ResolvedSchema,
  clause: ResolvedClause | undefined,
  words: () => string,
): Failure {
  const own = errorText(wording, schema, clause);
  return {
    clause: clause?.written ?? "type",
    message: own === undefined ? words : () => own,
    place: placeOf(schema, clause),
    level: clause?.level ?? "error",
    custom: own !== undefined,
    asksUser: clause !== undefined && asksUser(clause),
    path: clause?.attributes.get("err_path") as Failure["path"],
  };
}

const schemasByKey = new WeakMap<ResolvedSchema, Map<string, ResolvedSchema>>();

/** The schema that a hash, or the one that a clause set is in, gives to a key. */
function schemaOfKey(schema: ResolvedSchema, key: string): ResolvedSchema | undefined {
  const known = schemasByKey.get(schema) ?? new Map(argumentsOf<KeySchemas>(schema, "keys").flat());
  schemasByKey.set(schema, known);
  return known.get(key) ?? (schema.outer && schemaOfKey(schema.outer, key));
}

/**
 * The failure for a missing key, which `clause` requires; `starred` is the key's schema if it does so by its `req`.
 * The key's own words come first, but for those that are written for `req_keys` itself.
 */
export function missingKey(
  wording: Wording,
  schema: ResolvedSchema,
  clause: ResolvedClause,
  key: string,
  starred?: ResolvedSchema,
): Failure {
  const inner = starred ?? schemaOfKey(schema, key);
  const requirement = inner && requirementOf(inner);
  const words = (): string => wording.say("required");
  const failure = failureOf(wording, schema, starred ? requirement : clause, words);
  const own =
    (!starred && attributeText(wording, "err_msg", schema, clause)) || !inner
      ? undefined
      : errorText(wording, inner, requirement);
  const worded = own === undefined ? failure : { ...failure, message: () => own, custom: true };
  if (!starred || !requirement) return worded;
  const place = starred.shared && isStar(starred, requirement) ? clause.place.at(key).at("req") : requirement.place;
  // Programs know a missing key by one clause name.
  return { ...worded, place, clause: "req_keys" };
}
