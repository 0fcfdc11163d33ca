import { otherCases } from "./folding.js";
import { complement, isSurrogate, printCharacter, printRanges, type Ranges, union } from "./ranges.js";
import type { Reader } from "./reader.js";
import type { CharacterSet } from "./tree.js";

/** One part of a bracketed class. */
export interface Member {
  /** As written between the brackets of a RegExp. */
  readonly inside: string;
  readonly ranges: Ranges | undefined;
  /** Written as characters, so their other cases count when case is ignored. Named classes never fold. */
  readonly literal?: true;
  /** Stands for everything that `inside` does not. */
  readonly inverted?: true;
}

/** A member that lists its characters. */
export const listed = (ranges: Ranges): Member => ({ inside: printRanges(ranges, true), ranges });

const singleEscape = /^\\(?:[dsw]|p\{[^}]*\})$/i;

/** The member for every other character. */
export function invert({ inside, ranges, inverted }: Member): Member {
  if (inverted) return { inside, ranges };
  if (singleEscape.test(inside)) {
    const letter = String.fromCharCode(inside.charCodeAt(1) ^ 32);
    return { inside: `\\${letter}${inside.slice(2)}`, ranges: ranges && complement(ranges) };
  }
  return ranges ? listed(complement(ranges)) : { inside, ranges, inverted: true };
}

function printClass(members: readonly Member[], negated: boolean): string {
  const plain = members.reduce((text, { inside, inverted }) => (inverted ? text : text + inside), "");
  const inverted = members.filter((member) => member.inverted);
  if (inverted.length === 0) return !negated && singleEscape.test(plain) ? plain : `[${negated ? "^" : ""}${plain}]`;
  if (members.length === 1) return `[${negated ? "" : "^"}${inverted[0]?.inside}]`;
  // The u flag has no nested classes, and overlapping alternatives would multiply the ways to backtrack.
  const outside = `${inverted.map(({ inside }) => `(?=[${inside}])`).join("")}[^${plain}]`;
  return negated ? `(?:${outside})` : `(?:(?!${outside})[\\s\\S])`;
}

/** The set that a class of `members` matches here. */
export function classSet(reader: Reader, members: readonly Member[], negated: boolean = false): CharacterSet {
  const { folding, unicode } = reader;
  const gather = (some: readonly Member[]): Ranges => union(some.flatMap(({ ranges }) => ranges ?? []));
  const others = folding ? otherCases(gather(members.filter(({ literal }) => literal)), folding) : [];
  const all = [...members];
  // A bare hyphen is a character only while it stays last.
  const place = members.at(-1)?.inside === "-" ? -1 : members.length;
  if (others.length > 0) all.splice(place, 0, { inside: printRanges(others, unicode), ranges: others });
  const known = all.every(({ ranges }) => ranges) ? gather(all) : undefined;
  const set = {
    kind: "set",
    source: printClass(all, negated),
    ranges: known && negated ? complement(known) : known,
  } as const;
  const foldsAlike =
    folding === "unicode" && members.every(({ literal, inside }) => literal || /^\\[ds]$/i.test(inside));
  return foldsAlike ? { ...set, unfolded: printClass(members, negated) } : set;
}

/** A character's source: letters beyond ASCII stay as they were `written`. */
export function characterSource(reader: Reader, code: number, special: string, written: boolean): string {
  const keeps = written && code > 0xa0 && !isSurrogate(code) && code !== 0x2028 && code !== 0x2029;
  return keeps ? String.fromCodePoint(code) : printCharacter(code, special, reader.unicode);
}

/** The set that one character matches here. */
export function characterSet(reader: Reader, code: number, written: boolean = false): CharacterSet {
  const source = characterSource(reader, code, "\\^$.*+?()[]{}|", written);
  const ranges: Ranges = [[code, code]];
  const { folding } = reader;
  if (!folding || otherCases(ranges, folding).length === 0) return { kind: "set", source, ranges };
  const set = classSet(reader, [{ inside: source, ranges, literal: true }]);
  return set.unfolded ? { ...set, unfolded: source } : set;
}
