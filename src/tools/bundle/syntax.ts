import { type Comment, parse } from "acorn";
import type { Identifier, Node, Program } from "estree";
import type { Name } from "../../model/code/code.js";

/** A node that was read from text. */
export type Placed<Kind = Node> = Kind & { readonly start: number; readonly end: number };

/** Reads a module that esbuild wrote. */
export function parseModule(text: string, onComment: Comment[] = []): Program {
  return parse(text, { ecmaVersion: "latest", sourceType: "module", onComment }) as unknown as Program;
}

/** Whether a comment is a notice of copyright, which must stay with its code. */
export const isLegal = ({ value }: Comment): boolean => /^!|@license|@preserve/.test(value);

const isNode = (value: unknown): value is Node => typeof (value as Node | undefined)?.type === "string";

function walkAll(nodes: readonly (Node | null)[], visit: (node: Node) => void): void {
  for (const node of nodes) if (node) walk(node, visit);
}

/** Visits a node and all within it, but for the names of properties. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  // Nearly all nodes are of these kinds, and reading known keys is several times quicker than listing them.
  switch (node.type) {
    case "Identifier":
    case "Literal":
      return;
    case "Property":
      if (node.computed) walk(node.key, visit);
      walk(node.value, visit);
      return;
    case "MemberExpression":
      walk(node.object, visit);
      if (node.computed) walk(node.property, visit);
      return;
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      walk(node.left, visit);
      walk(node.right, visit);
      return;
    case "CallExpression":
      walk(node.callee, visit);
      walkAll(node.arguments, visit);
      return;
    case "ObjectExpression":
      walkAll(node.properties, visit);
      return;
    case "ArrayExpression":
      walkAll(node.elements, visit);
      return;
    case "BlockStatement":
      walkAll(node.body, visit);
      return;
    case "ExpressionStatement":
      walk(node.expression, visit);
      return;
    case "IfStatement":
      walk(node.test, visit);
      walk(node.consequent, visit);
      if (node.alternate) walk(node.alternate, visit);
      return;
  }
  // A large bundle has millions of nodes, so this makes no list for each.
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== "object") continue;
    const isName = (key === "key" || key === "property") && !(node as { computed?: boolean }).computed;
    if (isName || key === "external" || key === "hoisted" || node.type === "MetaProperty") continue;
    if (isNode(value)) walk(value, visit);
    else if (Array.isArray(value)) for (const child of value) if (isNode(child)) walk(child, visit);
  }
}

function* boundBy(pattern: Node | null | undefined): Generator<Identifier> {
  if (pattern?.type === "Identifier") yield pattern;
  else if (pattern?.type === "AssignmentPattern") yield* boundBy(pattern.left);
  else if (pattern?.type === "RestElement") yield* boundBy(pattern.argument);
  else if (pattern?.type === "Property") yield* boundBy(pattern.value);
  else if (pattern?.type === "ArrayPattern") for (const part of pattern.elements) yield* boundBy(part);
  else if (pattern?.type === "ObjectPattern") for (const part of pattern.properties) yield* boundBy(part);
}

/** The names that some code uses. */
export interface Vocabulary {
  readonly all: ReadonlySet<string>;
  /** Those that it nowhere declares. */
  readonly globals: ReadonlySet<string>;
}

/** Gathers a vocabulary from the nodes that it is shown, short of the names for which `skips` is true. */
export function vocabularyReader(skips?: (name: Identifier) => boolean): {
  read(node: Node): void;
  result(): Vocabulary;
} {
  const [all, bound] = [new Set<string>(), new Set<string>()];
  const bind = (pattern: Node | null | undefined): void => {
    for (const name of boundBy(pattern)) if (!skips?.(name)) bound.add(name.name);
  };
  return {
    read(node) {
      switch (node.type) {
        case "Identifier":
          if (!skips?.(node)) all.add(node.name);
          return;
        case "FunctionDeclaration":
        case "FunctionExpression":
          return [node.id, ...node.params].forEach(bind);
        case "ArrowFunctionExpression":
          return node.params.forEach(bind);
        case "VariableDeclarator":
        case "ClassDeclaration":
        case "ClassExpression":
          return bind(node.id);
        case "CatchClause":
          return bind(node.param);
        case "LabeledStatement":
          return bind(node.label);
        case "ImportSpecifier":
        case "ImportDefaultSpecifier":
        case "ImportNamespaceSpecifier":
          return bind(node.local);
      }
    },
    result: () => ({ all, globals: new Set([...all].filter((name) => !bound.has(name))) }),
  };
}

/** The names in `nodes`. */
export function vocabularyOf(nodes: readonly Node[]): Vocabulary {
  const { read, result } = vocabularyReader();
  walkAll(nodes, read);
  return result();
}

/** The name of the function that a node calls, if that makes code from text. */
export function evaluatorIn(node: Node): string | undefined {
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;
  const { name, declared } = node.callee as Name;
  return !declared && (name === "eval" || name === "Function") ? name : undefined;
}

/** `text` with each edit made. The edits must not overlap. */
export function edited(text: string, edits: readonly (readonly [start: number, end: number, text: string])[]): string {
  let [result, done] = ["", 0];
  for (const [start, end, replacement] of edits.toSorted(([left], [right]) => left - right)) {
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}
