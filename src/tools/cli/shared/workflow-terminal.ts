import { relative, sep } from "node:path";
import { escapeForTerminal } from "../../../messages/terminal-text.js";
import { type Channel, type Streams, Terminal } from "../../command/toolkit/terminal.js";
import type { Position } from "../../input/positions.js";
import { placeText } from "./place-text.js";

/** A remark on a place in the input. */
export interface Annotation {
  readonly level: "error" | "warning";
  readonly source: string;
  readonly position: Position | undefined;
  readonly message: string;
}

// A runner takes `::` for a command after any white space, and the older `##[` anywhere in a line, on both streams.
// Its comparisons may pass over invisible characters.
const leadingColon = /^((?:[^\S\n]|\p{Default_Ignorable_Code_Point})*):/gmu;
const olderCommand = /#(?=\p{Default_Ignorable_Code_Point}*#\p{Default_Ignorable_Code_Point}*\[)/gu;

/** The escapes are JSON's, so a printed value stays the same value. */
const withoutCommands = (text: string): string =>
  text.replace(leadingColon, "$1\\u003a").replace(olderCommand, "\\u0023");

const encoded = (text: string, special: RegExp): string =>
  escapeForTerminal(text.replace(special, encodeURIComponent)).replace(olderCommand, "\\u0023");

/** Such as `<stdin>` and `<data 2>`. */
const isFile = (source: string): boolean => !/^<[a-z]+(?: \d+)?>$/.test(source);

/** The output of a step in GitHub Actions. Only `annotate` can write a line that the runner obeys. */
export class WorkflowTerminal extends Terminal {
  readonly #repository: string;

  constructor(streams: Streams) {
    super(streams);
    this.#repository = streams.env.GITHUB_WORKSPACE || ".";
  }

  override print(channel: Channel, text: string): void {
    super.print(channel, withoutCommands(text));
  }

  /** A log keeps every line, so it gets no passing ones. */
  override showStatus(): void {}

  /** Queues an annotation. The log shows only its message, so that has the place too. */
  annotate(channel: Channel, { level, source, position, message }: Annotation): void {
    let fields = "";
    if (isFile(source)) {
      fields = ` file=${encoded(relative(this.#repository, source).replaceAll(sep, "/"), /[%\r\n:,]/g)}`;
      if (position) fields += `,line=${position.line},col=${position.column}`;
    }
    // A line break is escaped rather than encoded, so that it cannot forge a line of the log.
    super.print(channel, `::${level}${fields}::${encoded(`${placeText(source, position)}: ${message}`, /%/g)}`);
  }
}
