import type { CallExpression, Node } from "estree";
import type { Name } from "../../model/code/code.js";
import { isChosen } from "./module-printer.js";
import { evaluatorIn, type Vocabulary, vocabularyReader, walk } from "./syntax.js";

/** All that the later stages ask about generated code. It has millions of nodes, so it is walked only once. */
export interface Survey {
  /** The identifiers in each of the roots, in order. */
  readonly names: ReadonlyMap<Node, readonly Name[]>;
  /** The outside values that the code uses. */
  readonly values: readonly unknown[];
  /** Its calls of those. */
  readonly calls: readonly CallExpression[];
  /** The names that the printer does not choose. */
  readonly vocabulary: Vocabulary;
  /** `eval` or `Function`, if it calls one. */
  readonly evaluator: string | undefined;
}

/** Looks through `roots`, and the values of the constants that they use. */
export function survey(roots: readonly Node[]): Survey {
  const [nodes, values, names] = [new Set(roots), new Set<unknown>(), new Map<Node, Name[]>()];
  const calls: CallExpression[] = [];
  const { read, result } = vocabularyReader(isChosen);
  let evaluator: string | undefined;
  for (const root of nodes) {
    const own: Name[] = [];
    names.set(root, own);
    walk(root, (node) => {
      read(node);
      if (node.type === "Identifier") {
        const { hoisted, external }: Name = node;
        own.push(node);
        if (hoisted) nodes.add(hoisted);
        if (external !== undefined) values.add(external);
        return;
      }
      evaluator ??= evaluatorIn(node);
      if (node.type === "CallExpression" && (node.callee as Name).external !== undefined) calls.push(node);
    });
  }
  return { names, values: [...values], calls, vocabulary: result(), evaluator };
}
