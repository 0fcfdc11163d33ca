import type { Get, Has, KindValues, None, On, Side, Unless } from "./basics.js";
import type { EachClause, ImpliedKeys, RequiredKeysClause } from "./combine.js";
import type { Presence } from "./presence.js";
import type { IdleForType } from "./resolve.js";
import type { Value } from "./value.js";

/** A member that is one of several names requires none of them, and neither does a list of unknown length. */
type Single<Name, All = Name> = Name extends string | number
  ? [All] extends [Name]
    ? string extends Name
      ? never
      : `${Name}`
    : never
  : never;

type Listed<List> = List extends readonly [unknown, ...unknown[]]
  ? { [Index in keyof List]: Single<List[Index]> }[number]
  : never;

/** Those of `Key` whose schemas surely have one of the `Wanted` presences. */
type Having<Keys, Key extends keyof Keys, Wanted, Which extends Side, Definitions> = Key extends unknown
  ? Presence<Keys[Key], Which, Definitions> extends Wanted
    ? Key
    : never
  : never;

/** `req_keys` may write a numeric key as text. */
type AsWritten<Key, Asked> = Key extends number ? (`${Key}` extends Asked ? Key : never) : never;

/** The keys of `req_keys`. A caller need not give one that may get a default. */
type Requested<Keys, Asked, Which extends Side, Definitions> = [Asked] extends [never]
  ? never
  : Which extends "output"
    ? Asked | AsWritten<keyof Keys & number, Asked>
    : string extends keyof Keys
      ? never
      :
          | Exclude<Asked, `${keyof Keys & (string | number)}`>
          | Having<
              Keys,
              keyof Keys & (Asked | AsWritten<keyof Keys & number, Asked>),
              "required" | "optional",
              Which,
              Definitions
            >;

/** The keys that `keys.req` requires or a default fills. */
type Assured<Keys, Implied, Filled, Which extends Side, Definitions> = string extends keyof Keys
  ? never
  : keyof Keys extends Implied
    ? Having<Keys, keyof Keys, "required" | Filled, Which, Definitions>
    :
        | Having<Keys, keyof Keys & Implied, "required", Which, Definitions>
        | Having<Keys, [Filled] extends [never] ? never : keyof Keys, Filled, Which, Definitions>;

type Filling<Clauses, Which> = Which extends "output"
  ? Unless<Clauses, "keys.create_default", On> extends true
    ? never
    : "filled"
  : never;

/** The schemas of the keys that `keys` does not name: `never` if there are none, `unknown` if they are free. */
type Others<Clauses> =
  Has<Clauses, "keys" | "re_keys"> extends false
    ? Free<Clauses>
    : Clauses extends { "keys.strip": On }
      ? Patterned<Clauses>
      : Unless<Clauses, "keys.restrict" | "re_keys.restrict", On> extends true
        ? Free<Clauses>
        : Patterned<Clauses>;

type Free<Clauses> = Has<Clauses, EachClause> extends true ? Get<Clauses, EachClause> | Patterned<Clauses> : unknown;

type Patterned<Clauses> = Clauses extends { re_keys: infer Patterns }
  ? Patterns extends object
    ? Patterns[keyof Patterns] | Get<Clauses, EachClause>
    : unknown
  : never;

/**
 * `Shape` has the keys, in their order, each optional or not. `Also` is the schema that `of` gives to every value.
 * Written inside a condition, the type has no name, so that editors show its members.
 */
type Fields<Shape, Keys, Required, Also, Rest, Which extends Side, Definitions> = Shape extends unknown
  ? {
      [Key in keyof Shape]: string extends Key
        ? Value<Rest | Keys[keyof Keys], Which, Definitions>
        : // In a union the value is no tail call, which the compiler would not look up in its cache.
            | Value<Key extends keyof Keys ? Keys[Key] | Also : Rest, Which, Definitions, null>
            | (Key extends Required ? never : undefined);
    }
  : never;

type Shaped<Keys, Required, Also, Rest, Which extends Side, Definitions> = Fields<
  { -readonly [Key in keyof Keys]?: unknown } & Record<Required & PropertyKey, unknown> &
    ([Rest] extends [never] ? (keyof Keys extends never ? Open : unknown) : Open),
  Keys,
  Required,
  Also,
  Rest,
  Which,
  Definitions
>;

type Open = KindValues["hash"];

type InGeneral<Clauses, Keys, Which extends Side, Definitions> = Keys extends object
  ? Shaped<
      Keys,
      | Assured<Keys, ImpliedKeys<Clauses>, Filling<Clauses, Which>, Which, Definitions>
      | Requested<Keys, Listed<Get<Clauses, RequiredKeysClause>>, Which, Definitions>,
      Get<Clauses, EachClause>,
      Others<Clauses>,
      Which,
      Definitions
    >
  : Open;

/** The same, at less cost, for a hash with nothing but `keys` and the two usual ways to require them. */
type Usual<Clauses, Keys, Which extends Side, Definitions> = Keys extends object
  ? Shaped<
      Keys,
      | Assured<
          Keys,
          Clauses extends { "keys.req": On } ? PropertyKey : never,
          Which extends "output" ? "filled" : never,
          Which,
          Definitions
        >
      | (Clauses extends { req_keys: infer List } ? Requested<Keys, Listed<List>, Which, Definitions> : never),
      never,
      never,
      Which,
      Definitions
    >
  : Open;

type UsualClause = IdleForType | "req" | "default" | "keys" | "keys.req" | "req_keys";

/** The values of a `hash`. */
export type Hash<Clauses, Which extends Side, Definitions> = Clauses extends { keys: infer Keys }
  ? keyof Clauses extends UsualClause
    ? Usual<Clauses, Keys, Which, Definitions>
    : InGeneral<Clauses, Keys, Which, Definitions>
  : InGeneral<Clauses, "keys" extends keyof Clauses ? unknown : None, Which, Definitions>;
