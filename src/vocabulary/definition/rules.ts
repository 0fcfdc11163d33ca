import type { ArgumentValues, ShapeName, ShapeValue, Taken, TypeValue } from "../../infer/callbacks.js";
import type { Fillers } from "../../messages/index.js";
import type { Code } from "../../model/code/index.js";
import type { Settings } from "../../model/options/index.js";
import type { Kind, TypeName } from "../../model/type-names.js";

/** One argument of a rule, as in `["Str::replace_map", { map }]`. */
export interface RuleArgument {
  /** Its form. Default `"any"`. */
  readonly shape?: ShapeName;
  readonly required?: boolean;
  readonly default?: unknown;
  readonly summary?: string;
}

/** A rule's checked arguments, with their defaults. */
export type RuleArguments = Readonly<Record<string, unknown>>;

/**
 * Where the functions that a rule calls can be imported from, for `compile` and bundles:
 * `{ "./text.js": { slugify } }`. `genValidator` needs none of it.
 */
export type Modules = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** What a rule writes its code from. */
export interface RuleContext {
  /** The value, never nil. */
  readonly data: Code;
  readonly args: RuleArguments;
  readonly options: Settings;
  /** Code for the rule to give in place of a value that it refuses. `{name}` in the message is filled in. */
  fail(message: string, values?: Fillers): Code;
}

interface Rule {
  readonly name: string;
  readonly summary?: string;
  readonly args?: Readonly<Record<string, RuleArgument>>;
  readonly modules?: Modules;
}

/** A rule for `prefilters` and `postfilters`. It has either `filter` or `run`. */
export interface FilterDefinition extends Rule {
  /** The kinds of value that it works on. It passes over others. Default: all. */
  readonly takes?: Kind | readonly Kind[] | undefined;
  /** The kind of value that it always gives, if there is one. */
  readonly gives?: Kind | undefined;
  /** Code for the new value. */
  filter?(context: RuleContext): Code;
  /** Gives the new value, or nothing to keep the old one. It refuses a value by throwing. */
  run?(value: never, args: never): unknown;
}

/** A rule for `x.coerce_rules`. It has either `coerce` or `run`. */
export interface CoerceRuleDefinition extends Rule {
  /** The types that it converts to. Default: all. */
  readonly types?: TypeName | readonly TypeName[] | undefined;
  /** The kinds of value that it works on. Default: all. */
  readonly takes?: Kind | readonly Kind[] | undefined;
  /** Lower ones are tried first. Default 50. */
  readonly priority?: number;
  /** Rules that cannot be used beside it. A default rule among them is dropped. */
  readonly precludes?: readonly (string | RegExp)[];
  /** Tried on every value that is not of the type, unless `strict` is on or the schema excludes it. */
  readonly byDefault?: boolean | undefined;
  /** Code for the new value, or for `undefined` to leave the value to the next rule. */
  coerce?(context: RuleContext): Code;
  /** Gives the new value, or nothing to leave the value to the next rule. It refuses a value by throwing. */
  run?(value: never, args: never): unknown;
}

/** A rule for `x.default_value_rules`. It has either `value` or `run`, evaluated at each call. */
export interface DefaultRuleDefinition extends Rule {
  /** Code for the default, or for nil to leave it to the next rule. */
  value?(context: Omit<RuleContext, "data">): Code;
  /** Gives the default, or nil to leave it to the next rule. */
  run?(args: never): unknown;
}

/** The definitions of each kind of rule. */
export interface RuleKinds {
  filter: FilterDefinition;
  coerce: CoerceRuleDefinition;
  default: DefaultRuleDefinition;
}

/** A clause of your own. It has either `holds` or `run`. */
export interface ClauseDefinition {
  readonly name: string;
  readonly summary?: string;
  /** The types that have it. Default: all. */
  readonly types?: TypeName | readonly TypeName[] | undefined;
  /** The form of its argument. Default `"any"`. */
  readonly argument?: ShapeName;
  /** The error, in which `{value}` is the argument; or the name of a message in a catalogue. */
  readonly message?: string;
  readonly modules?: Modules;
  /** Code for whether the final value meets the clause. */
  holds?(context: { readonly data: Code; readonly argument: Code; readonly options: Settings }): Code;
  /** Whether the final value meets the clause. */
  run?(value: never, argument: never): unknown;
}

type Kinds = FilterDefinition["takes"];
type Types = ClauseDefinition["types"];
type Declared = Rule["args"];

/** A definition in which `Exact` has the fields whose types are inferred. */
type Written<Definition, Exact> = Omit<Definition, keyof Exact> & Exact;

/** Defines a filter, for `createSah({ filters })`. `takes` types the value that `run` gets, and `args` its arguments. */
export function defineFilter<
  const Name extends string,
  const Takes extends Kinds = undefined,
  Gives extends Kind | undefined = undefined,
  const Args extends Declared = undefined,
  Result = unknown,
>(
  definition: Written<
    FilterDefinition,
    {
      name: Name;
      takes?: Takes;
      gives?: Gives;
      args?: Args;
      run?(value: Taken<Takes>, args: ArgumentValues<Args>): Result;
    }
  >,
): NoInfer<
  Omit<FilterDefinition, "name" | "takes" | "gives"> & {
    readonly name: Name;
    readonly takes: Takes;
    readonly gives: Gives;
    readonly "~result"?: [Result];
  }
>;
export function defineFilter(definition: object): object {
  return definition;
}

/** Defines a coercion rule, for `createSah({ coerceRules })`. `takes` types the value that `run` gets. */
export function defineCoerceRule<
  const Name extends string,
  const Takes extends Kinds = undefined,
  const Targets extends Types = undefined,
  ByDefault extends boolean | undefined = undefined,
  const Args extends Declared = undefined,
  Result = unknown,
>(
  definition: Written<
    CoerceRuleDefinition,
    {
      name: Name;
      takes?: Takes;
      types?: Targets;
      byDefault?: ByDefault;
      args?: Args;
      run?(value: Taken<Takes>, args: ArgumentValues<Args>): Result;
    }
  >,
): NoInfer<
  Omit<CoerceRuleDefinition, "name" | "takes" | "types" | "byDefault"> & {
    readonly name: Name;
    readonly takes: Takes;
    readonly types: Targets;
    readonly byDefault: ByDefault;
    readonly "~result"?: [Result];
  }
>;
export function defineCoerceRule(definition: object): object {
  return definition;
}

/** Defines a default-value rule, for `createSah({ defaultRules })`. */
export function defineDefaultRule<const Args extends Declared = undefined>(
  definition: Written<DefaultRuleDefinition, { args?: Args; run?(args: ArgumentValues<Args>): unknown }>,
): DefaultRuleDefinition;
export function defineDefaultRule(definition: object): object {
  return definition;
}

/** Defines a clause, for `createSah({ clauses })`. `types` and `argument` type what `run` gets. */
export function defineClause<const Owners extends Types = undefined, Shape extends ShapeName = "any">(
  definition: Written<
    ClauseDefinition,
    {
      types?: Owners;
      argument?: Shape;
      run?(value: TypeValue<Owners>, argument: ShapeValue<Shape, TypeValue<Owners>>): unknown;
    }
  >,
): ClauseDefinition;
export function defineClause(definition: object): object {
  return definition;
}
