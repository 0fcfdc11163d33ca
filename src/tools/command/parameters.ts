import type { Compilation } from "../../compiler/engine.js";
import { brief, Place } from "../../model/errors/index.js";
import { isImplicitlyRequired } from "../../vocabulary/clauses/hash-keys.js";
import { argumentsOf, hasDefault, noteText, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import { type AliasFlag, aliasFlag, isPlainLetter } from "./aliases.js";
import { candidatesOf } from "./completers.js";
import { type ArgumentDefinition, type Command, readArgument, refuseArgument } from "./definition.js";
import { choicesOf, elementOf, placeholderOf, wordFor } from "./schema-facts.js";
import { jsonText } from "./toolkit/json-text.js";
import type { Completer, Flag, Operand } from "./toolkit/syntax.js";

/** An argument, with the ways to give it on a command line. */
export interface Parameter {
  readonly name: string;
  readonly definition: ArgumentDefinition;
  readonly schema: ResolvedSchema;
  readonly flag: Flag;
  readonly operand: Operand | undefined;
  readonly aliases: readonly AliasFlag[];
  readonly required: boolean;
}

const mostChoicesShown = 12;

/** `dry-run` for `dryRun` and `dry_run`, and `base-url-path` for `baseURLPath`. */
const dashed = (name: string): string =>
  name.replace(/_|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase();

/** The summary, and then what the schema adds: `Size (one of s, m, l; default m)`. */
function helpLine(summary: string, fallback: unknown, word: ResolvedSchema | undefined, notes: string[]): string {
  const choices = (word && choicesOf(word)) ?? [];
  const shown = choices.slice(0, mostChoicesShown).join(", ") + (choices.length > mostChoicesShown ? ", …" : "");
  const facts = [
    shown && `one of ${shown}`,
    fallback != null && `default ${wordFor(fallback) || jsonText(fallback)}`,
    ...notes,
  ].filter(Boolean);
  return [summary, facts.length > 0 && `(${facts.join("; ")})`].filter(Boolean).join(" ");
}

/** An argument's examples, each of which is a value or `{ value }`, as words. */
const exampleWords = ({ examples = [] }: ArgumentDefinition): string[] =>
  examples.flatMap((example) => wordFor(Object(example).value ?? example) ?? []);

function completerOf(definition: ArgumentDefinition, schema: ResolvedSchema): Completer {
  const { complete, element_completion, completion = element_completion } = definition;
  return async (start, env) => {
    if (complete) return complete(start);
    const found = await completion?.({ word: start });
    return found && "words" in found
      ? found.words
      : (found ?? [...candidatesOf(schema, start, env), ...exampleWords(definition)]);
  };
}

function parameterOf(name: string, given: unknown, isRinci: boolean, compilation: Compilation): Parameter {
  const definition = readArgument(name, given, isRinci);
  const schema = compilation.resolve(definition.schema, new Place().at("args").at(name));
  const { summary = noteText(compilation.wording, schema, "summary") ?? "", position, description } = definition;
  const [repeats, isSwitch] = [schema.type === "array", schema.type === "bool"];
  const fallback = definition.default ?? argumentsOf(schema, "default").at(-1);
  // In Rinci, a star forbids null and says nothing of absence.
  const isDemanded = definition.req ? !hasDefault(schema) : !isRinci && isImplicitlyRequired(schema);
  const required = isDemanded && definition.default === undefined;
  const word = repeats ? elementOf(schema) : schema;
  const complete = completerOf(definition, schema);
  const examples = exampleWords(definition).slice(0, mostChoicesShown).join(", ");
  const suchAs = examples && `such as ${examples}`;
  const operand: Operand | undefined =
    position === undefined
      ? undefined
      : {
          name: dashed(name).replaceAll("-", "_").toUpperCase(),
          summary: helpLine(summary, fallback, word, [suchAs]),
          required,
          repeats: Boolean(definition.slurpy ?? (repeats && !isRinci)),
          complete,
        };
  const others = Object.entries(definition.cmdline_aliases ?? {});
  const ownLetter = definition.short ?? (isRinci && name.length === 1 ? name : undefined);
  const letterAlias = ownLetter === undefined ? others.find(isPlainLetter) : undefined;
  const notes = [suchAs, required ? "required" : "", repeats ? "may be repeated" : ""];
  const flag: Flag = {
    name: dashed(name),
    summary: operand ? `The same as ${operand.name}` : helpLine(summary, fallback, word, notes),
    description,
    short: ownLetter ?? letterAlias?.[0],
    value: isSwitch ? undefined : placeholderOf(word),
    negatable: isSwitch && (required || Boolean(fallback)),
    repeats,
    complete,
  };
  const aliases = others
    .filter((entry) => entry !== letterAlias)
    .map(([spelling, alias]) => aliasFlag(spelling, alias, { name, schema, flag }, compilation));
  return { name, definition, schema, flag, operand, aliases, required };
}

/** A parameter's own flag, and then those of its aliases. */
export const flagsOf = ({ flag, aliases }: Parameter): Flag[] => [flag, ...aliases.map((alias) => alias.flag)];

function checkFlags(parameters: readonly Parameter[], reserved: readonly Flag[]): void {
  const owners = new Map(reserved.map(({ name }) => [`--${name}`, "the command itself"]));
  for (const parameter of parameters) {
    const { name } = parameter;
    const spellings = flagsOf(parameter).flatMap((flag) => [
      `--${flag.name}`,
      ...(flag.short ? [`-${flag.short}`] : []),
    ]);
    for (const spelling of spellings) {
      if (owners.has(spelling)) refuseArgument(name, `${spelling} is taken by ${owners.get(spelling)}.`);
      owners.set(spelling, brief(name));
    }
  }
}

/** The parameters that have a position, in its order. */
export const positional = (parameters: readonly Parameter[]): Parameter[] =>
  parameters
    .filter(({ operand }) => operand)
    .sort((left, right) => Number(left.definition.position) - Number(right.definition.position));

function checkPositions(ordered: readonly Parameter[], isRinci: boolean): void {
  for (const [index, { name, definition, operand }] of ordered.entries()) {
    const before = ordered[index - 1];
    if (definition.position !== index) refuseArgument(name, "Positions must count from 0, with no gap and no repeat.");
    if (before?.operand?.repeats)
      refuseArgument(name, `It cannot follow ${brief(before.name)}, which takes all the rest.`);
    if (!isRinci && before && !before.operand?.required && operand?.required) {
      refuseArgument(name, `It is required, so it cannot follow ${brief(before.name)}, which is not.`);
    }
  }
}

/** Checks the definitions of a command's arguments. `reserved` are the flags that the command has anyway. */
export function parametersOf(
  { args = {}, v }: Command,
  reserved: readonly Flag[],
  compilation: Compilation,
): Parameter[] {
  const isRinci = v !== undefined;
  const parameters = Object.entries(args).map(([name, given]) => parameterOf(name, given, isRinci, compilation));
  checkFlags(parameters, reserved);
  checkPositions(positional(parameters), isRinci);
  return parameters;
}
