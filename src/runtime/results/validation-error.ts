import { formatIssue, type Issue } from "./report.js";

/** Bad data. The message has a line for each of the first ten errors, and `errors` has them all. */
export class ValidationError extends Error {
  override readonly name = "ValidationError";
  readonly errors: Issue[];

  constructor(errors: Issue[], message?: string) {
    const lines = errors.slice(0, 10).map((issue) => formatIssue(issue.path, issue.message));
    super(message ?? lines.join("\n") + (errors.length > lines.length ? "\n…" : ""));
    this.errors = errors;
  }
}
