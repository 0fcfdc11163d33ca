import { type Document, type Entry, follow, literalAt, type Path, type Place, type Target } from "./document.js";
import { decodableStart, decode, withoutMark } from "./encoding.js";
import { InputError, Refusal } from "./input-error.js";
import { placeOfJson } from "./json-places.js";
import { mayLoseDigits, parseJson, parseScreenedLines } from "./json-screen.js";
import { inMebibytes, limits } from "./limits.js";
import type { Position } from "./positions.js";

const lineFeed = 0x0a;
const carriageReturn = 0x0d;

class LineDocument implements Document {
  private place: Place | undefined;

  constructor(
    readonly value: unknown,
    private readonly text: string,
    private readonly line: number,
  ) {}

  locate(path: Path, target?: Target): Position {
    // A report for programs asks this of every line, and it needs no index.
    if (path.length === 0) return { line: this.line, column: this.text.search(/\S/) + 1 };
    this.place ??= placeOfJson(this.text, "json");
    return { line: this.line, column: follow(this.place, path, target) + 1 };
  }

  literal(path: Path): string | undefined {
    this.place ??= placeOfJson(this.text, "json");
    return literalAt(this.text, this.place, path);
  }
}

function firstBreak(bytes: Buffer): number {
  const feed = bytes.indexOf(lineFeed);
  const carriage = (feed < 0 ? bytes : bytes.subarray(0, feed)).indexOf(carriageReturn);
  return carriage < 0 ? feed : carriage;
}

function lastBreak(bytes: Buffer): number {
  const feed = bytes.lastIndexOf(lineFeed);
  return feed + 1 + bytes.subarray(feed + 1).lastIndexOf(carriageReturn);
}

const splitLines = (text: string): string[] => (text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n"));

/** A first line of only a bracket is how indented JSON starts. */
function unfinishedHint(text: string, line: number): string {
  const advice = line === 1 && /^\s*[[{]\s*$/.test(text) ? ". If the file is one value, read it as JSON" : "";
  return `. In JSON Lines, each line holds a whole value${advice}`;
}

/** Reads JSON Lines from chunks of UTF-8, each much smaller than the line limit. A bad line is one more entry. */
export class LineReader {
  #line = 0;
  /** The start of a line that has not ended yet. It is dropped once it is over the limit. */
  #partial: Buffer[] = [];
  #partialBytes = 0;
  #afterCarriageReturn = false;

  constructor(
    private readonly name: string,
    private readonly encodingComplaint: string,
  ) {}

  /** Adds the lines that this chunk ends to `entries`. */
  push(chunk: Buffer, entries: Entry[]): void {
    if (chunk.length === 0) return;
    const bytes = this.#afterCarriageReturn && chunk[0] === lineFeed ? chunk.subarray(1) : chunk;
    this.#afterCarriageReturn = chunk.at(-1) === carriageReturn;
    const first = firstBreak(bytes);
    this.#hold(first < 0 ? bytes : bytes.subarray(0, first), entries);
    if (first < 0) return;
    this.endLine(entries);

    const start = first + (bytes[first] === carriageReturn && bytes[first + 1] === lineFeed ? 2 : 1);
    const end = lastBreak(bytes) + 1;
    this.#readLines(bytes.subarray(start, end), entries);
    this.#hold(bytes.subarray(end), entries);
  }

  /** Ends the line that is being held, as the end of the input does. */
  endLine(entries: Entry[]): void {
    if (this.#partialBytes > limits.lineBytes) this.#line++;
    else this.#readBytes(Buffer.concat(this.#partial), entries);
    this.#partial = [];
    this.#partialBytes = 0;
  }

  #hold(bytes: Buffer, entries: Entry[]): void {
    if (this.#partialBytes > limits.lineBytes) return;
    this.#partialBytes += bytes.length;
    this.#partial.push(bytes);
    if (this.#partialBytes <= limits.lineBytes) return;
    this.#partial = [];
    const reason = `This line is longer than the limit of ${inMebibytes(limits.lineBytes)}`;
    entries.push(new InputError(this.name, reason, { line: this.#line + 1, column: 1 }));
  }

  /** The hot path: whole lines, each with its line break, decoded and screened for numbers all at once. */
  #readLines(bytes: Buffer, entries: Entry[]): void {
    const text = decode(bytes);
    const lines = splitLines(text ?? bytes.toString("latin1"));
    lines.pop();
    if (text === undefined) {
      for (const line of lines) this.#readBytes(Buffer.from(line, "latin1"), entries);
      return;
    }
    const values = mayLoseDigits(text) ? [] : parseScreenedLines(lines, bytes);
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index] ?? "";
      const value = values[index];
      if (value === undefined) this.#readText(withoutMark(line), entries);
      else entries.push(new LineDocument(value, line, ++this.#line));
    }
  }

  #readBytes(bytes: Buffer, entries: Entry[]): void {
    const text = decode(bytes);
    if (text !== undefined) {
      this.#readText(withoutMark(text), entries);
      return;
    }
    const column = withoutMark(decodableStart(bytes)).length + 1;
    entries.push(new InputError(this.name, this.encodingComplaint, { line: ++this.#line, column }));
  }

  #readText(text: string, entries: Entry[]): void {
    const line = ++this.#line;
    if (text.trim() === "") return;
    try {
      entries.push(new LineDocument(parseJson(text, "json"), text, line));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const hint = error.offset === text.length ? unfinishedHint(text, line) : "";
      entries.push(new InputError(this.name, error.message + hint, { line, column: (error.offset ?? 0) + 1 }));
    }
  }
}
