import { escapeForTerminal } from "../../../messages/terminal-text.js";

/** A writable stream, which may be a terminal. It is spelt out so that users need not have Node's types. */
export interface OutputStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string, done: (error?: Error | null) => void): unknown;
  on(event: "error", listener: () => void): this;
  off(event: "error", listener: () => void): this;
}

/** Environment variables. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** The parts of `process` that output needs. */
export interface Streams {
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Environment;
}

/** One of the two output streams. */
export type Channel = "stdout" | "stderr";

/** A failure that is the user's to mend. Its message is all that they need to see. */
export class CommandError extends Error {}

const styles = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const eraseLine = "\r\x1b[K";
const closedCodes = ["EPIPE", "ECONNRESET", "ERR_STREAM_DESTROYED"];

const ignore = (): void => {};

function takesColour(stream: OutputStream, env: Environment): boolean {
  if (env.NO_COLOR) return false;
  return stream.isTTY === true && env.TERM !== "dumb";
}

/** Writes to both streams in the order asked. Nothing is sent until `flush`, which waits for a slow reader. */
export class Terminal {
  /** Set once the reader of standard output has gone, as `head` does. */
  closed = false;
  readonly #streams: Streams;
  readonly #colours: Readonly<Record<Channel, boolean>>;
  readonly #queue: { channel: Channel; text: string }[] = [];
  #showsStatus = false;

  constructor(streams: Streams) {
    const { stdout, stderr, env } = streams;
    this.#streams = streams;
    this.#colours = { stdout: takesColour(stdout, env), stderr: takesColour(stderr, env) };
    // A failed write is dealt with in its callback, but Node would also throw it for want of a listener.
    for (const stream of [stdout, stderr]) stream.off("error", ignore).on("error", ignore);
  }

  /** Whether a person is watching the channel. */
  isWatched(channel: Channel): boolean {
    return this.#streams[channel].isTTY === true;
  }

  /** The columns that text on the channel should keep within. */
  width(channel: Channel): number {
    return this.#streams[channel].columns || 100;
  }

  /** `text` with its control characters escaped, and in a style if the channel takes colour. */
  paint(channel: Channel, style: keyof typeof styles, text: string): string {
    const safe = escapeForTerminal(text);
    return this.#colours[channel] && safe !== "" ? `\x1b[${styles[style]}m${safe}\x1b[0m` : safe;
  }

  /** Queues text that is already safe, and a line break. */
  print(channel: Channel, text: string): void {
    if (this.isWatched(channel)) this.clearStatus();
    this.#add(channel, `${text}\n`);
  }

  /** Queues text of several lines for standard output. Only its line breaks and tabs are left unescaped. */
  printPage(text: string): void {
    this.print("stdout", text.trimEnd().replace(/[^\n\t]+/g, escapeForTerminal));
  }

  /** Queues `subject: message` for standard error. */
  complain(subject: string, message: string): void {
    this.print("stderr", `${this.paint("stderr", "red", `${subject}:`)} ${escapeForTerminal(message)}`);
  }

  /** Shows a passing line on a terminal, in place of the last one. Its start gives way if it is too long. */
  showStatus(text: string): void {
    if (!this.isWatched("stderr") || this.#streams.env.TERM === "dumb") return;
    // Wrapping is off meanwhile, because wide characters could still overflow, and only one row is ever erased.
    const shown = this.paint("stderr", "dim", escapeForTerminal(text).slice(1 - this.width("stderr")));
    this.#add("stderr", `${eraseLine}\x1b[?7l${shown}\x1b[?7h`);
    this.#showsStatus = true;
  }

  clearStatus(): void {
    if (this.#showsStatus) this.#add("stderr", eraseLine);
    this.#showsStatus = false;
  }

  #add(channel: Channel, text: string): void {
    const last = this.#queue.at(-1);
    if (last?.channel === channel) last.text += text;
    else this.#queue.push({ channel, text });
  }

  /** Sends what is queued. Throws a `CommandError` if standard output fails other than by being closed. */
  async flush(): Promise<void> {
    let failure: CommandError | undefined;
    for (const { channel, text } of this.#queue.splice(0)) {
      if (channel === "stdout" && this.closed) continue;
      const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => {
        this.#streams[channel].write(text, resolve);
      });
      if (!error || channel === "stderr") continue;
      this.closed = true;
      if (!closedCodes.includes(error.code ?? ""))
        failure = new CommandError(`Cannot write the output: ${error.message}`);
    }
    if (failure) throw failure;
  }
}

/** The message of anything that was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
