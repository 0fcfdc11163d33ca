import type { Compilation } from "../../compiler/engine.js";
import { functionOf } from "../../compiler/evaluate.js";
import { formatPath, type Issue, type Result } from "../../runtime/results/report.js";
import type { ResolvedSchema } from "../../vocabulary/definition/index.js";
import { InputError, readOne } from "../input/index.js";
import { type Parameter, positional } from "./parameters.js";
import { elementOf } from "./schema-facts.js";
import { type Arguments, UsageError } from "./toolkit/parse.js";

/** What a command line comes to. Each complaint starts with the flag or the operand that it is about. */
export interface Reading {
  readonly values: Record<string, unknown>;
  readonly errors: string[];
  readonly warnings: string[];
}

const check = (schema: ResolvedSchema, value: unknown, compilation: Compilation): Result =>
  functionOf<Result>(compilation.plan(schema), "obj", compilation)(value);

/** Whether a container's own rules make one of text, as those that split on commas or expand a wildcard do. */
function readsText(schema: ResolvedSchema, word: string, compilation: Compilation): boolean {
  const isOfWrongType = ({ clause, path }: Issue): boolean => clause === "type" && path.length === 0;
  return (
    compilation.effects.entryRules(schema).length > 0 && !check(schema, word, compilation).errors.some(isOfWrongType)
  );
}

/** A word is text, for the schema to read laxly, except where the schema wants a container. Then it is JSON5. */
function valueOfWord(
  schema: ResolvedSchema | undefined,
  word: string,
  label: string,
  compilation: Compilation,
): unknown {
  if (schema === undefined) return word;
  const { type } = schema;
  const isJson =
    type === "hash" || type === "array"
      ? !readsText(schema, word, compilation)
      : (type === "any" || type === "all") && /^\s*[[{]/.test(word) && !check(schema, word, compilation).valid;
  try {
    return isJson ? readOne({ text: word }).value : word;
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`${label} takes JSON5. ${error.reason}.`) : error;
  }
}

function valueOfWords(
  schema: ResolvedSchema,
  words: readonly string[],
  label: string,
  compilation: Compilation,
): unknown {
  const [first] = words;
  if (first === undefined) return undefined;
  if (schema.type !== "array") return valueOfWord(schema, first, label, compilation);
  if (words.length === 1 && readsText(schema, first, compilation)) return first;
  return words.map((word) => valueOfWord(elementOf(schema), word, label, compilation));
}

/** The value given for a parameter, and what to call the parameter so that the user knows it. */
function given(
  { schema, flag, operand }: Parameter,
  index: number,
  args: Arguments,
  compilation: Compilation,
): [value: unknown, label: string] {
  const byPosition = operand ? args.operands.slice(index, operand.repeats ? undefined : index + 1) : [];
  const [byFlag, state] = [args.texts(flag.name), args.isOn(flag.name)];
  const isFlagged = byFlag.length > 0 || state !== undefined;
  if (isFlagged && byPosition.length > 0) throw new UsageError(`${operand?.name} is also given as --${flag.name}.`);
  const label = operand && !isFlagged ? operand.name : `--${flag.name}`;
  return [state ?? valueOfWords(schema, [...byPosition, ...byFlag], label, compilation), label];
}

/** Validates every argument. One that is absent and has no default is not among the values. */
export function readValues(parameters: readonly Parameter[], args: Arguments, compilation: Compilation): Reading {
  const reading: Reading = { values: {}, errors: [], warnings: [] };
  const ordered = positional(parameters);
  for (const parameter of parameters) {
    const [data, label] = given(parameter, ordered.indexOf(parameter), args, compilation);
    const { value, errors, warnings } = check(parameter.schema, data, compilation);
    const complaint = ({ path, message }: Issue): string =>
      `${label}${formatPath(["_", ...path]).slice(1)}: ${message}`;
    reading.errors.push(...errors.map(complaint));
    reading.warnings.push(...warnings.map(complaint));
    if (value !== undefined) reading.values[parameter.name] = value;
  }
  return reading;
}
