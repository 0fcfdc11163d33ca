import type { NodePath } from "@babel/traverse";
import type { Node } from "@babel/types";

/** Why the value of an expression cannot be known when the application is built. */
export class Unknown extends Error {
  readonly place: NodePath;

  constructor(reason: string, place: NodePath) {
    super(reason);
    this.place = place;
  }
}

/** The child of a node, where the caller knows that there is one. */
export const child = (path: NodePath, key: string): NodePath => path.get(key) as NodePath;

/** The children of a node in a list. */
export const children = (path: NodePath, key: string): NodePath[] => path.get(key) as NodePath[];

/** Whether a node only says something about the type of its `expression`. */
export const isWrapper = ({ type }: NodePath): boolean =>
  /^TS(?:(?:As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion)$/.test(type);

/** An expression without `as`, `satisfies` and the like. */
export const unwrapped = (path: NodePath): NodePath => (isWrapper(path) ? unwrapped(child(path, "expression")) : path);

/** An expression with the `as`, `satisfies` and the like around it. */
export const wrapped = (path: NodePath): NodePath =>
  path.parentPath && isWrapper(path.parentPath) ? wrapped(path.parentPath) : path;

/** Whether a node is `a.b`, `a[b]` or `a?.b`. */
export const isMember = ({ type }: NodePath): boolean => /^(?:Optional)?MemberExpression$/.test(type);

/** Whether a node is `a()` or `a?.()`. */
export const isCall = ({ type }: NodePath): boolean => /^(?:Optional)?CallExpression$/.test(type);

/** The text of a name or of a literal that stands for one. */
export const nameOf = (node: Node): string => ("name" in node ? String(node.name) : String(Object(node).value));

/** The key of a member or a property, unless it takes working out. */
export function writtenKey(path: NodePath): string | undefined {
  const { node } = child(path, isMember(path) ? "property" : "key");
  const isLiteral = node.type === "StringLiteral" || node.type === "NumericLiteral";
  return isLiteral || (node.type === "Identifier" && !Object(path.node).computed) ? nameOf(node) : undefined;
}

/** The name of a global, such as `Number` or `Object.keys`, if that is what an expression is. */
export function globalName(given: NodePath): string | undefined {
  const path = unwrapped(given);
  if (path.node.type === "Identifier") return path.scope.getBinding(path.node.name) ? undefined : path.node.name;
  const owner = isMember(path) ? globalName(child(path, "object")) : undefined;
  return owner && `${owner}.${writtenKey(path)}`;
}

/** Whether a value can be changed in a way that a validator would see. */
export const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !(value instanceof RegExp);
