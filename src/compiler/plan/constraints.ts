import type { Expression } from "../../languages/expression/index.js";
import type { Pattern } from "../../languages/pattern/index.js";
import { and, arrow, type Code, call, js, literal, never, not, or, variable } from "../../model/code/index.js";
import { inUserCode } from "../../model/errors/index.js";
import { type CheckStep, type Failure, type Plan, planOf, type Step, type Subject } from "../../model/plan.js";
import { topicOf } from "../../vocabulary/clauses/logic.js";
import { propertyOf } from "../../vocabulary/data-types/index.js";
import type { Operator, StepContext } from "../../vocabulary/definition/index.js";
import { argumentsOf, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import { listOf } from "../../vocabulary/definition/shapes.js";
import { guarded } from "../registry/index.js";
import { needsOf } from "./needs.js";

/** A clause's context, short of the argument. */
export type ClauseContext = Omit<StepContext<unknown>, "argument">;

function combine(op: Operator | undefined, conditions: readonly Code[]): Code {
  // Sah counts an empty list as met, whatever the operator.
  if (op === undefined || op === "and" || conditions.length === 0) return and(conditions);
  return op === "or" ? or(conditions) : not(or(conditions));
}

/** The condition of a clause whose argument is computed at each call. One of the wrong form fails the clause. */
function computedCondition(context: ClauseContext, data: Code, holds: (argument: Code) => Code): Code {
  const { op, definition, computed } = context.clause;
  const many = op !== undefined && op !== "not";
  const shape = many ? listOf(definition.argument) : definition.argument;
  const [argument, member] = [variable("argument"), variable("member")];
  const some = (test: Code): Code => js`${argument}.some(${arrow([member], test)})`;
  const conditions = {
    not: () => not(holds(argument)),
    and: () => not(some(not(holds(member)))),
    or: () => js`${argument}.length === 0 || ${some(holds(member))}`,
    none: () => not(some(holds(member))),
  };
  const condition = op ? conditions[op]() : holds(argument);
  // At the nil stage there is no value of the type yet.
  const value = (computed as Expression).value(definition.stage === "nil" ? data : topicOf(context.type, data));
  return call(arrow([argument], js`${argument} !== undefined && ${condition}`), shape.computed?.(value, context));
}

/** A clause's condition for one argument. */
function testFor(context: ClauseContext, argument: Code): (data: Code) => Code {
  const { clause, type, settings, compact, phrasing } = context;
  const { name, definition, place } = clause;
  const write = (data: Code, argument: Code): Code =>
    definition.holds?.({ type, settings, compact, data, argument }) as Code;
  if (!definition.isOwn) return (data) => write(data, argument);
  const [value, given] = [variable("data"), variable("argument")];
  const guard = { name, fallback: context.failure().message(), async: settings.async };
  const ask = inUserCode(name, place, () =>
    guarded(guard, [value, given], write(value, argument.known ? argument : given), phrasing.wording),
  );
  return (data) => (argument.known ? ask(data) : ask(data, argument));
}

/** Code for whether text is longer than the schema allows, where a pattern may take more than linear time on it. */
function isPastLimit({ clause, schema, type }: ClauseContext, data: Code): Code {
  if (clause.name !== "match" || !(clause.computed || clause.arguments.some((one) => (one as Pattern).backtracks)))
    return never;
  const limits: number[] = [];
  for (let owner: ResolvedSchema | undefined = schema; owner; owner = owner.outer) {
    const ranges = argumentsOf<number[]>(owner, "len_between").map(([, most]) => most as number);
    limits.push(...argumentsOf<number>(owner, "max_len"), ...argumentsOf<number>(owner, "len"), ...ranges);
  }
  return limits.length === 0 ? never : js`${propertyOf(type, "len", data)} > ${Math.min(...limits)}`;
}

function conditionStep(context: ClauseContext): CheckStep {
  const { definition, op, computed, arguments: values } = context.clause;
  const tests = values.map((value) => testFor(context, definition.argument.code?.(value) ?? literal(value)));
  const holds = (data: Code): Code =>
    computed
      ? computedCondition(context, data, (argument) => testFor(context, argument)(data))
      : combine(
          op,
          tests.map((test) => test(data)),
        );
  // The length has an error of its own, even where errors are collected.
  const condition = (data: Code): Code => or([isPastLimit(context, data), holds(data)]);
  const failure = context.failure();
  const ignoresConversions = definition.stage === "given";
  return {
    kind: "check",
    holds: (subject) => condition(ignoresConversions ? subject.given : subject.data),
    failure,
    ignoresConversions,
  };
}

/** The steps of a clause with an operator, or whose attributes replace the failures of the schemas in it. */
function combinedSteps(context: ClauseContext, groups: readonly Step[][], overridden: boolean): Step[] {
  const { clause, type } = context;
  const failure = context.failure();
  if (groups.length === 0) return [];
  if (clause.op === "not" || clause.op === "none") {
    const plans = groups.map((steps) => planOf(type, steps));
    const holds = ({ data, passes }: Subject): Code => not(or(plans.map((plan) => passes(plan, data))));
    return [{ kind: "check", holds, plans, whole: true, needsCertainty: true, failure }];
  }
  const plans: Plan[] = (clause.op === "or" ? groups : [groups.flat()]).map((steps) => planOf(type, steps));
  // The one issue of "and" is its first, which says more than a summary would.
  if (clause.op === "and" && !overridden && clause.definition.delegates) {
    return plans.map((plan) => ({ kind: "nested", plan, single: true }));
  }
  return [{ kind: "choice", alternatives: plans.map((plan) => ({ plan })), needsCertainty: true, failure }];
}

const asError = (failure: Failure): Failure => ({ ...failure, level: "error" });

/** The steps of one constraint. */
export function constraintSteps(context: ClauseContext): Step[] {
  const [steps, needs] = [stepsOf(context), needsOf(context.clause, context.type, context.settings)];
  return needs ? steps.map((step) => ({ ...step, needs })) : steps;
}

function stepsOf(context: ClauseContext): Step[] {
  const { clause, schema } = context;
  const { definition, op, level, attributes } = clause;
  if (definition.holds) return [conditionStep(context)];
  const hasOwnWords = attributes.has("err_msg") || (schema.attributes.has(".err_msg") && clause.name === "of");
  const overridden = level !== "error" || hasOwnWords || attributes.has("err_path");
  const wrapped = op !== undefined || (overridden && definition.delegates === true);
  // Inside the wrapping step a failure only decides the verdict, which a mere warning would not.
  const inner = wrapped
    ? {
        ...context,
        failure: (words?: () => string) => asError(context.failure(words)),
        missing: (key: string, own?: ResolvedSchema) => asError(context.missing(key, own)),
      }
    : context;
  const groups = clause.arguments.map((argument) => definition.steps?.({ argument, ...inner }) ?? []);
  return wrapped ? combinedSteps(context, groups, overridden) : groups.flat();
}
