import type { TypeName } from "../model/type-names.js";
import type { Get, None, On, Overlay, Pair, Side } from "./basics.js";
import type { CatalogueSchemas } from "./catalogue-schemas.js";
import type { Certain } from "./certain.js";
import type { CombineSets, MemberClause, RequiredKeysClause } from "./combine.js";
import type { MergeSets } from "./merge.js";
import type { PlainClauses } from "./schema.js";

/** A built-in type, the clauses that surely hold, and whether nil is refused. A tuple would cost more to take apart. */
export interface Resolved<out Type, out Clauses, out Required> {
  type: Type;
  clauses: Clauses;
  required: Required;
}

/** What a schema that cannot be read resolves to. */
export type Opaque = Resolved<"unknown", None, false>;

type Heads = { [Type in TypeName as Type | `${Type}*`]: Type };

type BuiltInPair = Pair<keyof Heads>;

/** The keys that can be taken at their word. Most schemas have no others, and skip all the work below. */
type Regular = Exclude<keyof PlainClauses<never>, "clause" | "clset" | "if" | "prefilters.temp"> | `${string}.err_msg`;

/** The clauses that can bear on whether a member may be missing. */
type PresenceClause = "req" | "default" | "default.temp" | "default.on" | "x.default_value_rules";

/** The clauses that can bear on a type. Lengths only do beside `elems`. */
type TypeClause =
  | PresenceClause
  | MemberClause
  | RequiredKeysClause
  | ("forbidden" | "x.coerce_rules" | "prefilters" | "postfilters" | "is" | "in" | "is_true" | "isa")
  | `${"keys" | "re_keys" | "of" | "elems"}.${string}`;

/** The keys that do not bear on a type. */
export type IdleForType = Exclude<Regular, TypeClause>;

/** The keys that do not bear on presence. */
export type IdleForPresence = Exclude<Regular, PresenceClause>;

/**
 * Just the type name of a schema whose clauses are all `Idle`, or the name and the one usual clause that is not. Each
 * literal has a type of its own, but these are shared, and the compiler works each out only once.
 */
export type Lean<S, Idle> = S extends BuiltInPair ? LeanPair<S, S[0], S[1], Idle> : S;

type LeanPair<S, Head, Clauses, Idle> = Clauses extends unknown
  ? keyof Clauses extends Idle
    ? Head
    : Exclude<keyof Clauses, Idle> extends "of"
      ? Alone<S, Head, Clauses, "of">
      : Exclude<keyof Clauses, Idle> extends "default"
        ? Alone<S, Head, Clauses, "default">
        : S
  : never;

type Alone<S, Head, Clauses, Name extends string> =
  Clauses extends Record<Name, infer Argument> ? Pair<Head, Record<Name, Argument>> : S;

/** The clauses of a flat list. */
export type Pairs<List, Clauses = None> = List extends []
  ? Clauses
  : List extends [infer Name extends string, infer Value, ...infer Rest]
    ? Pairs<Rest, Clauses & Record<Name, Value>>
    : Record<string, unknown>;

type Starred<Head, Clauses> = Clauses extends unknown
  ? Head extends `${infer Name}*`
    ? [Name, Overlay<Clauses, { req: true }>]
    : [Head, Clauses]
  : never;

/** Any form of schema as `[name, clauses]`. */
type Normal<S> = S extends string
  ? Starred<S, None>
  : S extends readonly [infer Head, ...infer Rest]
    ? Starred<Head, Rest extends [infer Clauses extends object, object?] ? Clauses : Pairs<Rest>>
    : [unknown, None];

/** Follows a name down to a built-in type. In the catalogue, `~` marks the names that no definition can hide. */
type Lineage<Written, Own, Sets extends unknown[] = []> = Written extends [infer Name extends string, infer Clauses]
  ? (keyof Clauses extends never ? Sets : [Clauses, ...Sets]) extends infer All extends unknown[]
    ? string extends Name | keyof Clauses
      ? undefined
      : Name extends TypeName
        ? [Name, All]
        : Name extends keyof Own
          ? string extends keyof Own
            ? undefined
            : Lineage<Normal<Own[Name]>, Omit<Own, Name>, All>
          : Lineage<Normal<Get<CatalogueSchemas, Name extends `~${infer Hidden}` ? Hidden : Name, 0>>, None, All>
    : never
  : undefined;

type Finish<Type, Clauses> = Clauses extends unknown
  ? Certain<Clauses> extends infer Sure extends object
    ? Resolved<Type, Sure, Sure extends { req: On } ? true : false>
    : Opaque
  : never;

type FromLineage<Found, Which extends Side> = Found extends [infer Type, infer Sets]
  ? Finish<Type, CombineSets<MergeSets<Sets>, Which>>
  : Opaque;

type InFull<S, Which extends Side, Definitions> = string extends S
  ? Opaque
  : FromLineage<Lineage<Normal<S>, Get<Definitions, "schemas", None>>, Which>;

/** Any form of schema as `Resolved`. */
export type Resolve<S, Which extends Side, Definitions> = S extends keyof Heads
  ? Resolved<Heads[S], None, S extends TypeName ? false : true>
  : S extends BuiltInPair
    ? ResolvePair<S[0], S[1], Which, Definitions>
    : InFull<S, Which, Definitions>;

type ResolvePair<Head extends keyof Heads, Clauses, Which extends Side, Definitions> = Clauses extends unknown
  ? keyof Clauses extends Regular
    ? Resolved<Heads[Head], Clauses, Head extends TypeName ? (Clauses extends { req: On } ? true : false) : true>
    : InFull<[Head, Clauses], Which, Definitions>
  : never;
