import type { Wording } from "../../messages/index.js";
import {
  always,
  assign,
  attempt,
  type Code,
  call,
  declare,
  declareFunction,
  evaluate,
  hoist,
  js,
  labelled,
  leave,
  literal,
  never,
  returning,
  type Statements,
  variable,
  when,
} from "../../model/code/index.js";
import { ensuring } from "../../model/code/statements.js";
import { Place } from "../../model/errors/index.js";
import type { Settings } from "../../model/options/index.js";
import type { Plan } from "../../model/plan.js";
import { type Analysis, optimize, type Pass } from "../optimize/index.js";
import { Awaiter } from "./awaiting.js";
import { cannotThrow, flatText, flatVerdict } from "./flat.js";
import { rootSite } from "./frame.js";
import type { Defer } from "./functions.js";
import { callsBeforeRemembering, FunctionFrame, Functions, type Policy } from "./functions.js";
import { emitLeanTest } from "./lean.js";
import type { Outcome } from "./outcomes.js";
import { outcomes } from "./outcomes.js";
import { collectingSink, type Sink, textSink, verdictSink } from "./sinks.js";

/** What a validator is written from, beside its plan. */
export interface EmitOptions {
  readonly outcome: Outcome;
  readonly settings: Settings;
  readonly wording: Wording;
  /** The data: an expression without side effects, which is never assigned to. */
  readonly data: Code;
  /** The optimizations to run, if not all. */
  readonly passes?: readonly Pass[] | undefined;
  /** Given where code can be compiled while the validator runs. */
  readonly defer?: Defer | undefined;
  /** The validator may be kept long after its last use, so it must not hold on to a large plan. */
  readonly isCached?: boolean | undefined;
  /** The statements are for an async function, and wait for a user's rules. */
  readonly async?: boolean | undefined;
}

/** A validator's code. */
export interface Emitted {
  /** The functions that the body calls. */
  readonly declarations: Statements;
  /** Statements that end in `return`. */
  readonly body: Statements;
}

/** Reports what was thrown: too great a depth, or a getter or proxy in the data. */
function reportThrown(error: Code, sink: Sink, wording: Wording): Statements {
  const fail = (clause: string, id: string): Statements =>
    sink.fail({ clause, message: () => wording.say(id), place: new Place(), level: "error" }, []);
  if (!sink.reports) return fail("type", "unreadable");
  return when(js`${error} instanceof RangeError`, fail("maxDepth", "tooDeep"), fail("type", "unreadable"));
}

function policyOf(plan: Plan, analysis: Analysis, { outcome, settings, defer, async, isCached }: EmitOptions): Policy {
  const { recursive, height, varies } = analysis.of(plan);
  const { maxDepth, maxErrors } = settings;
  const collects = outcome.tells === "report";
  return {
    analysis,
    maxDepth: maxDepth !== Infinity && (recursive || height > maxDepth) ? maxDepth : undefined,
    maxErrors: collects ? maxErrors : undefined,
    warns: collects && outcome.warns,
    // A user's function runs at most once for a value, and a fault in a user's template shows when compiling.
    awaiter: async ? new Awaiter() : undefined,
    remembersLate: analysis.overlaps && !varies,
    defer: analysis.hasRareParts && !varies && !isCached ? defer : undefined,
  };
}

function bodyOf(plan: Plan, functions: Functions, { outcome, settings, wording, data }: EmitOptions): Statements {
  const { analysis } = functions.policy;
  const { changes } = analysis.of(plan);
  const { maxErrors } = settings;
  const collects = outcome.tells === "report";
  const value = changes || data.node.type !== "Identifier" ? variable("value") : data;
  const [report, memory, error, stop] = ["report", "memory", "error", "validation"].map(variable) as [
    Code,
    Code,
    Code,
    Code,
  ];
  let sink: Sink;
  if (collects) sink = collectingSink(report, maxErrors, outcome.warns, () => [leave(stop)]);
  else if (outcome.tells === "text") sink = textSink((text) => outcome.result(text, value));
  else sink = verdictSink(outcome.result(never, value));
  const frame = new FunctionFrame(
    functions,
    sink,
    { depth: literal(0), memory },
    collects ? report : undefined,
    outcome.needsValue,
  );
  const checks = frame.run(plan, rootSite(value, outcome.needsValue, data));
  const safe = cannotThrow(plan)
    ? checks
    : [attempt(checks, sink.reports ? error : undefined, reportThrown(error, sink, wording))];
  const body = collects
    ? [declare("let", report), labelled(stop, safe), ...outcome.finish(report, value)]
    : [...safe, returning(outcome.result(outcome.tells === "text" ? literal("") : always, value))];
  return [
    ...(value === data ? [] : [declare(changes ? "let" : "const", value, data)]),
    ...withMemory(memory, functions.policy.awaiter?.rewrite(body) ?? body, functions.policy),
  ];
}

/** Gives a validator's body the memory that its overlapping branches need, if any. */
function withMemory(memory: Code, body: Statements, { analysis, remembersLate }: Policy): Statements {
  if (!analysis.overlaps) return body;
  if (!remembersLate) return [declare("const", memory, js`new Map()`), ...body];
  return [
    declare("const", memory, hoist("sharedMemory", js`Object.assign(new Map(), { calls: 0 })`)),
    ensuring(body, [
      ...when(js`${memory}.calls > ${callsBeforeRemembering}`, [evaluate(js`${memory}.clear()`)]),
      assign(js`${memory}.calls`, literal(0)),
    ]),
  ];
}

/** Optimizes a plan, and writes the statements that validate `data` by it. */
export function emitValidator(plan: Plan, options: EmitOptions): Emitted {
  const functions = new Functions(policyOf(plan, optimize([plan], options.passes), options));
  const { outcome, data, defer } = options;
  const mayBeLean = outcome === outcomes.bool && !options.async && functions.policy.maxDepth === undefined;
  const lean = defer && mayBeLean && emitLeanTest(plan, data);
  if (!lean) {
    const body = bodyOf(plan, functions, options);
    return { declarations: functions.declarations(), body };
  }
  const whole = defer(() => {
    const body = bodyOf(plan, functions, options);
    return { declarations: functions.declarations(), main: declareFunction(variable("validate"), [data], body) };
  });
  return { declarations: [], body: [...lean, returning(call(whole, data))] };
}

/** Validators for several plans and outcomes, in which a part that the plans share is written once. */
export class ValidatorSet {
  readonly #analysis: Analysis;
  readonly #functions = new Map<string, Functions>();

  constructor(plans: readonly Plan[]) {
    this.#analysis = optimize(plans);
  }

  /** The statements that validate `data` by one of the plans. */
  body(plan: Plan, options: Omit<EmitOptions, "passes">): Statements {
    // A plan does not pay for the memory that only another one needs.
    const overlaps = this.#analysis.overlaps && optimize([plan], []).overlaps;
    const policy = policyOf(plan, { ...this.#analysis, overlaps }, options);
    const key = [overlaps, policy.remembersLate, policy.maxDepth, policy.maxErrors, policy.warns].join();
    const functions = this.#functions.get(key) ?? new Functions(policy);
    this.#functions.set(key, functions);
    return bodyOf(plan, functions, options);
  }

  /** The functions that the bodies call. To be asked for once, after the last body. */
  declarations(): Statements {
    return [...this.#functions.values()].flatMap((functions) => functions.declarations());
  }
}

/** A validator as one expression that declares nothing, if the plan and the outcome allow it. */
export function emitExpression(plan: Plan, outcome: Outcome, data: Code): Code | undefined {
  if (outcome.tells === "report" || outcome.needsValue || !cannotThrow(plan)) return undefined;
  return outcome.tells === "text" ? flatText(plan, data) : flatVerdict(plan, data, () => data, false);
}
