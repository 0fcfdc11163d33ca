import { assignment } from "../../model/code/expressions.js";
import type { Code, Statements } from "../../model/code/index.js";
import { always, and, attempt, declare, js, member, returning, variable, when } from "../../model/code/index.js";
import type { FieldsStep, Plan } from "../../model/plan.js";
import { passesUnchanged } from "./flat.js";

/** V8 inlines a function of up to 460 bytes of bytecode, which holds about this many checks. */
const mostChecks = 28;

/** Writes the test for a lean plan and its fields, while they fit. */
class LeanWriter {
  readonly variables: Code[] = [];
  readonly keys = new Set<string>();
  #checks = 0;

  /** Code that is true only if the plan passes `value`, which is not nil. */
  test(plan: Plan, value: Code): Code | undefined {
    this.#checks += plan.isLean ? 2 : 1 + plan.steps.length;
    if (this.#checks > mostChecks) return undefined;
    if (!plan.isLean) return passesUnchanged(plan, value);
    const tests = [js`${value}.constructor === Object`];
    for (const { key, plan: inner, missing } of (plan.steps[0] as FieldsStep).fields) {
      const own = variable(key);
      const holds = this.test(inner.sameAs ?? inner, own);
      if (!holds) return undefined;
      this.variables.push(own);
      this.keys.add(key);
      const read = assignment(own, member(value, key));
      const mayLack = !missing && inner.defaults.length === 0;
      tests.push(mayLack ? js`${read} === undefined || ${own} !== null && ${holds}` : js`${read} != null && ${holds}`);
    }
    return and(tests);
  }
}

/**
 * Statements that return `true` if `data` is valid as it stands, and are so few that V8 inlines them into the caller.
 * Any other data falls through. `undefined` if the plan has no such short cut.
 */
export function emitLeanTest(plan: Plan, data: Code): Statements | undefined {
  const writer = new LeanWriter();
  const holds = plan.isLean ? writer.test(plan, data) : undefined;
  if (!holds) return undefined;
  const shared = variable("shared");
  const unpolluted = [...writer.keys].map((key) => js`${member(shared, key)} === undefined`);
  const body = [
    declare("const", shared, js`Object.prototype`),
    ...writer.variables.map((name) => declare("let", name)),
    ...when(and([js`${data} != null`, holds, ...unpolluted]), [returning(always)]),
  ];
  return [attempt(body, undefined, [])];
}
