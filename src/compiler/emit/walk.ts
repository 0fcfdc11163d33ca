import type { Arm, Statements } from "../../model/code/index.js";
import {
  absent,
  always,
  assign,
  type Code,
  call,
  constant,
  declare,
  evaluate,
  js,
  literal,
  never,
  not,
  or,
  variable,
  when,
} from "../../model/code/index.js";
import type { EntriesStep, KeySet, Plan, Step } from "../../model/plan.js";
import { hashView, mayHaveIndex, narrowView } from "../../runtime/values/hashes.js";
import type { JoinedTypeCheck } from "./fields.js";
import { isFlat } from "./flat.js";
import type { Frame, Site } from "./frame.js";
import { memberSite } from "./frame.js";
import { dispatch, forEachKey, grouped, isAmong, mayBeUnusual } from "./keys.js";
import { emitSteps, ignoresConversions } from "./steps.js";

/** What is done with the keys outside a set. */
interface Outside extends KeySet {
  readonly known: ReadonlySet<string>;
  /** Without a plan they are refused. */
  readonly plan?: Plan;
}

/** What a hash's steps ask of its keys, whatever their order. */
class Demands {
  readonly plans = new Map<string, Plan[]>();
  readonly required = new Set<string>();
  readonly outsides: Outside[] = [];
  readonly entries: EntriesStep[] = [];
  /** The steps that are not about single keys. */
  readonly others: Step[] = [];

  add(step: Step): void {
    if (step.kind === "fields") {
      for (const { key, plan, missing } of step.fields) {
        this.#plansOf(key).push(plan.sameAs ?? plan);
        if (missing && missing.level !== "warn") this.required.add(key);
      }
      if (step.unknown?.failure && step.unknown.failure.level !== "warn") this.#addOutside(step.unknown);
    } else if (step.kind === "entries") {
      if (step.except) this.#addOutside(step.except, step.plan);
      else this.entries.push(step);
    } else if (step.kind === "check" && step.requiresKey && step.failure.level !== "warn") {
      this.#plansOf(step.key as string);
      this.required.add(step.key as string);
    } else this.others.push(step);
  }

  #plansOf(key: string): Plan[] {
    return (this.plans.get(key) ?? this.plans.set(key, []).get(key)) as Plan[];
  }

  #addOutside({ names, patterns }: KeySet, plan?: Plan): void {
    for (const key of names) this.#plansOf(key);
    this.outsides.push({ names, patterns, known: new Set(names), ...(plan && { plan }) });
  }
}

/** Whether only the verdict of some steps shows, and it is the same in any order. */
export function canWalk(plan: Plan, site: Site, frame: Frame): boolean {
  const { changes, asksUser } = frame.facts(plan);
  if (!plan.walk || frame.sink.reports || site.needsValue || asksUser) return false;
  if (!changes) return true;
  // No step may see what another has converted, and no key may be filled in.
  const [first, ...rest] = plan.walk.filter((step) => !ignoresConversions(step));
  return (
    first?.kind === "fields" &&
    first.fields.every((field) => field.plan.defaults.length === 0) &&
    rest.every((step) => step.kind === "entries" && step.except !== undefined)
  );
}

/** What tells plans apart that are nothing but a type, so that their keys can share an arm. */
function likeness(plan: Plan): unknown {
  return isFlat(plan) && plan.steps.length === 0 && !plan.continues
    ? `${plan.type} ${Boolean(plan.required)} ${Boolean(plan.reading)}`
    : plan;
}

/** Runs a hash's steps in one walk over the keys that it has, so that those it lacks cost nothing. */
export function emitWalk(steps: readonly Step[], site: Site, frame: Frame, joined?: JoinedTypeCheck): Statements {
  const demands = new Demands();
  for (const step of steps) demands.add(step);
  const { plans, required, outsides, entries, others } = demands;
  const [view, key, member, missing] = ["fields", "key", "member", "missing"].map(variable) as [Code, Code, Code, Code];
  const refusal = frame.sink.adopt(absent, site.path);
  const run = (plan: Plan, source = member, apart = false): Statements => {
    const value = frame.facts(plan).changes ? variable("value") : source;
    const checks = frame[apart ? "runApart" : "run"](plan, memberSite(site, key, value, false));
    return value === source || checks.length === 0 ? checks : [declare("let", value, source), ...checks];
  };
  const outside = ({ patterns, plan }: Outside, apart: boolean): Statements =>
    when(not(isAmong({ names: [], patterns }, key)), plan ? run(plan, member, apart) : refusal);

  const ids = new Map<unknown, number>();
  const idOf = (plan: Plan): number => ids.get(likeness(plan)) ?? ids.set(likeness(plan), ids.size).size - 1;
  const traitsOf = (name: string): string =>
    [required.has(name), outsides.map(({ known }) => known.has(name)), plans.get(name)?.map(idOf)].join(" ");
  const armOf = (values: readonly string[]): Arm => {
    const name = values[0] as string;
    const body = [
      ...(required.has(name) ? [evaluate(js`${missing}--`)] : []),
      ...(plans.get(name) as Plan[]).flatMap((plan) => run(plan)),
      ...outsides.flatMap((one) => (one.known.has(name) ? [] : outside(one, true))),
    ];
    return { values, body };
  };
  const loop = forEachKey(view, key, member, [
    ...entries.flatMap(({ over, only, plan }) =>
      when(only?.(key) ?? always, run(plan, over === "values" ? member : key)),
    ),
    ...dispatch(key, [...plans.keys()], (names) => [...grouped(names, traitsOf).values()].map(armOf)),
    ...outsides.flatMap((one) => outside(one, false)),
  ]);
  // One object with an index among its keys makes V8 run this loop four times as slowly ever after.
  const narrows = entries.length + outsides.length === 0;
  return [
    declare("let", view, site.value),
    ...when(or([mayBeUnusual(view, joined !== undefined), narrows ? call(mayHaveIndex, view) : never]), [
      assign(view, call(narrows ? narrowView : hashView, view, constant("keys", [...plans.keys()]))),
      ...(joined ? when(js`${view} === undefined`, joined.wrongType) : []),
    ]),
    ...(joined?.depthCheck ?? []),
    ...(required.size > 0 ? [declare("let", missing, literal(required.size))] : []),
    loop,
    ...(required.size > 0 ? when(js`${missing} !== 0`, refusal) : []),
    ...emitSteps(others, site, frame),
  ];
}
