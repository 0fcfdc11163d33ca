import type { BinaryOperator, Expression } from "estree";
import { Code } from "./code.js";
import { literal } from "./literal.js";

export const always: Code = literal(true);
export const never: Code = literal(false);
export const absent: Code = literal(undefined);

/** Calls `callee`: code, or a function to refer to. */
export function call(callee: unknown, ...values: unknown[]): Code {
  return new Code({
    type: "CallExpression",
    callee: literal(callee).node,
    arguments: values.map((value) => literal(value).node),
    optional: false,
  });
}

/** `left operator right`. */
export function binary(left: unknown, operator: BinaryOperator, right: unknown): Code {
  return new Code({ type: "BinaryExpression", operator, left: literal(left).node, right: literal(right).node });
}

/** An operator that orders two values. */
export type Ordering = "<" | "<=" | ">" | ">=";

const complements = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

/** `left operator right` where neither can be NaN, so that its opposite is the other ordering. */
export function ordered(left: unknown, operator: Ordering, right: unknown): Code {
  const code = binary(left, operator, right);
  (code.node as { opposite?: Ordering }).opposite = complements[operator];
  return code;
}

/** `test ? whenTrue : whenFalse`. */
export function conditional(test: Code, whenTrue: Code, whenFalse: Code): Code {
  if (test.known) return test.known.value ? whenTrue : whenFalse;
  return new Code({
    type: "ConditionalExpression",
    test: test.node,
    consequent: whenTrue.node,
    alternate: whenFalse.node,
  });
}

/** `target = value`, as an expression. */
export function assignment(target: Code, value: Code): Code {
  return new Code({ type: "AssignmentExpression", operator: "=", left: target.node, right: value.node } as Expression);
}

const longestChain = 32;

function chain(operator: "&&" | "||", operands: readonly Expression[]): Expression {
  // Printers and parsers recurse on a chain, so a very long one is split in halves.
  const half = operands.length >> 1;
  const parts =
    operands.length > longestChain
      ? [chain(operator, operands.slice(0, half)), chain(operator, operands.slice(half))]
      : operands;
  return parts.reduce((left, right) => ({ type: "LogicalExpression", operator, left, right }));
}

/** Adds the operands of a chain one by one, so that joining it to another needs no parentheses. */
function addOperands(operands: Expression[], operator: "&&" | "||", node: Expression): void {
  if (node.type === "LogicalExpression" && node.operator === operator) {
    addOperands(operands, operator, node.left);
    addOperands(operands, operator, node.right);
  } else operands.push(node);
}

function junction(operator: "&&" | "||", conditions: readonly Code[]): Code {
  const decisive = operator === "||";
  const operands: Expression[] = [];
  for (const { known, node } of conditions) {
    if (known?.value === decisive) return literal(decisive);
    if (known?.value !== !decisive) addOperands(operands, operator, node);
  }
  return operands.length === 0 ? literal(!decisive) : new Code(chain(operator, operands));
}

/** True when every condition is. */
export const and = (conditions: readonly Code[]): Code => junction("&&", conditions);

/** True when some condition is. */
export const or = (conditions: readonly Code[]): Code => junction("||", conditions);

// `<` and its kin are missing on purpose: with NaN, `!(a < b)` is not `a >= b`.
const opposites: Readonly<Record<string, BinaryOperator>> = { "===": "!==", "!==": "===", "==": "!=", "!=": "==" };

function negation(node: Expression): Expression {
  if (node.type === "UnaryExpression" && node.operator === "!") return node.argument;
  if (node.type === "BinaryExpression") {
    const operator = (node as { opposite?: Ordering }).opposite ?? opposites[node.operator];
    if (operator) return { type: "BinaryExpression", operator, left: node.left, right: node.right };
  }
  if (node.type === "LogicalExpression" && node.operator !== "??") {
    const operator = node.operator === "&&" ? "||" : "&&";
    return { type: "LogicalExpression", operator, left: negation(node.left), right: negation(node.right) };
  }
  return { type: "UnaryExpression", operator: "!", prefix: true, argument: node };
}

/** The opposite of a condition, written as a person would. */
export function not(condition: Code): Code {
  return condition.known ? literal(!condition.known.value) : new Code(negation(condition.node));
}

/** The member at `index` of a list: picked now if the list is a literal. */
export function item(list: Code, index: number): Code {
  if (list.known) return literal((list.known.value as readonly unknown[])[index]);
  const property = literal(index).node;
  return new Code({ type: "MemberExpression", object: list.node, property, computed: true, optional: false });
}
