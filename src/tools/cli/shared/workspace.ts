import { builtIns } from "../../../api/built-ins.js";
import { engineOf, instanceOf } from "../../../api/create-sah.js";
import type { UncheckedSah as Sah } from "../../../api/types.js";
import { Engine } from "../../../compiler/engine.js";
import { Registry } from "../../../compiler/registry/index.js";
import { canonicalLanguage } from "../../../messages/language.js";
import type { Settings } from "../../../model/options/index.js";
import { readersLanguage } from "../../command/toolkit/language.js";
import { UsageError } from "../../command/toolkit/parse.js";
import { readOne } from "../../input/index.js";
import { SchemaSources } from "../../schema-files/schema-sources.js";
import { mergeLocales, userCatalogues } from "./catalogues.js";
import { importFlags, jsonSchemaOptionsFrom, settingsFrom } from "./flags.js";
import type { Context } from "./subcommand.js";
import { loadConfig } from "./user-module.js";

/**
 * Whom a command's output is for. A `reader` gets the language of the environment and their own catalogues. What goes
 * into a `project` must be the same on every machine, so only flags and `--config` bear on it.
 */
export type Audience = "reader" | "project";

/** All that the flags of a command set up. */
export interface Workspace {
  /** Knows `--config` and `--schemas`, and has the settings of the flags as its defaults. */
  readonly sah: Sah;
  readonly registry: Registry;
  /** What the SCHEMA operand stands for, if one was given. */
  readonly schema: unknown;
  /** Runs `work`, and gives a `SchemaError` in it the file, line and column of the fault. */
  placing<Result>(work: () => Result): Result;
}

function languageOf({ args, host }: Context, configured: Settings["lang"], audience: Audience): Settings["lang"] {
  const given = args.text("lang");
  if (given !== undefined && canonicalLanguage(given) === undefined) {
    throw new UsageError(`--lang must be a language such as fr or id_ID, not ${JSON.stringify(given)}.`);
  }
  return given ?? (audience === "reader" ? readersLanguage(configured, host.env) : configured);
}

async function translatedRx(sources: SchemaSources, operand: string): Promise<unknown> {
  const { translateRx } = await import("../../../importers/rx/translate.js");
  return sources.placing(() => translateRx(sources.readRx(operand)));
}

/** Loads what the flags name, and the schema that `operand` names. */
export async function openWorkspace(context: Context, audience: Audience, operand?: string): Promise<Workspace> {
  const { args, host } = context;
  const settings = settingsFrom(args);
  const config = args.text("config");
  const { registry: known, defaults } = engineOf(config === undefined ? undefined : await loadConfig(config));
  const lang = languageOf(context, defaults.lang, audience);
  const sources = new SchemaSources();
  for (const file of args.texts("schemas")) sources.addFile({ source: file, document: readOne({ file }) });
  const isRx = args.isOn("rx") === true;
  if (isRx && args.text("schemas") !== undefined) throw new UsageError("--schemas holds Sah, so --rx cannot use it.");
  const options = jsonSchemaOptionsFrom(args);
  if (isRx && options.jsonSchema) throw new UsageError("--rx cannot be combined with --json-schema.");
  let schema: unknown;
  if (operand !== undefined)
    schema = isRx ? await translatedRx(sources, operand) : await sources.read(operand, known.schemaNames(), options);
  const idle = importFlags.find(({ name, value }) => (value ? args.text(name) : args.isOn(name)) !== undefined);
  if (idle && operand !== undefined && !sources.imported) {
    throw new UsageError(`--${idle.name} is for JSON Schema. If SCHEMA is one, add --json-schema.`);
  }
  const { extensions } = known;
  const registry = new Registry(builtIns, {
    ...extensions,
    schemas: new Map([...extensions.schemas, ...sources.named()]),
    locales: mergeLocales(extensions.locales, audience === "reader" ? await userCatalogues(host, lang) : {}),
  });
  const implied = sources.imported && { strict: (settings.input ?? defaults.input) !== "form" };
  const sah = instanceOf(
    new Engine(registry, { ...defaults, ...implied, ...settings, lang, ...(isRx && { strict: true }) }),
  );
  return { sah, registry, schema, placing: (work) => sources.placing(work) };
}

/** Calls `use` with the schema that the first operand names. */
export async function withSchema<Result>(
  context: Context,
  audience: Audience,
  use: (sah: Sah, schema: unknown) => Result,
): Promise<Result> {
  const { sah, schema, placing } = await openWorkspace(context, audience, context.args.operands[0]);
  return placing(() => use(sah, schema));
}
