import { greatestCount } from "./parser.js";
import { printRanges, union } from "./ranges.js";
import { choice, isEmpty, mapParts, type Node, type Repeat, repeat, sequence } from "./tree.js";

// A validator asks only whether there is a match, so captures, laziness and the order of alternatives do not count,
// except in an atomic group. Nor does anything that could only make a match longer.

function withoutCaptures(node: Node): Node {
  return node.kind === "capture" ? withoutCaptures(node.body) : mapParts(node, withoutCaptures);
}

/** Makes one repeat of `(x{a,b}){c,d}` where the counts that it allows have no gap. */
function mergeRepeats({ min, max }: Repeat, body: Node): Node {
  if (isEmpty(body) || max === 0) return sequence();
  if (body.kind !== "repeat" || (min < max && (min + 1) * body.min > (min && min * body.max) + 1)) {
    return repeat(body, min, max);
  }
  const most = max * body.max;
  return repeat(body.body, Math.min(min * body.min, greatestCount), most < greatestCount ? most : Infinity);
}

/** Makes one set of alternatives that are all sets. */
function mergeSets(items: Node[], flags: string): Node {
  // The v flag has its own rules for what a class must escape.
  if (flags.includes("v") || !items.every((item) => item.kind === "set" && item.ranges)) return choice(...items);
  const ranges = union(items.flatMap((item) => (item.kind === "set" && item.ranges) || []));
  const unicode = flags.includes("u");
  const reachable = unicode ? ranges : ranges.map(([first, last]) => [first, Math.min(last, 0xffff)] as const);
  return {
    kind: "set",
    source: `[${printRanges(
      reachable.filter(([first, last]) => first <= last),
      unicode,
    )}]`,
    ranges,
  };
}

function reduce(node: Node, flags: string): Node {
  switch (node.kind) {
    case "capture":
      return reduce(node.body, flags);
    case "sequence":
      return sequence(...node.items.map((item) => reduce(item, flags)));
    case "choice":
      return mergeSets(
        node.items.map((item) => reduce(item, flags)),
        flags,
      );
    case "repeat":
      return mergeRepeats(node, reduce(node.body, flags));
    case "look":
      return { ...node, body: trim(reduce(node.body, flags), node.behind ? "start" : "end") };
    case "atomic":
      return withoutCaptures(node);
    default:
      return node;
  }
}

/** Drops what is needless at one side of a match that may stop anywhere: `ab+c*` is found wherever `ab` is. */
export function trim(node: Node, side: "start" | "end"): Node {
  switch (node.kind) {
    case "sequence": {
      const items = side === "end" ? [...node.items] : node.items.toReversed();
      let outer = sequence();
      while (items.length > 0 && isEmpty(outer)) outer = trim(items.pop() as Node, side);
      return side === "end" ? sequence(...items, outer) : sequence(outer, ...items.reverse());
    }
    case "choice": {
      const items = node.items.map((item) => trim(item, side));
      return items.some(isEmpty) ? sequence() : choice(...items);
    }
    case "repeat":
      return node.min === 1 ? trim(node.body, side) : repeat(node.body, node.min, node.min);
    case "look":
      return !node.negated && node.behind === (side === "start") ? trim(node.body, side) : node;
    case "atomic":
      return side === "end" ? trim(node.body, side) : node;
    default:
      return node;
  }
}

/** A tree that is found in exactly the same texts, and is cheaper to look for. It must have no backreference. */
export function simplify(tree: Node, flags: string): Node {
  return trim(trim(reduce(tree, flags), "end"), "start");
}
