import type { Comment } from "acorn";
import type { CallExpression, Identifier, Node, Statement } from "estree";
import { Printer, pureMark, untyped } from "../../compiler/print/index.js";
import { isLegal, type Placed, parseModule, walk } from "./syntax.js";

/** The fewest and the most arguments that TypeScript lets a function have. */
type Arity = readonly [least: number, most: number];

function aritiesIn(nodes: readonly Node[]): Map<string, Arity> {
  const arities = new Map<string, Arity>();
  const note = (node: Node): void => {
    if (node.type !== "FunctionDeclaration") return;
    const { id, params } = node;
    const least = params.findLastIndex(({ type }) => type !== "AssignmentPattern" && type !== "RestElement") + 1;
    const [low, high] = arities.get(id.name) ?? [0, Infinity];
    const most = params.at(-1)?.type === "RestElement" ? Infinity : params.length;
    arities.set(id.name, [Math.max(low, least), Math.min(high, most)]);
  };
  for (const node of nodes) walk(node, note);
  return arities;
}

/**
 * Prints JavaScript helpers as TypeScript. JavaScript lets a call have any number of arguments, so a function that
 * `calls` or the helpers call with another number than it has parameters gets a signature that allows it.
 */
export function helpersAsTypeScript(
  text: string,
  calls: readonly CallExpression[],
  nameOf: (name: Identifier) => string | undefined,
): string {
  const comments: Comment[] = [];
  const body = parseModule(text, comments).body as Statement[];
  const pure = new Set(comments.filter(({ value }) => value.includes("__PURE__")).map(({ end }) => end + 1));
  const arities = aritiesIn(body);
  const loose = new Set<string>();
  const misfits = (node: Node, name: string | undefined): boolean => {
    const [least, most] = arities.get(name ?? "") ?? [];
    if (node.type !== "CallExpression" || least === undefined || most === undefined) return false;
    const { length } = node.arguments;
    return length < least || length > most || node.arguments.some(({ type }) => type === "SpreadElement");
  };
  for (const call of calls) {
    const name = nameOf(call.callee as Identifier);
    if (misfits(call, name)) loose.add(name as string);
  }
  const loosen = (node: Node): void => {
    const isFunction = (part: Node): boolean => part.type === "Identifier" && arities.has(part.name);
    if (node.type === "MemberExpression" && isFunction(node.object)) node.object = untyped(node.object);
    if (node.type !== "CallExpression" && node.type !== "NewExpression") return;
    // In `mark f().g()`, the outer call comes first, and is the one that the mark is about.
    const { start } = node as Placed;
    if (pure.delete(start) || pure.delete(start - 1)) Object.assign(node, { leadingComment: pureMark });
    const { callee } = node;
    if (isFunction(callee) && (node.type === "NewExpression" || misfits(node, (callee as Identifier).name)))
      node.callee = untyped(callee);
  };
  const printer = new Printer({ prefix: "", target: "ts" });
  const printed = body.map((statement) => {
    walk(statement, loosen);
    const name = statement.type === "FunctionDeclaration" ? statement.id.name : "";
    return (loose.has(name) ? `function ${name}(...values: any[]): any;\n` : "") + printer.print(statement);
  });
  return [...printed, ...comments.filter(isLegal).map(({ start, end }) => text.slice(start, end))].join("\n");
}
