import type { Code, Statements } from "../../model/code/index.js";
import { call, constant, declare, js, variable, when } from "../../model/code/index.js";
import type { Needs, Step } from "../../model/plan.js";
import { allSteps } from "../../model/plan.js";
import { areValid } from "../../runtime/results/report.js";
import type { Frame, Site } from "./frame.js";
import { errorCountOf } from "./frame.js";

/** Writes the tests by which the steps on one value run only if what they need has passed. */
export class Gates {
  readonly #site: Site;
  readonly #frame: Frame;
  /** The number of errors at the first gate. */
  #end: Code | undefined;

  constructor(site: Site, frame: Frame) {
    this.#site = site;
    this.#frame = frame;
  }

  /** A step's statements behind its gate. Where the first error ends the validation, it needs none. */
  around(step: Step, statements: Statements): Statements {
    const [{ report, async }, { errorsBefore, path }] = [this.#frame, this.#site];
    const needs = report && this.#needsOf(step);
    if (!needs || !errorsBefore || needs.length === 0 || statements.length === 0) return statements;
    // One check does not hold back the next, unless that may be a costly question to another system.
    const isFirst = !async && !this.#end;
    if (isFirst) this.#end = variable("errorsOfMembers");
    const end = this.#end ?? errorCountOf(report);
    const keys = typeof needs === "string" ? [] : [constant("keys", needs)];
    const isOpen =
      needs === "value"
        ? isUnchanged(report, errorsBefore(), end)
        : call(areValid, report, errorsBefore(), end, path.length, ...keys);
    return [...(isFirst ? [declare("const", end, errorCountOf(report))] : []), ...when(isOpen, statements)];
  }

  /** A plan on the same value that may run apart cannot see the errors so far, so its needs count as the step's. */
  #needsOf(step: Step, isApart = false): Needs | undefined {
    if (step.needs || step.kind !== "nested" || step.apart) return step.needs;
    const { plan, single } = step;
    if (!plan.continues) {
      const asks = this.#frame.async
        ? this.#frame.facts(plan).asksUser
        : plan.steps.some(({ needs }) => needs === "value");
      return asks ? "value" : undefined;
    }
    const all = single || isApart ? allSteps(plan.steps).map((inner) => this.#needsOf(inner, true) ?? []) : [];
    return all.includes("value") ? "value" : all.includes("members") ? "members" : (all.flat() as string[]);
  }
}

/** Code for whether a report has had no error between two counts. One that has stopped no longer counts them. */
export const isUnchanged = (report: Code, start: Code, end: Code): Code =>
  js`${report} === undefined || !${report}.stopped && ${end} === ${start}`;
