import type { Generator, State } from "astring";
import type { Node, Pattern } from "estree";

type Writers = Record<string, (this: Writers, node: unknown, state: State) => void>;
type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
type FunctionNode = Extract<Node, { params: Pattern[] }> & { readonly returnType?: string | undefined };

/** Wraps a binding so that it prints with a type. */
function typed(binding: Pattern): unknown {
  if (binding.type === "AssignmentPattern") return { ...binding, left: typed(binding.left) };
  return { type: "TypedBinding", binding };
}

/** An expression that prints as `(expression as any)`. */
export const untyped = <Given extends Node>(expression: Given): Given => ({ type: "Untyped", expression }) as never;

const typedParameters = (node: FunctionNode): FunctionNode => ({
  ...node,
  params: node.params.map(typed) as Pattern[],
});

const returnTypeOf = ({ async, returnType = "any" }: FunctionNode): string =>
  async ? `Promise<${returnType}>` : returnType;

const typedFunction = (node: FunctionNode): unknown => ({
  ...typedParameters(node),
  body: { type: "TypedBody", body: node.body, returnType: returnTypeOf(node) },
});

/** Whether TypeScript works out a type for an expression even though every binding in it is `any`. */
function hasOwnType(node: Node): boolean {
  if (node.type === "ConditionalExpression") return hasOwnType(node.consequent) && hasOwnType(node.alternate);
  return /^(?:Literal|TemplateLiteral|(?:Array|Object|Binary|Unary|New)Expression)$/.test(node.type);
}

const loosened = <Given extends Node>(node: Given): Given => (hasOwnType(node) ? untyped(node) : node);

function binaryOf(node: NodeOf<"BinaryExpression">): unknown {
  const { left, operator, right } = node;
  // These tests would narrow `any` to a type, against which a later test of the same value can be an error.
  if (left.type === "UnaryExpression" && left.operator === "typeof") return { ...node, left: untyped(left) };
  if (operator === "instanceof") return { ...node, left: untyped(left) };
  return /^[=!]=/.test(operator) && hasOwnType(right) ? { ...node, left: loosened(left) } : node;
}

function memberOf(node: NodeOf<"MemberExpression">): unknown {
  const isTest = !node.computed && node.property.type === "Identifier" && node.property.name === "test";
  return isTest ? node : { ...node, object: loosened(node.object) };
}

function loopOf(node: NodeOf<"ForOfStatement">): unknown {
  if (node.left.type !== "VariableDeclaration") return node;
  // A loop variable over a collection cannot have an annotation.
  const declarations = node.left.declarations.map((one) => ({ ...one, bare: true }));
  return { ...node, left: { ...node.left, declarations }, right: loosened(node.right) };
}

function methodOf(node: NodeOf<"MethodDefinition">): unknown {
  const hasNoResult = node.kind === "constructor" || node.kind === "set";
  return { ...node, value: (hasNoResult ? typedParameters : typedFunction)(node.value) };
}

/**
 * Extends a JavaScript generator to write TypeScript that passes `tsc --strict`. A validator works on data of
 * unknown shape, so inside it every binding is `any`; its signature is where the exact types go.
 */
export function typeScriptGenerator(javaScript: Generator): Generator {
  const base = javaScript as unknown as Writers;
  const rewriting = <Kind>(type: string, rewrite: (node: Kind) => unknown): Writers => ({
    [type](node, state) {
      const { leadingComment } = node as { leadingComment?: string };
      if (leadingComment) state.write(`${leadingComment} `);
      base[type]?.call(this, rewrite(node as Kind), state);
    },
  });
  const writers: Writers = {
    ...base,
    ...rewriting("ArrowFunctionExpression", typedParameters),
    ...rewriting("FunctionExpression", typedFunction),
    ...rewriting("FunctionDeclaration", typedFunction),
    ...rewriting("MethodDefinition", methodOf),
    ...rewriting("ForOfStatement", loopOf),
    ...rewriting("ForInStatement", loopOf),
    ...rewriting("BinaryExpression", binaryOf),
    ...rewriting("MemberExpression", memberOf),
    ...rewriting("CallExpression", (node) => node),
    ...rewriting("NewExpression", (node) => node),
    ...rewriting("VariableDeclarator", (node: { id: Pattern; bare?: true }) =>
      node.bare ? node : { ...node, id: typed(node.id) },
    ),
    ...rewriting("TryStatement", ({ handler, ...node }: NodeOf<"TryStatement">) => ({
      ...node,
      handler: handler?.param ? { ...handler, param: typed(handler.param) } : handler,
    })),
    ...rewriting("ClassBody", (node: NodeOf<"ClassBody">) => ({ ...node, body: [{ type: "AnyKey" }, ...node.body] })),
    ...rewriting("PropertyDefinition", (node: NodeOf<"PropertyDefinition">) =>
      node.computed ? node : { ...node, key: typed(node.key as Pattern) },
    ),
    AnyKey(_node, state) {
      state.write("[key: string]: any;");
    },
    Untyped(node, state) {
      const { expression } = node as { expression: Node };
      const bindsLoosely = /^(?:Assignment|Conditional|Logical|Binary|Sequence|Arrow|Yield)/.test(expression.type);
      state.write(bindsLoosely ? "((" : "(");
      this[expression.type]?.(expression, state);
      state.write(bindsLoosely ? ") as any)" : " as any)");
    },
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
