import { formatPath, type Issue, type Result } from "../../../runtime/results/report.js";
import { jsonText } from "../../command/toolkit/json-text.js";
import type { Channel, Terminal } from "../../command/toolkit/terminal.js";
import { type Document, escapeForTerminal, type InputError, type Position } from "../../input/index.js";
import { reportFailure } from "./failure.js";
import { placeText } from "./place-text.js";
import { WorkflowTerminal } from "./workflow-terminal.js";

/** Writes what became of each value. */
export interface Reporter {
  result(source: string, document: Document, result: Result): void;
  unreadable(error: InputError): void;
}

/** The clauses whose issues are about a key itself, not its value. */
const aboutKeys = /^(?:(?:re_)?keys|(?:allowed|forbidden)_keys(?:_re)?|(?:check_)?each_(?:key|index))$/;

const positionOf = (document: Document, { path, clause }: Issue): Position =>
  document.locate(path, aboutKeys.test(clause) ? "key" : "value");

/** For people: a line for each issue, which in a workflow is an annotation. They give way to standard error where the values are wanted. */
export function textReporter(terminal: Terminal, printsValues: boolean): Reporter {
  const channel: Channel = printsValues ? "stderr" : "stdout";

  function printIssue(source: string, document: Document, issue: Issue, isWarning: boolean): void {
    const position = positionOf(document, issue);
    if (terminal instanceof WorkflowTerminal) {
      const message = issue.path.length > 0 ? `${formatPath(issue.path)}: ${issue.message}` : issue.message;
      terminal.annotate(channel, { level: isWarning ? "warning" : "error", source, position, message });
      return;
    }
    const place = terminal.paint(channel, "bold", `${placeText(source, position)}:`);
    const level = isWarning ? `${terminal.paint(channel, "yellow", "warning:")} ` : "";
    const path = issue.path.length > 0 ? `${terminal.paint(channel, "cyan", `${formatPath(issue.path)}:`)} ` : "";
    const message = isWarning ? escapeForTerminal(issue.message) : terminal.paint(channel, "red", issue.message);
    terminal.print(channel, `${place} ${level}${path}${message}`);
  }

  return {
    result(source, document, { valid, value, errors, warnings }) {
      for (const issue of errors) printIssue(source, document, issue, false);
      for (const issue of warnings) printIssue(source, document, issue, true);
      if (valid && printsValues) terminal.print("stdout", jsonText(value));
    },
    unreadable: (error) => reportFailure(error, terminal),
  };
}

/** For programs: a line of JSON for each value, and for each piece of input that could not be read. */
export function jsonReporter(terminal: Terminal, printsValues: boolean): Reporter {
  return {
    result(source, document, { valid, value, errors, warnings }) {
      const placed = (issue: Issue): Issue & Position => ({ ...issue, ...positionOf(document, issue) });
      const record = {
        source,
        ...document.locate([]),
        valid,
        errors: errors.map(placed),
        warnings: warnings.map(placed),
        value: valid && printsValues ? (value ?? null) : undefined,
      };
      terminal.print("stdout", jsonText(record));
    },
    unreadable({ source, position, reason }) {
      const record = { source, ...position, valid: false, errors: [], warnings: [], unreadable: reason };
      terminal.print("stdout", jsonText(record));
    },
  };
}
