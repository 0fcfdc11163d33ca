import { escapeForTerminal } from "../../messages/terminal-text.js";
import type { Position } from "./positions.js";

/** Input that cannot be read. The message is `name:line:column: reason`, and is safe to print on a terminal. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    /** The name of the file or stream, not escaped. */
    readonly source: string,
    /** The cause without the place, not escaped. */
    readonly reason: string,
    /** Absent when the fault is with the source as a whole. */
    readonly position?: Position,
  ) {
    super(escapeForTerminal(`${source}${position ? `:${position.line}:${position.column}` : ""}: ${reason}`));
  }
}

/** A fault raised by code that knows neither the name of the source nor its lines. It becomes an `InputError`. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly offset?: number,
  ) {
    super(reason);
  }
}

/** The start of some text from the input, so that a message never dumps data. */
export function excerpt(text: string, length = 40): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export const duplicateKey = (key: string, offset: number): Refusal =>
  new Refusal(`Duplicate key ${JSON.stringify(excerpt(key))}`, offset);

export const noData = (): Refusal => new Refusal("Holds no data");

const systemReasons: Readonly<Record<string, string>> = {
  ENOENT: "No such file",
  ENOTDIR: "No such file",
  EISDIR: "Is a folder, not a file",
  EACCES: "No permission to read it",
  EPERM: "No permission to read it",
  ELOOP: "Its symbolic links form a loop",
  ENAMETOOLONG: "The name is too long for a file",
};

/** Puts a failure to open or read a source into words. */
export function unreadable(error: unknown): Refusal {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new Refusal(systemReasons[code] ?? `Cannot be read: ${message}`);
}
