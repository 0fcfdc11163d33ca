import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import type { Document, Entry } from "./document.js";
import { encode } from "./encoding.js";
import { type Format, formatOfName } from "./formats.js";
import { InputError, noData, Refusal, unreadable } from "./input-error.js";
import { Reader } from "./reader.js";
import type { YamlTags } from "./yaml.js";

interface Described {
  /** What errors call the source. The default is the file's path, or `<inline>` or `<stdin>`. */
  readonly name?: string | undefined;
  /** The default is what the extension names. Failing that, `text` is JSON5, and the rest is told by its first lines. */
  readonly format?: Format | undefined;
  /** What to do with an unknown tag. Give it only where the user has `--yaml-tags`, since the error then names that. */
  readonly yamlTags?: YamlTags | undefined;
}

/** Input that can be read without waiting. */
export type Source = Described &
  ({ readonly file: string } | { readonly bytes: Uint8Array } | { readonly text: string });

/** Input that arrives in chunks, such as `process.stdin`. The producer must not reuse a chunk. */
export type StreamSource = Described & { readonly stream: AsyncIterable<Uint8Array> };

/** What was read since the last batch. */
export interface Batch {
  /** In the order of the source. Empty when only `bytesRead` has moved. */
  readonly entries: readonly Entry[];
  /** Known from the first batch that has a document. */
  readonly format: Format | undefined;
  readonly bytesRead: number;
  /** Unknown for a stream or a pipe. */
  readonly totalBytes: number | undefined;
}

/** Small enough that the values of a batch die young, which keeps both memory and collection time low. */
const batchBytes = 64 * 1024;
/** Larger, because each read is a round trip to another thread. */
const readBytes = 4 * batchBytes;

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

function readerFor(source: Source | StreamSource): Reader {
  const name = source.name ?? ("file" in source ? source.file : "stream" in source ? "<stdin>" : "<inline>");
  const named = formatOfName("file" in source ? source.file : name);
  return new Reader(name, source.format ?? named ?? ("text" in source ? "json5" : undefined), source.yamlTags);
}

function* piecesOf(chunk: Uint8Array): Generator<Buffer> {
  const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
  for (let start = 0; start < bytes.length; start += batchBytes) yield bytes.subarray(start, start + batchBytes);
}

function* readFileNow(file: string, size = readBytes): Generator<Buffer> {
  const descriptor = openSync(file, "r");
  try {
    const buffer = Buffer.allocUnsafe(Math.min(Math.max(size, 1024), readBytes));
    for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
      yield Buffer.from(buffer.subarray(0, length));
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A stream costs more to set up than a small file does to read. */
function readFileSoon(file: string, size = Infinity): Chunks {
  return size <= readBytes ? readFileNow(file, size) : createReadStream(file, { highWaterMark: readBytes });
}

/** Tells the reader the size of a source, so that one too large is refused unread, and then opens it. */
function open<Opened>(
  source: Source,
  reader: Reader,
  readFile: (file: string, size?: number) => Opened,
): Opened | Uint8Array[] {
  if ("file" in source) {
    const status = statSync(source.file);
    if (status.isDirectory()) throw unreadable({ code: "EISDIR" });
    if (status.isFile()) reader.expect(status.size);
    return readFile(source.file, reader.totalBytes);
  }
  const bytes = "text" in source ? encode(source.text) : source.bytes;
  reader.expect(bytes.length);
  return [bytes];
}

/** The error for a fault of the source. Anything else is a bug, and is thrown as it is. */
function inputErrorFor(error: unknown, name: string): InputError {
  if (error instanceof InputError) return error;
  if (error instanceof Refusal) return new InputError(name, error.message);
  if (error instanceof Error && "code" in error) return new InputError(name, unreadable(error).message);
  throw error;
}

/**
 * Reads every document of a source. JSON Lines is streamed; other formats give their entries in the last batch.
 *
 * Bad input is never thrown: it is an `InputError` among the entries. Reading goes on after a bad line or YAML
 * document, and ends after a fault of the whole source, such as a missing file. Leaving the loop closes the source.
 */
export async function* readDocuments(source: Source | StreamSource): AsyncGenerator<Batch, void> {
  const reader = readerFor(source);
  const batchOf = (entries: Entry[]): Batch => {
    const { format, bytesRead, totalBytes } = reader;
    return { entries, format, bytesRead, totalBytes };
  };
  try {
    const chunks: Chunks = "stream" in source ? source.stream : open(source, reader, readFileSoon);
    for await (const chunk of chunks) {
      for (const piece of piecesOf(chunk)) yield batchOf(reader.push(piece));
    }
    yield batchOf(reader.end());
  } catch (error) {
    yield batchOf([inputErrorFor(error, reader.name)]);
  }
}

/** Reads a source that holds exactly one value, such as a schema file. Throws an `InputError` otherwise. */
export function readOne(source: Source): Document {
  const reader = readerFor(source);
  let only: Document | undefined;
  function take(entries: Entry[]): void {
    for (const entry of entries) {
      if (entry instanceof InputError) throw entry;
      if (only) throw new InputError(reader.name, "Expected one value, but a second starts here", entry.locate([]));
      only = entry;
    }
  }
  try {
    for (const chunk of open(source, reader, readFileNow)) {
      for (const piece of piecesOf(chunk)) take(reader.push(piece));
    }
    take(reader.end());
    if (only === undefined) throw noData();
    return only;
  } catch (error) {
    throw inputErrorFor(error, reader.name);
  }
}
