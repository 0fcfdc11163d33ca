import type { Get, Has, None, On, Side, Unless } from "./basics.js";
import type { EachClause, ImpliedKeys, RequiredKeysClause } from "./combine.js";
import type { Presence } from "./presence.js";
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

/** The keys that are surely there. `Asked` are those of `req_keys`, and `Implied` those of `keys.req`. */
type SureKeys<Key, Keys, Asked, Implied, Filled, Which extends Side, Definitions> = Key extends keyof Keys
  ? [Presence<Keys[Key], Which, Definitions>] extends [Key extends Implied ? "required" | Filled : Filled]
    ? Key
    : `${Key & (string | number)}` extends Asked
      ? Which extends "output"
        ? Key
        : "filled" extends Presence<Keys[Key], Which, Definitions>
          ? never
          : Key
      : never
  : never;

type RequiredKeys<Clauses, Keys, Which extends Side, Definitions, Asked> = string extends keyof Keys
  ? Which extends "output"
    ? Asked
    : never
  :
      | SureKeys<
          keyof Keys,
          Keys,
          Asked,
          ImpliedKeys<Clauses>,
          Which extends "output" ? (Unless<Clauses, "keys.create_default", On> extends true ? never : "filled") : never,
          Which,
          Definitions
        >
      | Exclude<Asked, `${keyof Keys & (string | number)}`>;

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
      [Key in keyof Shape]: Key extends keyof Keys
        ? Value<Keys[Key] | Also, Which, Definitions, Key extends Required ? null : null | undefined>
        : Key extends Required
          ? Value<Rest, Which, Definitions, null>
          : Value<Rest | Keys[keyof Keys], Which, Definitions>;
    }
  : never;

type WithKeys<Clauses, Keys, Which extends Side, Definitions, Rest = Others<Clauses>> =
  RequiredKeys<
    Clauses,
    Keys,
    Which,
    Definitions,
    Listed<Get<Clauses, RequiredKeysClause>>
  > extends infer Required extends PropertyKey
    ? Fields<
        { -readonly [Key in keyof Keys]?: unknown } & { [Key in Required]: unknown } & ([Rest] extends [never]
            ? keyof Keys extends never
              ? { [key: string]: unknown }
              : unknown
            : { [key: string]: unknown }),
        Keys,
        Required,
        Get<Clauses, EachClause>,
        Rest,
        Which,
        Definitions
      >
    : never;

/** The values of a `hash`. */
export type Hash<Clauses, Which extends Side, Definitions> = Clauses extends { keys: infer Keys }
  ? Keys extends object
    ? WithKeys<Clauses, Keys, Which, Definitions>
    : { [key: string]: unknown }
  : "keys" extends keyof Clauses
    ? { [key: string]: unknown }
    : WithKeys<Clauses, None, Which, Definitions>;
