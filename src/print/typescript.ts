import type { Generator, State } from "astring";
import type { Node, Pattern } from "estree";

type Writers = Record<string, (this: Writers, node: unknown, state: State) => void>;
type FunctionNode = Extract<Node, { params: Pattern[] }> & { readonly returnType?: string };

/** Wraps a binding so that it prints with a type. */
function typed(binding: Pattern): unknown {
  if (binding.type === "AssignmentPattern") return { ...binding, left: typed(binding.left) };
  return { type: "TypedBinding", binding };
}

/**
 * Extends a JavaScript generator to write TypeScript that passes `tsc --strict`. A validator works on data of
 * unknown shape, so inside it every binding is `any`; its signature is where the exact types go.
 */
export function typeScriptGenerator(javaScript: Generator): Generator {
  const base = javaScript as unknown as Writers;
  const rewriting = <Kind>(type: string, rewrite: (node: Kind) => unknown): Writers => ({
    [type](node, state) {
      base[type]?.call(this, rewrite(node as Kind), state);
    },
  });
  const typedFunction = (node: FunctionNode): unknown => ({ ...node, params: node.params.map(typed) });
  // A loop variable over a collection cannot have an annotation.
  const untypedLoop = (node: Extract<Node, { type: "ForOfStatement" }>): unknown =>
    node.left.type === "VariableDeclaration"
      ? { ...node, left: { ...node.left, declarations: node.left.declarations.map((one) => ({ ...one, bare: true })) } }
      : node;
  const writers: Writers = {
    ...base,
    ...rewriting("ArrowFunctionExpression", typedFunction),
    ...rewriting("FunctionExpression", typedFunction),
    ...rewriting("FunctionDeclaration", (node: FunctionNode) => ({
      ...(typedFunction(node) as FunctionNode),
      body: { type: "TypedBody", body: node.body, returnType: node.returnType ?? "any" },
    })),
    ...rewriting("ForOfStatement", untypedLoop),
    ...rewriting("ForInStatement", untypedLoop),
    ...rewriting("VariableDeclarator", (node: { id: Pattern; bare?: true }) =>
      node.bare ? node : { ...node, id: typed(node.id) },
    ),
    TypedBinding(node, state) {
      const { binding } = node as { binding: Pattern };
      this[binding.type]?.(binding, state);
      state.write(binding.type === "RestElement" ? ": any[]" : ": any");
    },
    TypedBody(node, state) {
      const { body, returnType } = node as { body: Node; returnType: string };
      state.output = `${state.output.trimEnd()}: ${returnType} `;
      this[body.type]?.(body, state);
    },
  };
  return writers as unknown as Generator;
}
