import { readExtensions } from "../../compiler/registry/index.js";
import { brief, Place, SchemaError } from "../../model/errors/index.js";
import { InputError } from "../input/index.js";
import type { SchemaSources } from "../schema-files/schema-sources.js";
import { BundleError } from "./bundle-error.js";
import type { BundleOptions } from "./options.js";

function addFile(file: string, rx: boolean, sources: SchemaSources): void {
  try {
    sources.addFile(file);
  } catch (error) {
    if (!rx || !(error instanceof InputError) || !error.reason.endsWith("needs --rx")) throw error;
    throw new InputError(file, 'A bundle needs a name for each schema, as in {"user": {"type": …}}', error.position);
  }
}

/** The Sah schemas to export, by name. `sources` learns where each is written. */
export async function schemasOf(
  { files = [], schemas, rx = false }: BundleOptions,
  sources: SchemaSources,
): Promise<Map<string, unknown>> {
  for (const file of files) addFile(file, rx, sources);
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
