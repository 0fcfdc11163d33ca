import { locators } from "../../model/errors/place.js";
import type { Hash } from "../../runtime/values/hashes.js";
import type { LibraryOptions } from "./reading/library.js";
import { Library, openApiVersion } from "./reading/library.js";
import type { Resource } from "./reading/spot.js";
import { Scope } from "./reading/subschema.js";
import { Sketch } from "./sketches/sketch.js";
import { Translator } from "./translator.js";

export { type Draft, drafts } from "./reading/dialects.js";
export { openApiVersion } from "./reading/library.js";

/** How a document is translated. */
export interface ImportSettings extends LibraryOptions {
  /** Whether known formats are checked. Default `true`. */
  readonly formats?: boolean | undefined;
  /** Whether `default` fills in missing keys. Default `false`. */
  readonly defaults?: boolean | undefined;
  /** A reference to the schema to translate, such as `#/components/schemas/Pet`. Default: the whole document. */
  readonly entry?: string | undefined;
  /** The definitions that the schema does not use are translated too. */
  readonly whole?: boolean;
  /** The errors of the result point into the document. */
  readonly located?: boolean;
}

/** A document in Sah. */
export interface Translation {
  /** For an OpenAPI document, which is no schema itself, this takes nothing. */
  readonly schema: unknown;
  readonly schemas: Hash;
  /** For an OpenAPI document with no entry: the names in `schemas` of its `components.schemas`. */
  readonly components: ReadonlyMap<string, string> | undefined;
}

function written(sketch: Sketch, located = false): unknown {
  if (!located) return sketch.render();
  const schema = sketch.as("list").render();
  locators.set(schema as object, (path) => sketch.locate(path));
  return schema;
}

/** Translates a JSON Schema or an OpenAPI document. Throws a `SchemaError` for a fault in it. */
export function translateJsonSchema(document: unknown, settings: ImportSettings): Translation {
  const { formats = true, defaults = false, entry, whole, located } = settings;
  const library = new Library(document, settings);
  const { top } = library;
  const scope = new Scope(library);
  const translator = new Translator({ formats, defaults });
  const root = scope.enter(top);
  const isOpenApi = openApiVersion(document) !== undefined;
  const holders = isOpenApi ? [top.at("components").at("schemas")] : [top.at("definitions"), top.at("$defs")];
  // A part that the draft does not know as a schema is only read as one if something refers to it.
  const definitions = holders
    .flatMap(({ members }) => members)
    .filter(({ resource }) => resource)
    .map((spot) => root.enter(spot));
  for (const definition of definitions) translator.nameOf(definition);
  let components: Map<string, string> | undefined;
  let sketch = Sketch.nothing(top);
  if (entry !== undefined) sketch = translator.root(root.enter(library.resolve(entry, top, top.resource as Resource)));
  else if (!isOpenApi || root.targets.length > 0) sketch = translator.root(root);
  else components = new Map(definitions.map((one) => [String(one.spot.key), translator.define(one)]));
  translator.finish();
  if (whole) for (const definition of definitions) translator.define(definition);
  translator.finishUnused();
  const schemas = Object.fromEntries([...translator.definitions].map(([name, one]) => [name, written(one, located)]));
  return { schema: written(sketch, located), schemas, components };
}
