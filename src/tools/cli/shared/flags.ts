import { type Draft, drafts } from "../../../importers/json-schema/reading/dialects.js";
import type { Settings } from "../../../model/options/index.js";
import { readInteger } from "../../../runtime/values/scalars.js";
import { type Arguments, UsageError } from "../../command/toolkit/parse.js";
import { completePath } from "../../command/toolkit/paths.js";
import type { Flag, Operand } from "../../command/toolkit/syntax.js";
import { formats } from "../../input/formats.js";
import type { JsonSchemaOptions } from "../../schema-files/options.js";
import { completeNames } from "./names.js";

const schemaNames = (): string[] => [...completeNames("types"), ...completeNames("schemas")];

export const schemaOperand: Operand = {
  name: "SCHEMA",
  summary: "A name such as int, JSON5 text, a file of Sah or JSON Schema, or FILE#NAME for one of a file's schemas",
  required: true,
  complete: (start, env) => [...completePath(start, env), ...(start === "" ? [] : schemaNames())],
};

export const filesOperand: Operand = {
  name: "FILE",
  summary:
    "JSON, JSON5, JSON Lines, YAML or TOML, a folder or a quoted glob. Standard input is read for -, or if no data is named",
  repeats: true,
  complete: completePath,
};

export const formatFlag: Flag = {
  name: "format",
  value: "FORMAT",
  choices: ["text", "json"],
  summary: "How to write the results",
};

export const dataFlags: readonly Flag[] = [
  { name: "data", short: "d", value: "JSON", repeats: true, summary: "A value, as JSON5 text" },
  { name: "text", short: "t", value: "TEXT", repeats: true, summary: "A value that is plain text" },
  { name: "input-format", value: "FORMAT", choices: formats, summary: "How to read the files, whatever their names" },
  { ...formatFlag, choices: ["text", "json", "github"] },
  {
    name: "yaml-tags",
    value: "ACTION",
    choices: ["refuse", "ignore"],
    summary: "What to do with YAML tags such as !Ref (default refuse)",
  },
];

export const rxFlag: Flag = { name: "rx", summary: "The schemas are Rx, not Sah" };

/** The flags that say how a JSON Schema is read. */
export const importFlags: readonly Flag[] = [
  {
    name: "refs",
    value: "FILE",
    repeats: true,
    summary: "A JSON Schema that references know by its $id",
    complete: completePath,
  },
  { name: "draft", value: "DRAFT", choices: drafts, summary: "The draft of a JSON Schema with no $schema" },
  { name: "formats", negatable: true, summary: "Check the formats of a JSON Schema (default on)" },
  { name: "defaults", summary: "Fill in the defaults of a JSON Schema" },
];

/** Those, for a command that also takes Sah. */
export const jsonSchemaFlags: readonly Flag[] = [
  { name: "json-schema", summary: "The schema is JSON Schema, though it has no $schema" },
  ...importFlags,
];

/** What `jsonSchemaFlags` say. */
export const jsonSchemaOptionsFrom = (args: Arguments): JsonSchemaOptions => ({
  jsonSchema: args.isOn("json-schema"),
  refs: args.texts("refs"),
  draft: args.text("draft") as Draft | undefined,
  formats: args.isOn("formats"),
  defaults: args.isOn("defaults"),
});

export const configFlag: Flag = {
  name: "config",
  short: "c",
  value: "MODULE",
  summary: "A module that exports an instance made by createSah",
  complete: completePath,
};

/** The flags that add to what a schema can name. */
export const definitionFlags: readonly Flag[] = [
  { name: "schemas", value: "FILE", repeats: true, summary: "A file of named schemas", complete: completePath },
  configFlag,
];

export const langFlag: Flag = { name: "lang", value: "LANG", summary: "The language of messages, such as fr or id_ID" };

/** A flag for each of the `Settings`. */
export const settingFlags: readonly Flag[] = [
  { name: "strict", negatable: true, summary: 'No lax reading: "42" is not an integer' },
  langFlag,
  { name: "max-errors", value: "N", summary: "The most errors to report for one value (default 100)" },
  { name: "max-depth", value: "N", summary: "The deepest nesting that is valid (default 1000)" },
  {
    name: "time-zone",
    value: "ZONE",
    summary: "The zone of dates without an offset (default UTC)",
    complete: () => Intl.supportedValuesOf("timeZone"),
  },
  { name: "allow-eval", summary: "Let rules turn text into functions" },
  { name: "allow-backtracking", negatable: true, summary: "Accept patterns that may be slow (default on)" },
];

/** The flags of the commands that write code. */
export const codeFlags: readonly Flag[] = [
  { name: "async", summary: "Wait for rules that return promises" },
  {
    name: "input",
    value: "KIND",
    choices: ["data", "form"],
    summary: "With form, read forms, queries and the environment",
  },
];

/** The value of a flag that takes a whole number, if it was given. */
export function integerFlag(args: Arguments, name: string, least: number): number | undefined {
  const text = args.text(name);
  const number = readInteger(text);
  if (text === undefined || (number !== undefined && number >= least)) return number;
  throw new UsageError(`--${name} must be a whole number from ${least} up, not ${JSON.stringify(text)}.`);
}

/** The settings that flags give, and no others. */
export function settingsFrom(args: Arguments): Partial<Settings> {
  const given: Record<keyof Settings, unknown> = {
    strict: args.isOn("strict"),
    async: args.isOn("async"),
    input: args.text("input"),
    lang: args.text("lang"),
    maxErrors: integerFlag(args, "max-errors", 1),
    maxDepth: integerFlag(args, "max-depth", 1),
    timeZone: args.text("time-zone"),
    allowEval: args.isOn("allow-eval"),
    allowBacktracking: args.isOn("allow-backtracking"),
  };
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}
