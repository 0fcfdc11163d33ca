import type { Plan } from "../../model/plan.js";
import { type Analysis, analyze } from "./analysis.js";
import { countKeys, joinTypeCheck, readKeysDirectly, routeChoices, skimLongArrays, splitWideHashes } from "./passes.js";

export type { Analysis, Facts } from "./analysis.js";

/** A rewriting of one plan that changes no result. */
export type Pass = (plan: Plan) => void;

const allPasses: readonly Pass[] = [
  splitWideHashes,
  readKeysDirectly,
  countKeys,
  joinTypeCheck,
  routeChoices,
  skimLongArrays,
];

/** Runs the passes on every plan from `roots`, and gives the facts of the result. */
export function optimize(roots: readonly Plan[], passes: readonly Pass[] = allPasses): Analysis {
  return analyze(roots, (plan) => {
    for (const pass of passes) pass(plan);
  });
}
