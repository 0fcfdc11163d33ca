import { flaglessSource, type Pattern } from "../../languages/pattern/index.js";
import { otherCases } from "../../runtime/pattern/folding.js";
import { lastCodePoint, printCharacter, printRanges, union } from "../../runtime/pattern/ranges.js";
import { PatternError } from "../../runtime/pattern/reader.js";
import { parseRegExp } from "../../runtime/pattern/translate.js";
import type { Node } from "../../runtime/pattern/tree.js";
import type { Rule } from "./keywords.js";
import { cannotExpress } from "./losses.js";

// JSON Schema's patterns are JavaScript's, unanchored, with the u flag and no other.

const longestLimit = 200;

const codesOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0) as number);
const print = (code: number): string => printCharacter(code, "\\^$.*+?()[]{}|", true);

/** The source of a schema's pattern. */
export const sourceOf = (pattern: Pattern): string =>
  flaglessSource(pattern) ?? cannotExpress("a pattern that needs a flag other than u");

/** The parts of a pattern in a rule. */
export function treeOf(source: string): Node {
  try {
    return parseRegExp(source, "u").tree;
  } catch (error) {
    if (error instanceof PatternError) cannotExpress("a pattern of this length");
    throw error;
  }
}

/** A pattern for `text` itself. */
export const literally = (text: string): string => codesOf(text).map(print).join("");

/** A pattern for `text` in any case. */
export function inAnyCase(text: string): string {
  const parts = codesOf(text).map((code) => {
    const others = otherCases([[code, code]], "unicode");
    return others.length === 0 ? print(code) : `[${printRanges(union([[code, code], ...others]), true)}]`;
  });
  return parts.join("");
}

/** Text that sorts after `limit`, by code point. */
export function textAfter(limit: string, orEqual: boolean): Rule {
  const codes = codesOf(limit);
  if (codes.length > longestLimit) cannotExpress(`a limit of more than ${longestLimit} characters on text`);
  const source = codes.reduceRight(
    (rest, code) =>
      `(?:[${code === lastCodePoint ? "" : printRanges([[code + 1, lastCodePoint]], true)}]|${print(code)}${rest})`,
    orEqual ? "" : "[\\s\\S]",
  );
  return source === "" || { pattern: `^${source}` };
}

/** Text with at least `least` characters once it is trimmed. */
export function trimmedAtLeast(least: number): Rule {
  return { pattern: least === 1 ? "\\S" : `^\\s*\\S[\\s\\S]{${least - 2},}\\S` };
}

/** Text with at most `most` characters once it is trimmed. */
export function trimmedAtMost(most: number): Rule {
  const more = most < 2 ? "" : `(?:[\\s\\S]{0,${most - 2}}\\S)?`;
  return { pattern: most === 0 ? "^\\s*$" : `^\\s*(?:\\S${more}\\s*)?$` };
}
