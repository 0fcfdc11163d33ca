import type { Get, None } from "../infer/basics.js";
import type { CatalogueRules } from "../infer/catalogue-rules.js";
import type { OwnNames } from "../infer/findings.js";
import type { Infer, Reading, Schema, SchemaLike } from "../infer/index.js";
import type { Arguments, AsList, Beyond, Given, Named } from "../infer/parameters.js";
import type { Filtered } from "../infer/rules.js";
import type { Finals } from "../infer/scalars.js";
import type { PlainClauses, RuleList, Suggested } from "../infer/schema.js";
import type {
  NamesIfTold,
  NoNames,
  Noting,
  RuleNames,
  SchemaNames,
  SpeltParameters,
  SpeltSchema,
} from "../infer/spelling.js";
import type {
  Eventually,
  InputName,
  KindOfReturn,
  ReturnName,
  Returns,
  Taking,
  ValidatorFor,
} from "../infer/validator.js";
import type { Value } from "../infer/value.js";
import type { Optional } from "../model/options/index.js";
import type { TypeName } from "../model/type-names.js";
import type { DescribeOptions } from "../targets/describe/index.js";
import type { JsonSchemaOptions } from "../targets/json-schema/options.js";
import type { Finding } from "../targets/lint/index.js";
import type { Source, SourceOptions } from "./compile.js";
import type { mergeClauseSets, normalizeSchema, Resolution } from "./inspect.js";
import type {
  ClauseSet,
  CoerceRuleSet,
  DefaultAsync,
  DefaultInput,
  DefaultReturn,
  DefaultRuleSet,
  DefaultStrict,
  FilterSet,
  OnInvalid,
  ParameterOptions,
  SahOptions,
  SchemaSet,
  StageOptions,
  ValidatorOptions,
} from "./options.js";

type Returning<Name, Output, Async> = Eventually<Get<Returns<Output>, KindOfReturn<Name>>, Async>;

type Stage<AsSource, Compiled> = AsSource extends true ? string : Compiled;

/** What a coercion may give. Only a built-in type's own reading is known to give that type. */
type Coerced<Type, Rules, Definitions> = [
  Rules[keyof Rules & number] | Get<Get<Definitions, "coerceRules", []>, number, 0>,
] extends [never]
  ? Get<Finals, Type, unknown>
  : unknown;

type Warning = "warn" | "carp";
type WrapperAction = Exclude<OnInvalid, "bool" | "str">;

type FinalArguments<Schemas, Extra, Definitions> = unknown extends Schemas
  ? unknown
  : Schemas extends readonly unknown[]
    ? [...AsList<Arguments<Schemas, Extra, "output", Definitions>>, ...unknown[]]
    : Named<Schemas, Extra, "output", Definitions>;

type ParamsResult<Schemas, Action, Extra, Disable, Definitions> = Action extends "bool"
  ? boolean
  : Action extends "str"
    ? string
    : [Action extends Warning ? true : Disable] extends [false]
      ? FinalArguments<Schemas, Extra, Definitions>
      : unknown;

/** A function that can take what its wrapper passes on. After a mere warning, that may be unconverted. */
type Wrappable<Schemas, Action, Extra, Strict, Definitions> = (
  ...values: [
    ...AsList<Arguments<Schemas, Extra, "output" | (Action extends Warning ? Reading<Strict> : never), Definitions>>,
    ...(number extends AsList<Arguments<Schemas, Extra, "output", Definitions>>["length"] ? [] : never[]),
  ]
) => unknown;

type Wrapped<Returned, Async> = Async extends true ? Promise<Awaited<Returned>> : Returned;

type Wrapper<Target, Schemas, Accepted, Async> = Target extends (
  this: infer This,
  ...values: infer Own
) => infer Returned
  ? [...AsList<Given<Schemas, Accepted>>, ...Beyond<Own, Accepted>] extends infer All extends unknown[]
    ? unknown extends This
      ? (...values: All) => Wrapped<Returned, Async>
      : (this: This, ...values: All) => Wrapped<Returned, Async>
    : never
  : never;

/**
 * An instance of the compiler. `Definitions` are those of its options that bear on types. `Own` are the names that it adds:
 * by default any, so that none counts as a typo.
 */
export interface Sah<Definitions = None, Own extends OwnNames = OwnNames> {
  /** For `Infer` and `Input`. It exists in types only. */
  readonly "~definitions"?: Definitions;

  /** Compiles a schema to a validator. Equal schemas with equal options give the same function. */
  readonly genValidator: <
    const S = Schema,
    Returned extends ReturnName = DefaultReturn<Definitions>,
    Strict extends boolean = DefaultStrict<Definitions>,
    Async extends boolean = DefaultAsync<Definitions>,
    From extends InputName = DefaultInput<Definitions>,
  >(
    schema: SpeltSchema<S, Own>,
    options?: ValidatorOptions<Returned, Strict, Async, From>,
  ) => ValidatorFor<
    Returned,
    { input: Taking<Value<S, Reading<Strict>, Definitions>, NoInfer<From>>; output: Infer<S, Definitions> },
    NoInfer<Async>,
    NoInfer<From>
  >;

  /** Compiles a schema to the source code of a validator. */
  readonly compile: (
    schema: SchemaLike,
    options?: ValidatorOptions<ReturnName, boolean, boolean, InputName> & Optional<SourceOptions>,
  ) => Source;

  /** Brings any form of schema to `[type, clauseSet]`. */
  readonly normalizeSchema: typeof normalizeSchema;

  /** Applies the `merge.*` prefixes in a list of clause sets. */
  readonly mergeClauseSets: typeof mergeClauseSets;

  /** The built-in type and the clause sets behind a schema. */
  readonly resolveSchema: (schema: SchemaLike) => Resolution;

  /** A schema in words. */
  readonly describeSchema: (schema: SchemaLike, options?: DescribeOptions) => string;

  /** A schema as JSON Schema. */
  readonly toJsonSchema: (schema: SchemaLike, options?: JsonSchemaOptions) => Record<string, unknown>;

  /** What compiles in a schema, but surely is a mistake. It calls none of your functions. */
  readonly lintSchema: (schema: SchemaLike) => Finding[];

  /** Filters alone, as a function of one value. Nil passes through. */
  readonly genFilter: <
    const Uses extends NonNullable<PlainClauses<never>["postfilters"]>,
    Returned extends ReturnName = "val",
    AsSource extends boolean = false,
    Async extends boolean = DefaultAsync<Definitions>,
  >(
    names: Uses,
    options?: StageOptions<Returned, AsSource, Async>,
  ) => Stage<AsSource, <Data>(data: Data) => Returning<Returned, Filtered<Data, Uses, Definitions>, NoInfer<Async>>>;

  /** Coercion to a type alone, as a function of one value. What it cannot convert, nil too, passes through. */
  readonly genCoercer: <
    Type extends Suggested<TypeName>,
    const Rules extends RuleList<keyof CatalogueRules["coerceRules"]> = [],
    Returned extends ReturnName = "val",
    AsSource extends boolean = false,
    Async extends boolean = DefaultAsync<Definitions>,
  >(
    type: Type,
    options?: StageOptions<Returned, AsSource, Async> & { readonly rules?: Rules | undefined },
  ) => Stage<
    AsSource,
    <Data>(data: Data) => Returning<Returned, Data | Coerced<Type, Rules, Definitions>, NoInfer<Async>>
  >;

  /** Default-value rules alone, as a function that replaces nil. */
  readonly genDefaultValue: <
    Returned extends ReturnName = "val",
    AsSource extends boolean = false,
    Async extends boolean = DefaultAsync<Definitions>,
  >(
    names: NonNullable<PlainClauses<never>["x.default_value_rules"]>,
    options?: StageOptions<Returned, AsSource, Async>,
  ) => Stage<AsSource, (data?: unknown) => Returning<Returned, unknown, NoInfer<Async>>>;

  /** Compiles a validator of a function's arguments: a list of schemas by position, or a hash by name. */
  readonly genParamsValidator: <
    const Schemas,
    Action extends OnInvalid = "throw",
    Extra extends boolean = false,
    Disable extends boolean = false,
    Async extends boolean = DefaultAsync<Definitions>,
  >(
    schemas: SpeltParameters<Schemas, Own>,
    options?: ParameterOptions<Action, Extra, Disable, boolean, Async>,
  ) => (given?: unknown) => Eventually<ParamsResult<Schemas, Action, Extra, Disable, Definitions>, NoInfer<Async>>;

  /** Wraps a function so that it gets the final values of valid arguments. */
  readonly withParams: <
    const Schemas,
    Target extends Wrappable<Schemas, Action, Extra, Strict, Definitions>,
    Action extends WrapperAction = "throw",
    Extra extends boolean = false,
    Disable extends boolean = false,
    Strict extends boolean = DefaultStrict<Definitions>,
    Async extends boolean = DefaultAsync<Definitions>,
  >(
    schemas: SpeltParameters<Schemas, Own>,
    target: Target,
    options?: ParameterOptions<Action, Extra, Disable, Strict, Async>,
  ) => true extends Disable
    ? Target
    : Wrapper<Target, Schemas, Arguments<Schemas, Extra, Reading<Strict>, Definitions>, NoInfer<Async>>;

  /** `withParams` as a decorator of methods and setters. Their parameters must take the final values. */
  readonly validated: <const Schemas, Action extends WrapperAction = "throw", Extra extends boolean = false>(
    schemas: SpeltParameters<Schemas, Own>,
    options?: ParameterOptions<Action, Extra, boolean>,
  ) => <Method extends Wrappable<Schemas, "throw", Extra, false, Definitions>>(
    method: Method,
    context: { readonly kind: "method" | "setter" },
  ) => Method;
}

/** The instance that has no definitions. */
export type DefaultSah = Sah<None, NoNames>;

/** `undefined` marks rules that were not given. A default of `[]` would leave plain functions without a context. */
type OrNone<Rules> = undefined extends Rules ? [] : Rules;

/** The type of `createSah`. */
export type CreateSah = <
  const Schemas extends SchemaSet | undefined = SchemaSet | undefined,
  const Filters extends FilterSet | undefined = FilterSet | undefined,
  const CoerceRules extends CoerceRuleSet | undefined = CoerceRuleSet | undefined,
  Returned extends ReturnName = "bool",
  Strict extends boolean = false,
  Async extends boolean = false,
  From extends InputName = "data",
  const DefaultRules extends DefaultRuleSet | undefined = DefaultRuleSet | undefined,
  const Clauses extends ClauseSet | undefined = ClauseSet | undefined,
  Options = SahOptions,
>(
  options?:
    | SahOptions<Schemas, Filters, CoerceRules, Returned, Strict, Async, From, DefaultRules, Clauses>
    | Noting<Options>,
) => Sah<
  {
    schemas: undefined extends Schemas ? None : Schemas;
    filters: OrNone<Filters>;
    coerceRules: OrNone<CoerceRules>;
    returnType: Returned;
    strict: Strict;
  } & ([Async] extends [false] ? unknown : { async: Async }) &
    ([From] extends ["data"] ? unknown : { input: From }),
  NamesIfTold<
    Options,
    {
      schemas: SchemaNames<Schemas>;
      clauses: RuleNames<Clauses>;
      filters: RuleNames<Filters>;
      coerceRules: RuleNames<CoerceRules>;
      defaultRules: RuleNames<DefaultRules>;
    }
  >
>;

type Unchecked<Returned> = (subject: unknown, options?: object) => Returned;

/** An instance for callers whose options come from outside. Every function checks them at run time anyway. */
export type UncheckedSah = {
  readonly [Name in "genValidator" | "genFilter" | "genCoercer" | "genDefaultValue"]: Unchecked<
    (data: unknown) => unknown
  >;
} & {
  readonly [Name in "compile" | "normalizeSchema" | "resolveSchema" | "describeSchema" | "toJsonSchema"]: Unchecked<
    ReturnType<Sah[Name]>
  >;
};
