import type { Expression } from "estree";
import { Code, type Name } from "./code.js";

/** A copy of some code, in which `replace` has had its say about each call of an outside function. */
export function rewriteCalls(code: Code, replace: (call: Code, callee: unknown, isWhole: boolean) => Code): Code {
  const visit = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(visit);
    const node = part as Expression | null | undefined;
    // A name is known by its identity.
    if (node?.type === undefined || node.type === "Identifier" || node.type === "Literal") return part;
    const copy = Object.fromEntries(Object.entries(node).map(([field, child]) => [field, visit(child)])) as never;
    const callee = node.type === "CallExpression" ? (node.callee as Name).external : undefined;
    return callee === undefined ? copy : replace(new Code(copy), callee, node === code.node).node;
  };
  return new Code(visit(code.node) as Expression);
}
