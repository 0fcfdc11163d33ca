import type { Get, KindValues, Members, Present } from "./basics.js";
import type { Finals } from "./scalars.js";

/** The value that a rule's `run` gets, by its `takes`. */
export type Taken<Takes> = Takes extends undefined ? unknown : Get<KindValues, Members<Takes>>;

/** The value that a clause's `run` gets, by its `types`. */
export type TypeValue<Types> = Types extends undefined ? unknown : Get<Finals, Members<Types>>;

/** The form of an argument. `value` is a value of the schema's own type, and `count` an integer from 0 up. */
export type ShapeName = keyof ShapeValues<unknown>;

interface ShapeValues<Own> {
  any: unknown;
  value: Own;
  values: Own[];
  integer: number;
  number: number;
  count: number;
  flag: boolean;
  text: string;
  texts: string[];
  hash: KindValues["hash"];
  pattern: RegExp;
}

/** An argument of a shape. `Own` is a value of the schema's own type. */
export type ShapeValue<Shape, Own = unknown> = Get<ShapeValues<Own>, Shape, unknown>;

/** The arguments that a rule's `run` gets, by its `args`. */
export type ArgumentValues<Declared> = Declared extends undefined
  ? { readonly [name: string]: unknown }
  : {
      readonly [Name in keyof Declared]:
        | ShapeValue<Get<Declared[Name], "shape", "any">>
        | (Declared[Name] extends { required: true } | { default: Present } ? never : undefined);
    };
