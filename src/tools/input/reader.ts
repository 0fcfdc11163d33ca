import type { Entry } from "./document.js";
import { Transcoder } from "./encoding.js";
import { type Format, FormatDetector } from "./formats.js";
import { LineReader } from "./json-lines.js";
import { checkSize } from "./limits.js";
import { readWhole } from "./whole.js";
import type { YamlTags } from "./yaml.js";

/** Turns the chunks of one source into entries, wherever they come from. A fault of the whole source is thrown. */
export class Reader {
  bytesRead = 0;
  totalBytes: number | undefined;
  readonly #transcoder = new Transcoder();
  readonly #detector = new FormatDetector();
  #lines: LineReader | undefined;
  /** Chunks that wait for the format to be known, or for the end. */
  readonly #held: Buffer[] = [];

  constructor(
    readonly name: string,
    public format: Format | undefined,
    private readonly yamlTags?: YamlTags,
  ) {}

  /** Takes the size of the source, where it is known before reading. */
  expect(totalBytes: number): void {
    this.totalBytes = totalBytes;
    this.#checkSize();
  }

  #checkSize(): void {
    if (this.format === undefined || this.format === "jsonl") return;
    checkSize(Math.max(this.bytesRead, this.totalBytes ?? 0), this.format);
  }

  /** Takes a chunk, which must not be changed afterwards, and gives the entries that it completes. */
  push(chunk: Buffer, last = false): Entry[] {
    this.bytesRead += chunk.length;
    const bytes = this.#transcoder.push(chunk, last);
    this.#held.push(bytes);
    this.format ??= this.#detector.push(bytes, last);
    this.#checkSize();
    if (this.format === undefined || (bytes.length === 0 && !last)) return [];
    const { complaint } = this.#transcoder;
    if (this.format !== "jsonl") {
      return last
        ? readWhole(Buffer.concat(this.#held.splice(0)), this.format, this.name, complaint, this.yamlTags)
        : [];
    }
    const entries: Entry[] = [];
    this.#lines ??= new LineReader(this.name, complaint);
    for (const held of this.#held.splice(0)) this.#lines.push(held, entries);
    if (last) this.#lines.endLine(entries);
    return entries;
  }

  /** Gives the entries that the end of the source completes. */
  end(): Entry[] {
    return this.push(Buffer.alloc(0), true);
  }
}
