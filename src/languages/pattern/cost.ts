import { type Ranges, union } from "../../runtime/pattern/ranges.js";
import { contains, isAnchored, isNullable, type Node, type Repeat } from "../../runtime/pattern/tree.js";
import { firstOf, isSearch } from "./first.js";

// An upper bound on the work of a backtracking engine. Where the next character settles every choice, each wrong
// option fails at once and the work is linear; each choice that it leaves open multiplies the work that follows.

interface Cost {
  readonly steps: number;
  /** How many ways to match get past the next character, and so run the rest of the pattern. */
  readonly ways: number;
}

const mostStepsACharacter = 250;

const sizeOf = (ranges: Ranges): number => ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);
const areApart = (sets: readonly Ranges[]): boolean => sizeOf(union(sets.flat())) === sizeOf(sets.flat());

/** How many nodes a tree has. */
export function partsOf(node: Node): number {
  if ("items" in node) return node.items.reduce((sum, item) => sum + partsOf(item), 1);
  return "body" in node ? 1 + partsOf(node.body) : 1;
}

/** Whether a search for the simplified `tree` takes few steps a character, in any text of this length. */
export function isQuickAt(tree: Node, flags: string, length: number): boolean {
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
  return (steps + ways) * (isAnchored(tree) ? 1 : length) <= mostStepsACharacter * length;
}
