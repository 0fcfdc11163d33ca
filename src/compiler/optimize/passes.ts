import type { FieldsStep } from "../../model/plan.js";
import { allSteps, type Plan, planOf, type Step } from "../../model/plan.js";

/** A rewriting of one plan that changes no result. It tells whether it found anything to rewrite. */
export type Pass = (plan: Plan) => boolean;

/** The most fields in one function. V8 does not optimize a function past 60 KB of bytecode. */
const widestFields = 64;
/** Each part of a split hash would walk all its keys, so past this many fields the parts read theirs. */
const mostGathered = 4 * widestFields;

/**
 * Whether hashes are likely to come in many shapes, where V8 takes long to read a key and longer to miss one. In a few
 * shapes it reads faster than it walks.
 */
function isSparse({ fields }: FieldsStep): boolean {
  const optional = fields.filter(({ missing }) => !missing).length;
  return optional >= 5 && 4 * optional >= fields.length;
}

/**
 * Lets one walk over a hash's keys run all its steps. The emitter does so where only the verdict shows. It pays for a
 * sparse hash, and where some step walks anyway.
 */
function walkKeys(plan: Plan): boolean {
  const pays = (step: Step): boolean =>
    step.kind === "entries" ? plan.steps.length > 1 : step.kind === "fields" && isSparse(step);
  if (plan.type === "hash" && plan.steps.some(pays)) plan.walk ??= plan.steps;
  return plan.walk !== undefined;
}

/** Marks the optional fields of a sparse hash as worth compiling only when data has them. Always allowed. */
function deferRareFields(plan: Plan): boolean {
  const sparse = plan.steps.flatMap((step) => (step.kind === "fields" && isSparse(step) ? step.fields : []));
  for (const field of sparse) if (!field.missing) (field.plan.sameAs ?? field.plan).isRare = true;
  return sparse.length > 0;
}

/** Marks a record for a short first test. Needs it to be open, to have nothing but its fields, and not to be walked. */
function testLeanly(plan: Plan): boolean {
  const { steps, nilChecks, early, late, continues, walk } = plan;
  const [step] = steps;
  const isRecord = step?.kind === "fields" && !step.unknown && !step.fields.some(({ key }) => key in Object.prototype);
  plan.isLean = isRecord && !continues && !walk && steps.length + nilChecks.length + early.length + late.length === 1;
  return plan.isLean;
}

/** Counting a closed hash's keys needs all its fields in one function, and pays until V8 keeps it as a dictionary. */
const isTooWide = (step: Step): step is FieldsStep =>
  step.kind === "fields" && step.fields.length > (step.unknown && !step.gathers ? 2 * widestFields : widestFields);

/** Splits a very wide hash among several functions. Always allowed: its fields are independent. */
function splitWideHashes(plan: Plan): boolean {
  const split = (step: Step): Step[] => {
    if (!isTooWide(step)) return [step];
    const parts: Step[] = [];
    for (let start = 0; start < step.fields.length; start += widestFields) {
      const fields = step.fields.slice(start, start + widestFields);
      const part = planOf(
        "hash",
        [{ kind: "fields", fields, unknown: undefined, gathers: step.gathers === true }],
        true,
        "fields",
      );
      parts.push({ kind: "nested", plan: part, apart: true });
    }
    if (!step.unknown) return parts;
    // In a plan of its own, the search for unknown keys meets no getter that a copy took along for a later step.
    const whole = planOf("hash", [...parts, { kind: "fields", fields: [], unknown: step.unknown }], true, "fields");
    whole.namedKeys = () => step.fields.map(({ key }) => key);
    return [{ kind: "nested", plan: whole, apart: true }];
  };
  const isWide = plan.steps.some(isTooWide);
  if (isWide) plan.steps = plan.steps.flatMap(split);
  return isWide;
}

type StepOf<Kind> = Extract<Step, { kind: Kind }>;

/** A pass that sets `flag` on each step of a kind that meets the precondition. */
function marking<Kind extends Step["kind"]>(
  kind: Kind,
  flag: keyof StepOf<Kind>,
  precondition: (step: StepOf<Kind>, plan: Plan) => boolean,
): Pass {
  return (plan) => {
    let fired = false;
    for (const step of allSteps(plan.steps) as StepOf<Kind>[]) {
      if (step.kind === kind && precondition(step, plan)) fired = Reflect.set(step, flag, true);
    }
    return fired;
  };
}

/** The passes, in the order in which they run. */
export const passes = {
  walkKeys,
  deferRareFields,
  /** Finds a sparse hash's fields by a walk, and then checks them in their order. Always allowed. */
  gatherFields: marking("fields", "gathers", (step) => isSparse(step) && step.fields.length <= mostGathered),
  splitWideHashes,
  testLeanly,
  /** Reads keys straight from a plain object. The code checks that `Object.prototype` has none of them. */
  readKeysDirectly: marking("fields", "readsDirectly", () => true),
  /** Finds unknown keys by counting. Needs the fields to be exactly the known keys. */
  countKeys: marking(
    "fields",
    "counts",
    ({ unknown, fields }) => unknown?.patterns.length === 0 && unknown.names.length === fields.length,
  ),
  /** Lets the first look at a hash's keys be its type check too. Needs nothing to come between the two. */
  joinTypeCheck: marking(
    "fields",
    "checksType",
    (step, plan) => step === plan.steps[0] && !plan.continues && !plan.reading,
  ),
  /** Tries only the alternatives that could take the value. Needs a route, which the schemas' effects vouch for. */
  routeChoices: marking("choice", "isRouted", ({ route }) => route !== undefined && route.kind !== "end"),
  /**
   * Passes quickly over the start of a long array. Needs a loop over the whole of the array itself, and is worth its
   * code only for numbers, which lie in the array and not behind a pointer, with so few checks that V8 inlines them all.
   */
  skimLongArrays: marking(
    "items",
    "skims",
    ({ source, start, plan }) =>
      !source && !start && ["int", "num", "float"].includes(plan.type) && plan.steps.length <= 2,
  ),
} satisfies Record<string, Pass>;
