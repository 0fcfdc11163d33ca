import type { SchemaLike } from "../../infer/index.js";
import { isPlainObject } from "../../model/code/index.js";
import { brief, SchemaError } from "../../model/errors/index.js";
import { type OptionReader, type OptionReaders, readOptions, textOption } from "../../model/options/index.js";

/** One argument of a command. It is required if its schema is and has no default. */
export interface ArgumentDefinition {
  readonly schema: SchemaLike;
  /** Its line in the help. Default: the schema's summary. */
  readonly summary?: string | undefined;
  /** Lets it be given without its flag, at this place from 0. An array takes all the words that remain. */
  readonly position?: number | undefined;
  /** A letter for a short flag. */
  readonly short?: string | undefined;
  /** Candidates for completion, in place of the schema's. Those that do not begin with `start` are dropped. */
  readonly complete?: ((start: string) => readonly string[] | Promise<readonly string[]>) | undefined;
}

/** Each argument by name, as a definition or as just a schema. */
export type ArgumentDefinitions = { readonly [name: string]: ArgumentDefinition | SchemaLike };

/** What `runCommand` makes a command line from. */
export interface CommandDefinition<Args = ArgumentDefinitions, Instance = object> {
  /** As it is typed. */
  readonly name: string;
  /** What `--version` prints. Without one there is no such flag. */
  readonly version?: string | undefined;
  /** The first line of the help. */
  readonly summary?: string | undefined;
  /** Paragraphs for the help. */
  readonly description?: string | undefined;
  /** Whole command lines, for the help. */
  readonly examples?: readonly string[] | undefined;
  /** The arguments. The names `dryRun` and `dry_run` both give `--dry-run`. */
  readonly args?: Args | undefined;
  /** An instance made by `createSah`, for your own schemas, rules and messages. */
  readonly sah?: Instance | undefined;
}

/** An option whose value is taken as it is, if it passes `test`. */
export function optionWhere<Value>(expected: string, test: (value: unknown) => boolean): OptionReader<Value> {
  return { expected, read: (value) => (test(value) ? (value as Value) : undefined) };
}

export const textsOption: OptionReader<readonly string[]> = optionWhere(
  "a list of texts",
  (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
);

const text = textOption("text");

const commandReaders: OptionReaders<CommandDefinition> = {
  name: textOption("text that is not empty", Boolean),
  version: text,
  summary: text,
  description: text,
  examples: textsOption,
  args: optionWhere("a hash of name to argument", isPlainObject),
  sah: optionWhere("an instance made by createSah", (value) => typeof value === "object" && value !== null),
};

const argumentReaders: OptionReaders<ArgumentDefinition> = {
  schema: optionWhere("a schema", () => true),
  summary: text,
  position: optionWhere("a whole number from 0 up", (value) => Number.isInteger(value) && Number(value) >= 0),
  short: textOption("one letter", (letter) => /^[A-Za-z]$/.test(letter)),
  complete: optionWhere("a function", (value) => typeof value === "function"),
};

/** Refuses the definition of the argument `name`. */
export function refuseArgument(name: string, reason: string): never {
  throw new SchemaError(`In the argument ${brief(name)}: ${reason}`);
}

/** Checks a command's definition, but not yet its arguments. */
export function readCommand(given: unknown): CommandDefinition {
  const { name, ...rest } = readOptions(given, commandReaders);
  if (name === undefined) throw new SchemaError('A command needs a "name".');
  return { name, ...rest };
}

/** Checks an argument's definition. No schema is a hash, so anything else is taken for one. */
export function readArgument(name: string, given: unknown): ArgumentDefinition {
  if (!/^[A-Za-z][A-Za-z\d]*(?:[_-][A-Za-z\d]+)*$/.test(name)) refuseArgument(name, 'Use a name such as "dryRun".');
  if (!isPlainObject(given)) return { schema: given as SchemaLike };
  if (given.schema === undefined) refuseArgument(name, 'It needs a "schema".');
  if ("pos" in given) refuseArgument(name, 'Write "position" for "pos".');
  try {
    return { schema: given.schema, ...readOptions(given, argumentReaders) };
  } catch (error) {
    if (error instanceof SchemaError) refuseArgument(name, error.message);
    throw error;
  }
}
