import { lastCodePoint, type Range, type Ranges, union } from "../../runtime/pattern/ranges.js";
import { type CharacterSet, isEdge, isNullable, type Node } from "../../runtime/pattern/tree.js";

const endOfText: Range = [-1, -1];
const everything: Ranges = [[-1, lastCodePoint]];
const probed = /* @__PURE__ */ new WeakMap<CharacterSet, Ranges>();

/** The members of a set, or more: of a Unicode property, only the ASCII part is found out. */
function membersOf(set: CharacterSet, flags: string): Ranges {
  let ranges = set.ranges ?? probed.get(set);
  if (!ranges) {
    const test = new RegExp(set.source, flags);
    const ascii = Array.from({ length: 128 }, (_, code): Range => [code, code]);
    ranges = union([...ascii.filter(([code]) => test.test(String.fromCharCode(code))), [128, lastCodePoint]]);
    probed.set(set, ranges);
  }
  return ranges;
}

/** Whether `node` can do much work that takes no character, or do it again at each position. */
export const isSearch = (node: Node): boolean =>
  node.kind === "atomic" || (node.kind === "look" && node.body.kind !== "set");

/** The characters at which `node`, then something that starts with one of `follow`, does not fail at once. */
export function firstOf(node: Node, follow: Ranges, flags: string): Ranges {
  if (isSearch(node)) return everything;
  switch (node.kind) {
    case "set":
      return membersOf(node, flags);
    case "sequence": {
      const solid = node.items.findIndex((item) => !isNullable(item));
      const leading = solid < 0 ? node.items : node.items.slice(0, solid + 1);
      return union([...leading.flatMap((item) => firstOf(item, [], flags)), ...(solid < 0 ? follow : [])]);
    }
    case "choice":
      return union(node.items.flatMap((item) => firstOf(item, follow, flags)));
    case "repeat":
      return union([...firstOf(node.body, follow, flags), ...(node.min === 0 ? follow : [])]);
    case "capture":
      return firstOf(node.body, follow, flags);
    default:
      return isEdge(node, "$") ? [endOfText] : follow;
  }
}
