import {
  and,
  assign,
  attempt,
  type Code,
  call,
  declare,
  evaluate,
  js,
  type Statements,
  throwing,
  variable,
  when,
} from "../../model/code/index.js";
import type { Conversion, Failure, Plan } from "../../model/plan.js";
import { Doubt, onlyDoubt, Refusal } from "../../runtime/results/control.js";
import type { Frame, Site } from "./frame.js";

/** Reports `result`, a `Refusal`, in the rule's words unless the schema has its own. */
function reportRefusal(failure: Failure, result: Code, site: Site, { sink }: Frame): Statements {
  return sink.fail(failure, site.path, failure.custom ? undefined : js`${result}.message`);
}

/** Whether a step with this failure and these plans may throw a doubt. */
export const mayDoubt = (failure: Failure, plans: readonly Plan[], frame: Frame): boolean =>
  failure.asksUser === true || plans.some((plan) => frame.facts(plan).asksUser);

/** Runs `body`, which asks a user's code or `plans`. A doubt that it throws becomes the failure, and then `halt` runs. */
export function catchingDoubts(
  body: Statements,
  failure: Failure,
  plans: readonly Plan[],
  site: Site,
  frame: Frame,
  halt?: () => Statements,
): Statements {
  if (!mayDoubt(failure, plans, frame) || (frame.throwsDoubts && failure.level !== "warn")) return body;
  const error = variable("error");
  const handler = [
    evaluate(call(onlyDoubt, error)),
    ...reportRefusal(failure, error, site, frame),
    ...(halt?.() ?? []),
  ];
  return [attempt(body, error, handler)];
}

/**
 * Replaces the value by the first conversion that gives one. A refusal is reported, and then `halt` runs.
 * `declined` tells a result that leaves the value to the next conversion.
 */
export function emitConversions(
  conversions: readonly Conversion[],
  site: Site,
  frame: Frame,
  halt: () => Statements,
  declined: (result: Code) => Code = (result) => js`${result} === undefined`,
): Statements {
  const { value } = site;
  const [first] = conversions;
  if (!first) return [];
  if (conversions.length === 1 && !first.failure && !first.mayDecline) {
    return when(first.applies(value), [assign(value, first.result(value))]);
  }
  const result = variable("result");
  const attempts = conversions.flatMap(({ applies, result: convert, failure }, index) => {
    const refusal = failure
      ? [
          ...(failure.asksUser && frame.throwsDoubts
            ? when(js`${result} instanceof ${Doubt}`, [throwing(result)])
            : []),
          ...when(js`${result} instanceof ${Refusal}`, [...reportRefusal(failure, result, site, frame), ...halt()]),
        ]
      : [];
    // With one filter and nothing to decline, the value is replaced just where the filter applies.
    const keep = first.mayDecline ? [] : [assign(value, result)];
    return when(and([...(index === 0 ? [] : [declined(result)]), applies(value)]), [
      assign(result, convert(value)),
      ...refusal,
      ...keep,
    ]);
  });
  const keep = first.mayDecline ? when(js`${result} !== undefined`, [assign(value, result)]) : [];
  return [declare("let", result), ...attempts, ...keep];
}
