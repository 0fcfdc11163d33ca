import type { Code, Statements } from "../../model/code/index.js";
import {
  always,
  arrow,
  attempt,
  declare,
  hoist,
  js,
  labelled,
  leave,
  member,
  not,
  or,
  returning,
  variable,
  when,
} from "../../model/code/index.js";
import type { FieldsStep, Plan } from "../../model/plan.js";
import { passesPresent } from "./flat.js";
import { mayBeUnusual } from "./keys.js";

/** V8 inlines a function of up to 460 bytes of bytecode, which holds about this many checks. */
const mostChecks = 28;

/** Writes the test for a lean plan and its fields, while they fit. */
class LeanWriter {
  readonly keys = new Set<string>();
  readonly end = variable("lean");
  #checks = 0;

  /** Statements that jump to the end unless the plan passes `value` as it is, and that is not nil. */
  test(plan: Plan, value: Code): Statements | undefined {
    this.#checks += plan.isLean ? 2 : 1 + plan.steps.length;
    if (this.#checks > mostChecks) return undefined;
    const holds = plan.isLean ? not(mayBeUnusual(value, true)) : passesPresent(plan, value);
    if (!holds) return undefined;
    const statements = [...when(not(holds), [leave(this.end)])];
    for (const { key, plan: inner, missing } of plan.isLean ? (plan.steps[0] as FieldsStep).fields : []) {
      const own = variable(key);
      const checks = this.test(inner.sameAs ?? inner, own);
      if (!checks) return undefined;
      this.keys.add(key);
      const mayLack = !missing && inner.defaults.length === 0;
      statements.push(
        declare("const", own, member(value, key)),
        ...when(mayLack ? js`${own} !== undefined` : always, checks),
      );
    }
    return statements;
  }
}

/**
 * Statements that return `true` if `data` is valid as it stands, and are so few that V8 inlines them into the caller.
 * Any other data falls through. `undefined` if the plan has no such short cut.
 */
export function emitLeanTest(plan: Plan, data: Code): Statements | undefined {
  const writer = new LeanWriter();
  const checks = plan.isLean ? writer.test(plan, data) : undefined;
  if (!checks) return undefined;
  // Apart, this does not count towards the size.
  const shared = variable("shared");
  const isPolluted = hoist("isPolluted", arrow([shared], or([...writer.keys].map((key) => js`${key} in ${shared}`))));
  const body = [...checks, ...when(js`!${isPolluted}(Object.prototype)`, [returning(always)])];
  return [labelled(writer.end, [attempt(body, undefined, [])])];
}
