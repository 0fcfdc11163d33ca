import { allSteps, descends, endsOf, type Plan, plansOf, type Step } from "../../model/plan.js";

/** What the emitter needs to know of a plan and all that it runs. */
export interface Facts {
  /** How many steps run it. */
  uses: number;
  /** It may replace the value. */
  changes: boolean;
  /** It may give a warning. */
  warns: boolean;
  /** It may call a user's code. */
  asksUser: boolean;
  /** Its result for one object may differ from place to place. */
  varies: boolean;
  /** It may make `undefined` of the value itself. */
  clears: boolean;
  /** It is on a cycle, or leads to one. */
  recursive: boolean;
  /** A measure of its code, counting its parts but not their recursion. */
  size: number;
  /** How many containers deep it looks, unless it is recursive. */
  height: number;
}

/** The facts of every plan in a graph. */
export interface Analysis {
  of(plan: Plan): Facts;
  /** Some value can be validated twice by recursive plans, which without a memory takes exponential time. */
  readonly overlaps: boolean;
  /** So much of it may never run that it is worth compiling in parts. */
  readonly hasRareParts: boolean;
}

interface Node extends Facts {
  readonly steps: readonly Step[];
  /** The nodes that run it, and whether each keeps its result. */
  readonly users: [user: Node, keeps: boolean, deeper: boolean][];
  unfinished: number;
}

function keepsResult(step: Step): boolean {
  if (step.kind === "check" || step.kind === "branch") return false;
  if (step.kind === "items") return step.source === undefined;
  if (step.kind === "entries") return step.over === "values";
  return step.kind !== "nested" || !step.discards;
}

function nodeOf(plan: Plan): Node {
  const steps = allSteps(plan.steps);
  const conversions = plan.defaults.length + plan.early.length + plan.late.length;
  const warns = (step: Step): boolean => "failure" in step && step.failure.level === "warn";
  const rules = [...plan.early, ...plan.late, ...(typeof plan.reading === "object" ? [plan.reading] : [])].flatMap(
    (step) => step.conversions,
  );
  const asksUser = [...steps, ...plan.nilChecks, ...plan.defaults, ...rules].some(
    (part) => "failure" in part && part.failure?.asksUser,
  );
  return {
    asksUser,
    varies: asksUser || plan.defaults.some(({ mayDecline }) => mayDecline),
    clears: rules.some(({ mayClear }) => mayClear),
    steps,
    users: [],
    unfinished: 0,
    uses: 0,
    changes:
      conversions > 0 ||
      plan.reading !== undefined ||
      steps.some((step) => step.kind === "fields" && step.unknown && !step.unknown.failure),
    warns: steps.some(warns) || plan.nilChecks.some(warns),
    recursive: true,
    size: 1 + conversions + steps.length,
    height: Number(steps.some(descends)),
  };
}

/** Passes a fact from each node that has it to the nodes that run it. */
function propagate(nodes: readonly Node[], fact: "changes" | "warns" | "asksUser" | "varies" | "clears"): void {
  const queue = nodes.filter((node) => node[fact]);
  for (const node of queue) {
    for (const [user, keeps, deeper] of node.users) {
      if (user[fact] || (fact === "changes" && !keeps) || (fact === "clears" && (!keeps || deeper))) continue;
      user[fact] = true;
      queue.push(user);
    }
  }
}

/** Works up from the leaves. What is never reached that way is recursive. */
function measure(nodes: readonly Node[]): void {
  const queue = nodes.filter((node) => node.unfinished === 0);
  for (const node of queue) {
    node.recursive = false;
    for (const [user, , deeper] of node.users) {
      user.size += node.size;
      user.height = Math.max(user.height, node.height + Number(deeper));
      if (--user.unfinished === 0) queue.push(user);
    }
  }
}

/** How many times a step may run recursive plans on one and the same part of the value. */
function visits(step: Step, isRecursive: (plan: Plan) => boolean): number {
  if (step.kind === "fields" || step.kind === "positions") return Number(plansOf(step).some(isRecursive));
  if (step.kind !== "choice") return plansOf(step).filter(isRecursive).length;
  const lists = step.isRouted && step.route ? endsOf(step.route) : [{ ...step, isMeant: false }];
  return lists.reduce((most, { alternatives, isMeant }) => {
    const tried = alternatives.filter(({ plan }) => isRecursive(plan));
    return Math.max(most, tried.length + tried.filter(({ exact }) => exact && !isMeant).length);
  }, 0);
}

/** A grammar with this many rules has many that a document does not use. */
const largeCycle = 50;

/** Whether a plan is so small that its code is repeated at each use. */
export const isSmall = ({ recursive, size }: Facts): boolean => !recursive && size <= 12;

/** Finds the facts of the graph from `roots`. `prepare` sees each plan first, and may rewrite its steps. */
export function analyze(roots: readonly Plan[], prepare: (plan: Plan) => void): Analysis {
  const known = new Map<Plan, Node>();
  const enter = (plan: Plan): Node => {
    if (!known.has(plan)) {
      prepare(plan);
      known.set(plan, nodeOf(plan));
    }
    const node = known.get(plan) as Node;
    node.uses++;
    return node;
  };
  for (const root of roots) enter(root);
  for (const [{ forNil }, user] of known) {
    for (const step of forNil ? [...user.steps, { kind: "nested", plan: forNil } as const] : user.steps) {
      for (const plan of plansOf(step)) {
        enter(plan).users.push([user, keepsResult(step), descends(step)]);
        user.unfinished++;
      }
    }
  }
  const nodes = [...known.values()];
  for (const fact of ["changes", "warns", "asksUser", "varies", "clears"] as const) propagate(nodes, fact);
  measure(nodes);
  const of = (plan: Plan): Facts => known.get(plan) as Node;
  const isRecursive = (plan: Plan): boolean => of(plan).recursive;
  const overlaps = nodes.some(
    ({ recursive, steps }) => recursive && steps.reduce((sum, step) => sum + visits(step, isRecursive), 0) > 1,
  );
  const hasRareParts =
    nodes.filter(({ recursive }) => recursive).length > largeCycle ||
    [...known].some(([plan, node]) => plan.isRare && !isSmall(node));
  return { of, overlaps, hasRareParts };
}
