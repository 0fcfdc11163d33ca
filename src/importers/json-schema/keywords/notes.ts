import { isPlainObject } from "../../../model/code/index.js";
import type { Hash } from "../../../runtime/values/hashes.js";
import { setKey } from "../../../runtime/values/hashes.js";
import { openApiVersion } from "../reading/library.js";
import type { Subschema } from "../reading/subschema.js";
import type { Context } from "../sketches/context.js";
import { checksFormat } from "./scalars.js";

/** They tell how to read the document, and have no use once that is done. */
const aboutTheDocument = /^(?:\$schema|\$vocabulary|\$defs|\$id|\$anchor|\$dynamicAnchor|\$recursiveAnchor)$/;

/** The clauses that keep a schema's annotations, and the keywords that do not count in its dialect. */
export function notesOf(schema: Subschema, { formats }: Context): Hash | undefined {
  const { value } = schema.spot;
  if (!isPlainObject(value) || (!schema.spot.parent && openApiVersion(value) !== undefined)) return undefined;
  let notes: Hash | undefined;
  let others: Hash | undefined;
  for (const name of Object.keys(value)) {
    const given = value[name];
    const isNote =
      name === "format"
        ? !checksFormat(schema, formats)
        : !Object.hasOwn(schema.keywords, name) && !aboutTheDocument.test(name);
    if (!isNote || given === undefined) continue;
    notes ??= {};
    if (name === "title" && typeof given === "string") notes.caption = given;
    else if (name === "description" && typeof given === "string") notes.description = given;
    else if (name === "examples" && Array.isArray(given)) notes.examples = given.map(example);
    else {
      others ??= {};
      setKey(others, name, given);
    }
  }
  return others ? { ...notes, "x.json_schema": others } : notes;
}

/** To Sah, a hash with the key `value` is a record about that value. */
const example = (value: unknown): unknown =>
  isPlainObject(value) && Object.hasOwn(value, "value") ? { value } : value;
