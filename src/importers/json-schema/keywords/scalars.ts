import { meansTheSameInPerl } from "../../../languages/pattern/dialects.js";
import type { Pattern } from "../../../languages/pattern/index.js";
import { readPattern } from "../../../languages/pattern/index.js";
import { atPlace } from "../../../model/errors/index.js";
import { formatNames } from "../../../vocabulary/clauses/format.js";
import type { Spot } from "../reading/spot.js";
import type { Subschema } from "../reading/subschema.js";
import type { Context } from "../sketches/context.js";
import type { Sketch } from "../sketches/sketch.js";

/** Adds the keywords that have a clause of the same meaning. */
export function addAlike(
  sketch: Sketch,
  { keywords, spot }: Subschema,
  clauses: Readonly<Record<string, string>>,
): void {
  for (const keyword in clauses)
    if (keywords[keyword] !== undefined) sketch.set(clauses[keyword] as string, keywords[keyword], spot.at(keyword));
}

/** Adds the keywords of numbers. */
export function addNumberKeywords(sketch: Sketch, schema: Subschema): void {
  const { exclusiveMinimum, exclusiveMaximum } = schema.keywords;
  addAlike(sketch, schema, {
    minimum: exclusiveMinimum === true ? "xmin" : "min",
    ...(typeof exclusiveMinimum === "number" && { exclusiveMinimum: "xmin" }),
    maximum: exclusiveMaximum === true ? "xmax" : "max",
    ...(typeof exclusiveMaximum === "number" && { exclusiveMaximum: "xmax" }),
    multipleOf: "multiple_of",
  });
}

/** Checks an ECMAScript pattern, so that a fault in it has its place in the document. */
export const patternAt = (source: string, spot: Spot): Pattern => atPlace(spot, () => readPattern({ js: source }));

/** Whether a schema's `format` is checked, and not a note. */
export function checksFormat({ keywords, dialect }: Subschema, formats: boolean): boolean {
  return (formats || dialect.assertsFormats) && formatNames.includes(keywords.format as string);
}

/** Adds the keywords of text. */
export function addTextKeywords(sketch: Sketch, schema: Subschema, { formats }: Context): void {
  addAlike(sketch, schema, { minLength: "min_len", maxLength: "max_len" });
  if (checksFormat(schema, formats)) addAlike(sketch, schema, { format: "format" });
  const source = schema.keywords.pattern as string | undefined;
  if (source === undefined) return;
  const spot = schema.spot.at("pattern");
  patternAt(source, spot);
  sketch.set("match", meansTheSameInPerl(source) ? source : { js: source }, spot);
}
