import { type Code, declare, js, not, type Statements, variable, when } from "../../model/code/index.js";
import type { CheckStep, Condition, Step } from "../../model/plan.js";
import { emitChoice } from "./choice.js";
import { reportRefusal } from "./conversions.js";
import { emitFields, type JoinedTypeCheck } from "./fields.js";
import type { Frame, Site } from "./frame.js";
import { emitEntries, emitItems, emitPositions } from "./members.js";

/** The code of a condition on the value at `site`. */
export function conditionAt({ holds, whole }: Condition, site: Site, frame: Frame): Code {
  return holds({
    data: site.value,
    get given() {
      return site.given();
    },
    passes: (plan, value) =>
      frame.passes(plan, whole ? site : { ...site, value, level: site.level + 1, present: false, given: () => value }),
  });
}

/** A check. `halt` runs after its failure is reported. */
export function emitCheck(step: CheckStep, site: Site, frame: Frame, halt?: () => Statements): Statements {
  const { failure, key, mayRefuse } = step;
  if (failure.level === "warn" && !frame.sink.warns) return [];
  const failed = [
    ...frame.sink.fail(failure, key === undefined ? site.path : [...site.path, key]),
    ...(halt?.() ?? []),
  ];
  const condition = conditionAt(step, site, frame);
  if (!mayRefuse) return when(not(condition), failed);
  if (!frame.sink.reports) return when(js`${condition} !== true`, failed);
  const verdict = variable("verdict");
  const refused = when(js`${verdict} !== true`, reportRefusal(failure, verdict, site, frame));
  return [declare("const", verdict, condition), ...when(js`${verdict} === false`, failed, refused)];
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
      return emitChoice(step, site, frame);
    case "branch":
      return when(conditionAt(step, site, frame), emitSteps(step.yes, site, frame), emitSteps(step.no, site, frame));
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

const ignoresConversions = (step: Step): boolean =>
  (step.kind === "check" && step.ignoresConversions === true) ||
  (step.kind === "entries" && step.over === "given keys");

/** Steps in turn. Each builds its result only if the site or a later step needs it. */
export function emitSteps(steps: readonly Step[], site: Site, frame: Frame, joined?: JoinedTypeCheck): Statements {
  const lastReader = steps.findLastIndex((step) => !ignoresConversions(step));
  return steps.flatMap((step, index) => {
    const stepSite = site.needsValue || index >= lastReader ? site : { ...site, needsValue: true };
    return emitStep(step, stepSite, frame, index === 0 ? joined : undefined);
  });
}
