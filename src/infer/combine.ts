import type { Get, Has, Joined, None, On, Overlay, Side } from "./basics.js";

/** The names of `of`. */
export type EachClause = "of" | "each_elem" | "each_value";

/** The names of `req_keys`. */
export type RequiredKeysClause = "req_keys" | "req_all_keys" | "req_all";

/** The names of `x.coerce_rules`. */
export type CoerceClause = `x.${"" | "js." | "perl."}coerce_rules`;

/** The names of `x.default_value_rules`. */
export type DefaultRulesClause = `x.${"" | "js." | "perl."}default_value_rules`;

/** The clauses that give schemas to a value's members, and so may replace them. */
export type MemberClause = EachClause | "keys" | "re_keys" | "elems";

type ListClause = RequiredKeysClause | CoerceClause | DefaultRulesClause | "prefilters" | "postfilters";

/** Of two schemas that a member goes through, the first says what is accepted and the last what comes out. */
type Decisive<First, Last, Which extends Side> = Which extends "output" ? Last : First;

type Both<Name, Base, Derived, Which extends Side> = Name extends ListClause
  ? Joined<Base, Derived>
  : Name extends "keys"
    ? Overlay<Decisive<Derived, Base, Which>, Decisive<Base, Derived, Which>>
    : Name extends "re_keys"
      ? { [pattern: string]: Base[keyof Base] | Derived[keyof Derived] }
      : Name extends MemberClause
        ? Decisive<Base, Derived, Which>
        : Name extends "req" | "forbidden"
          ? [Base] extends [On]
            ? Base
            : Derived
          : Name extends "default"
            ? Derived extends null | undefined
              ? Base
              : Derived
            : Name extends `${string}.${"err_level" | "create_default" | "start" | "temp"}`
              ? Base | Derived
              : Derived;

/** The keys that `keys.req` speaks of. Where two sets have `keys`, `"~keys.req"` remembers whose it was. */
export type ImpliedKeys<Clauses> = Clauses extends { "keys.req": On }
  ? Get<Clauses, "~keys.req", keyof Get<Clauses, "keys", None>>
  : never;

type Paired<Base, Derived, Which extends Side> = {
  [Name in keyof Base | keyof Derived]: Name extends keyof Derived
    ? Name extends keyof Base
      ? Both<Name, Base[Name], Derived[Name], Which>
      : Derived[Name]
    : Get<Base, Name>;
};

/** One clause set that says what two do in turn. */
export type Combine<Base, Derived, Which extends Side> = [Base, Derived] extends [{ keys: unknown }, { keys: unknown }]
  ? Overlay<Paired<Base, Derived, Which>, { "keys.req": true; "~keys.req": ImpliedKeys<Base> | ImpliedKeys<Derived> }>
  : Paired<Base, Derived, Which>;

type Group = "clause" | "clset";

/** The clauses inside a `clset` or a `clause` without attributes, which are simply more clauses. */
type Inner<Clauses> =
  Has<Clauses, `${Group | ""}.${string}`> extends true
    ? []
    : [
        ...(Clauses extends { clause: readonly [infer Name extends string, infer Value] } ? [Record<Name, Value>] : []),
        ...(Clauses extends { clset: infer Set extends object } ? [Set] : []),
      ];

/** All of a schema's clause sets as one. */
export type CombineSets<Sets, Which extends Side, Done = None> = Sets extends [infer Clauses, ...infer Rest]
  ? string extends keyof Clauses
    ? Clauses
    : Inner<Clauses> extends infer Spread extends [unknown, ...unknown[]]
      ? CombineSets<[...Spread, ...Rest], Which, Combine<Done, Omit<Clauses, Group>, Which>>
      : CombineSets<Rest, Which, keyof Done extends never ? Clauses : Combine<Done, Clauses, Which>>
  : Done;
