import type { Pattern } from "../../../languages/pattern/index.js";
import { textEnd, textStart } from "../../../runtime/pattern/anchors.js";
import { lastCodePoint } from "../../../runtime/pattern/ranges.js";
import { parseRegExp } from "../../../runtime/pattern/translate.js";
import { type CharacterSet, choice, type Node, sequence } from "../../../runtime/pattern/tree.js";

/** A pattern's tree, also where it has parts that only a RegExp can match, with the flags for its sets. */
export function treeOf(pattern: Pattern): { tree: Node; flags: string } {
  const { tree, treeFlags } = pattern.tree
    ? { ...pattern, tree: pattern.tree }
    : parseRegExp(pattern.source, pattern.flags);
  return { tree, flags: treeFlags };
}

function setOf(first: number, last: number): CharacterSet {
  return { kind: "set", source: `${first}-${last}`, ranges: first <= last ? [[first, last]] : [] };
}

const codesOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0) as number);

/** Matches a text as it is, or in either case. */
export function literalTree(text: string, ignoreCase: boolean): Node {
  const forms = (character: string): string[] =>
    ignoreCase ? [character, character.toLowerCase(), character.toUpperCase()] : [character];
  const either = (character: string): Node =>
    choice(
      ...[...new Set(forms(character))].map((form) => sequence(...codesOf(form).map((code) => setOf(code, code)))),
    );
  return { kind: "sequence", items: Array.from(text, either) };
}

/** Matches only where `node` is the whole text. */
export const whole = (node: Node): Node => sequence(textStart(), node, textEnd());

/** Matches the texts that sort after `limit`, and perhaps `limit` itself. */
export function sortingAfter(limit: string, inclusive: boolean): Node {
  const rest = codesOf(limit).reduceRight(
    (tail: Node, code) => choice(setOf(code + 1, lastCodePoint), sequence(setOf(code, code), tail)),
    inclusive ? sequence() : setOf(0, lastCodePoint),
  );
  return sequence(textStart(), rest);
}
