import { meansTheSameInPerl } from "../../../languages/pattern/dialects.js";
import type { Spot } from "../reading/spot.js";
import type { Subschema } from "../reading/subschema.js";
import type { Context } from "../sketches/context.js";
import { Sketch } from "../sketches/sketch.js";
import { typeOfValue, types } from "../sketches/type-sets.js";
import type { Conditional } from "./logic.js";
import { addConditions } from "./logic.js";
import { addAlike, patternAt } from "./scalars.js";

/** The schemas of a hash's members. */
export interface Members {
  readonly keys: ReadonlyMap<string, Sketch>;
  readonly patterns: ReadonlyMap<string, Sketch>;
  /** For the other keys. */
  readonly rest: Sketch | undefined;
}

/** Gives a hash's members their schemas. Other keys fail at `from`. */
export function addMembers(sketch: Sketch, { keys, patterns, rest }: Members, from: Spot): Sketch {
  const isOpen = !rest || (rest.isOpen && !rest.star);
  if (keys.size + patterns.size === 0) {
    if (isOpen) return sketch;
    return rest.isNothing ? sketch.set("keys", keys, from) : sketch.set("each_value", rest, from);
  }
  if (keys.size > 0) sketch.set("keys", keys, from);
  if (patterns.size > 0) sketch.set("re_keys", patterns, from);
  if (![...patterns.keys()].every(meansTheSameInPerl)) sketch.set("re_keys.dialect", "js", from);
  if (isOpen) return sketch.set(keys.size > 0 ? "keys.restrict" : "re_keys.restrict", false, from);
  return rest.isNothing ? sketch : sketch.set("keys.rest", rest, from);
}

/** The spot of a schema's `default`, or of the first among the schemas that it stands for. */
function defaultOf(schema: Subschema, seen = new Set<Subschema>()): Spot | undefined {
  const own = schema.spot.at("default");
  if (own.value !== undefined) return own;
  if (seen.has(schema)) return undefined;
  seen.add(schema);
  return schema.conjuncts.map((inner) => defaultOf(inner, seen)).find(Boolean);
}

function propertySketch(schema: Subschema, context: Context): Sketch {
  const sketch = context.part(schema);
  const given = context.defaults && !context.isTrial && !sketch.isNothing ? defaultOf(schema) : undefined;
  // Many documents write `"default": null` for "there is none", whatever the type.
  if (!given || (typeOfValue(given.value) & context.typeSets.of(schema)) === 0) return sketch;
  return sketch.set("default", given.value, given).set("default.on", "absent", given);
}

/** Adds the keywords of objects. `unevaluated` is for the keys that no other keyword covers. */
export function addObjectKeywords(sketch: Sketch, schema: Subschema, context: Context, unevaluated?: Subschema): void {
  const { keywords, spot } = schema;
  const keys = new Map(
    schema.many("properties").map((inner) => [inner.spot.key as string, propertySketch(inner, context)]),
  );
  const patterns = new Map<string, Sketch>();
  for (const inner of schema.many("patternProperties")) {
    patternAt(inner.spot.key as string, inner.spot);
    patterns.set(inner.spot.key as string, context.part(inner));
  }
  const rest = schema.one("additionalProperties") ?? unevaluated;
  addMembers(sketch, { keys, patterns, rest: rest && context.part(rest) }, rest?.spot ?? spot);
  const required = [...new Set(keywords.required as string[] | undefined)];
  if (required.length > 0) sketch.set("req_keys", required, spot.at("required"));
  addAlike(sketch, schema, { minProperties: "min_len", maxProperties: "max_len" });
  const names = schema.one("propertyNames");
  const forKeys = names && context.part(names, { known: types.string, isKey: true });
  if (forKeys && !forKeys.isOpen) sketch.set("each_key", forKeys, spot.at("propertyNames"));
  addConditions(sketch, dependencies(schema, context));
}

/** A hash that has all of `keys`. */
export const withKeys = (keys: readonly string[], from: Spot): Sketch =>
  new Sketch("hash", from).set("req_keys", keys, from);

function dependencies(schema: Subschema, context: Context): Conditional[] {
  const { keywords, spot } = schema;
  const lists = ["dependentRequired", "dependencies"]
    .flatMap((keyword) => (keywords[keyword] ? spot.at(keyword).members : []))
    .filter(({ value }) => Array.isArray(value) && value.length > 0);
  const when = (from: Spot, yes: Sketch): Conditional => ({
    condition: withKeys([from.key as string], from),
    yes,
    from,
  });
  return [
    ...lists.map((list) => when(list, withKeys([...new Set(list.value as string[])], list))),
    ...schema.dependents.map((inner) => when(inner.spot, context.same(inner, { known: types.object, isTrial: true }))),
  ];
}
