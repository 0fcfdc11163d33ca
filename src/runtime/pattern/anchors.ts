import { escapeClass } from "./classes.js";
import { complement, printRanges, rangesOf } from "./ranges.js";
import type { Reader } from "./reader.js";
import { classSet } from "./sets.js";
import {
  type Anchor,
  ahead,
  anyCharacter,
  behind,
  type CharacterSet,
  choice,
  type Node,
  repeat,
  sequence,
} from "./tree.js";

const anchor = (source: string, meaning: Node): Anchor => ({ kind: "anchor", source, meaning });

function setOf(ends: string): CharacterSet {
  const ranges = rangesOf(ends);
  const inside = printRanges(ranges, true);
  return { kind: "set", source: inside.length === 2 ? inside : `[${inside}]`, ranges };
}

const lineEnds = (reader: Reader): string => (reader.perl ? "\n\n" : "\n\n\r\r\u2028\u2029");

/** Any character that does not end a line. */
export function withinLine(reader: Reader): CharacterSet {
  return { kind: "set", source: reader.perl ? "[^\\n]" : ".", ranges: complement(rangesOf(lineEnds(reader))) };
}

/** `\A` */
export const textStart = (): Anchor => anchor("^", behind(anyCharacter(), true));

/** `\z` */
export const textEnd = (): Anchor => anchor("$", ahead(anyCharacter(), true));

/** `\Z`: the end, or before a newline that ends the text. */
export const lastLineEnd = (): Node => ahead(sequence(repeat(setOf("\n\n"), 0, 1), textEnd()));

/** `^` under the m flag. For Perl, a newline that ends the text starts no line. */
export function lineStart(reader: Reader): Anchor {
  const newline = setOf(lineEnds(reader));
  if (!reader.perl) return anchor(`(?<=^|${newline.source})`, behind(withinLine(reader), true));
  return anchor("(?:^|(?<=\\n)(?!$))", choice(textStart(), sequence(behind(newline), ahead(anyCharacter()))));
}

/** `$` under the m flag. */
export function lineEnd(reader: Reader): Anchor {
  return anchor(`(?=${setOf(lineEnds(reader)).source}|$)`, ahead(withinLine(reader), true));
}

/** `\b`, or `\B` when `negated`. */
export function wordBoundary(reader: Reader, negated: boolean): Node {
  const word = (): CharacterSet => classSet(reader, [escapeClass(reader, "w")]);
  const meaning = choice(
    sequence(behind(word()), ahead(word(), !negated)),
    sequence(behind(word(), true), ahead(word(), negated)),
  );
  return reader.mode.charset === "u" ? meaning : anchor(negated ? "\\B" : "\\b", meaning);
}

/** `\R`, which never splits a CR from its LF. */
export function lineBreak(): Node {
  const newline = setOf("\n\n");
  return choice(sequence(setOf("\r\r"), choice(newline, ahead(newline, true))), setOf("\n\f\x85\x85\u2028\u2029"));
}
