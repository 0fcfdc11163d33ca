import type { Arguments } from "../../command/toolkit/parse.js";
import type { Syntax } from "../../command/toolkit/syntax.js";
import type { Streams, Terminal } from "../../command/toolkit/terminal.js";

/** The parts of `process` that the command uses. */
export interface Host extends Streams {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly platform: string;
  /** Ends `--watch`, which otherwise runs until the process is killed. */
  readonly signal?: AbortSignal;
}

/** What a subcommand runs with. */
export interface Context {
  readonly args: Arguments;
  readonly host: Host;
  readonly terminal: Terminal;
}

/** The exit codes. Where several apply, the highest wins. */
export const exitCodes = { valid: 0, invalid: 1, trouble: 2 } as const;

/** One of `sahc`'s commands. Its name and summary are in the table of commands. */
export interface Subcommand extends Omit<Syntax, "name" | "summary"> {
  /** Gives the exit code, or nothing for success. */
  run(context: Context): Promise<number | undefined> | Promise<void>;
}
