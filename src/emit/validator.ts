import {
  always,
  attempt,
  type Code,
  declare,
  js,
  labelled,
  leave,
  literal,
  never,
  returning,
  type Statements,
  variable,
  when,
} from "../code/index.js";
import { Place } from "../errors/index.js";
import type { Wording } from "../messages/index.js";
import { optimize, type Pass } from "../optimize/index.js";
import type { Settings } from "../options/index.js";
import type { Plan } from "../plan/index.js";
import { cannotThrow, flatText, flatVerdict } from "./flat.js";
import { FunctionFrame, Functions } from "./functions.js";
import type { Outcome } from "./outcomes.js";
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

/** Optimizes a plan, and writes the statements that validate `data` by it. */
export function emitValidator(plan: Plan, { outcome, settings, wording, data, passes }: EmitOptions): Emitted {
  const analysis = optimize(plan, passes);
  const { changes, recursive, height } = analysis.of(plan);
  const { maxDepth, maxErrors } = settings;
  const collects = outcome.tells === "report";
  const functions = new Functions({
    analysis,
    maxDepth: maxDepth !== Infinity && (recursive || height > maxDepth) ? maxDepth : undefined,
    maxErrors: collects ? maxErrors : undefined,
    warns: collects && outcome.warns,
  });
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
  const checks = frame.run(plan, { value, path: [], level: 0, needsValue: outcome.needsValue, given: () => data });
  const safe = cannotThrow(plan)
    ? checks
    : [attempt(checks, sink.reports ? error : undefined, reportThrown(error, sink, wording))];
  const body = [
    ...(value === data ? [] : [declare(changes ? "let" : "const", value, data)]),
    ...(analysis.overlaps ? [declare("const", memory, js`new Map()`)] : []),
    ...(collects
      ? [declare("let", report), labelled(stop, safe), ...outcome.finish(report, value)]
      : [...safe, returning(outcome.result(outcome.tells === "text" ? literal("") : always, value))]),
  ];
  return { declarations: functions.declarations(), body };
}

/** A validator as one expression that declares nothing, if the plan and the outcome allow it. */
export function emitExpression(plan: Plan, outcome: Outcome, data: Code): Code | undefined {
  if (outcome.tells === "report" || outcome.needsValue || !cannotThrow(plan)) return undefined;
  return outcome.tells === "text" ? flatText(plan, data) : flatVerdict(plan, data, () => data, false);
}
