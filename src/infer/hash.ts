import type { Get, Has, KindValues, None, Off, On, Side, Unless } from "./basics.js";
import type { EachClause, Implying, RequiredKeysClause } from "./combine.js";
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

/** The keys whose schemas surely have one of the `Wanted` presences, in any of the hashes `Keys`. */
type Having<Keys, Wanted, Which extends Side, Definitions, Among = PropertyKey> = Keys extends unknown
  ? string extends keyof Keys
    ? never
    : EachHaving<Keys, Wanted extends unknown ? keyof Keys & Among : never, Wanted, Which, Definitions>
  : never;

type EachHaving<Keys, Key extends keyof Keys, Wanted, Which extends Side, Definitions> = Key extends unknown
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
          | Having<Keys, "required" | "optional", Which, Definitions, Asked | AsWritten<keyof Keys & number, Asked>>;

/** The keys that a default may fill, in any of the hashes `Keys`. */
type Excused<Keys, Which extends Side, Definitions> = Keys extends unknown
  ? Exclude<keyof Keys, Having<Keys, "required" | "optional", Which, Definitions>>
  : never;

/** The keys that `partial` has made optional. */
export type Exempt<Clauses> = Get<Get<Clauses, "x.partial", []>, number>;

type Filling<Clauses, Which> = Which extends "output"
  ? Unless<Clauses, "keys.create_default", On> extends true
    ? never
    : "filled"
  : never;

/** The schemas of the keys that `keys` does not name: `never` if there are none, `unknown` if they are free. */
type Others<Clauses> =
  Has<Clauses, "keys.rest"> extends true
    ? Get<Clauses, "keys.rest" | EachClause> | Patterned<Clauses>
    : Has<Clauses, "keys" | "re_keys"> extends false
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

type Sign = "\\" | "." | "[" | "(" | "^" | "$" | "+";

/** Whether a key surely differs from the plain text that a pattern starts with. */
type Differs<Key, Pattern> = Pattern extends `${infer First}${infer Rest}`
  ? [First & Sign, Rest & `${"?" | "*" | "{"}${string}`] extends [never, never]
    ? Key extends `${First}${infer Tail}`
      ? Differs<Tail, Rest>
      : true
    : false
  : false;

/** The schemas of the patterns that may match a key. */
type Matching<Key, Patterns, Pattern = keyof Patterns> = Pattern extends `^${infer Start}`
  ? [Start & `${string}|${string}`, Differs<`${Key & (string | number)}`, Start>] extends [never, true]
    ? never
    : Get<Patterns, Pattern>
  : Get<Patterns, Pattern>;

/**
 * `Shape` has the keys, in their order, each optional or not. `Also` gives more schemas to them, by pattern.
 * Written inside a condition, the type has no name, so that editors show its members.
 */
type Fields<Shape, Keys, Required, Also, Rest, Which extends Side, Definitions> = Shape extends unknown
  ? {
      [Key in keyof Shape]: string extends Key
        ? Value<Rest | Keys[keyof Keys] | Also[keyof Also], Which, Definitions>
        : // In a union the value is no tail call, which the compiler would not look up in its cache.
            | Value<Key extends keyof Keys ? Keys[Key] | Matching<Key, Also> : Rest, Which, Definitions, null>
            | (Key extends Required ? never : undefined);
    }
  : never;

type Shaped<Keys, Required, Also, Rest, Which extends Side, Definitions> = Keys extends object
  ? Fields<
      { -readonly [Key in keyof Keys]?: unknown } & Record<Required & PropertyKey, unknown> &
        ([Rest] extends [never] ? (keyof Keys extends never ? Open : unknown) : Open),
      Keys,
      Required,
      Also,
      Rest,
      Which,
      Definitions
    >
  : Open;

type Open = KindValues["hash"];

/** `re_keys` comes after `keys`, and so has no say in what is accepted. `of` is a pattern that all keys match. */
type Further<Clauses, Which> = { "": Get<Clauses, EachClause> } & ([Which, Has<Clauses, `${string}.prio`>] extends [
  "lax" | "strict",
  false,
]
  ? unknown
  : Get<Clauses, "re_keys", unknown>);

type InGeneral<
  Clauses,
  Keys,
  Which extends Side,
  Definitions,
  Required = Exclude<
    | Having<Implying<Clauses>, "required", Which, Definitions>
    | Having<Keys, Filling<Clauses, Which>, Which, Definitions>
    | Requested<Keys, Listed<Get<Clauses, RequiredKeysClause>>, Which, Definitions>,
    Excused<Get<Clauses, "~keys">, Which, Definitions> | Exempt<Clauses>
  >,
> =
  | Shaped<Keys, Required, Further<Clauses, Which>, Others<Clauses>, Which, Definitions>
  // A literal may have the keys that are dropped, and an interface needs the type without an index signature.
  | ([Which, Unless<Clauses, "keys.strip", Off>] extends ["lax" | "strict", true]
      ? Shaped<Keys, Required, Further<Clauses, Which>, unknown, Which, Definitions>
      : never);

/** The same, at less cost, for a hash with nothing but `keys` and the two usual ways to require them. */
type Usual<Clauses, Keys, Which extends Side, Definitions> = Shaped<
  Keys,
  | Having<
      Keys,
      (Clauses extends { "keys.req": On } ? "required" : never) | (Which extends "output" ? "filled" : never),
      Which,
      Definitions
    >
  | (Clauses extends { req_keys: infer List } ? Requested<Keys, Listed<List>, Which, Definitions> : never),
  None,
  never,
  Which,
  Definitions
>;

type UsualClause = IdleForType | "req" | "default" | "keys" | "keys.req" | "req_keys";

/** The values of a `hash`. */
export type Hash<Clauses, Which extends Side, Definitions> = Clauses extends { keys: infer Keys }
  ? keyof Clauses extends UsualClause
    ? Usual<Clauses, Keys, Which, Definitions>
    : InGeneral<Clauses, Keys, Which, Definitions>
  : InGeneral<Clauses, "keys" extends keyof Clauses ? unknown : None, Which, Definitions>;
