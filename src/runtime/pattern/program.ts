import { TooComplex, withoutAtomic } from "./atomic.js";
import { isCounted, type Term } from "./nfa.js";
import { anyCharacter, type CharacterSet, isAnchored, type Node, repeat, sequence } from "./tree.js";

/** What an automaton is built from. */
export interface Program {
  readonly term: Term;
  readonly sets: readonly CharacterSet[];
}

/** The most parts that a pattern may have once its counted repeats are written out. */
export const mostParts = 100_000;
const mostPasses = 64;
const deepestTerm = 1000;

/** The program that searches for a simplified tree, or `undefined` if it would be too large. */
export function toProgram(tree: Node): Program | undefined {
  const sets: CharacterSet[] = [];
  const indexes = new Map<string, number>();
  const anything = repeat(anyCharacter(), 0, Infinity);
  let parts = 0;
  let passes = 0;

  const lower = (node: Node, copies: number, depth: number): Term => {
    parts += copies;
    if (parts > mostParts || depth > deepestTerm) throw new TooComplex();
    const inner = (part: Node): Term => lower(part, copies, depth + 1);
    switch (node.kind) {
      case "set":
        if (!indexes.has(node.source)) indexes.set(node.source, sets.push(node) - 1);
        return indexes.get(node.source) as number;
      case "sequence":
      case "choice":
        return [node.kind, node.items.map(inner)];
      case "repeat": {
        const { body, min, max } = node;
        const rounds = body.kind === "set" && isCounted(min, max) ? 1 : max === Infinity ? Math.max(min, 1) : max;
        return ["repeat", lower(body, copies * rounds, depth + 1), min, max];
      }
      case "look": {
        const { body, behind, negated } = node;
        if (body.kind === "set") return [behind ? "behind" : "ahead", inner(body), !negated];
        if (++passes > mostPasses) throw new TooComplex();
        const search = behind ? sequence(anything, body) : sequence(body, anything);
        return [behind ? "behind" : "ahead", lower(search, 1, depth + 1), !negated];
      }
      case "anchor":
        return inner(node.meaning);
      case "atomic":
        return inner(withoutAtomic(node.body));
      case "capture":
      case "reference":
        throw new TooComplex();
    }
  };

  try {
    return { term: lower(isAnchored(tree) ? tree : sequence(anything, tree), 1, 0), sets };
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
}
