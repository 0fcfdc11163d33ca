import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { perlReturnKinds, ReturnKind } from "../model/options/settings.js";
import type { Result } from "../runtime/results/report.js";
import type { Present } from "./basics.js";
import type { Global } from "./globals.js";

/** A value of the option `returnType`. */
export type ReturnName = ReturnKind | keyof typeof perlReturnKinds;

/** A return type under its own name rather than Perl's. */
export type KindOfReturn<Name> = Name extends keyof typeof perlReturnKinds ? (typeof perlReturnKinds)[Name] : Name;

/** Text that is not empty. Unlike `string`, a test for `""` tells it apart. */
type Message = `${string & Present}${string}`;

/** What a validator returns, by return type. */
export interface Returns<Output> {
  bool: boolean;
  str: string;
  "bool+val": [valid: true, value: Output] | [valid: false, value: unknown];
  "str+val": [error: "", value: Output] | [error: Message, value: unknown];
  obj: Result<Output>;
  val: Output;
}

/**
 * Marks a value of the type `Before` that a validator has accepted. It exists in types only. Without it TypeScript
 * would conclude that a refused value is of another type, and that a number below `min` is no number.
 */
export interface Checked<Before> {
  readonly "~checked": Before;
}

type Narrowed<Data, Accepted, Before = Data> = unknown extends Data
  ? Accepted
  : Data extends null | undefined
    ? Data & Accepted
    : Data extends Accepted
      ? Data & Checked<Before>
      : [Extract<Accepted, Data>] extends [never]
        ? Data extends object
          ? Data & Extract<Accepted, object> & Checked<Before>
          : never
        : Extract<Accepted, Data>;

/** What a validator accepts, and its final value. As members they are only worked out when something needs them. */
interface Sides {
  readonly input: unknown;
  readonly output: unknown;
}

interface Standard<Types extends Sides> {
  /** The validator as a Standard Schema and a Standard JSON Schema. */
  readonly "~standard": StandardSchemaV1.Props<Types["input"], Types["output"]> &
    StandardJSONSchemaV1.Props<Types["input"], Types["output"]>;
}

/** A compiled validator that returns `Returned`. `Types` is `{ input, output }`. */
export interface Validator<Returned = unknown, Types extends Sides = Sides> extends Standard<Types> {
  (data: unknown): Returned;
}

/** A compiled validator that tells whether data is valid. The data keeps its lax forms: it is not converted. */
export interface Guard<Types extends Sides = Sides> extends Standard<Types> {
  <Data>(data: Data): data is Extract<Narrowed<Data, Types["input"]>, Data>;
}

/** What a function returns under the option `async`. */
export type Eventually<Returned, Async> = Async extends true ? Promise<Returned> : Returned;

/** A value of the option `input`. */
export type InputName = "data" | "form";

type Field = string | Global<"Blob", never>;

/** A form library or a body parser may have nested the fields, and read some. */
type Fields = Field | number | boolean | null | undefined | object;

/** What is accepted under the option `input`. */
export type Taking<Data, From> = From extends "form"
  ? Global<"FormData", never> | Global<"URLSearchParams", never> | { readonly [name: string]: Fields }
  : Data;

/**
 * The validator for a return type. It is a guard only where it answers at once about the data itself, and something
 * is known of that.
 */
export type ValidatorFor<Name, Types extends Sides, Async = false, From = "data"> = Async extends true
  ? Validator<Promise<Returns<Types["output"]>[KindOfReturn<Name> & ReturnKind]>, Types>
  : Name extends "bool" | "bool_valid"
    ? unknown extends ("form" extends From ? unknown : Types["input"])
      ? Validator<boolean, Types>
      : Guard<Types>
    : Validator<Returns<Types["output"]>[KindOfReturn<Name> & ReturnKind], Types>;
