import { isAscii, isUtf8 } from "node:buffer";
import { Refusal } from "./input-error.js";

type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE";

const noBytes = Buffer.alloc(0);
const neverInUtf8 = Buffer.of(0xff);
const replacementCharacter = Buffer.from("\uFFFD");
/** Enough bytes to tell UTF-32 from UTF-16. */
const signatureLength = 4;

/** Text starts with a mark or, nearly always, a Latin character, whose zero bytes show the width and the order. */
function detectEncoding(head: Buffer): Encoding {
  const start = head.toString("latin1", 0, 1024);
  if (/^(?:\xFF\xFE\0\0|\0\0\xFE\xFF|[^\0]\0\0\0|\0\0\0[^\0])/.test(start)) {
    throw new Refusal("UTF-32 is not supported. Save it as UTF-8");
  }
  if (/^(?:\xFF\xFE|[^\0]\0)/.test(start)) return "UTF-16LE";
  if (/^(?:\xFE\xFF|\0[^\0])/.test(start)) return "UTF-16BE";
  // YAML can start with a key in any script, and then the colon after it tells.
  const colon = start.search(/:\0[ \r\n]/);
  if (colon < 0) return "UTF-8";
  return colon % 2 === 0 ? "UTF-16LE" : "UTF-16BE";
}

/** Text as UTF-8. A lone surrogate becomes an invalid byte, so that `decode` reports it in its place. */
export function encode(text: string): Buffer {
  const pieces = text.split(/\p{Surrogate}/u).map((piece) => Buffer.from(piece));
  return Buffer.concat(pieces.flatMap((piece) => [neverInUtf8, piece]).slice(1));
}

/** Turns chunks in any supported encoding into chunks of UTF-8, so that the readers need know no other. */
export class Transcoder {
  #encoding: Encoding | undefined;
  #held: Buffer = noBytes;

  /** Why bytes of this input could not be decoded. */
  get complaint(): string {
    return `These bytes are not valid ${this.#encoding}. Save the file as UTF-8`;
  }

  push(chunk: Buffer, last: boolean): Buffer {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    this.#held = noBytes;
    if (this.#encoding === undefined && bytes.length < signatureLength && !last) {
      this.#held = bytes;
      return noBytes;
    }
    this.#encoding ??= detectEncoding(bytes);
    if (this.#encoding === "UTF-8") return bytes;

    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    let text = (this.#encoding === "UTF-16BE" ? units.swap16() : units).toString("utf16le");
    if (/[\uD800-\uDBFF]/.test(text.slice(-1))) text = text.slice(0, -1);
    this.#held = bytes.subarray(text.length * 2);
    return last && this.#held.length > 0 ? Buffer.concat([encode(text), neverInUtf8]) : encode(text);
  }
}

/** The text of UTF-8 bytes, unless some are invalid. */
export function decode(bytes: Buffer): string | undefined {
  if (isAscii(bytes)) return bytes.toString("latin1");
  return isUtf8(bytes) ? bytes.toString("utf8") : undefined;
}

/** The text before the first invalid byte. */
export function decodableStart(bytes: Buffer): string {
  const pieces = bytes.toString("utf8").split("\uFFFD");
  let offset = 0;
  // The text may hold real replacement characters before the one that stands for bad bytes.
  const last = pieces.findIndex((piece) => {
    offset += Buffer.byteLength(piece) + replacementCharacter.length;
    return !replacementCharacter.equals(bytes.subarray(offset - replacementCharacter.length, offset));
  });
  return pieces.slice(0, last + 1).join("\uFFFD");
}

/** Text without the byte-order marks at its start. Editors give them no column. */
export function withoutMark(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.replace(/^\uFEFF+/, "") : text;
}
