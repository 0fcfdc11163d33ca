import type { Compilation } from "../../compiler/engine.js";
import { brief, Place } from "../../model/errors/index.js";
import { isImplicitlyRequired } from "../../vocabulary/clauses/hash-keys.js";
import { argumentsOf, noteText, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import { candidatesOf } from "./completers.js";
import { type ArgumentDefinition, readArgument, refuseArgument } from "./definition.js";
import { choicesOf, elementOf, wordFor } from "./schema-facts.js";
import { jsonText } from "./toolkit/json-text.js";
import type { Completer, Flag, Operand } from "./toolkit/syntax.js";

/** An argument, with the ways to give it on a command line. */
export interface Parameter {
  readonly name: string;
  readonly definition: ArgumentDefinition;
  readonly schema: ResolvedSchema;
  readonly flag: Flag;
  readonly operand: Operand | undefined;
}

const mostChoicesShown = 12;
const plainerNames = new Map(Object.entries({ str: "TEXT", cistr: "TEXT", any: "VALUE", all: "VALUE" }));

/** `dry-run` for `dryRun` and `dry_run`, and `base-url-path` for `baseURLPath`. */
const dashed = (name: string): string =>
  name.replace(/_|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase();

/** What help calls a word of the schema: `INT`, `FILENAME`, `JSON`. */
function placeholderOf(schema: ResolvedSchema | undefined): string {
  const name = schema?.names[0]?.replace(/^(?:perl|unix)::/, "").split("::")[0] ?? schema?.type ?? "any";
  if (schema?.type === "hash" || schema?.type === "array") return "JSON";
  return plainerNames.get(name) ?? name.toUpperCase();
}

/** The summary, and then what the schema adds: `Size (one of s, m, l; default m)`. */
function helpLine(summary: string, schema: ResolvedSchema, word: ResolvedSchema | undefined, notes: string[]): string {
  const choices = (word && choicesOf(word)) ?? [];
  const shown = choices.slice(0, mostChoicesShown).join(", ") + (choices.length > mostChoicesShown ? ", …" : "");
  const fallback = argumentsOf(schema, "default").at(-1);
  const facts = [
    shown && `one of ${shown}`,
    fallback != null && `default ${wordFor(fallback) || jsonText(fallback)}`,
    ...notes,
  ].filter(Boolean);
  return [summary, facts.length > 0 && `(${facts.join("; ")})`].filter(Boolean).join(" ");
}

function parameterOf(name: string, given: unknown, compilation: Compilation): Parameter {
  const definition = readArgument(name, given);
  const schema = compilation.resolve(definition.schema, new Place().at("args").at(name));
  const {
    summary = noteText(compilation.wording, schema, "summary") ?? "",
    position,
    short,
    complete: own,
  } = definition;
  const [repeats, isSwitch, required] = [schema.type === "array", schema.type === "bool", isImplicitlyRequired(schema)];
  const word = repeats ? elementOf(schema) : schema;
  const complete: Completer = (start, env) => (own ? own(start) : candidatesOf(schema, start, env));
  const operandName = dashed(name).replaceAll("-", "_").toUpperCase();
  const operand =
    position === undefined
      ? undefined
      : { name: operandName, summary: helpLine(summary, schema, word, []), required, repeats, complete };
  const notes = [required ? "required" : "", repeats ? "may be repeated" : ""];
  const flag: Flag = {
    name: dashed(name),
    summary: operand ? `The same as ${operand.name}` : helpLine(summary, schema, word, notes),
    short,
    value: isSwitch ? undefined : placeholderOf(word),
    negatable: isSwitch && (required || Boolean(argumentsOf(schema, "default").at(-1))),
    repeats,
    complete,
  };
  return { name, definition, schema, flag, operand };
}

function checkFlags(parameters: readonly Parameter[], reserved: readonly Flag[]): void {
  const owners = new Map(reserved.map(({ name }) => [`--${name}`, "the command itself"]));
  for (const { name, flag } of parameters) {
    for (const spelling of [`--${flag.name}`, ...(flag.short ? [`-${flag.short}`] : [])]) {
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

function checkPositions(ordered: readonly Parameter[]): void {
  for (const [index, { name, definition, operand }] of ordered.entries()) {
    const before = ordered[index - 1];
    if (definition.position !== index) refuseArgument(name, "Positions must count from 0, with no gap and no repeat.");
    if (before?.operand?.repeats)
      refuseArgument(name, `It cannot follow ${brief(before.name)}, which takes all the rest.`);
    if (before && !before.operand?.required && operand?.required) {
      refuseArgument(name, `It is required, so it cannot follow ${brief(before.name)}, which is not.`);
    }
  }
}

/** Checks the definitions of a command's arguments. `reserved` are the flags that the command has anyway. */
export function parametersOf(
  args: Readonly<Record<string, unknown>>,
  reserved: readonly Flag[],
  compilation: Compilation,
): Parameter[] {
  const parameters = Object.entries(args).map(([name, given]) => parameterOf(name, given, compilation));
  checkFlags(parameters, reserved);
  checkPositions(positional(parameters));
  return parameters;
}
