import type { Get, None } from "./basics.js";
import type { Taking } from "./validator.js";
import type { Value } from "./value.js";

export type { Completing, Schema, SchemaLike } from "./schema.js";

/** The definitions of an instance, or the options of `createSah` themselves. */
export type DefinitionsOf<Source> = "~definitions" extends keyof Source ? NonNullable<Source["~definitions"]> : Source;

/** How input is read under this `strict` option. One that may be off is taken as off. */
export type Reading<Strict> = [Strict] extends [true] ? "strict" : "lax";

/** Keeps a union together in a condition, at less cost than a tuple. */
interface Whole<out Type> {
  type: Type;
}

interface Typed<Types> {
  readonly "~standard": { readonly types?: Types | undefined };
}

/**
 * The final value of a schema that is written inline or `as const`, or of a validator. What cannot be known is
 * `unknown`. For an instance's own names and filters, pass its type: `Infer<"user*", typeof sah>`.
 */
export type Infer<S, Instance = None> =
  Whole<S> extends Whole<Typed<infer Types>>
    ? Get<Types, "output", unknown>
    : Value<S, "output", DefinitionsOf<Instance>>;

/**
 * What a schema or a validator accepts, lax forms included. The second argument is the type of an instance, or
 * `{ strict: true }` or `{ input: "form" }`.
 */
export type Input<S, Instance = None> =
  Whole<S> extends Whole<Typed<infer Types>>
    ? Get<Types, "input", unknown>
    : Taking<
        Value<S, Reading<Get<DefinitionsOf<Instance>, "strict", false>>, DefinitionsOf<Instance>>,
        Get<DefinitionsOf<Instance>, "input", "data">
      >;
