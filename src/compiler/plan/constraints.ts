import type { Expression } from "../../languages/expression/index.js";
import { and, arrow, type Code, call, js, literal, not, or, returning, variable } from "../../model/code/index.js";
import { inUserCode } from "../../model/errors/index.js";
import { type CheckStep, type Plan, planOf, type Step, type Subject } from "../../model/plan.js";
import { topicOf } from "../../vocabulary/clauses/logic.js";
import type { ConditionContext, Operator, StepContext } from "../../vocabulary/definition/index.js";
import { listOf } from "../../vocabulary/definition/shapes.js";
import { guarded } from "./conversions.js";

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

function conditionStep(context: ClauseContext): CheckStep {
  const { clause, type, settings, compact } = context;
  const { definition, op } = clause;
  const condition = (data: Code): Code => {
    const holds = (argument: Code): Code =>
      definition.holds?.({ type, settings, compact, data, argument } as ConditionContext) as Code;
    if (clause.computed) return computedCondition(context, data, holds);
    return combine(
      op,
      clause.arguments.map((value) => holds(definition.argument.code?.(value) ?? literal(value))),
    );
  };
  const failure = context.failure();
  if (definition.isOwn) {
    const body = (data: Code) => [returning(js`Boolean(${condition(data)})`)];
    const test = inUserCode(clause.name, clause.place, () => guarded(clause.name, failure.message(), body));
    return { kind: "check", holds: ({ data }) => test(data), failure, mayRefuse: true };
  }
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
    return [{ kind: "check", holds, plans, whole: true, failure }];
  }
  const plans: Plan[] = (clause.op === "or" ? groups : [groups.flat()]).map((steps) => planOf(type, steps));
  // The one issue of "and" is its first, which says more than a summary would.
  if (clause.op === "and" && !overridden && clause.definition.delegates) {
    return plans.map((plan) => ({ kind: "nested", plan, single: true }));
  }
  return [{ kind: "choice", alternatives: plans.map((plan) => ({ plan })), failure }];
}

/** The steps of one constraint. */
export function constraintSteps(context: ClauseContext): Step[] {
  const { clause, schema } = context;
  const { definition, op, level, attributes } = clause;
  if (definition.holds) return [conditionStep(context)];
  const hasOwnWords = attributes.has("err_msg") || (schema.attributes.has(".err_msg") && clause.name === "of");
  const overridden = level !== "error" || hasOwnWords;
  const wrapped = op !== undefined || (overridden && definition.delegates === true);
  // Inside the wrapping step a failure only decides the verdict, which a mere warning would not.
  const inner = wrapped
    ? { ...context, failure: (words?: () => string) => ({ ...context.failure(words), level: "error" as const }) }
    : context;
  const groups = clause.arguments.map((argument) => definition.steps?.({ argument, ...inner }) ?? []);
  return wrapped ? combinedSteps(context, groups, overridden) : groups.flat();
}
