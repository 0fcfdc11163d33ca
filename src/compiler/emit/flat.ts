import { and, type Code, call, conditional, js, literal, not, or } from "../../model/code/index.js";
import type { CheckStep, Failure, Plan } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import { dataTypes } from "../../vocabulary/data-types/index.js";
import { issueText } from "./sinks.js";

/** The types whose test and clauses look into no object, so that no getter or proxy can make them throw. */
const primitiveTypes: readonly TypeName[] = [
  "int",
  "num",
  "float",
  "bigint",
  "str",
  "cistr",
  "bool",
  "duration",
  "timeofday",
  "code",
  "undef",
];

/** Whether a value that has the plan's type meets nothing but conditions. */
function onlyChecks({ nilChecks, early, late, steps }: Plan): boolean {
  return (
    nilChecks.length + early.length + late.length === 0 &&
    steps.every((step) => step.kind === "check" && !step.plans && !step.failure.asksUser)
  );
}

/** Whether a plan is nothing but conditions on one value, and so can be one expression. */
export function isFlat(plan: Plan): boolean {
  return plan.defaults.length === 0 && typeof plan.reading !== "object" && onlyChecks(plan);
}

/** Whether a plan can throw on no data at all. */
export function cannotThrow(plan: Plan): boolean {
  return (
    isFlat(plan) &&
    (primitiveTypes.includes(plan.type) ||
      (plan.steps.length === 0 && dataTypes[plan.type].test(literal(0)).known !== undefined))
  );
}

/** What a flat plan asks of a value that is not nil, in order. */
function conditionsOf(plan: Plan, value: Code, given: () => Code): [Code, Failure][] {
  const { reading, wrongType, continues, type } = plan;
  // An expression has no variable to keep what was read, and a reader returns an exact value at once.
  const data = typeof reading === "function" ? call(reading, value) : value;
  const typed = data === value ? dataTypes[type].test(value) : js`${data} !== undefined`;
  const subject = {
    data,
    get given() {
      return continues ? given() : data;
    },
    passes: (): Code => literal(true),
  };
  const checks = (plan.steps as readonly CheckStep[]).filter(({ failure }) => failure.level !== "warn");
  const rest = checks.map(({ holds, failure }): [Code, Failure] => [holds(subject), failure]);
  return wrongType && !continues ? [[typed, wrongType], ...rest] : rest;
}

/** Whether a value passes a flat plan. `present` says that it is not nil. */
export function flatVerdict(plan: Plan, value: Code, given: () => Code, present: boolean): Code {
  const holds = and(conditionsOf(plan, value, given).map(([condition]) => condition));
  if (present || plan.continues) return holds;
  return plan.required ? and([js`${value} != null`, holds]) : or([js`${value} == null`, holds]);
}

/** The first error of a value under a flat plan, or empty text. */
export function flatText(plan: Plan, value: Code): Code {
  const otherwise = conditionsOf(plan, value, () => value).reduceRight(
    (rest, [condition, failure]) => conditional(not(condition), issueText(failure, []), rest),
    literal(""),
  );
  return conditional(js`${value} == null`, plan.required ? issueText(plan.required, []) : literal(""), otherwise);
}

/**
 * Code that is true only if the plan would pass `value` as it is, with no warning. It cannot throw. `undefined` if the
 * plan has no such short cut.
 */
export function passesUnchanged(plan: Plan, value: Code): Code | undefined {
  const holds = passesPresent(plan, value);
  return !holds || plan.required || plan.defaults.length > 0 ? holds : or([js`${value} == null`, holds]);
}

/** The same, but false for nil. */
export function passesPresent(plan: Plan, value: Code): Code | undefined {
  if (plan.continues || !primitiveTypes.includes(plan.type) || plan.type === "undef" || !onlyChecks(plan))
    return undefined;
  const subject = { data: value, given: value, passes: (): Code => literal(true) };
  const checks = (plan.steps as readonly CheckStep[]).map(({ holds }) => holds(subject));
  return and([dataTypes[plan.type].test(value), ...checks]);
}
