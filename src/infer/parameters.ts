import type { Side } from "./basics.js";
import type { Schema } from "./schema.js";
import type { Value } from "./value.js";

/** The schemas of a function's parameters: a list by position, or a hash by name. */
export type ParameterSchemas = readonly Schema[] | { readonly [name: string]: Schema };

/** The hash of named arguments. */
export type Named<Schemas, Extra, Which extends Side, Definitions> = Value<
  ["hash*", { keys: Schemas; "keys.req": true; "keys.restrict": Extra extends true ? false : true }],
  Which,
  Definitions
>;

/** The arguments that schemas speak of. Named ones are the first argument. */
export type Arguments<Schemas, Extra, Which extends Side, Definitions> = unknown extends Schemas
  ? unknown[]
  : Schemas extends readonly unknown[]
    ? number extends Schemas["length"]
      ? unknown[]
      : { -readonly [Index in keyof Schemas]: Value<Schemas[Index], Which, Definitions> }
    : [named: Named<Schemas, Extra, Which, Definitions>];

type Trailing<List, Optional extends unknown[] = []> = List extends [...infer Start, infer Last]
  ? undefined extends Last
    ? Trailing<Start, [Last?, ...Optional]>
    : [...List, ...Optional]
  : List extends []
    ? Optional
    : List;

/** The arguments as a caller gives them: those at the end that may be nil may be left out. */
export type Given<Schemas, List> = Schemas extends readonly unknown[]
  ? Trailing<List>
  : List extends [infer Hash]
    ? Record<never, never> extends Hash
      ? [named?: Hash]
      : List
    : List;

/** The parameters of a function beyond those that have schemas. Their arguments pass through. */
export type Beyond<Parameters extends unknown[], Covered> = Covered extends [unknown, ...infer Rest]
  ? Parameters extends []
    ? []
    : Parameters extends [unknown?, ...infer Later]
      ? Beyond<Later, Rest>
      : []
  : Covered extends []
    ? Parameters
    : [];

/** A list, where TypeScript cannot see that a type is one. */
export type AsList<List> = List extends unknown[] ? List : never;
