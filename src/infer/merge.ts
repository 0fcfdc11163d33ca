import type { Get, Has, Joined, None, Overlay } from "./basics.js";

type Mode = "normal" | "keep" | "add" | "concat" | "subtract";

/** The clauses that a set names after a `merge.` prefix of these modes. */
type Targets<Clauses, Modes extends string, Key = keyof Clauses> = Key extends `merge.${Modes}.${infer Name}`
  ? Name
  : never;

/** A list without some of its members. */
export type Without<List, Unwanted, Kept extends unknown[] = []> = List extends readonly [infer First, ...infer Rest]
  ? Without<Rest, Unwanted, First extends Unwanted ? Kept : [...Kept, First]>
  : List extends readonly []
    ? Kept
    : unknown;

type Added<Old, New> = Old extends readonly unknown[]
  ? Joined<Old, New>
  : [Old, New] extends [object, object]
    ? Overlay<Old, New>
    : unknown;

type Subtracted<
  Old,
  New,
  Unwanted = New extends readonly (infer Member)[] ? Member : keyof New,
> = string extends Unwanted
  ? unknown
  : number extends Unwanted
    ? unknown
    : Old extends readonly unknown[]
      ? Without<Old, Unwanted>
      : Old extends object
        ? Omit<Old, Unwanted & PropertyKey>
        : unknown;

type Merged<Base, Clauses, Name extends string> =
  Has<Base, `!${Name}` | `${Name}${"|" | "&" | "="}`> extends true
    ? unknown // The base's operator stays, and now governs the new value.
    : Has<Clauses, `merge.subtract.${Name}`> extends true
      ? Subtracted<Get<Base, Name, unknown>, Get<Clauses, `merge.subtract.${Name}`>>
      : Has<Clauses, Name | `merge.${"normal" | "keep"}.${Name}`> extends true
        ? Get<Clauses, Name | `merge.${"normal" | "keep"}.${Name}`>
        : Name extends keyof Base
          ? Added<Base[Name], Get<Clauses, `merge.${"add" | "concat"}.${Name}`>>
          : Get<Clauses, `merge.${"add" | "concat"}.${Name}`>;

/** `merge.keep.` keys stay in the result, where they mark what later merges leave alone. */
type Changes<Base, Clauses, Kept> = {
  [Name in Exclude<
    Targets<Clauses, Mode> | Exclude<keyof Clauses & string, `merge.${Exclude<Mode, "keep"> | "delete"}.${string}`>,
    Kept
  >]: Merged<Base, Clauses, Name>;
};

type Remaining<Base, Deleted extends string> = Omit<
  Base,
  Deleted | `${Deleted}.${string}` | `!${Deleted}` | `${Deleted}${"|" | "&" | "="}`
>;

type MergeInto<Base, Clauses, Kept = Targets<Base, "keep">> =
  Remaining<Base, Exclude<Targets<Clauses, "delete">, Kept>> extends infer Rest
    ? Overlay<Rest, Changes<Rest, Clauses, Kept>>
    : never;

/** Merges each clause set that has a `merge.` key into the one before it, as `mergeClauseSets` does. */
export type MergeSets<Sets, Done extends unknown[] = []> = Sets extends [infer Clauses, ...infer Rest]
  ? Has<Clauses, `merge.${string}`> extends false
    ? MergeSets<Rest, [...Done, Clauses]>
    : Done extends [...infer Earlier, infer Base]
      ? MergeSets<Rest, [...Earlier, MergeInto<Base, Clauses>]>
      : MergeSets<Rest, [MergeInto<None, Clauses>]>
  : Done;
