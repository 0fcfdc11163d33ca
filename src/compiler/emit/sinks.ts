import {
  absent,
  assign,
  type Code,
  call,
  compose,
  js,
  literal,
  returning,
  type Statements,
  when,
} from "../../model/code/index.js";
import type { Failure } from "../../model/plan.js";
import { addError, addReport, addWarning, firstError, formatIssue } from "../../runtime/results/report.js";

/** The keys that lead to a value: literals, or the variables of loops. */
export type PathCode = readonly (Code | string | number)[];

/** What a function does about a failure. The rest of the emitter is the same for every return type. */
export interface Sink {
  /** It has use for paths and messages. */
  readonly reports: boolean;
  /** It goes on after an error. */
  readonly collects: boolean;
  /** It keeps warnings. */
  readonly warns: boolean;
  /** Statements for a failure. `message` replaces the failure's own words. */
  fail(failure: Failure, path: PathCode, message?: Code): Statements;
  /** Statements that take over the report `part` from a function. With `single`, only its first error. */
  adopt(part: Code, path: PathCode, single?: boolean): Statements;
}

/** Records a failure by `add`, which is `addError` or `addWarning`. */
function recorded(add: unknown, report: Code, limit: number, failure: Failure, path: PathCode, message?: Code): Code {
  return call(
    add,
    report,
    limit,
    compose(failure.path ? [...path, ...failure.path] : path),
    failure.clause,
    message ?? failure.message(),
    failure.place.written.pointer,
  );
}

const isInLoop = (path: PathCode): boolean => path.some((key) => typeof key === "object");

/** A sink that leaves at the first error, by `exit`. */
function leaving(reports: boolean, exit: Sink["fail"], adopt: Sink["adopt"]): Sink {
  const fail: Sink["fail"] = (failure, path, message) => (failure.level === "warn" ? [] : exit(failure, path, message));
  return { reports, collects: false, warns: false, fail, adopt };
}

/** Returns `result` at the first error. */
export function verdictSink(result: Code): Sink {
  const exit = (): Statements => [returning(result)];
  return leaving(false, exit, exit);
}

/** The text of an issue: a literal, where it is known at compile time. */
export function issueText(failure: Failure, start: PathCode, message?: Code): Code {
  const path = failure.path ? [...start, ...failure.path] : start;
  if (isInLoop(path)) return call(formatIssue, compose(path), message ?? failure.message());
  if (!message) return literal(formatIssue(path as (string | number)[], failure.message()));
  return path.length === 0 ? message : js`${formatIssue(path as (string | number)[], "")} + ${message}`;
}

/** Returns the text of the first error, within whatever `wrap` makes of it. */
export function textSink(wrap: (text: Code) => Code): Sink {
  return leaving(
    true,
    (failure, path, message) => [returning(wrap(issueText(failure, path, message)))],
    (part, path) => [returning(wrap(call(firstError, part, compose(path))))],
  );
}

/** Returns a report of the first error, for a caller with a text sink. */
export const firstErrorSink: Sink = leaving(
  true,
  (failure, path, message) => [returning(recorded(addError, absent, 1, failure, path, message))],
  (part, path) => [returning(path.length === 0 ? part : call(addReport, absent, 1, compose(path), part))],
);

/** Adds each issue to the variable `report`, and runs `stop` once it takes no more. */
export function collectingSink(report: Code, limit: number, warns: boolean, stop: () => Statements): Sink {
  const stopIfFull = (added: Code): Statements => when(js`(${report} = ${added}).stopped`, stop());
  return {
    reports: true,
    collects: true,
    warns,
    fail(failure, path, message) {
      const { level } = failure;
      if (level === "warn")
        return warns ? [assign(report, recorded(addWarning, report, limit, failure, path, message))] : [];
      const added = recorded(addError, report, level === "fatal" ? 1 : limit, failure, path, message);
      // A stopped report ignores what follows, so only a loop, which could go on for long, must be left.
      return level === "fatal" || isInLoop(path) ? stopIfFull(added) : [assign(report, added)];
    },
    adopt: (part, path, single) =>
      stopIfFull(call(addReport, report, limit, compose(path), part, ...(single ? [1] : []))),
  };
}
