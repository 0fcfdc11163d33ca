import type { TimeParser } from "../compiler/registry/extensions.js";
import type { Get } from "../infer/basics.js";
import type { SchemaLike } from "../infer/index.js";
import type { InputName, ReturnName } from "../infer/validator.js";
import type { Locales } from "../messages/index.js";
import type { CommonOptions } from "../model/options/index.js";
import type {
  ClauseDefinition,
  CoerceRuleDefinition,
  DefaultRuleDefinition,
  FilterDefinition,
  Modules,
  RuleArguments,
} from "../vocabulary/definition/index.js";

/** The options of `genValidator`. */
export interface ValidatorOptions<
  Returned extends ReturnName = ReturnName,
  Strict extends boolean = boolean,
  Async extends boolean = false,
  From extends InputName = "data",
> extends CommonOptions<Strict> {
  /** Your rules may return promises, and the function returns one. Default `false`. */
  readonly async?: Async | undefined;
  /** `"form"` reads a `FormData`, a `URLSearchParams`, or a hash of text such as `process.env`. Default `"data"`. */
  readonly input?: From | undefined;
  /**
   * `"bool"` (the default): a verdict. `"str"`: the first error, or `""`. `"bool+val"`, `"str+val"`: that and the
   * value. `"obj"`: `{ valid, value, errors, warnings }`. `"val"`: the final value, or it throws `ValidationError`.
   */
  readonly returnType?: Returned | ReturnName | undefined;
}

/** The options of `genFilter`, `genCoercer` and `genDefaultValue`, whose return type is `"val"` by default. */
export interface StageOptions<Returned extends ReturnName, Source extends boolean, Async extends boolean = boolean>
  extends ValidatorOptions<Returned, boolean, Async> {
  /** Returns the function's source code instead. */
  readonly source?: Source | undefined;
}

/** What to do about invalid arguments. */
export type OnInvalid = "throw" | "croak" | "die" | "warn" | "carp" | "bool" | "str";

/** The options of `genParamsValidator`, `withParams` and `validated`. */
export interface ParameterOptions<
  Action extends OnInvalid,
  Extra extends boolean,
  Disable extends boolean,
  Strict extends boolean = boolean,
  Async extends boolean = boolean,
> extends CommonOptions<Strict> {
  /** Your rules may return promises, and the function returns one. Default `false`. */
  readonly async?: Async | undefined;
  /** `"throw"` (the default) or `"warn"`; `genParamsValidator` can also answer with `"bool"` or `"str"`. */
  readonly onInvalid?: Action | undefined;
  /** Lets unknown named parameters through. Default `false`. */
  readonly allowExtra?: Extra | undefined;
  /** Validates nothing, and so converts nothing. Default `false`. */
  readonly disable?: Disable | undefined;
  /** The function's name in errors. */
  readonly name?: string | undefined;
}

// As methods, these take a function that names narrower types for its parameters.
interface PlainRules {
  ofValue(value: unknown, args: RuleArguments): unknown;
  ofArguments(args: RuleArguments): unknown;
  ofAnything(...values: unknown[]): unknown;
}

/** A list of definitions, or a hash of name to definition or plain function. */
type RuleSet<Definition, Plain> =
  readonly Definition[] | { readonly [name: string]: Plain | (Omit<Definition, "name"> & { readonly name?: string }) };

/** The option `schemas`. */
export type SchemaSet = { readonly [name: string]: SchemaLike };

/** The option `filters`. */
export type FilterSet = RuleSet<FilterDefinition, PlainRules["ofValue"]>;

/** The option `coerceRules`. */
export type CoerceRuleSet = RuleSet<CoerceRuleDefinition, PlainRules["ofValue"]>;

/** The option `defaultRules`. */
export type DefaultRuleSet = RuleSet<DefaultRuleDefinition, PlainRules["ofArguments"]>;

/** The option `clauses`. */
export type ClauseSet = RuleSet<ClauseDefinition, PlainRules["ofAnything"]>;

/** The options of `createSah`: your own definitions, and defaults for the options of `genValidator`. */
export interface SahOptions<
  Schemas = SchemaSet,
  Filters = FilterSet,
  CoerceRules = CoerceRuleSet,
  Returned extends ReturnName = ReturnName,
  Strict extends boolean = boolean,
  Async extends boolean = false,
  From extends InputName = "data",
  DefaultRules = DefaultRuleSet,
  Clauses = ClauseSet,
> extends ValidatorOptions<Returned, Strict, Async, From> {
  /** Named schemas. They may refer to each other, and to themselves through a container. */
  readonly schemas?: Schemas | undefined;
  /** Rules for `prefilters` and `postfilters`. */
  readonly filters?: Filters | undefined;
  /** Rules for `x.coerce_rules`. */
  readonly coerceRules?: CoerceRules | undefined;
  /** Rules for `x.default_value_rules`. */
  readonly defaultRules?: DefaultRules | undefined;
  /** Clauses of your own. */
  readonly clauses?: Clauses | undefined;
  /** Functions for expressions. */
  readonly functions?: { readonly [name: string]: PlainRules["ofAnything"] } | undefined;
  /** Messages, by language. */
  readonly locales?: Locales | undefined;
  /** A parser of your own for date text. */
  readonly timeParser?: TimeParser | undefined;
  /** Where your functions can be imported from, for `compile` and bundles. */
  readonly modules?: Modules | undefined;
}

/** An instance's default for `returnType`. */
export type DefaultReturn<Definitions> = Get<Definitions, "returnType", "bool"> & ReturnName;

/** An instance's default for `strict`. */
export type DefaultStrict<Definitions> = Get<Definitions, "strict", false> & boolean;

/** An instance's default for `async`. */
export type DefaultAsync<Definitions> = Get<Definitions, "async", false> & boolean;

/** An instance's default for `input`. */
export type DefaultInput<Definitions> = Get<Definitions, "input", "data"> & InputName;
