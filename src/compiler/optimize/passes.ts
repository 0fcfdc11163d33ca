import { allSteps, type ChoiceStep, type FieldsStep, type Plan, planOf, type Step } from "../../model/plan.js";

/** The most fields in one function. V8 does not optimize a function past 60 KB of bytecode. */
const widestFields = 64;
/** V8 keeps a parsed object of more keys as a dictionary, in which counting them gains little. */
const mostCounted = 128;

/** Splits a very wide hash among several functions. Always allowed: its fields are independent. */
export function splitWideHashes(plan: Plan): void {
  const split = (step: Step): Step[] => {
    if (step.kind !== "fields" || step.fields.length <= widestFields) return [step];
    const parts: Step[] = [];
    for (let start = 0; start < step.fields.length; start += widestFields) {
      const fields = step.fields.slice(start, start + widestFields);
      const part = planOf("hash", [{ kind: "fields", fields, unknown: undefined }], true, "fields");
      parts.push({ kind: "nested", plan: part, apart: true });
    }
    // Fields that check nothing let the last step find unknown keys by counting.
    const counted = step.fields.length <= mostCounted ? step.fields : [];
    const fields = counted.map(({ key }) => ({
      key,
      plan: planOf("any", []),
      createsDefault: false,
      missing: undefined,
    }));
    return step.unknown ? [...parts, { kind: "fields", fields, unknown: step.unknown }] : parts;
  };
  if (plan.steps.some((step) => step.kind === "fields" && step.fields.length > widestFields)) {
    plan.steps = plan.steps.flatMap(split);
  }
}

function eachStep<Kind extends Step["kind"]>(
  plan: Plan,
  kind: Kind,
  visit: (step: Extract<Step, { kind: Kind }>) => void,
): void {
  for (const step of allSteps(plan.steps)) if (step.kind === kind) visit(step as Extract<Step, { kind: Kind }>);
}

/** Reads keys straight from a plain object. The code checks that `Object.prototype` has none of them. */
export function readKeysDirectly(plan: Plan): void {
  eachStep(plan, "fields", (step) => {
    step.readsDirectly = true;
  });
}

/** Finds unknown keys by counting. Needs the fields to be exactly the known keys. */
export function countKeys(plan: Plan): void {
  eachStep(plan, "fields", (step: FieldsStep) => {
    const { unknown, fields } = step;
    step.counts = unknown?.patterns.length === 0 && unknown.names.length === fields.length;
  });
}

/**
 * Passes quickly over the start of a long array. Needs a loop over the whole of the array itself, and is worth its
 * code only for numbers, which lie in the array and not behind a pointer, with so few checks that V8 inlines them all.
 */
export function skimLongArrays(plan: Plan): void {
  eachStep(plan, "items", (step) => {
    const { type, steps } = step.plan;
    step.skims = !step.source && !step.start && ["int", "num", "float"].includes(type) && steps.length <= 2;
  });
}

/** Lets the first look at a hash's keys be its type check too. Needs nothing to come between the two. */
export function joinTypeCheck(plan: Plan): void {
  const [first] = plan.steps;
  if (first?.kind === "fields" && !plan.continues && plan.reading === undefined) first.checksType = true;
}

/**
 * Sends a container straight to the one alternative that could take it, by its kind or by its tag. Needs
 * every other alternative to refuse it; that one is then also the one whose errors would be reported.
 */
export function routeChoices(plan: Plan): void {
  eachStep(plan, "choice", (step: ChoiceStep) => {
    const takers = (container: "array" | "hash") =>
      step.alternatives.filter(({ mayTake }) => mayTake?.[container] ?? true);
    step.routes = (["array", "hash"] as const).flatMap((container) => {
      const [sole, ...others] = takers(container);
      return sole?.only === container && others.length === 0 ? [[container, sole] as const] : [];
    });
    step.routesByTag = step.tag?.cases.length === takers("hash").length;
  });
}
