import { lastCodePoint, type Range, type Ranges, touches, union } from "../runtime/pattern/ranges.js";
import {
  type CharacterSet,
  contains,
  isAnchored,
  isEdge,
  isNullable,
  type Node,
  type Repeat,
} from "../runtime/pattern/tree.js";

// An upper bound on the work of a backtracking engine. Where the next character settles every choice, each wrong
// option fails at once and the work is linear; each choice that it leaves open multiplies the work that follows.

interface Cost {
  readonly steps: number;
  /** How many ways to match get past the next character, and so run the rest of the pattern. */
  readonly ways: number;
}

const endOfText: Range = [-1, -1];
const everything: Ranges = [[-1, lastCodePoint]];
const probed = new WeakMap<CharacterSet, Ranges>();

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

const sizeOf = (ranges: Ranges): number => ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);
const areApart = (sets: readonly Ranges[]): boolean => sizeOf(union(sets.flat())) === sizeOf(sets.flat());

/** Whether `node` can do much work that takes no character, or do it again at each position. */
const isSearch = (node: Node): boolean => node.kind === "atomic" || (node.kind === "look" && node.body.kind !== "set");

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

function partsOf(node: Node): number {
  if ("items" in node) return node.items.reduce((sum, item) => sum + partsOf(item), 1);
  return "body" in node ? 1 + partsOf(node.body) : 1;
}

/** The most steps that a search for `tree` takes in a text of this length. */
function stepsAt(tree: Node, flags: string, length: number): number {
  const repeatCost = (node: Repeat, follow: Ranges, backward: boolean): Cost => {
    const { body, min, max } = node;
    const first = firstOf(body, follow, flags);
    const round = cost(body, max > 1 ? union([...first, ...follow]) : follow, backward);
    const nullable = isNullable(body);
    const rounds = Math.min(max, nullable ? min + length : length);
    const settled = min === max || (!backward && !nullable && areApart([first, follow]));
    const paths = round.ways > 1 ? round.ways ** rounds : 1;
    const steps = paths * rounds * round.steps;
    const forced = round.ways === 1 && !nullable && !contains(body, isSearch);
    return {
      steps: 1 + (forced ? Math.min(steps, length * partsOf(body)) : steps),
      ways: paths * (settled && paths === 1 ? 1 : Math.max(rounds - (paths === 1 ? min : 0), 0) + 1),
    };
  };

  // First characters say nothing of a lookbehind, which is matched `backward`.
  const cost = (node: Node, follow: Ranges, backward: boolean): Cost => {
    switch (node.kind) {
      case "sequence": {
        let total: Cost = { steps: 0, ways: 1 };
        let next = follow;
        for (const item of backward ? node.items : node.items.toReversed()) {
          const { steps, ways } = cost(item, next, backward);
          total = { steps: steps + ways * total.steps, ways: ways * total.ways };
          next = firstOf(item, next, flags);
        }
        return total;
      }
      case "choice": {
        const costs = node.items.map((item) => cost(item, follow, backward));
        const settled = !backward && areApart(node.items.map((item) => firstOf(item, follow, flags)));
        // Two options that match nothing both go on, even where nothing is known to follow.
        const single = settled && node.items.filter(isNullable).length < 2;
        return {
          steps: costs.reduce((sum, { steps }) => sum + steps, 1),
          ways: costs.reduce((total, { ways }) => (single ? Math.max(total, ways) : total + ways), 0),
        };
      }
      case "repeat":
        return repeatCost(node, follow, backward);
      case "look":
      case "atomic": {
        // The first match ends the attempt, so nothing follows. An atomic group reads its match a second time.
        const { steps, ways } = cost(node.body, [], node.kind === "look" && node.behind);
        return { steps: 2 * steps + ways, ways: 1 };
      }
      default:
        return { steps: 1, ways: 1 };
    }
  };
  const { steps, ways } = cost(tree, [], false);
  return (steps + ways) * (isAnchored(tree) ? 1 : length);
}

const mostStepsACharacter = 250;
const shortText = 64;
/** Far below the length at which an engine's backtracking stack fills. */
const longText = 10_000;
const longestText = 2 ** 30;
/** Keeps well clear of the size at which an engine stops optimizing, or refuses to compile. */
const mostRegExpParts = 1000;

/** Whether the engine's stack stays small on any text. It needs none for a greedy loop over one UTF-16 unit. */
function sparesStack(node: Node, flags: string, rounds: number): boolean {
  if ("items" in node) return node.items.every((item) => sparesStack(item, flags, rounds));
  if (node.kind !== "repeat") return !("body" in node) || sparesStack(node.body, flags, rounds);
  const { body, min, max, lazy } = node;
  if (max * rounds <= longText) return sparesStack(body, flags, max * rounds);
  if (body.kind !== "set" || lazy || max < Infinity || min > 3 || rounds > 1) return false;
  const members = membersOf(body, flags);
  return (
    flags === "" || (flags === "u" && !touches(members, 0xd800, 0xdfff) && !touches(members, 0x10000, lastCodePoint))
  );
}

/** The length of text up to which a RegExp for the simplified `tree` is sure to be quick: maybe 0, maybe infinite. */
export function safeLength(tree: Node, flags: string): number {
  if (partsOf(tree) > mostRegExpParts) return 0;
  // V8 also tries a match between the halves of a surrogate pair, where one that takes no character can succeed.
  if (flags !== "" && isNullable(tree) && !isAnchored(tree) && contains(tree, seesHalves)) return 0;
  const isQuick = (length: number): boolean => stepsAt(tree, flags, length) <= mostStepsACharacter * length;
  if (!isQuick(shortText)) return 0;
  if (!isQuick(longText)) return shortText;
  return sparesStack(tree, flags, 1) && isQuick(longestText) ? Infinity : longText;
}

function seesHalves(node: Node): boolean {
  return (node.kind === "look" && node.negated) || (node.kind === "anchor" && node.source === "\\B");
}
