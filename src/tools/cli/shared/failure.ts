import { SchemaError } from "../../../model/errors/schema-error.js";
import { BundleError } from "../../bundle/bundle-error.js";
import { CommandError, messageOf, type Terminal } from "../../command/toolkit/terminal.js";
import { InputError } from "../../input/input-error.js";
import { placeText } from "./place-text.js";
import { WorkflowTerminal } from "./workflow-terminal.js";

/** Says what went wrong, in one line on standard error. */
export function reportFailure(error: unknown, terminal: Terminal): void {
  if (error instanceof InputError && terminal instanceof WorkflowTerminal) {
    const { source, position, reason } = error;
    terminal.annotate("stderr", { level: "error", source, position, message: reason });
  } else if (error instanceof InputError) terminal.complain(placeText(error.source, error.position), error.reason);
  else if (error instanceof CommandError || error instanceof BundleError || error instanceof SchemaError)
    terminal.complain("sahc", error.message);
  else terminal.complain("sahc", `Unexpected failure: ${messageOf(error)}`);
}
