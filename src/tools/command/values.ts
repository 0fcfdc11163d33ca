import type { Compilation } from "../../compiler/engine.js";
import { functionOf } from "../../compiler/evaluate.js";
import { Place } from "../../model/errors/index.js";
import { formatPath, type Issue, type Result } from "../../runtime/results/report.js";
import { isImplicitlyRequired } from "../../vocabulary/clauses/hash-keys.js";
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

// The validator gives a promise if the instance has `async`.
const check = async (schema: ResolvedSchema, value: unknown, compilation: Compilation): Promise<Result> =>
  functionOf<Result>(compilation.plan(schema), "obj", compilation, { async: compilation.settings.async })(value);

/** Whether a container's own rules make one of text, as those that split on commas or expand a wildcard do. */
async function readsText(schema: ResolvedSchema, word: string, compilation: Compilation): Promise<boolean> {
  const isOfWrongType = ({ clause, path }: Issue): boolean => clause === "type" && path.length === 0;
  return (
    compilation.effects.entryRules(schema).length > 0 &&
    !(await check(schema, word, compilation)).errors.some(isOfWrongType)
  );
}

/** A word is text, for the schema to read laxly, except where the schema wants a container. Then it is JSON5. */
async function valueOfWord(
  schema: ResolvedSchema | undefined,
  word: string,
  label: string,
  compilation: Compilation,
): Promise<unknown> {
  if (schema === undefined) return word;
  const { type } = schema;
  const isJson =
    type === "hash" || type === "array"
      ? !(await readsText(schema, word, compilation))
      : (type === "any" || type === "all") && /^\s*[[{]/.test(word) && !(await check(schema, word, compilation)).valid;
  try {
    return isJson ? readOne({ text: word }).value : word;
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`${label} takes JSON5. ${error.reason}.`) : error;
  }
}

async function valueOfWords(
  schema: ResolvedSchema,
  words: readonly string[],
  isSlurped: boolean,
  label: string,
  compilation: Compilation,
): Promise<unknown> {
  const [first] = words;
  if (first === undefined) return undefined;
  if (schema.type === "hash" && isSlurped && words.every((word) => /^[^{=][^=]*=/.test(word))) {
    return Object.fromEntries(words.map((word) => word.split(/=(.*)/s, 2)));
  }
  if (schema.type !== "array") return valueOfWord(schema, words.join(" "), label, compilation);
  if (words.length === 1 && (await readsText(schema, first, compilation))) return first;
  const elements: unknown[] = [];
  for (const word of words) elements.push(await valueOfWord(elementOf(schema), word, label, compilation));
  return elements;
}

/** The value given for a parameter, and what to call the parameter so that the user knows it. */
async function given(
  { schema, flag, operand }: Parameter,
  index: number,
  args: Arguments,
  compilation: Compilation,
): Promise<[value: unknown, label: string]> {
  const byPosition = operand ? args.operands.slice(index, operand.repeats ? undefined : index + 1) : [];
  const [byFlag, state] = [args.texts(flag.name), args.isOn(flag.name)];
  const isFlagged = byFlag.length > 0 || state !== undefined;
  if (isFlagged && byPosition.length > 0) throw new UsageError(`${operand?.name} is also given as --${flag.name}.`);
  const label = operand && !isFlagged ? operand.name : `--${flag.name}`;
  const [word = ""] = byPosition;
  // An array that has one place and no more can only be given whole.
  if (schema.type === "array" && !operand?.repeats && word.startsWith("[")) {
    return [await valueOfWord(schema, word, label, compilation), label];
  }
  const isSlurped = !isFlagged && operand?.repeats === true;
  return [state ?? (await valueOfWords(schema, [...byPosition, ...byFlag], isSlurped, label, compilation)), label];
}

/** What is given once aliases have run their code. Of an alias and its argument's own flag, the later one wins. */
async function afterAliases(
  parameters: readonly Parameter[],
  typed: ReadonlyMap<string, unknown>,
  args: Arguments,
): Promise<Map<string, unknown>> {
  const data = Object.fromEntries([...typed].filter(([, value]) => value !== undefined));
  for (const [used, value] of args.uses) {
    for (const { name, flag, aliases } of parameters) {
      if (flag.name === used) data[name] = typed.get(name);
      await aliases.find((alias) => alias.flag.name === used)?.apply?.(data, value);
    }
  }
  return new Map(Object.entries(data));
}

/**
 * Validates every argument, and those that were given against `relations`, a schema of their hash. One that is absent
 * and has no default is not among the values.
 */
export async function readValues(
  parameters: readonly Parameter[],
  relations: ResolvedSchema | undefined,
  args: Arguments,
  compilation: Compilation,
): Promise<Reading> {
  const reading: Reading = { values: {}, errors: [], warnings: [] };
  const ordered = positional(parameters);
  const [typed, labels] = [new Map<string, unknown>(), new Map<string, string>()];
  for (const parameter of parameters) {
    const [value, label] = await given(parameter, ordered.indexOf(parameter), args, compilation);
    typed.set(parameter.name, value);
    labels.set(parameter.name, label);
  }
  const data = await afterAliases(parameters, typed, args);
  for (const { name, schema, definition, required } of parameters) {
    const datum = definition.default === undefined ? data.get(name) : (data.get(name) ?? definition.default);
    if (datum === undefined && !required && isImplicitlyRequired(schema)) continue;
    const isMissing = datum == null && required && !isImplicitlyRequired(schema);
    const judge = isMissing ? compilation.resolve("any*", new Place()) : schema;
    const { value, errors, warnings } = await check(judge, datum, compilation);
    const complaint = ({ path, message }: Issue): string =>
      `${labels.get(name)}${formatPath(["_", ...path]).slice(1)}: ${message}`;
    reading.errors.push(...errors.map(complaint));
    reading.warnings.push(...warnings.map(complaint));
    if (value !== undefined) reading.values[name] = value;
  }
  if (relations) {
    const { errors } = await check(relations, Object.fromEntries(data), compilation);
    reading.errors.push(
      ...errors.map(({ path, message }) => (path.length > 0 ? `${labels.get(String(path[0]))}: ${message}` : message)),
    );
  }
  return reading;
}
