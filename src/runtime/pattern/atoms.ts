import { lastLineEnd, lineBreak, lineEnd, lineStart, textEnd, textStart, withinLine, wordBoundary } from "./anchors.js";
import { readBrackets } from "./brackets.js";
import { readCharacterEscape, readClassEscape } from "./escapes.js";
import type { Reader } from "./reader.js";
import { characterSet, classSet } from "./sets.js";
import { anyCharacter, type Node, sequence } from "./tree.js";

/** Reads `{min,max}`, if the brace that comes next starts a quantifier and is not plain text. */
export function readCounts(reader: Reader): readonly [min: number, max: number] | undefined {
  const form = reader.perl
    ? /\{[ \t]*(?=\d|,[ \t]*\d)(\d*)[ \t]*(?:(,)[ \t]*(?:(\d+)[ \t]*)?)?\}/y
    : /\{(\d+)(?:(,)(\d+)?)?\}/y;
  const [found, min, comma, max] = reader.match(form) ?? [];
  return found ? [Number(min), Number(comma ? (max ?? Infinity) : min)] : undefined;
}

/** Whether a quantifier in braces comes next. */
export function countsFollow(reader: Reader): boolean {
  const start = reader.position;
  const found = readCounts(reader) !== undefined;
  reader.position = start;
  return found;
}

/** A backreference written at `position`. */
export function reference(reader: Reader, target: number | string, position: number): Node {
  return { kind: "reference", target, ignoreCase: reader.mode.ignoreCase, position };
}

function readPerlReference(reader: Reader, start: number): Node | undefined {
  if (reader.peek() === "g" || reader.peek() === "k") {
    const form = /g(-?\d+)|g\{[ \t]*(-?\d+)[ \t]*\}|[gk]\{[ \t]*(\w+)[ \t]*\}|k<(\w+)>|k'(\w+)'/y;
    const [, bare, braced, ...names] = reader.match(form) ?? reader.fail("Malformed backreference", start);
    const number = Number(bare ?? braced);
    return reference(reader, names.find(Boolean) ?? (number < 0 ? reader.groups.length + 1 + number : number), start);
  }
  const [digits] = reader.match(/[1-9]\d*/y) ?? [];
  if (digits === undefined) return undefined;
  const number = Number(digits);
  if (number < 10 || number <= reader.groups.length || /^[89]/.test(digits)) return reference(reader, number, start);
  reader.octals.push({ number, position: start });
  reader.position = start + 1;
  return undefined;
}

function readScriptReference(reader: Reader, start: number): Node | undefined {
  const [found, digits, name] = reader.match(/([1-9]\d*)|k<([^>]*)>/y) ?? [];
  if (found === undefined) return undefined;
  // Without the u flag, it is a backreference only if the pattern has such a group.
  reader.shape ??= reader.unicode ? null : new RegExp(`|${reader.text}`).exec("");
  const { shape } = reader;
  if (!shape || (digits ? Number(digits) < shape.length : shape.groups)) {
    return reference(reader, name ?? Number(digits), start);
  }
  reader.position = start + 1;
  return undefined;
}

function readPerlEscape(reader: Reader, start: number): Node | undefined {
  // A validator starts each search afresh and never asks what matched, which settles \G and \K.
  if (reader.eat("A") || reader.eat("G")) return textStart();
  if (reader.eat("K")) return sequence();
  if (reader.eat("z")) return textEnd();
  if (reader.eat("Z")) return lastLineEnd();
  if (reader.eat("R")) return lineBreak();
  if (reader.eat("N")) {
    if (reader.peek() !== "{" || countsFollow(reader)) return withinLine(reader);
    reader.position--;
  }
  return readPerlReference(reader, start);
}

function readEscape(reader: Reader): Node {
  const start = reader.position - 1;
  const member = readClassEscape(reader);
  if (member) return classSet(reader, [member]);
  const letter = reader.peek();
  if (reader.eat("b") || reader.eat("B")) {
    if (reader.perl && reader.peek() === "{") reader.unsupported("A Unicode boundary such as \\b{wb}", start);
    return wordBoundary(reader, letter === "B");
  }
  const special = reader.perl ? readPerlEscape(reader, start) : readScriptReference(reader, start);
  return special ?? characterSet(reader, readCharacterEscape(reader, false));
}

/** Reads anything that a quantifier can follow, but a group. */
export function readAtom(reader: Reader): Node {
  const start = reader.position;
  const code = reader.take();
  switch (reader.quoting ? undefined : reader.text[start]) {
    case "\\":
      return readEscape(reader);
    case "[":
      return readBrackets(reader);
    case ".":
      return reader.mode.dotAll ? anyCharacter() : withinLine(reader);
    case "^":
      return reader.mode.multiline ? lineStart(reader) : textStart();
    case "$":
      return reader.mode.multiline ? lineEnd(reader) : textEnd();
    case "*":
    case "+":
    case "?":
      return reader.fail("Nothing to repeat", start);
    default:
      return characterSet(reader, code, true);
  }
}
