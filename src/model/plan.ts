import type { Signs } from "../runtime/results/blame.js";
import type { Code } from "./code/index.js";
import type { Place } from "./errors/index.js";
import type { TypeName } from "./type-names.js";

/** What a failed clause does to the verdict. */
export type Level = "warn" | "error" | "fatal";

/** What to report when something does not hold. The words are only made if the return type has messages. */
export interface Failure {
  readonly clause: string;
  readonly message: () => string;
  readonly place: Place;
  readonly level: Level;
  /** The message is the schema's own, and so wins over a rule's. */
  readonly custom?: boolean;
  /** A user's code has a say in it, and so may leave a `Doubt` in its place. */
  readonly asksUser?: boolean;
  /** Added to the path. */
  readonly path?: readonly (string | number)[] | undefined;
}

/** What must have passed for a step to run: the members at some keys, all members, or the value so far. */
export type Needs = readonly string[] | "members" | "value";

/** What a condition is written from. */
export interface Subject {
  readonly data: Code;
  /** A hash as it was before its members were converted. */
  readonly given: Code;
  /** Code for whether `value` passes one of the condition's `plans`. */
  passes(plan: Plan, value: Code): Code;
}

/** Something true or false of the value. */
export interface Condition {
  readonly holds: (subject: Subject) => Code;
  /** The plans that it asks about. */
  readonly plans?: readonly Plan[];
  /** Those plans get the value itself, not a part of it. */
  readonly whole?: boolean;
  /** A plan's failure may lead to a pass, so a doubt in the plan must not count as one. */
  readonly needsCertainty?: boolean;
}

/** One rule's way to a new value. */
export interface Conversion {
  readonly applies: (data: Code) => Code;
  readonly result: (data: Code) => Code;
  /** Set if the result may be a `Refusal`, whose message then replaces the failure's. */
  readonly failure: Failure | undefined;
  /** The result may be `undefined`, to leave the value to the next conversion. */
  readonly mayDecline: boolean;
  /** The result may be `undefined` for good, which takes a key out of its hash. */
  readonly mayClear?: boolean;
}

/** Replaces the value by the first conversion that applies and does not decline. */
export interface ConvertStep {
  readonly conversions: readonly Conversion[];
}

/** Fails unless the condition holds. */
export interface CheckStep extends Condition {
  readonly kind: "check";
  readonly failure: Failure;
  /** Goes last in the path. */
  readonly key?: string;
  /** The condition gives `true` for a pass, and otherwise text that replaces the message, or else `false`. */
  readonly explains?: boolean;
  /** The check is that the hash has `key`. */
  readonly requiresKey?: boolean;
  /** The check never sees converted members, so they need not be built for it. */
  readonly ignoresConversions?: boolean;
}

/** One named key of a hash. */
export interface Field {
  readonly key: string;
  readonly plan: Plan;
  /** Whether a missing key gets its plan's default. */
  readonly createsDefault: boolean;
  /** Set if the key must be there. */
  readonly missing: Failure | undefined;
}

/** The keys that are in `names` or match one of `patterns`. */
export interface KeySet {
  readonly names: readonly string[];
  readonly patterns: readonly ((key: Code) => Code)[];
}

/** What to do about the keys outside a set. */
export interface UnknownKeys extends KeySet {
  /** Without a failure they are dropped. */
  readonly failure: Failure | undefined;
}

/** Validates a hash's named keys, and deals with the rest. */
export interface FieldsStep {
  readonly kind: "fields";
  fields: readonly Field[];
  unknown: UnknownKeys | undefined;
  /** Optimization: read the keys of a plain object straight from it. */
  readsDirectly?: boolean;
  /** Optimization: find the fields by a walk over the keys that the hash has. */
  gathers?: boolean;
  /** Optimization: look for unknown keys only if there are more keys than known ones. */
  counts?: boolean;
  /** Optimization: this step also does the plan's type check. */
  checksType?: boolean;
}

/** Validates each element of an array, or of a list derived from the value, whose results are not kept. */
export interface ItemsStep {
  readonly kind: "items";
  readonly plan: Plan;
  readonly source?: (data: Code) => Code;
  /** The index of the first element to validate. */
  readonly start?: number | undefined;
  /** Optimization: a long array is first skimmed for as long as its elements need nothing done. */
  skims?: boolean;
}

/** Validates each value or key of a hash. Only results for values are kept. */
export interface EntriesStep {
  readonly kind: "entries";
  readonly over: "values" | "keys" | "given keys";
  readonly plan: Plan;
  readonly only?: (key: Code) => Code;
  readonly except?: KeySet;
}

/** Validates an array's first elements. A missing one is skipped, given its default, or checked as nil. */
export interface PositionsStep {
  readonly kind: "positions";
  readonly plans: readonly Plan[];
  readonly missing: "skip" | "default" | "nil";
}

/** Runs another plan on the value itself. */
export interface NestedStep {
  readonly kind: "nested";
  readonly plan: Plan;
  /** Its result is not kept. */
  readonly discards?: boolean;
  /** Only its first error is reported. */
  readonly single?: boolean;
  /** It gets a function of its own. */
  readonly apart?: boolean;
}

/** Runs one of two lists of steps. */
export interface BranchStep extends Condition {
  readonly kind: "branch";
  readonly yes: readonly Step[];
  readonly no: readonly Step[];
  /** For when the condition is in doubt. */
  readonly failure: Failure;
}

/** One way for a choice to succeed. */
export interface Alternative {
  readonly plan: Plan;
  /** The same without lax reading of the value itself, where that differs. */
  readonly exact?: Plan | undefined;

  /** Whether a value has its type. If every alternative fails and one alone fits, its errors are reported. */
  readonly fit?: { readonly group: string; exactly(data: Code): Code; laxly(data: Code): Code } | undefined;
  /** What shows that a hash was meant for it. */
  readonly signs?: () => Signs;
}

/** Where a route ends: the alternatives that a value could still pass. */
export interface RouteEnd {
  readonly kind: "end";
  readonly alternatives: readonly Alternative[];
  /** There is just one, and the value is evidently meant for it, so its errors are the ones reported. */
  readonly isMeant: boolean;
  /** The value is a hash, so its keys may show which alternative it was meant for. */
  readonly isHash?: boolean;
  /** Reported if no alternative stands out. */
  readonly failure: Failure;
}

/** Narrows the alternatives of a choice by a look at the value: at its kind, or at the value of a key. */
export type Route =
  | RouteEnd
  | {
      readonly kind: "container";
      readonly container: "array" | "hash";
      readonly route: Route;
      readonly otherwise: Route;
    }
  | {
      readonly kind: "tag";
      readonly key: string;
      /** Reads the key's value, where a lax form could be one of the values. */
      readonly read: ((value: unknown) => unknown) | undefined;
      readonly cases: readonly { readonly values: readonly unknown[]; readonly route: Route }[];
      readonly otherwise: Route;
    };

/** Keeps the result of the first alternative that accepts. Those that need lax reading go last. */
export interface ChoiceStep {
  readonly kind: "choice";
  readonly alternatives: readonly Alternative[];
  /** Leads to the alternative whose errors are reported. */
  readonly route?: Route;
  readonly failure: Failure;
  /** Set if only one alternative may accept: the failure where more do. */
  readonly several?: Failure;
  /** A doubt in one alternative ends the choice, where otherwise the next is tried. */
  readonly needsCertainty?: boolean;
  /** Optimization: only the alternatives that the route leads to are tried. */
  isRouted?: boolean;
}

export type Step = { readonly needs?: Needs | undefined } & (
  | CheckStep
  | FieldsStep
  | ItemsStep
  | EntriesStep
  | PositionsStep
  | NestedStep
  | BranchStep
  | ChoiceStep
);

/** How one value is validated, in the order of the fields. Plans form a graph, cyclic if the schema is. */
export interface Plan {
  readonly type: TypeName;
  /** More steps for a value that is already known to be of the type and not nil. */
  readonly continues: boolean;
  /** A name for its function, should it get one. */
  readonly hint: string;
  /** Tried in turn on nil. */
  defaults: readonly Conversion[];
  /** They replace only `undefined`. */
  keepsNull?: boolean;
  /** A plan that differs from this one only in the places of its failures, and that its one step runs. */
  sameAs?: Plan;
  /** The default serves validation only. */
  temporaryDefault: boolean;
  /** Takes nil in this plan's stead, where the default needs lax reading and other values get none. */
  forNil?: Plan;
  /** The keys that its steps name, which a copy of an instance must therefore take along. */
  namedKeys?: (() => readonly string[]) | undefined;
  /** Checks that also see nil. The first to fail ends the plan. */
  nilChecks: readonly CheckStep[];
  required: Failure | undefined;
  /** Coercion and prefilters. */
  early: readonly ConvertStep[];
  /** Those may leave nil. */
  mayBecomeNil: boolean;
  /** The index in `early` from which the conversions serve validation only. */
  temporaryFrom: number | undefined;
  /** How a value that fails the type's test is read. */
  reading: ((value: unknown) => unknown) | ConvertStep | undefined;
  wrongType: Failure | undefined;
  steps: readonly Step[];
  /** Optimization: the same steps, for one walk over a hash's keys to run where their order does not show. */
  walk?: readonly Step[];
  /** Optimization: most data never gets here, so a live validator may compile it when some does. */
  isRare?: boolean;
  /** Optimization: an open record and no more, so that a short first test can pass most data. */
  isLean?: boolean;
  /** Postfilters. */
  late: readonly ConvertStep[];
}

/** A plan that only has steps, for any value at all. */
export function planOf(type: TypeName, steps: readonly Step[], continues = true, hint = "clauses"): Plan {
  return {
    type,
    continues,
    hint,
    defaults: [],
    temporaryDefault: false,
    nilChecks: [],
    required: undefined,
    early: [],
    mayBecomeNil: false,
    temporaryFrom: undefined,
    reading: undefined,
    wrongType: undefined,
    steps,
    late: [],
    // Set here, so that all plans have one shape.
    keepsNull: false,
    namedKeys: undefined,
    isRare: false,
    isLean: false,
  };
}

/** A plan of one condition, which nil too must meet. */
export function conditionPlan(holds: (data: Code) => Code, failure: Failure): Plan {
  return planOf("any", [{ kind: "check", holds: ({ data }) => holds(data), failure }]);
}

/** The steps of a list, with those inside its branches. */
export function allSteps(steps: readonly Step[]): readonly Step[] {
  if (!steps.some(({ kind }) => kind === "branch")) return steps;
  return steps.flatMap((step) =>
    step.kind === "branch" ? [step, ...allSteps(step.yes), ...allSteps(step.no)] : [step],
  );
}

/** All the ends of a route. */
export function endsOf(route: Route): RouteEnd[] {
  if (route.kind === "end") return [route];
  return [
    ...(route.kind === "tag" ? route.cases : [route]).flatMap((one) => endsOf(one.route)),
    ...endsOf(route.otherwise),
  ];
}

/** The plans that a step runs itself. */
export function plansOf(step: Step): readonly Plan[] {
  switch (step.kind) {
    case "check":
    case "branch":
      return step.plans ?? [];
    case "fields":
      return step.fields.map(({ plan }) => plan);
    case "positions":
      return step.plans;
    case "choice":
      return step.alternatives.flatMap(({ plan, exact }) => (exact ? [exact, plan] : [plan]));
    default:
      return [step.plan];
  }
}

/** Whether a step's plans get parts of the value, and so go one level deeper. */
export function descends(step: Step): boolean {
  if (step.kind === "check" || step.kind === "branch") return step.plans !== undefined && !step.whole;
  return step.kind !== "nested" && step.kind !== "choice";
}
