import type { SchemaLike } from "../../../infer/index.js";

/** Perl writes 1 and 0. */
export type Truth = boolean | 0 | 1;

/** Properties that only describe, which any hash of Rinci metadata may have. */
export interface Notes {
  readonly caption?: string | undefined;
  readonly default_lang?: string | undefined;
  readonly links?: readonly unknown[] | undefined;
  readonly tags?: readonly unknown[] | undefined;
  readonly [note: `x.${string}` | `_${string}` | `${string}.alt.${string}`]: unknown;
}

/** Another flag for an argument. */
export interface Alias extends Notes {
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  /** Says whether the flag takes a value. Default: the argument's schema. */
  readonly schema?: SchemaLike | undefined;
  /** It takes no value. */
  readonly is_flag?: Truth | undefined;
  /** Sets arguments, before they are validated. `value` is the flag's word, or a switch's state. */
  readonly code?: ((args: Record<string, unknown>, value: string | boolean) => unknown) | undefined;
}

type Candidates = readonly string[] | { readonly words: readonly string[] } | null | undefined;

/** Gives the candidates for a word that has been begun. */
export type Completion = (request: { readonly word: string }) => Candidates | Promise<Candidates>;

/** What Rinci says of an argument, beyond its schema and summary. */
export interface ArgumentProperties extends Notes {
  /** Paragraphs for the help. */
  readonly description?: string | undefined;
  /** It must be given, unless it has a default. */
  readonly req?: Truth | undefined;
  /** Its place among the words that are not flags, from 0. */
  readonly pos?: number | undefined;
  /** It takes all the words that remain. */
  readonly slurpy?: Truth | undefined;
  /** The older name of `slurpy`. */
  readonly greedy?: Truth | undefined;
  /** Comes before the schema's default. */
  readonly default?: unknown;
  readonly cmdline_aliases?: { readonly [name: string]: Alias } | undefined;
  readonly completion?: Completion | undefined;
  readonly element_completion?: Completion | undefined;
  /** Values, or hashes with a `value`, for the help and for completion. */
  readonly examples?: readonly unknown[] | undefined;
  readonly is_password?: Truth | undefined;
}

/** A use of the function, for the help: its arguments by name, its words, or a line of bash. */
export interface Example {
  readonly summary?: string | undefined;
  readonly args?: Readonly<Record<string, unknown>> | undefined;
  readonly argv?: readonly unknown[] | undefined;
  readonly src?: string | undefined;
  readonly src_plang?: string | undefined;
  readonly [property: string]: unknown;
}

/** What Rinci says of a function, beyond its arguments, summary and description. */
export interface FunctionProperties extends Notes {
  /** The version of Rinci, which is 1.1. */
  readonly v: number | string;
  readonly examples?: readonly (string | Example)[] | undefined;
  /** The function returns its result as it is, and not as `[status, message, result]`. */
  readonly result_naked?: Truth | undefined;
  /** Clauses of a hash, such as `choose_one`, for the arguments that were given. */
  readonly args_rels?: Readonly<Record<string, unknown>> | undefined;
  readonly args_as?: "hash" | "hashref" | undefined;
  readonly result?: Readonly<Record<string, unknown>> | undefined;
  readonly features?: { readonly pure?: Truth; readonly immutable?: Truth; readonly idempotent?: Truth } | undefined;
  readonly is_func?: Truth | undefined;
  readonly entity_v?: unknown;
  readonly entity_date?: unknown;
}
