import { brief } from "../model/errors/index.js";
import { formatIssue, formatPath, type Issue } from "../runtime/results/report.js";
import { escapeForTerminal } from "./terminal-text.js";

type Issues = readonly Pick<Issue, "path" | "message">[];

function checked(errors: Issues): Issues {
  const isIssue = (issue: Issues[number] | undefined): boolean =>
    Array.isArray(issue?.path) && typeof issue.message === "string";
  if (Array.isArray(errors) && Array.from(errors).every(isIssue)) return errors;
  throw new TypeError(`Expected a list of issues, such as the errors of a result, not ${brief(errors)}.`);
}

/**
 * Errors or warnings as text for a log or a terminal, one a line: `items[2].qty: Must be at least 1`. Control
 * characters are escaped, so a key in the data cannot forge a line.
 */
export function formatErrors(errors: Issues): string {
  return checked(errors)
    .map(({ path, message }) => escapeForTerminal(formatIssue(path, message)))
    .join("\n");
}

/**
 * The messages for each field of a form, by its path: `{ "items[2].qty": ["Must be at least 1"] }`. Those on the
 * whole value are under `""`. The result has no prototype, so only a field with errors is found in it.
 */
export function errorsByPath(errors: Issues): Record<string, string[]> {
  const groups: Record<string, string[]> = Object.create(null);
  for (const { path, message } of checked(errors)) {
    const field = formatPath(path);
    groups[field] ??= [];
    if (!groups[field].includes(message)) groups[field].push(message);
  }
  return groups;
}
