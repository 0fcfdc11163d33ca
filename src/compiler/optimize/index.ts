import type { Plan } from "../../model/plan.js";
import { type Analysis, analyze } from "./analysis.js";
import { type Pass, passes } from "./passes.js";

export { type Analysis, type Facts, isSmall } from "./analysis.js";
export { type Pass, passes };

/** Runs the passes on every plan from `roots`, and gives the facts of the result. */
export function optimize(roots: readonly Plan[], chosen: readonly Pass[] = Object.values(passes)): Analysis {
  return analyze(roots, (plan) => {
    for (const pass of chosen) pass(plan);
  });
}
