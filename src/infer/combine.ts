import type { Get, Has, Joined, None, Off, On, Overlay, Side, Unless } from "./basics.js";

/** The names of `of`. */
export type EachClause = "of" | "each_elem" | "each_value";

/** The names of `req_keys`. */
export type RequiredKeysClause = "req_keys" | "req_all_keys" | "req_all";

/** The names of `x.coerce_rules`. */
export type CoerceClause = `x.${"" | "js." | "perl."}coerce_rules`;

/** The names of `x.default_value_rules`. */
export type DefaultRulesClause = `x.${"" | "js." | "perl."}default_value_rules`;

/** The clauses that give schemas to a value's members, and so may replace them. */
export type MemberClause = EachClause | "keys" | "keys.rest" | "re_keys" | "elems";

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
            : Name extends `${string}.${"err_level" | "create_default" | "start" | "temp" | "strip"}`
              ? Base | Derived
              : Derived;

/** The arguments of `keys` that have `keys.req`. Where two sets have `keys`, `"~keys.req"` remembers whose it was. */
export type Implying<Clauses> = Clauses extends { "keys.req": On }
  ? Get<Clauses, "~keys.req", Get<Clauses, "keys">>
  : never;

/** The arguments of all uses of `keys`. */
type EveryKeys<Clauses> = Get<Clauses, "~keys", Get<Clauses, "keys">>;

type Among<Part, Kept> = Part extends readonly unknown[]
  ? { [Index in keyof Part]: `${Part[Index] & (string | number)}` & `${Kept & (string | number)}` }
  : Pick<Part, keyof Part & Kept>;

/** What `Clauses` say of those keys that `Other` does not strip. */
type Surviving<Clauses, Other, Kept = keyof Get<Other, "keys", Get<Clauses, "~last", None>>> = [
  Unless<Other, "keys.strip", Off>,
  Has<Other, "keys"> | Has<Clauses, "~last">,
] extends [false, boolean] | [boolean, false]
  ? Clauses
  : { [Name in keyof Clauses]: Name extends KeysClause ? Among<Clauses[Name], Kept> : Clauses[Name] };

type KeysClause = "keys" | "~keys.req" | RequiredKeysClause;

type Paired<Base, Derived, Which extends Side> = {
  [Name in keyof Base | keyof Derived]: Name extends keyof Derived
    ? Name extends keyof Base
      ? Both<Name, Base[Name], Derived[Name], Which>
      : Derived[Name]
    : Get<Base, Name>;
};

type Keyed<Base, Derived, Which extends Side, All> = [Base, Derived] extends [{ keys: unknown }, { keys: infer Last }]
  ? Overlay<
      Paired<Base, Derived, Which>,
      { "keys.req": true; "~keys.req": Implying<Base> | Implying<Derived>; "~keys": All; "~last": Last }
    >
  : [Base, Derived, Which] extends [{ of: infer Earlier }, { of: unknown }, "output"]
    ? Overlay<Paired<Base, Derived, Which>, { "~of": Earlier | Get<Base, "~of"> }>
    : Paired<Base, Derived, Which>;

/** Whether two sets give schemas to the same members in a way that one set cannot tell. */
type Tangled<Base, Derived, Which> = [
  | (Has<Base & Derived, `${MemberClause}.prio`> & Has<Base, MemberClause> & Has<Derived, MemberClause>)
  | (Has<Base & Derived, `${EachClause}.start`> & Has<Base, EachClause> & Has<Derived, EachClause>)
  | (Has<Base & Derived, "keys.rest"> & Has<Base, "keys" | "keys.rest"> & Has<Derived, "keys" | "keys.rest">)
  | (Which extends "output" ? false : Has<Base | Derived, "elems">),
] extends [false]
  ? unknown
  : Unsure;

/** Marks a set whose members may be converted in other ways than its clauses say. */
export type Unsure = { "~unsure": true };

/** One clause set that says what two do in turn. A stripped key neither comes out nor meets a later schema. */
export type Combine<Base, Derived, Which extends Side> = Tangled<Base, Derived, Which> &
  (Which extends "output"
    ? Keyed<Surviving<Base, Derived>, Derived, Which, never>
    : Keyed<Base, Surviving<Derived, Base>, Which, EveryKeys<Base> | EveryKeys<Derived>>);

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
