import { and, assign, type Code, declare, js, type Statements, variable, when } from "../../model/code/index.js";
import type { Conversion, Failure } from "../../model/plan.js";
import { Refusal } from "../../runtime/results/control.js";
import type { Frame, Site } from "./frame.js";

/** Reports `result`, a `Refusal`, in the rule's words unless the schema has its own. */
export function reportRefusal(failure: Failure, result: Code, site: Site, { sink }: Frame): Statements {
  return sink.fail(failure, site.path, failure.custom ? undefined : js`${result}.message`);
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
      ? when(js`${result} instanceof ${Refusal}`, [...reportRefusal(failure, result, site, frame), ...halt()])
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
