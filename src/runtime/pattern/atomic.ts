import { trim } from "./simplify.js";
import { ahead, choice, isEmpty, isFixed, isNullable, type Node, type Repeat, repeat, sequence } from "./tree.js";

/** Thrown where a pattern cannot be made into an automaton of reasonable size. */
export class TooComplex extends Error {}

const mostChoices = 200;

/**
 * Writes an atomic group with lookaheads instead. The group keeps the first match that backtracking finds, which is
 * the one that takes a later option only where each earlier one leads to no match of the group.
 */
export function withoutAtomic(body: Node): Node {
  let choices = 0;
  const fails = (...items: Node[]): Node => ahead(trim(sequence(...items), "end"), true);

  const commitRepeat = (node: Repeat, rest: Node): Node => {
    const { body, min, max, lazy } = node;
    const fewer = (by: number): Node => repeat(body, Math.max(min - by, 0), max - by, lazy);
    const fixed = isFixed(body);
    if (min > 0 && !fixed) return commit(sequence(body, fewer(1)), rest);
    if (isNullable(body)) throw new TooComplex();
    if (min > 0) return sequence(repeat(body, min, min), commit(fewer(min), rest));
    if (max === Infinity) {
      const round = commit(body, sequence(node, rest));
      if (lazy) return repeat(sequence(fails(rest), round), 0, max);
      return sequence(repeat(round, 0, max), fails(body, node, rest));
    }
    if (fixed && !lazy && isEmpty(trim(rest, "end"))) {
      return choice(repeat(body, max, max), sequence(repeat(body, 0, max - 1), fails(body)));
    }
    const more = sequence(body, fewer(1));
    return commit(lazy ? choice(sequence(), more) : choice(more, sequence()), rest);
  };

  /** What `node` matches on the way to the first match of `node` and then `rest`. */
  const commit = (node: Node, rest: Node): Node => {
    if (node.kind === "atomic" || isFixed(node)) return node;
    choices += node.kind === "choice" ? node.items.length : 1;
    if (choices > mostChoices) throw new TooComplex();
    if (node.kind === "repeat") return commitRepeat(node, rest);
    if (node.kind === "choice") {
      const last = commit(node.items.at(-1) as Node, rest);
      const prefer = (later: Node, item: Node): Node => choice(commit(item, rest), sequence(fails(item, rest), later));
      return node.items.slice(0, -1).reduceRight(prefer, last);
    }
    if (node.kind !== "sequence") throw new TooComplex();
    const { items } = node;
    return sequence(
      ...items.map((item, at) => (isFixed(item) ? item : commit(item, sequence(...items.slice(at + 1), rest)))),
    );
  };
  return commit(body, sequence());
}
