import {
  assign,
  type Code,
  call,
  constant,
  declare,
  evaluate,
  js,
  not,
  type Statements,
  variable,
  when,
} from "../../model/code/index.js";
import type { CheckStep, Condition, Field, Step } from "../../model/plan.js";
import { allSteps, plansOf } from "../../model/plan.js";
import { withGetters } from "../../runtime/values/hashes.js";
import { emitChoice } from "./choice.js";
import { catchingDoubts, mayDoubt } from "./conversions.js";
import { emitFields, type JoinedTypeCheck } from "./fields.js";
import type { Frame, Site } from "./frame.js";
import { emitEntries, emitItems, emitPositions } from "./members.js";
import { Gates } from "./needs.js";

/** The code of a condition on the value at `site`. */
export function conditionAt({ holds, whole, needsCertainty }: Condition, site: Site, frame: Frame): Code {
  return holds({
    data: site.value,
    get given() {
      return site.given();
    },
    passes: (plan, value) =>
      frame.passes(
        plan,
        whole ? site : { ...site, value, level: site.level + 1, present: false, given: () => value },
        needsCertainty,
      ),
  });
}

/** A check. `halt` runs after its failure is reported. */
export function emitCheck(step: CheckStep, site: Site, frame: Frame, halt?: () => Statements): Statements {
  const { failure, key, needsCertainty, plans = [] } = step;
  if (failure.level === "warn" && !frame.sink.warns) return [];
  const failed = (message?: Code): Statements => [
    ...frame.sink.fail(failure, key === undefined ? site.path : [...site.path, key], message),
    ...(halt?.() ?? []),
  ];
  const condition = conditionAt(step, site, frame);
  let check: Statements;
  if (!step.explains) check = when(not(condition), failed());
  else {
    const answer = variable("answer");
    const words = failure.custom ? undefined : js`typeof ${answer} === "string" && ${answer} || ${failure.message()}`;
    check = [declare("const", answer, condition), ...when(js`${answer} !== true`, failed(words))];
  }
  return catchingDoubts(check, failure, needsCertainty ? plans : [], site, frame, halt);
}

function emitStep(step: Step, site: Site, frame: Frame, joined?: JoinedTypeCheck): Statements {
  switch (step.kind) {
    case "check":
      return emitCheck(step, site, frame);
    case "fields":
      return emitFields(step, site, frame, joined);
    case "items":
      return emitItems(step, site, frame);
    case "entries":
      return emitEntries(step, site, frame);
    case "positions":
      return emitPositions(step, site, frame);
    case "choice":
      return catchingDoubts(
        emitChoice(step, site, frame),
        step.failure,
        step.needsCertainty ? plansOf(step) : [],
        site,
        frame,
      );
    case "branch": {
      const [condition, plans] = [conditionAt(step, site, frame), plansOf(step)];
      const body = when(condition, emitSteps(step.yes, site, frame), emitSteps(step.no, site, frame));
      // Where neither way leaves anything to do, the condition can still be in doubt.
      const isBare = body.length === 0 && mayDoubt(step.failure, plans, frame);
      return catchingDoubts(isBare ? [evaluate(condition)] : body, step.failure, plans, site, frame);
    }
    case "nested": {
      const { plan, discards, single, apart } = step;
      // An earlier schema of an `all` may have left nil.
      const inner = { ...site, present: plan.continues };
      if (apart || (single && frame.sink.collects)) return frame.runApart(plan, inner, single);
      if (!discards || !frame.facts(plan).changes) return frame.run(plan, inner);
      const copy = variable("copy");
      return [declare("let", copy, site.value), ...frame.run(plan, { ...inner, value: copy, needsValue: false })];
    }
  }
}

/** Whether a step looks at the hash as it was given. */
export const ignoresConversions = (step: Step): boolean =>
  (step.kind === "check" && step.ignoresConversions === true) ||
  (step.kind === "entries" && step.over === "given keys");

const mayCopy = (step: Step, frame: Frame): boolean =>
  step.kind !== "check" &&
  allSteps([step])
    .flatMap(plansOf)
    .some((plan) => frame.facts(plan).changes);

/** The fields that a step surely reads. Its copy has those of them that are to stay. */
function fieldsIn(step: Step): readonly Field[] {
  if (step.kind === "nested" && step.apart) return step.plan.steps.flatMap(fieldsIn);
  return step.kind === "fields" ? step.fields : [];
}

/**
 * Steps in turn. Each builds its result only if the site or a later step needs it. `namedKeys` are those that a copy of
 * an instance takes along, since the next step could not otherwise read a getter.
 */
export function emitSteps(
  steps: readonly Step[],
  site: Site,
  frame: Frame,
  joined?: JoinedTypeCheck,
  namedKeys: () => readonly string[] = () => [],
): Statements {
  const lastReader = steps.findLastIndex((step) => !ignoresConversions(step));
  const keys = lastReader > 0 && steps.some((step) => mayCopy(step, frame)) ? namedKeys() : [];
  const gates = new Gates(site, frame);
  return steps.flatMap((step, index) => {
    const stepSite = site.needsValue || index >= lastReader ? site : { ...site, needsValue: true };
    const statements = gates.around(step, emitStep(step, stepSite, frame, index === 0 ? joined : undefined));
    if (keys.length === 0 || !stepSite.needsValue || !mayCopy(step, frame)) return statements;
    const own = new Set(fieldsIn(step).map(({ key }) => key));
    const lost = keys.filter((key) => !own.has(key));
    if (lost.length === 0) return statements;
    const [{ value }, before] = [site, variable("before")];
    const isCopy = js`${value} !== ${before} && ${before}.constructor !== Object`;
    return [
      declare("const", before, value),
      ...statements,
      ...when(isCopy, [assign(value, call(withGetters, value, before, constant("keys", lost)))]),
    ];
  });
}
