import { printTree } from "../runtime/pattern/printer.js";
import { isRegExpSource } from "../runtime/pattern/properties.js";
import { complement, lastCodePoint, type Ranges, touches } from "../runtime/pattern/ranges.js";
import { contains, type Node } from "../runtime/pattern/tree.js";
import { firstOf } from "./cost.js";
import type { Pattern } from "./read.js";

const hasHalves = (ranges: Ranges): boolean => touches(ranges, 0xd800, 0xdfff);
const seesHalves = (node: Node): boolean => node.kind === "set" && hasHalves(node.ranges ?? []);

function takesAllPairs(node: Node): boolean {
  const missing = complement((node.kind === "set" && node.ranges) || []);
  return !hasHalves(missing) && !touches(missing, 0x10000, lastCodePoint);
}

/** Whether `node`, written for UTF-16 units, means the same for code points: it never counts or splits a pair. */
function ignoresPairs(node: Node, follow: Ranges): boolean {
  if (node.kind === "anchor") return node.source !== "\\B";
  if (node.kind === "choice") return node.items.every((item) => ignoresPairs(item, follow));
  if (node.kind === "capture") return ignoresPairs(node.body, follow);
  if (node.kind === "sequence") {
    let next = follow;
    return node.items.toReversed().every((item) => {
      const holds = ignoresPairs(item, next);
      next = firstOf(item, next, "");
      return holds;
    });
  }
  if (node.kind !== "repeat") return !contains(node, seesHalves);
  const { body, min, max } = node;
  if (seesHalves(body)) return takesAllPairs(body) && min <= 1 && max === Infinity && !hasHalves(follow);
  return ignoresPairs(body, max > 1 ? firstOf({ ...node, min: 0 }, follow, "") : follow);
}

/** The source of an equivalent RegExp that has the `u` flag alone, as JSON Schema wants, if there is one. */
export function flaglessSource({ source, flags, tree, treeFlags }: Pattern): string | undefined {
  if (flags === "u") return source;
  if (!tree) return undefined;
  if (treeFlags === "u") return printTree(tree);
  if (treeFlags !== "" || !(takesAllPairs(tree) || ignoresPairs(tree, []))) return undefined;
  // Without the u flag, these escapes are plain letters.
  return flags === "" && !/\\[pPu]\{/.test(source) && isRegExpSource(source, "u") ? source : printTree(tree);
}
