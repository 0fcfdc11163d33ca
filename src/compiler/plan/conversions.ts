import type { Pattern } from "../../languages/pattern/index.js";
import type { Wording } from "../../messages/index.js";
import {
  arrow,
  attempt,
  Code,
  call,
  declare,
  hoist,
  js,
  returning,
  type Statements,
  variable,
} from "../../model/code/index.js";
import { inUserCode } from "../../model/errors/index.js";
import type { Settings } from "../../model/options/index.js";
import type { Conversion, Failure } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import { Refusal, refusalFor } from "../../runtime/results/control.js";
import { readFloat, readNumber, readSafeNumber } from "../../runtime/values/scalars.js";
import { isOfKind } from "../../vocabulary/data-types/index.js";
import type { RuleArguments, RuleContext, RuleKinds, RuleUse } from "../../vocabulary/definition/index.js";
import { namedShapes } from "../../vocabulary/definition/shapes.js";
import type { Effects } from "../effects/index.js";
import type { Registry } from "../registry/index.js";

/** What turning a rule into code takes. */
export interface RuleSurroundings {
  readonly registry: Registry;
  readonly settings: Settings;
  readonly wording: Wording;
  readonly effects: Effects;
}

type AnyRule = RuleKinds["filter"] & RuleKinds["coerce"] & RuleKinds["default"];

/** A call of a user's code, in a function that turns whatever it throws into a `Refusal`. */
export function guarded(hint: string, fallback: string, body: (data: Code) => Statements): (data: Code) => Code {
  const [parameter, error] = [variable("data"), variable("error")];
  const handler = [returning(call(refusalFor, error, fallback))];
  const guard = hoist(hint, arrow([parameter], [attempt(body(parameter), error, handler)]));
  return (data) => call(guard, data);
}

/** A rule's arguments, with each pattern as code for its `RegExp`, which knows the `Pattern` for `matches`. */
function argumentsFor({ definition, args }: RuleUse<AnyRule>): RuleArguments {
  const entries = Object.entries(args).map(([key, value]) => {
    const isPattern = value !== undefined && definition.args?.[key]?.shape === "pattern";
    return [key, isPattern ? namedShapes.pattern.code?.(value as Pattern) : value];
  });
  return Object.fromEntries(entries);
}

function plainCall(kind: keyof RuleKinds, { run }: AnyRule, args: RuleArguments, data: Code): Statements {
  const given = js`${args}`;
  if (kind === "default") return [returning(call(run, given))];
  if (kind === "coerce") return [returning(call(run, data, given))];
  const result = variable("result");
  return [
    declare("const", result, call(run, data, given)),
    returning(js`${result} === undefined ? ${data} : ${result}`),
  ];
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
    return hoist("refusal", js`new ${Refusal}(${wording.say(message, values)})`);
  };
  const write = (data: Code): Code =>
    inUserCode(name, place, () => {
      const code = template?.({ data, args, options: settings, fail });
      if (code instanceof Code) return code;
      throw new TypeError('It must return a js template. For a plain function, use "run".');
    });
  const isGuarded = template === undefined || registry.isOwn(definition);
  const body = (data: Code): Statements =>
    template ? [returning(write(data))] : plainCall(kind, definition, args, data);
  const result = isGuarded ? guarded("rule", wording.say("ruleFailed", { rule: name }), body) : write;
  // Writing the code once shows whether the rule can fail, and whether it accepts its arguments.
  if (!isGuarded) write(variable("data"));
  const kinds = takes === undefined ? undefined : [takes].flat();
  return {
    applies: (data) => isOfKind(kinds, data),
    result,
    failure: isGuarded || canFail ? { ...failure, place } : undefined,
    mayDecline: kind !== "filter",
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
