import { complement, lastCodePoint, type Ranges, touches } from "../../runtime/pattern/ranges.js";
import { contains, isAnchored, isNullable, type Node } from "../../runtime/pattern/tree.js";
import { firstOf } from "./first.js";

// Whether a pattern cares if a character beyond U+FFFF is one code point or a pair of UTF-16 units.

const hasPairs = (ranges: Ranges): boolean =>
  touches(ranges, 0xd800, 0xdfff) || touches(ranges, 0x10000, lastCodePoint);

const takesSomePairs = (node: Node): boolean => node.kind === "set" && (!node.ranges || hasPairs(node.ranges));

const takesAllPairs = (node: Node): boolean => node.kind === "set" && !hasPairs(complement(node.ranges ?? []));

const holdsInsidePair = (node: Node): boolean =>
  (node.kind === "look" && node.negated) || (node.kind === "anchor" && node.source === "\\B");

/** Whether `tree` may be found between the halves of a pair. V8 looks there even under the u flag. */
export function mayMatchInsidePair(tree: Node): boolean {
  return !isAnchored(tree) && isNullable(tree) && contains(tree, holdsInsidePair);
}

/** Whether pairs are taken only by loops that neither count them nor can leave a half to what follows. */
function keepsPairsWhole(node: Node, follow: Ranges): boolean {
  if (node.kind === "choice") return node.items.every((item) => keepsPairsWhole(item, follow));
  if (node.kind === "capture") return keepsPairsWhole(node.body, follow);
  if (node.kind === "sequence") {
    let next = follow;
    return node.items.toReversed().every((item) => {
      const holds = keepsPairsWhole(item, next);
      next = firstOf(item, next, "");
      return holds;
    });
  }
  if (node.kind !== "repeat") return !contains(node, takesSomePairs);
  const { body, min, max } = node;
  if (takesSomePairs(body)) return takesAllPairs(body) && min <= 1 && max === Infinity && !hasPairs(follow);
  return keepsPairsWhole(body, max > 1 ? firstOf({ ...node, min: 0 }, follow, "") : follow);
}

/** Whether `tree` is found in the same texts with the u flag as without it. */
export function ignoresPairs(tree: Node): boolean {
  if (!contains(tree, takesSomePairs)) return !mayMatchInsidePair(tree);
  if (takesAllPairs(tree)) return true;
  const isUnclear = (node: Node): boolean => holdsInsidePair(node) || (node.kind === "set" && !node.ranges);
  return !contains(tree, isUnclear) && keepsPairsWhole(tree, []);
}
