import type { Get, Members } from "./basics.js";
import type { AnyNames, Finding, Inside, OwnNames, Schemas, Vocabulary } from "./findings.js";
import type { ParameterSchemas } from "./parameters.js";
import type { Completing, Schema } from "./schema.js";

/** The names of the instance that has no definitions. */
export type NoNames = { [Kind in keyof OwnNames]: never };

type Aliases<Definition> = Definition extends { aliases?: infer List } ? Members<List> : never;

type NameOf<Definition> = Definition extends (...values: never[]) => unknown
  ? never
  : Get<Definition, "name"> | Aliases<Definition>;

/** Adds nothing to a parameter's type, but has the argument's inferred as `Given`. */
export type Noting<Given> = 0 extends 1 & Given ? Given : never;

/** `Names`, unless the type of the options tells nothing of their keys. */
export type NamesIfTold<Given, Names> = string extends keyof Given
  ? OwnNames
  : [keyof Given] extends [never]
    ? OwnNames
    : Names;

/** The names in an option of `createSah` that holds schemas. One that was not given may be `undefined`. */
export type SchemaNames<Option> = unknown extends Option
  ? string
  : undefined extends Option
    ? never
    : Option extends unknown
      ? keyof Option & string
      : never;

/** The names in an option that holds a list or a hash of rules or clauses. */
export type RuleNames<Option> = unknown extends Option
  ? string
  : undefined extends Option
    ? never
    : Option extends readonly (infer Definition)[]
      ? string & (unknown extends Definition ? string : NameOf<Definition>)
      : string & (keyof Option | NameOf<Option[keyof Option]>);

type KindOf<Part> = Part extends Finding ? Part["kind"] : never;

/** Reads a level at a time, so that depth costs no stack. A type that holds itself ends at the limit. */
type Verdict<Parts, Names extends AnyNames, Levels extends 0[] = []> = [Parts] extends [never]
  ? "clean"
  : "typo" extends KindOf<Parts>
    ? "typo"
    : Levels["length"] extends 50
      ? "clean"
      : Verdict<Inside<Parts, Names>, Names, [...Levels, 0]>;

type Under<Path, Expected> = Path extends [infer Key extends PropertyKey, ...infer Rest]
  ? { readonly [_ in Key]: Under<Rest, Expected> }
  : Expected;

type Demands<Part, Names extends AnyNames> = Part extends Finding
  ? Verdict<Part, Names> extends "typo"
    ? (
        demand: Under<
          Part["path"],
          Part["kind"] extends "typo" ? Part["subject"] : Corrected<Inside<Part, Names>, Names>
        >,
      ) => void
    : never
  : never;

/** A type with only the places of the typos, which is where the compiler then reports them. */
type Corrected<Parts, Names extends AnyNames> = Demands<Parts, Names> extends (demand: infer All) => void ? All : never;

/** Hides the search from the compiler, which would follow it without end for a generic schema. */
type Outcome<Parts, Names extends AnyNames> = Verdict<Parts, Names> extends "typo" ? "typo" : string;

/**
 * `Written`, which editors complete as `Offered`, unless it has a typo. A generic schema has no outcome yet, so it must
 * fit both branches: in the second the compiler takes the index for `string`, and finds `Written` there too.
 */
type Spelt<Written, Offered, Parts, Names extends AnyNames> = [string] extends [Outcome<Parts, Names>]
  ? Completing<Written, Offered>
  : NoInfer<Choice<Written, Parts, Names>[Outcome<Parts, Names>]>;

type Choice<Written, Parts, Names extends AnyNames> = { typo: Corrected<Parts, Names> } & { [other: string]: Written };

/** A parameter that takes any schema but a literal one with an unknown type, clause or rule. */
export type SpeltSchema<S, Own extends OwnNames> = Spelt<S, Schema, Finding<"schema", S, []>, Vocabulary<Own>>;

/** The same for the schemas of a function's parameters. */
export type SpeltParameters<List, Own extends OwnNames> = Spelt<
  List,
  ParameterSchemas,
  Schemas<List, []>,
  Vocabulary<Own>
>;
