import type { Spot } from "../reading/spot.js";
import type { Subschema } from "../reading/subschema.js";
import type { Context } from "../sketches/context.js";
import type { Sketch } from "../sketches/sketch.js";
import { addAlike } from "./scalars.js";

/** The schemas for an array's first items, and the one for those after them. */
export function itemSchemas(schema: Subschema): [first: Subschema[], rest: Subschema | undefined] {
  if (Array.isArray(schema.keywords.items)) return [schema.many("items"), schema.one("additionalItems")];
  return [schema.many("prefixItems"), schema.one("items")];
}

/** Gives the items from `start` on a schema. */
export function addLaterItems(sketch: Sketch, start: number, rest: Sketch, from: Spot): Sketch {
  if (rest.isNothing) {
    const limit = sketch.clauses.get("max_len")?.value as number | undefined;
    return limit !== undefined && limit <= start ? sketch : sketch.set("max_len", start, from);
  }
  if (rest.isOpen && !rest.star) return sketch;
  sketch.set("of", rest, from);
  return start > 0 ? sketch.set("of.start", start, from) : sketch;
}

/** Adds the keywords of arrays. `unevaluated` is for the items that no other keyword covers. */
export function addArrayKeywords(sketch: Sketch, schema: Subschema, context: Context, unevaluated?: Subschema): void {
  const { keywords, spot } = schema;
  addAlike(sketch, schema, { minItems: "min_len", maxItems: "max_len" });
  if (keywords.uniqueItems) sketch.set("uniq", true, spot.at("uniqueItems"));
  const [first, rest = unevaluated] = itemSchemas(schema);
  if (first[0])
    sketch.set(
      "elems",
      first.map((inner) => context.part(inner)),
      first[0].spot.parent as Spot,
    );
  if (rest) addLaterItems(sketch, first.length, context.part(rest), rest.spot);
  const wanted = schema.one("contains");
  const { minContains = 1, maxContains = null } = keywords;
  if (!wanted || (minContains === 0 && maxContains === null)) return;
  sketch.set("exists", context.part(wanted, { isTrial: true }), wanted.spot);
  if (minContains !== 1 || maxContains !== null) sketch.set("exists.between", [minContains, maxContains], wanted.spot);
}
