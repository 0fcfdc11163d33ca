import type { Get, Has, On, Side, Unless } from "./basics.js";
import type { EachClause } from "./combine.js";
import type { Presence } from "./presence.js";
import type { Bare } from "./scalars.js";
import type { Value } from "./value.js";

type Nil = null | undefined;

type Limit<Clauses, Name extends string, Index extends 0 | 1> = Clauses extends { len: infer Length }
  ? Length
  : Clauses extends Record<Name, infer Length>
    ? Length
    : Clauses extends { len_between: readonly [unknown, unknown] }
      ? Clauses["len_between"][Index]
      : undefined;

type MayFill<Schemas extends readonly unknown[], Definitions> =
  "filled" extends Presence<Schemas[number], "lax", Definitions> ? true : false;

/** How many elements a caller must give. The length is judged after defaults, so a late one excuses them all. */
type Given<Schemas, Least, Definitions, Before extends unknown[] = []> = Schemas extends readonly [
  unknown,
  ...infer Rest,
]
  ? [...Before, unknown]["length"] extends Least
    ? MayFill<Schemas, Definitions> extends true
      ? 0
      : Least
    : Given<Rest, Least, Definitions, [...Before, unknown]>
  : Least;

type FillsAny<Schemas, Definitions> = Schemas extends readonly [infer First, ...infer Rest]
  ? [Presence<First, "output", Definitions>] extends ["filled"]
    ? true
    : FillsAny<Rest, Definitions>
  : false;

/** The elements by position. `Least` is how many are surely there, and `Also` the schema that `of` adds to each. */
type Positions<
  Schemas,
  Least,
  Fills,
  Also,
  Which extends Side,
  Definitions,
  Seen,
  Done extends unknown[] = [],
> = Schemas extends readonly [infer First, ...infer Rest]
  ? Value<First | Also, Which, Definitions, Nil, Seen> extends infer Element
    ? Done["length"] extends Least
      ? [Fills, FillsAny<Schemas, Definitions>] extends [true, true]
        ? // A default after a missing element leaves a hole.
          Positions<Rest, number, Fills, Also, Which, Definitions, Seen, [...Done, Element | Hole<First, Definitions>]>
        : Positions<Rest, number, false, Also, Which, Definitions, Seen, [...Done, Element?]>
      : Positions<Rest, Least, Fills, Also, Which, Definitions, Seen, [...Done, Element]>
    : never
  : Done;

type Hole<S, Definitions> = [Presence<S, "output", Definitions>] extends ["filled"] ? never : undefined;

/** Only a tuple that is written out is evaluated late enough to hold itself, so the short ones are. */
type Short<Schemas, Which extends Side, Definitions> = Schemas extends readonly [infer First, infer Second]
  ? Which extends "output"
    ? [Value<First, Which, Definitions>, Value<Second, Which, Definitions>]
    : readonly [Value<First, Which, Definitions>, Value<Second, Which, Definitions>]
  : Schemas extends readonly [infer First, infer Second, infer Third]
    ? Which extends "output"
      ? [Value<First, Which, Definitions>, Value<Second, Which, Definitions>, Value<Third, Which, Definitions>]
      : readonly [Value<First, Which, Definitions>, Value<Second, Which, Definitions>, Value<Third, Which, Definitions>]
    : never;

type Start<Clauses> = Has<Clauses, `${EachClause}.start`> extends true ? Get<Clauses, `${EachClause}.start`> : 0;

/** The schema of `of`, if it may start among `elems`. */
type Overlap<Clauses, Schemas, From = Start<Clauses>> = From extends number
  ? `${From}` extends keyof Schemas
    ? Get<Clauses, EachClause>
    : number extends From
      ? Get<Clauses, EachClause>
      : never
  : Get<Clauses, EachClause>;

/** The schema of the elements after `elems`: that of `of`, unless it starts later still. */
type After<Clauses, Schemas extends readonly unknown[]> =
  Has<Clauses, EachClause> extends true
    ? `${Start<Clauses> & number}` extends (keyof Schemas & string) | `${Schemas["length"]}`
      ? Start<Clauses> extends number
        ? Get<Clauses, EachClause>
        : unknown
      : unknown
    : unknown;

type Tuple<Clauses, Schemas extends readonly unknown[], Which extends Side, Definitions, Seen, Least, Closed> = [
  Least,
  Closed,
  Has<Clauses, EachClause>,
  Schemas["length"],
] extends [Schemas["length"], true, false, 2 | 3]
  ? Short<Schemas, Which, Definitions>
  : [Schemas] extends [Seen]
    ? Bare<"array", Which>
    : Positions<
          Schemas,
          Least extends number ? Least : number,
          [Which, Unless<Clauses, "elems.create_default", On>] extends ["output", false] ? true : false,
          Overlap<Clauses, Schemas>,
          Which,
          Definitions,
          Seen | Schemas
        > extends infer Known extends unknown[]
      ? Frozen<Closed extends true ? Known : [...Known, ...Value<After<Clauses, Schemas>, Which, Definitions>[]], Which>
      : never;

type Frozen<List extends unknown[], Which extends Side> = Which extends "output" ? List : readonly [...List];

/** The values of an `array`. `Seen` are the lists of schemas that are being worked out already. */
export type List<Clauses, Which extends Side, Definitions, Seen> = "elems" extends keyof Clauses
  ? Clauses extends { elems: infer Schemas extends readonly unknown[] }
    ? number extends Schemas["length"]
      ? Bare<"array", Which>
      : Tuple<
          Clauses,
          Schemas,
          Which,
          Definitions,
          Seen,
          Given<Schemas, Limit<Clauses, "min_len", 0>, Definitions>,
          [Limit<Clauses, "max_len", 1>] extends [Schemas["length"]] ? true : false
        >
    : Bare<"array", Which>
  : Items<
      keyof Clauses & (`${EachClause}.start` | "each_elem") extends never
        ? Get<Clauses, "of", unknown>
        : After<Clauses, []>,
      Which,
      Definitions
    >;

type Items<S, Which extends Side, Definitions> = Which extends "output"
  ? Value<S, Which, Definitions>[]
  : readonly Value<S, Which, Definitions>[];
