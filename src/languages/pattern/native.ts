import { printTree } from "../../runtime/pattern/printer.js";
import { contains, mapParts, type Node, repeat, sequence } from "../../runtime/pattern/tree.js";
import { isQuickAt, partsOf } from "./cost.js";
import { ignoresPairs, mayMatchInsidePair } from "./pairs.js";

/** A RegExp for a pattern. */
export interface Native {
  readonly source: string;
  readonly flags: string;
  /** The length of text up to which it is sure to be quick and to have stack enough. It may be infinite. */
  readonly safeLength: number;
}

const shortText = 64;
/** Far below the length at which an engine's backtracking stack fills. */
const longText = 10_000;
const longestText = 2 ** 30;
/** Keeps well clear of the size at which an engine refuses to compile. */
const mostParts = 1000;

/** Whether each long repeat is a greedy loop over one set, with no count to keep. */
function hasOnlyPlainLoops(node: Node, rounds: number): boolean {
  if ("items" in node) return node.items.every((item) => hasOnlyPlainLoops(item, rounds));
  if (node.kind !== "repeat") return !("body" in node) || hasOnlyPlainLoops(node.body, rounds);
  const { body, min, max, lazy } = node;
  if (max * rounds <= longText) return hasOnlyPlainLoops(body, max * rounds);
  return body.kind === "set" && !lazy && max === Infinity && min * rounds <= longText;
}

/** Writes `x+` as `xx*`. V8 does so itself, but stops once a process has compiled many patterns. */
function withStars(node: Node): Node {
  if (node.kind !== "repeat" || node.max < Infinity || node.min === 0) return mapParts(node, withStars);
  return sequence(repeat(node.body, node.min, node.min), repeat(node.body, 0, Infinity));
}

/** The RegExp for a simplified tree, unless it could be slow even on short text. */
export function nativeOf(tree: Node, treeFlags: string): Native | undefined {
  const isQuick = (length: number): boolean => isQuickAt(tree, treeFlags, length);
  if (partsOf(tree) > mostParts || (treeFlags !== "" && mayMatchInsidePair(tree)) || !isQuick(shortText))
    return undefined;
  const source = printTree(tree);
  const flags = treeFlags === "u" && !/\\u\{|[\ud800-\udbff]/.test(source) && ignoresPairs(tree) ? "" : treeFlags;
  if (!isQuick(longText)) return { source, flags, safeLength: shortText };
  // Any loop takes stack for each round, but for `x*` over UTF-16 units.
  const loops = contains(tree, (node) => node.kind === "repeat" && node.max === Infinity);
  const sparesStack = hasOnlyPlainLoops(tree, 1) && (flags === "" || !loops);
  if (!sparesStack || !isQuick(longestText)) return { source, flags, safeLength: longText };
  return { source: loops ? printTree(withStars(tree)) : source, flags, safeLength: Infinity };
}
