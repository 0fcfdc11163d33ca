import type { TypeName } from "../model/type-names.js";
import type { Get, None, Pair } from "./basics.js";
import type { CatalogueRules } from "./catalogue-rules.js";
import type { CatalogueSchemas } from "./catalogue-schemas.js";
import type { CoerceClause, DefaultRulesClause } from "./combine.js";
import type { PlainClauses } from "./schema.js";

/** The names that an instance adds to the built-in ones. Where they are `string`, any name may be among them. */
export interface OwnNames {
  schemas: string;
  clauses: string;
  filters: string;
  coerceRules: string;
  defaultRules: string;
}

type Path = readonly unknown[];

/** A part of a schema: one that is still to be read, or a typo with the type that it fails to have. */
export interface Finding<Kind = unknown, Subject = unknown, At = unknown> {
  kind: Kind;
  subject: Subject;
  path: At;
}

type KnownType<Own extends string> = `${TypeName | keyof CatalogueSchemas | Own}${"" | "*"}`;

/** No value has this type. Errors show it by name. */
type UnknownClause<Name> = { readonly "unknown clause": Name };

type BuiltInType = KnownType<never>;

/** All names of an instance. As members they are worked out once, not at each use. */
export interface Vocabulary<Own extends OwnNames> {
  types: KnownType<Own["schemas"]>;
  ownClauses: Own["clauses"];
  filters: keyof CatalogueRules["filters"] | Own["filters"];
  coerceRules: keyof CatalogueRules["coerceRules"] | Own["coerceRules"];
  defaultRules: keyof CatalogueRules["defaultRules"] | Own["defaultRules"];
}

/** Any vocabulary. */
export type AnyNames = Record<keyof Vocabulary<never>, string>;

/** Whether text is known only by its pattern, as `string` is. */
type IsWide<Text extends string> = None extends Record<Text, 0> ? true : false;

type InName<Name, Known, At extends Path> = Name extends Known
  ? never
  : Name extends string
    ? IsWide<Name> extends true
      ? never
      : Finding<"typo", Known, At>
    : never;

/** The keys of a hash, or the indexes of a list. */
type Places<Owner> = Owner extends readonly unknown[]
  ? number extends Owner["length"]
    ? number
    : keyof Owner & `${number}`
  : keyof Owner;

type PlainPair = Pair<BuiltInType>;

/** How many levels a glance still takes in, after each. */
interface Fewer {
  3: 2;
  2: 1;
  1: 0;
}

/**
 * `never` if a schema is sound at a glance: it has only built-in names, and holds others only by `keys` and `of`.
 * Most are such, and passing over them keeps the search cheap.
 */
type Doubt<S, Levels = 3> = S extends string
  ? S extends BuiltInType
    ? never
    : true
  : S extends PlainPair
    ? DoubtInSet<S[1], S[0], Levels>
    : true;

type DoubtInSet<Clauses, Head, Levels> = Clauses extends unknown
  ? keyof Clauses extends Settled
    ? never
    : Levels extends keyof Fewer
      ? keyof Clauses extends SettledOrHolding
        ? Doubt<HeldByKeys<Get<Clauses, "keys">> | HeldByOf<Get<Clauses, "of">, Head>, Fewer[Levels]>
        : true
      : true
  : never;

type SettledOrHolding = Settled | "keys" | "of";
type Branching = `${"any" | "all"}${"" | "*"}`;
type HeldByKeys<Keys> = Keys extends unknown ? Keys[keyof Keys] : never;
type HeldByOf<Value, Head> = Head extends Branching ? Get<Value, number, Value> : Value;

/** Each member of a hash or a list of schemas. */
export type Schemas<Owner, At extends Path, Key = Places<Owner>> = Owner extends object
  ? Key extends keyof Owner
    ? true extends Doubt<Owner[Key]>
      ? Finding<"schema", Owner[Key], [...At, Key]>
      : never
    : never
  : never;

type InRule<Use, Known, At extends Path> = Use extends readonly [infer Name, unknown?]
  ? InRule<Name, Known, [...At, "0"]>
  : Use extends `${infer Name}=${string}` | `!${infer Name}`
    ? [InRule<Name, Known, At>] extends [never]
      ? never
      : Finding<"typo", Known, At>
    : InName<Use, Known, At>;

type InRules<Uses, Known, At extends Path, Index = Places<Uses>> = Uses extends readonly unknown[]
  ? Index extends keyof Uses
    ? InRule<Uses[Index], Known, [...At, Index]>
    : never
  : never;

/** The parts of an `if`. Text there is an expression. */
type InParts<Parts, At extends Path, Index = Places<Parts>> = Index extends keyof Parts
  ? Parts[Index] extends object
    ? Finding<Parts[Index] extends readonly unknown[] ? "schema" : "set", Parts[Index], [...At, Index]>
    : never
  : never;

/** `of` takes a list for `any` and `all`. Under a named schema only its form can tell. */
type InOf<Value, Head, At extends Path> = Head extends Branching
  ? Schemas<Value, At>
  : Head extends `${"array" | "hash"}${"" | "*"}`
    ? Finding<"schema", Value, At>
    : Value extends string | readonly [string, { readonly [key: string]: unknown }]
      ? Finding<"schema", Value, At>
      : Value extends readonly [string, string, unknown, ...unknown[]]
        ? never
        : Schemas<Value, At>;

type OneSchema = "each_elem" | "each_value" | "each_index" | "each_key" | "exists" | "keys.rest";

interface RuleGroups extends Record<CoerceClause, "coerceRules">, Record<DefaultRulesClause, "defaultRules"> {
  prefilters: "filters";
  postfilters: "filters";
}

/** The clauses whose values hold names. */
type Holder = OneSchema | keyof RuleGroups | "keys" | "re_keys" | "elems" | "of" | "if" | "prop" | "clause" | "clset";

/** The keys that need no second look. Most are such. */
type Settled = Exclude<keyof PlainClauses<never>, Holder>;

type InValue<Name, Value, Head, Names extends AnyNames, At extends Path> = Name extends "keys" | "re_keys" | "elems"
  ? Schemas<Value, At>
  : Name extends "of"
    ? InOf<Value, Head, At>
    : Name extends OneSchema
      ? Finding<"schema", Value, At>
      : Name extends keyof RuleGroups
        ? InRules<Value, Names[RuleGroups[Name]], At>
        : Name extends "if"
          ? InParts<Value, At>
          : Name extends "clset"
            ? Finding<"set", Value, At>
            : Value extends readonly [infer First, infer Second]
              ? Name extends "prop"
                ? Finding<"schema", Second, [...At, "1"]>
                : InClause<First, Second, never, Head, Names, [...At, "0"], [...At, "1"]>
              : never;

type InValues<
  Name,
  Values,
  Head,
  Names extends AnyNames,
  At extends Path,
  Index = Places<Values>,
> = Index extends keyof Values ? InValue<Name, Values[Index], Head, Names, [...At, Index]> : never;

/** The clause that a key belongs to, or `never` if it needs none. */
type ClauseOf<Key> = Key extends `_${string}` | `${string}._${string}` | `${"" | "x" | "c"}${"" | `.${string}`}`
  ? never
  : Key extends `merge.${infer Mode}.${infer Rest}`
    ? ClauseOf<Mode extends "delete" | "subtract" ? never : Rest>
    : Key extends `${infer Name}.${string}`
      ? ClauseOf<Name>
      : Key extends `!${infer Name}` | `${infer Name}${"|" | "&" | "=" | `(${string}`}`
        ? ClauseOf<Name>
        : Key;

/** The clause whose value a key has, if that holds names. */
type HolderOf<Key> = Holder &
  (Key extends `${"!" | `merge.${"normal" | "add" | "concat" | "keep"}.`}${infer Name}` ? Name : Key);

/** A user's clause hides a built-in one, and an operator or an expression changes the form of the value. */
type AsUsual<Name extends string, Keys, Names extends AnyNames> = Name extends (
  string extends Names["ownClauses"]
    ? never
    : Names["ownClauses"]
)
  ? never
  : Keys & `${Name}.${"op" | "is_expr"}` extends never
    ? Name
    : never;

/** One clause among `Keys`. One whose value is `undefined` is absent, and a set may excuse all of its own. */
type InClause<
  Key,
  Value,
  Keys,
  Head,
  Names extends AnyNames,
  KeyAt extends Path,
  At extends Path,
> = "c.js.ignore_missing_clause_handler" extends Keys
  ? never
  : Key extends Holder
    ? InValue<AsUsual<Key, Keys, Names>, Value, Head, Names, At>
    : Key extends string
      ? true extends IsWide<Key> | (undefined extends Value ? true : false)
        ? never
        : ClauseOf<Key> extends Settled | Holder | Names["ownClauses"]
          ? Key extends `${infer Name extends Holder}${"|" | "&"}`
            ? InValues<AsUsual<Name, Keys, Names>, Value, Head, Names, At>
            : InValue<AsUsual<HolderOf<Key>, Keys, Names>, Value, Head, Names, At>
          : Finding<"typo", UnknownClause<ClauseOf<Key>>, KeyAt>
      : never;

type InSet<Clauses, Head, Names extends AnyNames, At extends Path, Key = keyof Clauses> = Key extends Settled
  ? never
  : InClause<Key, Clauses[Key & keyof Clauses], keyof Clauses, Head, Names, [...At, Key], [...At, Key]>;

type InFlat<List, Keys, Head, Names extends AnyNames, Done extends Path = [0], Found = never> = List extends readonly [
  infer Key,
  infer Value,
  ...infer Rest,
]
  ? InFlat<
      Rest,
      Keys,
      Head,
      Names,
      [...Done, 0, 0],
      Found | InClause<Key, Value, Keys, Head, Names, [`${Done["length"]}`], [`${[...Done, 0]["length"] & number}`]>
    >
  : Found;

type InSchema<S, Names extends AnyNames> = S extends readonly [unknown, object, unknown?]
  ? InName<S[0], Names["types"], ["0"]> | InSets<S[1], S[0], Names, ["1"]>
  : S extends readonly [infer Head, ...infer Rest]
    ? InName<Head, Names["types"], ["0"]> | InFlat<Rest, Extract<Rest[number], string>, Head, Names>
    : InName<S, Names["types"], []>;

type InSets<Sets, Head, Names extends AnyNames, At extends Path> = Sets extends readonly unknown[]
  ? InParts<Sets, At>
  : Sets extends object
    ? InSet<Sets, Head, Names, At>
    : never;

/** What lies directly inside a part, with paths from there. A part that may be any text is not read. */
export type Inside<Part, Names extends AnyNames> = Part extends Finding
  ? string extends Part["subject"]
    ? never
    : Part["kind"] extends "schema"
      ? true extends Doubt<Part["subject"]>
        ? InSchema<Part["subject"], Names>
        : never
      : InSets<Part["subject"], unknown, Names, []>
  : never;
