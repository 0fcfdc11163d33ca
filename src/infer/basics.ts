import type { Kind } from "../model/type-names.js";

/**
 * Which type of a schema is wanted: that of its final values, or that of what it accepts, with or without lax
 * reading. Each may hold more values than the truth, never fewer.
 */
export type Side = "output" | "lax" | "strict";

/** Anything but nil. */
export type Present = NonNullable<unknown>;

/** No clauses, definitions or keys. */
export type None = NonNullable<unknown>;

/** The ways to write a flag that is on. */
export type On = true | 1 | "1" | "true" | "yes" | "on";

/** The ways to write a flag that is off. */
export type Off = false | 0 | "0" | "false" | "no" | "off" | "";

/** A schema of the form `[name, clauses]`. The compiler tells this much faster than it matches a tuple. */
export interface Pair<out Name, out Clauses = object> {
  readonly 0: Name;
  readonly 1: Clauses;
  readonly length: 2;
}

/** A property's type, or `Otherwise` if there is no such property. */
export type Get<Owner, Key, Otherwise = never> = Key extends keyof Owner ? Owner[Key] : Otherwise;

/** Whether a clause set may have any of these keys. */
export type Has<Clauses, Keys> = keyof Clauses & Keys extends never ? false : true;

/** Whether a flag is there and not known to be `State`. */
export type Unless<Clauses, Key, State> = Get<Clauses, Key> extends State ? false : true;

/** `Base`, with the properties of `Changes` in place of its own. */
export type Overlay<Base, Changes> = {
  [Key in keyof (Base & Record<keyof Changes, unknown>)]: Key extends keyof Changes ? Changes[Key] : Get<Base, Key>;
};

/** Two lists as one, or `unknown` if either is not a list. */
export type Joined<First, Second> = [First, Second] extends [
  infer Start extends readonly unknown[],
  infer End extends readonly unknown[],
]
  ? [...Start, ...End]
  : unknown;

/** The values of each kind that a rule can take or give. */
export interface KindValues extends Record<Kind, unknown> {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  function: (...values: unknown[]) => unknown;
  array: unknown[];
  hash: { [key: string]: unknown };
  date: Date;
  bytes: Uint8Array;
}

/** The same kinds as a caller may give them. */
export interface KindInputs extends Omit<KindValues, "function" | "array"> {
  function: (...values: never[]) => unknown;
  array: readonly unknown[];
}

/** The members of a list, or the one value that stands for a list. */
export type Members<List> = List extends readonly (infer Member)[] ? Member : List;
