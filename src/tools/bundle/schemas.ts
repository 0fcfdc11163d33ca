import { readExtensions } from "../../compiler/registry/index.js";
import { brief, Place, SchemaError } from "../../model/errors/index.js";
import { InputError } from "../input/index.js";
import { isJsonSchema, openFile, type SchemaFile, splitOperand } from "../schema-files/schema-file.js";
import { SchemaSources } from "../schema-files/schema-sources.js";
import { BundleError } from "./bundle-error.js";
import type { BundleOptions } from "./options.js";

function addFile(file: SchemaFile, rx: boolean, sources: SchemaSources): void {
  if (file.name !== undefined && !isJsonSchema(file))
    throw new InputError(file.source, "A file of named schemas is bundled whole. Leave out the # and the name");
  try {
    sources.addFile(file);
  } catch (error) {
    if (!rx || !(error instanceof InputError) || !error.reason.endsWith("needs --rx")) throw error;
    throw new InputError(
      file.source,
      'A bundle needs a name for each schema, as in {"user": {"type": …}}',
      error.position,
    );
  }
}

/** The Sah schemas of a bundle, by name. `sources` learns where each is written. */
export async function schemasOf(options: BundleOptions, sources: SchemaSources): Promise<Map<string, unknown>> {
  const { files = [], schemas, rx = false, jsonSchema = false } = options;
  if (jsonSchema && (rx || schemas))
    throw new BundleError('"jsonSchema" is for "files" alone, with no "rx" or "schemas".');
  const opened = files.map(openFile);
  if (opened.length > 0 && !rx && !schemas && (jsonSchema || opened.every(isJsonSchema))) {
    await sources.addJsonSchemas(opened, { ...options, wanted: "all" });
    return new Map(sources.named());
  }
  for (const file of opened) addFile(file, rx, sources);
  const all = new Map(sources.named());
  for (const [name, schema] of readExtensions({ schemas }).schemas) {
    if (all.has(name)) throw new SchemaError(`${brief(name)} is defined both in a file and in "schemas".`);
    all.set(name, schema);
  }
  if (all.size === 0) {
    throw new BundleError(
      files.length > 0 ? `${files.join(", ")}: Holds no schema.` : 'Give "files" or "schemas" to bundle.',
    );
  }
  if (!rx) return all;
  const { translateRx } = await import("../../importers/rx/translate.js");
  return sources.placing(() => new Map([...all].map(([name, schema]) => [name, translateRx(schema, new Place(name))])));
}

/** The files in which a change may change the schemas, or mend them. */
export async function filesOfSchemas(options: BundleOptions): Promise<string[]> {
  const sources = new SchemaSources();
  // The build reports the fault. The files up to it are those that can mend it.
  await schemasOf(options, sources).catch(() => {});
  return [...(options.files ?? []).map((file) => splitOperand(file)[0]), ...sources.referred];
}
