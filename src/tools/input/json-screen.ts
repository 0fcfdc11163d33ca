/**
 * `JSON.parse` is several times faster than the scanner, but drops duplicate keys and digits without a word. These
 * cheap tests show that it dropped nothing. They may suspect a good text, which the scanner then clears, but they
 * never pass a bad one.
 */

import { scanJson } from "./json-scanner.js";
import type { Dialect } from "./json-tokens.js";
import { limits } from "./limits.js";
import { isPrintedDouble } from "./long-decimals.js";
import { hasRoomFor } from "./memory.js";
import { losesDigits, safeDigits } from "./numbers.js";

const quote = 0x22;
const space = 0x20;
const backslash = 0x5c;

// Spelled out because V8 can then skip ahead through the text, which it does not do for `{16}`.
const longDigits = /* @__PURE__ */ new RegExp("[\\d.]".repeat(safeDigits + 1), "g");
// With few digits, only a three-digit exponent is out of range. `countKeys` sees the overflow of a positive one.
const smallExponent = /[eE]-\d\d\d\d*(?![^\s,\]}])/g;

/** A digit, `.`, `-`, `+`, `e` or `E`. */
const isInNumber = (code: number): boolean =>
  (code >= 0x30 && code <= 0x39) || code === 0x2e || code === 0x2d || code === 0x2b || (code | 0x20) === 0x65;

/** Checks the number around each match of `pattern`, which is at least `length` long. */
function findsLostDigits(pattern: RegExp, length: number, text: string): boolean {
  pattern.lastIndex = 0;
  while (pattern.test(text)) {
    let end = pattern.lastIndex;
    let start = end - length;
    while (isInNumber(text.charCodeAt(start - 1))) start--;
    while (isInNumber(text.charCodeAt(end))) end++;
    pattern.lastIndex = end;
    // No number follows a quote, and long identifiers in strings are common.
    if (text.charCodeAt(start - 1) === quote || isPrintedDouble(text, start, end)) continue;
    const literal = text.slice(start, end);
    const value = Number(literal);
    if (!Number.isNaN(value) && losesDigits(literal, value)) return true;
  }
  return false;
}

/** Whether some number in JSON text, of one value or of many lines, may lose digits other than by overflow. */
export function mayLoseDigits(text: string): boolean {
  return findsLostDigits(longDigits, safeDigits + 1, text) || findsLostDigits(smallExponent, 1, text);
}

/** At least the number of keys in JSON text: the colons that follow a quote which is not plainly escaped. */
function countKeyColons(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(":"); colon >= 0; colon = text.indexOf(":", colon + 1)) {
    let before = colon - 1;
    let code = text.charCodeAt(before);
    while (code <= space) code = text.charCodeAt(--before);
    if (code === quote && (text.charCodeAt(before - 1) !== backslash || text.charCodeAt(before - 2) === backslash)) {
      count++;
    }
  }
  return count;
}

/** A count that equals no other, whatever is added to it. */
const suspect = Number.NaN;

/** The number of keys in a value, or `suspect` if it is too deep or holds an infinity. */
function countKeys(value: unknown, depth: number): number {
  if (typeof value === "number") return Number.isFinite(value) ? 0 : suspect;
  if (typeof value !== "object" || value === null) return 0;
  if (depth === limits.jsonDepth) return suspect;
  let count = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (typeof item !== "string") count += countKeys(item, depth + 1);
    }
    return count;
  }
  for (const key in value) {
    const member = (value as Record<string, unknown>)[key];
    count += typeof member === "string" ? 1 : 1 + countKeys(member, depth + 1);
  }
  return count;
}

/**
 * A looser bound than `countKeyColons`, four bytes at a time: the colons that follow a byte of 0x00–0x0F or 0x20–0x2F,
 * as the quote and all white space are. Up to three last bytes are left out, which after a key's colon are at least
 * a value, a brace and a line break.
 */
function boundKeys(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length - 4;
  let count = 0;
  for (let offset = 0; offset < end; offset += 4) {
    const misses = (view.getInt32(offset + 1, true) ^ 0x3a3a3a3a) | (view.getInt32(offset, true) & 0xd0d0d0d0);
    // The top bit of each byte that is zero, and then the sum of those bits.
    const hits = ~(((misses & 0x7f7f7f7f) + 0x7f7f7f7f) | misses) & 0x80808080;
    count += Math.imul(hits >>> 7, 0x01010101) >>> 24;
  }
  return count;
}

function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A duplicate leaves the value with fewer keys than the text. */
const ifWhole = (value: unknown, text: string): unknown =>
  countKeys(value, 0) === countKeyColons(text) ? value : undefined;

/** The value of JSON text that `mayLoseDigits` has passed, or `undefined` if the scanner must look at it. */
export function parseScreened(text: string): unknown {
  return ifWhole(parseLeniently(text), text);
}

/** `parseScreened` of each line of `bytes`, which end in a line break. */
export function parseScreenedLines(lines: readonly string[], bytes: Uint8Array): unknown[] {
  const values: unknown[] = [];
  let keys = 0;
  for (const line of lines) {
    // An error is slow to make, and blank lines are common.
    const value = line.charCodeAt(0) > space ? parseLeniently(line) : undefined;
    keys += countKeys(value, 0);
    values.push(value);
  }
  // No line has more keys than its share of the bound, so equal sums clear them all at once.
  return keys === boundKeys(bytes) ? values : values.map((value, index) => ifWhole(value, lines[index] ?? ""));
}

/** The most bytes of heap that each of these characters can stand for, beyond the text of strings. */
const heapCosts = Object.entries({ "{": 64, "[": 56, ":": 112, ",": 8, '"': 12, ".": 16, e: 16, E: 16, "-": 16 });
const mostHeapPerCharacter = 40;

/** `JSON.parse` cannot be stopped when memory runs short, as the scanner can. */
function surelyFits(text: string): boolean {
  if (text.length < 2 ** 18 || hasRoomFor(text.length * mostHeapPerCharacter)) return true;
  let bytes = text.length;
  for (const [character, cost] of heapCosts) {
    for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) bytes += cost;
  }
  return hasRoomFor(bytes);
}

/** Gives what `scanJson` gives, but sooner for plain JSON. */
export function parseJson(text: string, dialect: Dialect): unknown {
  const value = mayLoseDigits(text) || !surelyFits(text) ? undefined : parseScreened(text);
  return value === undefined ? scanJson(text, dialect) : value;
}
