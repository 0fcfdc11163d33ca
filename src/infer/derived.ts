import type { Get, Joined, None } from "./basics.js";
import type { DefaultRulesClause, RequiredKeysClause } from "./combine.js";
import type { Exempt } from "./hash.js";
import type { Without } from "./merge.js";
import type { Pairs } from "./resolve.js";
import type { SchemaLike } from "./schema.js";
import type { Value } from "./value.js";

/** Any form of schema as `[head, clauses]`, or `undefined` if it is not known. */
type Parts<S> = string extends S
  ? undefined
  : S extends string
    ? [S, None]
    : S extends readonly [infer Head extends string, ...infer Rest]
      ? (Rest extends [infer Clauses extends object, object?] ? Clauses : Pairs<Rest>) extends infer Clauses
        ? string extends Head | keyof Clauses
          ? undefined
          : [Head, Clauses]
        : never
      : undefined;

/** Like `Overlay`, but without a name, which a user's declarations could not import. */
type Changed<Base, Changes> = Base extends unknown
  ? {
      readonly [Key in keyof (Base & Record<keyof Changes, unknown>)]: Key extends keyof Changes
        ? Changes[Key]
        : Get<Base, Key>;
    }
  : never;

type KeysOf<Clauses> = Get<Clauses, "keys", None>;

/** A key both as it is written in `keys` and as text. */
type Spellings<Key> = Key extends `${infer Index extends number}` ? Key | Index : Key | `${Key & (string | number)}`;

/** The keys that a hash schema names. Of a schema that is not known, any. */
export type KeyOf<S> =
  Parts<S> extends [string, { keys: infer Keys }] ? Spellings<keyof Keys & (string | number)> : string | number;

/** The clauses with some `Changes`, and no longer requiring the keys `Freed`. */
type Freeing<Clauses, Freed, Changes> = Changed<Requiring<Clauses, Freed>, Changes>;

type Requiring<Clauses, Freed> = {
  [Name in keyof Clauses as Exclude<Name, `${"" | "invalid_"}examples`>]: Name extends RequiredKeysClause
    ? Remaining<Clauses[Name], Freed>
    : Name extends "clset"
      ? Clauses[Name] extends readonly unknown[]
        ? Clauses[Name]
        : Requiring<Clauses[Name], Freed>
      : Clauses[Name];
};

type Remaining<List, Freed> = string extends Freed
  ? []
  : Without<List, Freed> extends infer Kept extends unknown[]
    ? Kept
    : string[];

type Dropping<Head, Clauses, Dropped extends PropertyKey> = readonly [
  Head,
  Freeing<
    Clauses,
    Dropped,
    { keys: { [Key in keyof KeysOf<Clauses> as Exclude<Key, Dropped>]: KeysOf<Clauses>[Key] } }
  >,
];

/** The result of `pick`. */
export type Picked<S, Key> =
  Parts<S> extends [infer Head, infer Clauses]
    ? Dropping<Head, Clauses, Spellings<Exclude<keyof KeysOf<Clauses>, Spellings<Key>>> & PropertyKey>
    : SchemaLike;

/** The result of `omit`. */
export type Omitted<S, Key> =
  Parts<S> extends [infer Head, infer Clauses] ? Dropping<Head, Clauses, Spellings<Key> & PropertyKey> : SchemaLike;

type DefaultName = "default" | DefaultRulesClause | `${"default" | DefaultRulesClause}${"=" | `.${string}`}`;

type WithoutDefault<S> =
  Parts<S> extends [infer Head, infer Clauses]
    ? keyof Clauses & DefaultName extends never
      ? S
      : readonly [Head, Omit<Clauses, DefaultName>]
    : S;

type WithoutDefaults<Keys, Chosen> = {
  [Key in keyof Keys]: Key extends Chosen ? WithoutDefault<Keys[Key]> : Keys[Key];
};

/** The result of `partial` for all keys. */
export type Wholly<S> =
  Parts<S> extends [infer Head, infer Clauses]
    ? readonly [
        Head,
        Freeing<
          Omit<Clauses, "keys.req" | "x.partial" | DefaultName>,
          string,
          { keys: WithoutDefaults<KeysOf<Clauses>, PropertyKey>; "keys.create_default": false }
        >,
      ]
    : SchemaLike;

/** The result of `partial` for some keys. It has the keys in one piece, with `x.partial` to tell them apart. */
export type Partly<S, Key> =
  Parts<S> extends [infer Head, infer Clauses]
    ? readonly [
        Head,
        Freeing<
          Clauses,
          Spellings<Key>,
          { keys: WithoutDefaults<KeysOf<Clauses>, Spellings<Key>>; "x.partial": (Exempt<Clauses> | Spellings<Key>)[] }
        >,
      ]
    : SchemaLike;

/** The result of `extend`. */
export type Extended<S, Keys> =
  Parts<S> extends [infer Head, infer Clauses]
    ? readonly [
        Head,
        Freeing<
          Clauses,
          never,
          { keys: Changed<KeysOf<Clauses>, Keys> } & ("x.partial" extends keyof Clauses
            ? { "x.partial": Exclude<Exempt<Clauses>, Spellings<keyof Keys>>[] }
            : unknown)
        >,
      ]
    : SchemaLike;

/** What the test of `refine` returns. */
export type Verdict = boolean | string | PromiseLike<boolean | string>;

type Final<S> = unknown extends Value<S, "output"> ? unknown : NonNullable<Value<S, "output">>;

type Sure<Hash, Key> = Hash extends unknown ? { [Name in keyof Hash]: Name extends Key ? Hash[Name] : unknown } : never;

/** What a function of a schema's values gets. Where it `Needs` some keys, the others may hold anything. */
export type Tested<S, Needs> = [Needs] extends [never]
  ? Final<S>
  : unknown extends Final<S>
    ? unknown
    : Sure<Final<S>, Spellings<Needs>>;

/** A function of a value. Where its type is not known, a method lets the function name one. */
export type Callback<Given, Result> = unknown extends Given
  ? { method(value: unknown): Result }["method"]
  : (value: Given) => Result;

/** The result of `refine`: a check changes no type. */
export type Refined<S> = Parts<S> extends [infer Head, infer Clauses] ? readonly [Head, Clauses] : SchemaLike;

type Change<Result> = readonly [readonly [(value: never) => Result, { readonly clears: true }]];

/** The result of `transform`. */
export type Transformed<S, Result> =
  Parts<S> extends [infer Head, infer Clauses]
    ? readonly [Head, Changed<Clauses, { postfilters: Joined<Get<Clauses, "postfilters", []>, Change<Result>> }>]
    : SchemaLike;
