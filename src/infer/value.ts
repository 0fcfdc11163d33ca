import type { List } from "./array.js";
import type { Get, Has, None, On, Present, Side } from "./basics.js";
import type { CoerceClause, Combine, Unsure } from "./combine.js";
import type { Hash } from "./hash.js";
import type { DefaultClause, KeepsNull, MayDefault, ReplacesNil } from "./presence.js";
import type { IdleForType, Lean, Resolve, Resolved } from "./resolve.js";
import type { EarlyInput, EarlyNull, Filtered, OwnLaxForms } from "./rules.js";
import type { Bare, Choices, Scalar } from "./scalars.js";

type EarlyClause = "prefilters" | CoerceClause;

/** The clauses that change which values get to the constraints, or what comes of them. */
type Converting = EarlyClause | DefaultClause | "postfilters" | "forbidden";

/**
 * In `all`, each schema gets the result of the one before. Those of one type add up like clause sets; otherwise
 * the first says what is accepted, and the last what comes out.
 */
type Chain<Current, Rest, Which extends Side, Definitions, Seen> = Rest extends readonly [infer Next, ...infer Later]
  ? Link<Current, Resolve<Next, Which, Definitions>, Later, Which, Definitions, Seen>
  : Whole<Current, Which, Definitions, never, Seen>;

/** Whether the turns of two schemas matter, so that they are more than two clause sets. */
type Interrupts<Clauses, Next, Which> =
  | Has<Clauses, "postfilters" | (Which extends "output" ? never : "re_keys" | keyof Unsure)>
  | Has<Next, EarlyClause | "elems" | keyof Unsure>;

type Link<Current, Next, Later, Which extends Side, Definitions, Seen> =
  Current extends Resolved<infer Type, infer Clauses, infer Required>
    ? Next extends Resolved<infer NextType, infer NextClauses, infer NextRequired>
      ? [NextType, Interrupts<Clauses, NextClauses, Which>] extends [Exclude<Type, "any" | "all">, false]
        ? Chain<
            Resolved<Type, Combine<Clauses, NextClauses, Which>, Required extends true ? true : NextRequired>,
            Later,
            Which,
            Definitions,
            Seen
          >
        : Which extends "output"
          ?
              | Chain<Next, Later, Which, Definitions, Seen>
              | (NextRequired extends true ? never : null & Whole<Current, Which, Definitions, never, Seen>)
          : Whole<Current, Which, Definitions, never, Seen>
      : never
    : never;

/** The values of `any` and `all`. Nil never reaches a branch. */
type Branches<Type, Schemas, Which extends Side, Definitions, Seen> = [Schemas] extends [Seen]
  ? Present
  : Type extends "any"
    ? Schemas extends readonly (infer Branch)[]
      ? Value<Branch, Which, Definitions, never, Seen | Schemas>
      : unknown
    : Schemas extends readonly [infer First, ...infer Rest]
      ? number extends Schemas["length"]
        ? unknown
        : Chain<Resolve<First, Which, Definitions>, Rest, Which, Definitions, Seen | Schemas>
      : unknown;

/** The values that meet a type and its constraints. */
type Constrained<Type, Clauses, Which extends Side, Definitions, Seen> = Type extends "hash"
  ? Hash<Clauses, Which, Definitions>
  : Type extends "array"
    ? List<Clauses, Which, Definitions, Seen>
    : Type extends "any" | "all"
      ? "of" extends keyof Clauses
        ?
            | ([Which, Has<Clauses, "is" | "in">] extends ["output", true]
                ? Choices<Type, Clauses> & Branches<Type, Clauses["of"], Which, Definitions, Seen>
                : Branches<Type, Clauses["of"], Which, Definitions, Seen>)
            // What an earlier `of` has made `null` can pass the last one.
            | (Clauses extends { "~of": infer Earlier }
                ? null & Branches<Type, Earlier, Which, Definitions, Seen>
                : never)
        : Clauses extends Unsure
          ? unknown
          : Scalar<Type, Clauses, Which>
      : Scalar<Type, Clauses, Which>;

// A union that is an alias of its own would show under that name in editors, so each stands inside a condition.
type Output<Type, Clauses, Required, Definitions, Nil, Seen> = Type extends unknown
  ?
      | (Clauses extends { forbidden: On }
          ? never
          : Filtered<
              Constrained<Type, Clauses, "output", Definitions, Seen>,
              Get<Clauses, "postfilters", []>,
              Definitions,
              Type & ("hash" | "array")
            >)
      | (ReplacesNil<Clauses, Required> extends true
          ? [Required, KeepsNull<Clauses>] extends [false, true]
            ? Nil & null
            : never
          : Nil)
      | (Required extends true ? never : EarlyNull<Clauses, Definitions>)
  : never;

/** A rule can make a valid value of any that it takes. Text is what a number becomes before the rules of a `str`. */
type Early<Type, Taken, Which extends Side> = string extends Taken
  ? Taken | Bare<Type & ("str" | "cistr"), Which>
  : Taken;

type Accepted<Type, Clauses, Required, Which extends Side, Definitions, Nil, Seen> = Type extends unknown
  ?
      | (Clauses extends { forbidden: On }
          ? never
          : Constrained<Type, Clauses, Which, Definitions, Seen> | Early<Type, EarlyInput<Clauses, Definitions>, Which>)
      | ([Required, MayDefault<Clauses>] extends [true, false]
          ? never
          : [Required, Clauses] extends [true, { "default.on": "absent" }]
            ? Nil & undefined
            : Nil)
  : never;

type Whole<Found, Which extends Side, Definitions, Nil, Seen> =
  Found extends Resolved<infer Type, infer Clauses, infer Required>
    ? Type extends "unknown"
      ? unknown
      : keyof Clauses & Converting extends never
        ? Required extends true
          ? Constrained<Type, Clauses, Which, Definitions, Seen> | Extra<Type, Which, Definitions>
          : [Type, keyof Clauses & ("of" | "is" | "in"), null] extends ["any" | "all", never, Nil]
            ? unknown
            : Constrained<Type, Clauses, Which, Definitions, Seen> | Extra<Type, Which, Definitions> | Nil
        : Which extends "output"
          ? Output<Type, Clauses, Required, Definitions, Nil, Seen>
          : Accepted<Type, Clauses, Required, Which, Definitions, Nil, Seen> | Extra<Type, Which, Definitions>
    : never;

type Extra<Type, Which extends Side, Definitions> = Which extends "lax" ? OwnLaxForms<Type, Definitions> : never;

/**
 * One side of a schema. `Definitions` are the options of `createSah`, `Nil` the forms of nil that can stand in this
 * place, and `Seen` the lists of schemas that are being worked out already.
 */
export type Value<S, Which extends Side, Definitions = None, Nil = null | undefined, Seen = never> = OfLean<
  Lean<S, IdleForType>,
  Which,
  Definitions,
  Nil,
  Seen
>;

type OfLean<S, Which extends Side, Definitions, Nil, Seen> = string extends S
  ? unknown
  : Whole<Resolve<S, Which, Definitions>, Which, Definitions, Nil, Seen>;
