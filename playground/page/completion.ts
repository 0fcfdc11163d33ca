import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import type { Name, Vocabulary } from "../shared/replies.js";

type SyntaxNode = ReturnType<typeof syntaxTree>["topNode"];
/** Gives a node's text without its quotes. */
type Reader = (node: SyntaxNode | null | undefined) => string;

const holdsSchemas = /^(?:(?:re_)?keys(?:\.rest)?|of|elems|each_\w+|exists|if|prop)$/;

/** The node of the type's name, if `hash` is the clause set in `["type", { … }]`. */
function typeBefore(hash: SyntaxNode | null): SyntaxNode | undefined {
  if (hash?.name !== "ObjectExpression" || hash.parent?.name !== "ArrayExpression") return undefined;
  const first = hash.parent.getChild("Expression");
  return first?.name === "String" && hash.prevSibling?.prevSibling?.from === first.from ? first : undefined;
}

/** The nearest clause whose argument holds `node`. */
function clauseAround(node: SyntaxNode, read: Reader): string | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.name === "Property" && typeBefore(outer.parent)) return read(outer.firstChild);
  }
  return undefined;
}

function clausesIn(hash: SyntaxNode | null, read: Reader, { types, clauses }: Vocabulary): readonly Name[] {
  const typeNode = typeBefore(hash);
  if (!typeNode) return [];
  const name = read(typeNode).replace("*", "");
  return clauses.get(types.find(({ label }) => label === name)?.base ?? "any") ?? [];
}

function complete(context: CompletionContext, vocabulary: Vocabulary): CompletionResult | null {
  const { state, pos, explicit } = context;
  const word = context.matchBefore(/[\w.]+(?:::?[\w.]*)*/);
  const node = syntaxTree(state).resolveInner(pos, -1);
  const read: Reader = (one) => (one ? state.sliceDoc(one.from, one.to).replace(/["']/g, "") : "");
  const isQuoted = node.name === "String";
  if (!word && !explicit) return null;
  const from = word?.from ?? pos;

  const isKey = node.parent?.name === "Property" && !node.prevSibling;
  if (isKey || node.name === "ObjectExpression" || node.name === "{") {
    const hash = isKey ? (node.parent?.parent ?? null) : node.name === "{" ? node.parent : node;
    const options = clausesIn(hash, read, vocabulary).map(({ label }) => ({
      label,
      apply: !isQuoted && label.includes(".") ? `"${label}"` : label,
    }));
    return { from, options };
  }
  if (!isQuoted) return null;
  const clause = clauseAround(node, read);
  if (clause === undefined || holdsSchemas.test(clause)) return { from, options: vocabulary.types };
  return { from, options: vocabulary.rules.get(clause) ?? [] };
}

/** Completes the names of types, clauses and rules, whenever `known` gives a vocabulary. */
export function sahCompletion(known: () => Vocabulary | undefined): Extension {
  const source = (context: CompletionContext): CompletionResult | null => {
    const vocabulary = known();
    return vocabulary ? complete(context, vocabulary) : null;
  };
  return autocompletion({ override: [source], icons: false });
}
