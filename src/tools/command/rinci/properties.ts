import { isPlainObject } from "../../../model/code/index.js";
import { brief, SchemaError } from "../../../model/errors/index.js";

/** Those that only describe: private ones, extensions, translations, and the rest by name. */
const note =
  /^(?:_|x\.)|\.(?:alt\.|x\.|_)|^(?:caption|default_lang|defhash_v|links|tags|is_func|is_password|entity_v|entity_date)$/;

/** Those that ask for behaviour which commands do not have. */
const unsupported =
  /^(?:cmdline\..+|cmdline_(?:src|prompt|on_getopt)|deps|filters|(?:element_)?meta|index_completion|is_(?:class_)?meth|partial|stream|timeout|retry)$/;

const harmlessFeatures = ["pure", "immutable", "idempotent"];

function refuse(name: string): never {
  throw new SchemaError(`The Rinci property ${brief(name)} is not supported.`);
}

/** A hash of metadata without its notes. Refuses a property that would be wrong to pass over, unless it is off. */
export function effectiveProperties(given: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const entries = Object.entries(given).filter(([name, value]) => !note.test(name) && value !== null);
  for (const [name, value] of entries) {
    if (unsupported.test(name) && value) refuse(name);
    if (name === "result" && Object(value).stream) refuse("result.stream");
    if (name !== "features" || !isPlainObject(value)) continue;
    const feature = Object.keys(value).find((key) => value[key] && !harmlessFeatures.includes(key) && !note.test(key));
    if (feature !== undefined) refuse(`features.${feature}`);
  }
  return Object.fromEntries(entries.filter(([name]) => !unsupported.test(name)));
}
