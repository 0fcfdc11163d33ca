import type { Expression } from "estree";

// The commonest nodes. The build writes the built-in templates with these, which is shorter than writing them out.

/** A global, or the name of a property. */
export const nameNode = (name: string): Expression => ({ type: "Identifier", name });

/** A literal, from its source. */
export const rawNode = (raw: string): Expression => ({ type: "Literal", value: null, raw });

/** `object.name` */
export function dotNode(object: Expression, name: string): Expression {
  return { type: "MemberExpression", object, property: nameNode(name), computed: false, optional: false };
}

/** `callee(...values)` */
export function callNode(callee: Expression, ...values: Expression[]): Expression {
  return { type: "CallExpression", callee, arguments: values, optional: false };
}

/** `left operator right` */
export function operatorNode(left: Expression, operator: string, right: Expression): Expression {
  const type = operator === "&&" || operator === "||" || operator === "??" ? "LogicalExpression" : "BinaryExpression";
  return { type, operator, left, right } as Expression;
}
