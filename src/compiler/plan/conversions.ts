import type { Pattern } from "../../languages/pattern/index.js";
import type { Wording } from "../../messages/index.js";
import {
  absent,
  always,
  arrow,
  attempt,
  Code,
  call,
  hoist,
  js,
  literal,
  returning,
  variable,
} from "../../model/code/index.js";
import { atPlace, inUserCode } from "../../model/errors/index.js";
import type { Settings } from "../../model/options/index.js";
import type { Conversion, Failure } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import { onlyDoubt, orElse, Refusal } from "../../runtime/results/control.js";
import { readFloat, readNumber, readSafeNumber } from "../../runtime/values/scalars.js";
import { isOfKind } from "../../vocabulary/data-types/index.js";
import type {
  ResolvedClause,
  RuleArguments,
  RuleContext,
  RuleKinds,
  RuleUse,
} from "../../vocabulary/definition/index.js";
import { isInline } from "../../vocabulary/definition/rule-uses.js";
import { namedShapes } from "../../vocabulary/definition/shapes.js";
import type { Effects } from "../effects/index.js";
import type { Registry } from "../registry/index.js";
import { guarded } from "../registry/index.js";

/** What turning a rule into code takes. */
export interface RuleSurroundings {
  readonly registry: Registry;
  readonly settings: Settings;
  readonly wording: Wording;
  readonly effects: Effects;
}

type AnyRule = RuleKinds["filter"] & RuleKinds["coerce"] & RuleKinds["default"];

/** A rule's arguments, with each pattern as code for its `RegExp`, which knows the `Pattern` for `matches`. */
function argumentsFor({ definition, args }: RuleUse<AnyRule>): RuleArguments {
  const entries = Object.entries(args).map(([key, value]) => {
    const isPattern = value !== undefined && definition.args?.[key]?.shape === "pattern";
    return [key, isPattern ? namedShapes.pattern.code?.(value as Pattern) : value];
  });
  return Object.fromEntries(entries);
}

/** The conversion that gives the value of the clause `default`. */
export function defaultConversion({ computed, arguments: [value] }: ResolvedClause, failure: Failure): Conversion {
  const conversion = { applies: () => always, failure: undefined, mayDecline: computed !== undefined };
  if (!computed?.asksUser) return { ...conversion, result: () => computed?.value(absent) ?? literal(value) };
  const error = variable("error");
  const body = attempt([returning(computed.value(absent))], error, [returning(call(onlyDoubt, error))]);
  const compute = hoist("default", arrow([], [body]));
  return { ...conversion, result: () => call(compute), failure: { ...failure, level: "error" } };
}

/** Turns the use of a rule into a conversion. */
export function conversionOf<Which extends keyof RuleKinds>(
  kind: Which,
  ruleUse: RuleUse<RuleKinds[Which]>,
  failure: Failure,
  { registry, settings, wording }: RuleSurroundings,
): Conversion {
  const use = ruleUse as RuleUse<AnyRule>;
  const { definition, place } = use;
  const { name, takes } = definition;
  const template = definition.filter ?? definition.coerce ?? definition.value;
  const args = argumentsFor(use);
  let canFail = false;
  const fail: RuleContext["fail"] = (message, values) => {
    canFail = true;
    if (Object.values(values ?? {}).some((value) => value instanceof Code))
      throw new TypeError(
        "A message is written when the schema is compiled, so its values cannot be code such as data.",
      );
    return hoist("refusal", js`new ${Refusal}(${wording.say(message, values)})`);
  };
  const write = (data: Code): Code =>
    inUserCode(name, place, () => {
      const code = template?.({ data, args, options: settings, fail });
      if (code instanceof Code) return code;
      throw new TypeError('It must return a js template. For a plain function, use "run".');
    });
  const asksUser = template === undefined || registry.isOwn(definition);
  const parameter = variable("data");
  // Writing the code once shows whether the rule can fail, and whether it accepts its arguments.
  const values = [...(kind === "default" ? [] : [parameter]), ...(isInline(definition) ? [] : [args])];
  const body = template ? write(parameter) : call(definition.run, ...values);
  const fallback = wording.say(isInline(definition) ? "refused" : "ruleFailed", { rule: name });
  const guard = { name, fallback, returnsDoubt: true, async: settings.async };
  const ask = asksUser ? atPlace(place, () => guarded(guard, [parameter], body, wording)) : write;
  // A plain filter that returns nothing keeps the value, unless it is told to clear it.
  const keeps = kind === "filter" && !template && !(isInline(definition) && args.clears);
  const result = keeps ? (data: Code) => call(orElse, ask(data), data) : ask;
  const kinds = takes === undefined ? undefined : [takes].flat();
  return {
    applies: (data) => isOfKind(kinds, data),
    result,
    failure: asksUser || canFail ? { ...failure, asksUser } : undefined,
    mayDecline: kind !== "filter",
    mayClear: asksUser && kind === "filter" && !keeps,
  };
}

const numberReaders: Partial<Record<TypeName, (value: unknown) => unknown>> = {
  int: readSafeNumber,
  num: readNumber,
  float: readFloat,
};

/** Lets a prefilter of numbers see numeric text too, which would otherwise slip past it and then be read laxly. */
export function onNumericText(conversion: Conversion, { takes }: RuleKinds["filter"], type: TypeName): Conversion {
  const read = numberReaders[type];
  if (!read || String(takes) !== "number") return conversion;
  return {
    ...conversion,
    applies: (data) => js`${read}(${data}) !== undefined`,
    // The fallback is never taken; it tells TypeScript that this is a number.
    result: (data) => conversion.result(js`${read}(${data}) ?? NaN`),
  };
}
