import { readExtensions } from "../../compiler/registry/index.js";
import { brief, Place, SchemaError } from "../../model/errors/index.js";
import { InputError } from "../input/index.js";
import { isJsonSchema, openFile, type SchemaFile, splitOperand } from "../schema-files/schema-file.js";
import { SchemaSources } from "../schema-files/schema-sources.js";
import { BundleError } from "./bundle-error.js";
import { isModule, loadModules } from "./load-modules.js";
import type { ModuleSchemas } from "./module-schemas.js";
import type { BundleOptions } from "./options.js";

const bundledWhole = "A file of named schemas is bundled whole. Leave out the # and the name";

function addFile(file: SchemaFile, rx: boolean, sources: SchemaSources): void {
  if (file.name !== undefined && !isJsonSchema(file)) throw new InputError(file.source, bundledWhole);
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

/** The files that are modules. */
export const modulesIn = (files: readonly string[]): string[] =>
  files.filter((file) => isModule(splitOperand(file)[0])).sort();

async function addModules(options: BundleOptions, sources: SchemaSources, modules: ModuleSchemas): Promise<void> {
  const files = modulesIn(options.files ?? []);
  for (const [file, name] of files.map(splitOperand)) {
    if (name !== undefined) throw new InputError(file, bundledWhole);
    if (options.rx || options.jsonSchema)
      throw new InputError(file, "A module can export Sah, but no Rx or JSON Schema");
  }
  for (const module of await loadModules(files, sources.referred)) modules.add(module);
}

/** The Sah schemas of a bundle, by name. `sources` and `modules` learn where each is written. */
export async function schemasOf(
  options: BundleOptions,
  sources: SchemaSources,
  modules?: ModuleSchemas,
): Promise<Map<string, unknown>> {
  const { files = [], schemas, rx = false, jsonSchema = false } = options;
  if (jsonSchema && (rx || schemas))
    throw new BundleError('"jsonSchema" is for "files" alone, with no "rx" or "schemas".');
  if (modules) await addModules(options, sources, modules);
  const opened = files.filter((file) => !isModule(splitOperand(file)[0])).map(openFile);
  const isAllData = opened.length > 0 && opened.length === files.length;
  if (isAllData && !rx && !schemas && (jsonSchema || opened.every(isJsonSchema))) {
    await sources.addJsonSchemas(opened, { ...options, wanted: "all" });
    return new Map(sources.named());
  }
  for (const file of opened) addFile(file, rx, sources);
  const all = new Map(sources.named());
  for (const [name, schema] of readExtensions({ schemas }).schemas) {
    if (all.has(name)) throw new SchemaError(`${brief(name)} is defined both in a file and in "schemas".`);
    all.set(name, schema);
  }
  modules?.addTo(all);
  if (!rx) return all;
  const { translateRx } = await import("../../importers/rx/translate.js");
  return sources.placing(() => new Map([...all].map(([name, schema]) => [name, translateRx(schema, new Place(name))])));
}

/** The files in which a change may change the schemas, or mend them. No module is run, so its imports are not among them. */
export async function filesOfSchemas(options: BundleOptions): Promise<string[]> {
  const sources = new SchemaSources();
  // The build reports the fault. The files up to it are those that can mend it.
  await schemasOf(options, sources).catch(() => {});
  return [...(options.files ?? []).map((file) => splitOperand(file)[0]), ...sources.referred];
}
