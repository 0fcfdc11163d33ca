/** The keys and indices that lead to a value. */
export type Path = (string | number)[];

/** One thing wrong with the data. */
export interface Issue {
  /** Where in the data. A missing or unknown key is last in it. */
  path: Path;
  /** The clause that failed, or `"type"` for a wrong type. */
  clause: string;
  /** What the value must be. It never quotes the value. */
  message: string;
  /** Where in the schema: `#/keys/age/min`, after the schema's name if it is in a named one. */
  schemaPath: string;
}

/** What a validator has found so far. It exists only once there is something to report. */
export class Report {
  errors: Issue[] = [];
  warnings: Issue[] = [];
  /** Set when no more errors are wanted. */
  stopped = false;
  /** The value as far as it got, when the report is a function's result. */
  value: unknown;
}

/** Records an error, unless the report has stopped. It stops when it has `limit` of them. */
export function addError(
  report: Report | undefined,
  limit: number,
  path: Path,
  clause: string,
  message: string,
  schemaPath: string,
): Report {
  const target = report ?? new Report();
  if (!target.stopped) target.stopped = target.errors.push({ path, clause, message, schemaPath }) >= limit;
  return target;
}

/** Records a warning, unless the report has stopped or has `limit` of them. */
export function addWarning(
  report: Report | undefined,
  limit: number,
  path: Path,
  clause: string,
  message: string,
  schemaPath: string,
): Report {
  const target = report ?? new Report();
  if (!target.stopped && target.warnings.length < limit) target.warnings.push({ path, clause, message, schemaPath });
  return target;
}

/** Copies in the report on a part of the data at `start`, with at most `most` of its errors. */
export function addReport(report: Report | undefined, limit: number, start: Path, part: Report, most = limit): Report {
  const target = report ?? new Report();
  // The part may be remembered and added again elsewhere, so its issues stay as they are.
  for (const { path, clause, message, schemaPath } of part.warnings)
    addWarning(target, limit, start.concat(path), clause, message, schemaPath);
  for (const { path, clause, message, schemaPath } of part.errors.slice(0, most))
    addError(target, limit, start.concat(path), clause, message, schemaPath);
  // Short of the limit, only a fatal error can have stopped the part.
  target.stopped ||= part.stopped && part.errors.length < limit;
  return target;
}

/**
 * Whether none of the errors from `start` up to `end` is at one of `keys`, or without them at any member, of the value
 * whose path has `depth` steps.
 */
export function areValid(
  report: Report | undefined,
  start: number,
  end: number,
  depth: number,
  keys?: readonly string[],
): boolean {
  if (report === undefined) return true;
  const isAt = ({ path }: Issue): boolean => path.length > depth && (keys?.includes(path[depth] as string) ?? true);
  return !report.stopped && !report.errors.slice(start, end).some(isAt);
}

/** The result of a function that reports: the value alone when all is well. */
export function withValue(report: Report | undefined, value: unknown): unknown {
  if (report === undefined) return value;
  report.value = value;
  return report;
}

/** `items[2].qty`. A key that is not a plain word is quoted, with its control characters escaped. */
export function formatPath(path: readonly (string | number)[]): string {
  let text = "";
  for (const key of path) {
    if (typeof key === "number") text += `[${key}]`;
    else if (/^[\p{L}_$][\p{L}\p{N}_$-]*$/u.test(key)) text += text === "" ? key : `.${key}`;
    else text += `[${JSON.stringify(key).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escapeCharacter)}]`;
  }
  return text;
}

function escapeCharacter(character: string): string {
  return character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** `items[2].qty: Must be at least 1`. */
export function formatIssue(path: readonly (string | number)[], message: string): string {
  return path.length === 0 ? message : `${formatPath(path)}: ${message}`;
}

/** The first error in the report on a part of the data at `path`, as text. */
export function firstError(part: Report, path: Path): string {
  const issue = part.errors[0] as Issue;
  return formatIssue(path.concat(issue.path), issue.message);
}

/** What a validator of the return type `obj` gives. `valid` tells the two apart. */
export type Result<Value = unknown> =
  | { valid: true; value: Value; errors: Issue[]; warnings: Issue[] }
  | { valid: false; value: unknown; errors: Issue[]; warnings: Issue[] };

/** The result for the return type `obj`. */
export function resultOf(report: Report | undefined, value: unknown): Result {
  if (report === undefined) return { valid: true, value, errors: [], warnings: [] };
  return { valid: report.errors.length === 0, value, errors: report.errors, warnings: report.warnings };
}

/** A result as Standard Schema gives it. */
function standardResult<Value>({ valid, value, errors }: Result<Value>): { value: Value } | { issues: Issue[] } {
  return valid ? { value } : { issues: errors };
}

/** The Standard Schema of a bundle, around its function of the return type `obj`. */
export function standardSchemaOf(check: (data: unknown) => Result | Promise<Result>): object {
  const validate = (data: unknown): object => {
    const result = check(data);
    return "then" in result ? result.then(standardResult) : standardResult(result);
  };
  return { "~standard": { version: 1, vendor: "sahc", validate } };
}
