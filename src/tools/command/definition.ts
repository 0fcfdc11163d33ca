import { basename } from "node:path";
import type { SchemaLike } from "../../infer/index.js";
import { isPlainObject } from "../../model/code/index.js";
import { brief, SchemaError } from "../../model/errors/index.js";
import {
  choiceOption,
  flagOption,
  type OptionReader,
  type OptionReaders,
  readOptions,
  textOption,
} from "../../model/options/index.js";
import type { Alias, ArgumentProperties, FunctionProperties, Notes } from "./rinci/metadata.js";
import { effectiveProperties } from "./rinci/properties.js";

/** One argument of a command. It is required if its schema is and has no default. */
export interface ArgumentDefinition extends ArgumentProperties {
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

/** The arguments of Rinci metadata, which need no schema. */
export type RinciArguments = { readonly [name: string]: Partial<ArgumentDefinition> };

/** Rinci function metadata. Its `name` defaults to the script's. */
export interface RinciMetadata<Args = RinciArguments, Instance = object>
  extends FunctionProperties,
    Partial<Omit<CommandDefinition<Args, Instance>, "examples">> {}

/** A definition of either kind, checked. It is Rinci metadata if it has `v`. */
export type Command = Partial<RinciMetadata> & { readonly name: string };

/** An option whose value is taken as it is, if it passes `test`. */
export function optionWhere<Value>(expected: string, test: (value: unknown) => boolean): OptionReader<Value> {
  return { expected, read: (value) => (test(value) ? (value as Value) : undefined) };
}

export const textsOption: OptionReader<readonly string[]> = optionWhere(
  "a list of texts",
  (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
);

const text = textOption("text");

const anything = optionWhere<never>("anything", () => true);
const hash = optionWhere<never>("a hash", isPlainObject);
const callback = optionWhere<never>("a function", (value) => typeof value === "function");
const place = optionWhere<number>("a whole number from 0 up", (value) => Number.isInteger(value) && Number(value) >= 0);

/** Readers for the properties that `effectiveProperties` leaves. */
type Readers<Properties> = OptionReaders<
  Omit<Properties, keyof Notes | "is_func" | "is_password" | "entity_v" | "entity_date">
>;

const commandReaders: Readers<Command> = {
  v: optionWhere("1.1", (value) => value === 1.1 || value === "1.1"),
  result_naked: flagOption,
  args_rels: hash,
  args_as: choiceOption(["hash", "hashref"]),
  result: hash,
  features: hash,
  name: textOption("text that is not empty", Boolean),
  version: text,
  summary: text,
  description: text,
  examples: optionWhere(
    "a list of texts or hashes",
    (value) => Array.isArray(value) && value.every((item) => typeof item === "string" || isPlainObject(item)),
  ),
  args: optionWhere("a hash of name to argument", isPlainObject),
  sah: optionWhere("an instance made by createSah", (value) => typeof value === "object" && value !== null),
};

const argumentReaders: Readers<ArgumentDefinition> = {
  schema: anything,
  summary: text,
  position: place,
  short: textOption("one letter", (letter) => /^[A-Za-z]$/.test(letter)),
  complete: callback,
  description: text,
  req: flagOption,
  pos: place,
  slurpy: flagOption,
  greedy: flagOption,
  default: anything,
  cmdline_aliases: hash,
  completion: callback,
  element_completion: callback,
  examples: optionWhere("a list", Array.isArray),
};

const aliasReaders: Readers<Alias> = {
  summary: text,
  description: text,
  schema: anything,
  is_flag: flagOption,
  code: callback,
};

const readProperties = <Properties>(given: unknown, readers: OptionReaders<Properties>): Partial<Properties> =>
  readOptions(isPlainObject(given) ? effectiveProperties(given) : given, readers);

function readAlias([name, given]: [string, unknown]): [string, Alias] {
  if (!/^[A-Za-z][\w-]*$/.test(name)) throw new SchemaError(`The alias ${brief(name)} must be a letter or a word.`);
  return [name, readProperties(given, aliasReaders)];
}

/** Refuses the definition of the argument `name`. */
export function refuseArgument(name: string, reason: string): never {
  throw new SchemaError(`In the argument ${brief(name)}: ${reason}`);
}

/** Checks a command's definition, but not yet its arguments. */
export function readCommand(given: unknown): Command {
  const command = readProperties(given, commandReaders);
  const name = command.name ?? (command.v === undefined ? undefined : basename(process.argv[1] ?? "command"));
  if (name === undefined) throw new SchemaError('A command needs a "name".');
  return { ...command, name };
}

/**
 * Checks an argument's definition, and gives `pos`, `greedy` and a singular name as `position`, `slurpy` and an alias.
 * No schema is a hash, so anything else is taken for one.
 */
export function readArgument(name: string, given: unknown, isRinci: boolean): ArgumentDefinition {
  if (!/^[A-Za-z][A-Za-z\d]*(?:[_-][A-Za-z\d]+)*$/.test(name)) refuseArgument(name, 'Use a name such as "dryRun".');
  if (!isPlainObject(given)) return { schema: given as SchemaLike };
  if (given.schema == null && !isRinci) refuseArgument(name, 'It needs a "schema".');
  try {
    const read = readProperties(given, argumentReaders);
    if (read.pos !== undefined && read.position !== undefined)
      throw new SchemaError('Give "pos" or "position", not both.');
    const singular = given["x.name.singular"];
    const aliases = {
      ...(typeof singular === "string" && singular !== name && { [singular]: {} }),
      ...read.cmdline_aliases,
    };
    return {
      schema: "any",
      ...read,
      position: read.position ?? read.pos,
      slurpy: read.slurpy ?? read.greedy,
      cmdline_aliases: Object.fromEntries(Object.entries(aliases).map(readAlias)),
    };
  } catch (error) {
    if (error instanceof SchemaError) refuseArgument(name, error.message);
    throw error;
  }
}
