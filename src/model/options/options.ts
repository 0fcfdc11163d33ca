import { isPlainObject } from "../code/index.js";
import { brief, didYouMean, SchemaError } from "../errors/index.js";

/** Checks one option's value and gives it in its final form, or `undefined` if it is not acceptable. */
export interface OptionReader<Value> {
  /** What the option takes, to follow "must be". */
  readonly expected: string;
  readonly read: (value: unknown) => Value | undefined;
  readonly choices?: readonly string[];
}

/** A reader for each option. */
export type OptionReaders<Options> = { readonly [Name in keyof Options]-?: OptionReader<Options[Name]> };

export const flagOption: OptionReader<boolean> = {
  expected: "true or false",
  read: (value) => (typeof value === "boolean" ? value : value === 0 || value === 1 ? value === 1 : undefined),
};

export const limitOption: OptionReader<number> = {
  expected: "a whole number from 1 up, or Infinity",
  read: (value) => (typeof value === "number" && value >= 1 && Math.floor(value) === value ? value : undefined),
};

/** An option that takes text which passes `test`. */
export function textOption(expected: string, test: (text: string) => boolean = () => true): OptionReader<string> {
  return { expected, read: (value) => (typeof value === "string" && test(value) ? value : undefined) };
}

/** An option that takes one of `names`, or an alias of one. */
export function choiceOption<const Name extends string>(
  names: readonly Name[],
  aliases: Readonly<Record<string, Name>> = {},
): OptionReader<Name> {
  const meanings = new Map<unknown, Name>([...names.map((name) => [name, name] as const), ...Object.entries(aliases)]);
  return {
    expected: `one of ${names.map(brief).join(", ")}`,
    read: (value) => meanings.get(value),
    choices: [...names, ...Object.keys(aliases)],
  };
}

/** The options that were given, checked. An unknown or bad one is a `SchemaError`; `undefined` is absent. */
export function readOptions<Options>(given: unknown, readers: OptionReaders<Options>): Partial<Options> {
  const options: Partial<Options> = {};
  if (given === undefined) return options;
  if (!isPlainObject(given)) throw new SchemaError(`The options must be a hash, not ${brief(given)}.`);
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(readers, name)) {
      throw new SchemaError(`Unknown option ${brief(name)}.${didYouMean(name, Object.keys(readers))}`);
    }
    if (value === undefined) continue;
    const { read, expected, choices = [] } = readers[name as keyof Options];
    const result = read(value);
    if (result === undefined) {
      const hint = typeof value === "string" ? didYouMean(value, choices) : "";
      throw new SchemaError(`The option ${brief(name)} must be ${expected}, not ${brief(value)}.${hint}`);
    }
    options[name as keyof Options] = result;
  }
  return options;
}
