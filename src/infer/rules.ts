import type { Kind as NamedKind } from "../model/type-names.js";
import type { Get, KindInputs, KindValues, Members, None, Off, On, Present } from "./basics.js";
import type { CatalogueRules } from "./catalogue-rules.js";
import type { CoerceClause } from "./combine.js";

/** Spelt out, since the declarations of a user could not name it. */
type Kind = `${NamedKind}`;

/** The options of `createSah` that hold rules. */
type RuleGroup = keyof CatalogueRules;

/** The definitions of a list or a hash of rules, each with its name. */
type Named<Rules> = Rules extends readonly (infer Rule)[]
  ? Rule
  : {
      [Name in keyof Rules]: Rules[Name] extends (...values: never[]) => unknown
        ? { name: Name; run: Rules[Name] }
        : Rules[Name] extends { name: string }
          ? Rules[Name]
          : Rules[Name] & { name: Name };
    }[keyof Rules];

type OwnRules<Definitions, Group> = Named<Get<Definitions, Group, []>>;

/** No built-in coercion rule gives `null`. */
type BuiltIn<Name, Group extends RuleGroup, Otherwise> = Name extends keyof CatalogueRules[Group]
  ? CatalogueRules[Group][Name] & (Group extends "coerceRules" ? { "~result": [Present] } : unknown)
  : Otherwise;

type Lookup<Name, Group extends RuleGroup, Own> = string extends Name | Get<Own, "name">
  ? None
  : [Extract<Own, { name: Name }>] extends [never]
    ? BuiltIn<Name, Group, None>
    : // A coercion rule of one's own may be for other types than the built-in one of its name.
      Extract<Own, { name: Name }> | (Group extends "coerceRules" ? BuiltIn<Name, Group, never> : never);

/** The definition behind one entry of a list of rules. Of an unknown rule nothing is known, not even what it takes. */
export type RuleOf<Use, Group extends RuleGroup, Definitions> = Use extends readonly [infer Name, unknown?]
  ? RuleOf<Name, Group, Definitions> &
      (Use extends readonly [KindInputs["function"], { clears: infer Flag }] ? { "~clears": Flag } : unknown)
  : Use extends KindInputs["function"]
    ? { run: Use }
    : Use extends `!${string}`
      ? never
      : Use extends `~${infer Name}`
        ? Lookup<Name, Group, never>
        : Lookup<Use extends `${infer Name}=${string}` ? Name : Use, Group, OwnRules<Definitions, Group>>;

/** The kinds that a rule works on, with `"other"` if it works on all. */
type Takes<Rule> = Rule extends { takes: infer Kinds extends Kind | readonly Kind[] } ? Members<Kinds> : Kind | "other";

/** `defineFilter` and `defineCoerceRule` note the result of `run` under a key that exists in types only. */
type Returned<Rule> = "~result" extends keyof Rule
  ? Awaited<Get<NonNullable<Rule["~result"]>, 0>>
  : Rule extends { run: (...values: never[]) => infer Result }
    ? Awaited<Result>
    : unknown;

/** What a rule gives, with `undefined` where it keeps the value. A function's own type says more than `gives`. */
export type Gives<Rule> = Rule extends unknown
  ? unknown extends Returned<Rule>
    ? Rule extends { gives: infer Given extends Kind }
      ? KindValues[Given]
      : unknown
    : Returned<Rule>
  : never;

type KindOf<Value> = Value extends string
  ? "string"
  : Value extends number
    ? "number"
    : Value extends boolean
      ? "boolean"
      : Value extends bigint
        ? "bigint"
        : Value extends readonly unknown[]
          ? "array"
          : Value extends Date
            ? "date"
            : Value extends Uint8Array
              ? "bytes"
              : Value extends KindInputs["function"]
                ? "function"
                : keyof Value extends never
                  ? Kind | "other"
                  : string extends keyof Value
                    ? "hash"
                    : // Only a plain object's type fits an index signature. One for text would work out each member's type.
                      Value extends { [key: symbol]: unknown }
                      ? "hash"
                      : "hash" | "other";

// biome-ignore lint/suspicious/noConfusingVoidType: a function that only checks returns void
type Replacing<Result, Value> = unknown extends Result ? unknown : Result extends undefined | void ? Value : Result;

/** What a result of `undefined` leaves: the value, unless the filter `clears`. */
type Left<Value, Rule> = Rule extends { "~clears": infer Flag }
  ? (Flag extends On ? never : Value) | (Flag extends Off ? never : undefined)
  : Value;

/** Stands for the value before a filter, to see whether it can come out again. */
type Kept = typeof kept;
declare const kept: unique symbol;

type Step<Value, Rule, Kinds> = Rule extends unknown
  ? Kinds extends Takes<Rule>
    ?
        | Replacing<Gives<Rule>, Left<Value, Rule>>
        | (Rule extends { takes: Kind | readonly [] | readonly [Kind, ...Kind[]] } ? never : Unsure<Rule, Value>)
    : Value
  : never;

/** A rule whose `takes` is not spelt out may pass over the value. */
type Unsure<Rule, Value> = [Get<Rule, "takes">] extends [undefined] ? never : Value;

type Each<Value, Rule> = Value extends null | undefined ? Value : Step<Value, Rule, KindOf<Value>>;

/**
 * A value after a list of filters. `Known` is its kind where the schema tells it: looking into the type itself
 * would never end for a recursive one.
 */
export type Filtered<Value, Uses, Definitions, Known = never> = Uses extends readonly []
  ? Value
  : Uses extends readonly [infer Use, ...infer Rest]
    ? [Known] extends [never]
      ? Filtered<Each<Value, RuleOf<Use, "filters", Definitions>>, Rest, Definitions>
      : // What a filter gives goes on apart from the value that it keeps, whose kind so stays known.
          | Filtered<Step<never, RuleOf<Use, "filters", Definitions>, Known>, Rest, Definitions>
          | (Kept extends Step<Kept, RuleOf<Use, "filters", Definitions>, Known>
              ? Filtered<Value, Rest, Definitions, Known>
              : never)
    : unknown;

type Prefilters<Clauses, Definitions> = RuleOf<Members<Get<Clauses, "prefilters">>, "filters", Definitions>;

type Coercions<Clauses, Definitions> = RuleOf<Members<Get<Clauses, CoerceClause>>, "coerceRules", Definitions>;

type InputOf<Rule> = Rule extends unknown
  ? "other" extends Takes<Rule>
    ? Present
    : Get<KindInputs, Takes<Rule>>
  : never;

/** What the rules that run before the type check can turn into a valid value. */
export type EarlyInput<Clauses, Definitions> = Clauses extends unknown
  ? InputOf<Prefilters<Clauses, Definitions> | Coercions<Clauses, Definitions>>
  : never;

type NullFrom<Rule> = Rule extends unknown ? (null extends Gives<Rule> ? null : never) : never;

/** `null`, if a rule that runs before the type check may give it. */
export type EarlyNull<Clauses, Definitions> = NullFrom<
  Prefilters<Clauses, Definitions> | Coercions<Clauses, Definitions>
>;

type DefaultInput<Rule, Type> = Rule extends unknown
  ? true extends Get<Rule, "byDefault">
    ? Rule extends { types: infer Types extends Present }
      ? Type extends Members<Types>
        ? InputOf<Rule>
        : never
      : InputOf<Rule>
    : never
  : never;

/** What an instance's own default coercion rules add to the lax forms of a type. */
export type OwnLaxForms<Type, Definitions> = DefaultInput<OwnRules<Definitions, "coerceRules">, Type>;
