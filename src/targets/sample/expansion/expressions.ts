import type { Expression } from "../../../languages/expression/index.js";
import { parse } from "../../../languages/expression/parser.js";
import { Source } from "../../../languages/expression/source.js";
import { blockNames, type Comparison, type Syntax } from "../../../languages/expression/syntax.js";
import type { Test } from "../../../vocabulary/clauses/logic.js";
import { families } from "../../../vocabulary/data-types/index.js";
import type { Expansion, Subject } from "./expansion.js";

/** For each comparison, the clause that it is with the value on its left, and with the value on its right. */
const clauseNames: Readonly<Record<Comparison, readonly [left: string, right: string]>> = {
  "==": ["is", "is"],
  "!=": ["is", "is"],
  "<": ["xmax", "xmin"],
  ">": ["xmin", "xmax"],
  "<=": ["max", "min"],
  ">=": ["min", "max"],
  eq: ["is", "is"],
  ne: ["is", "is"],
  lt: ["xmax", "xmin"],
  gt: ["xmin", "xmax"],
  le: ["max", "min"],
  ge: ["min", "max"],
};

const parsed = new WeakMap<Expression, Syntax | undefined>();

function syntaxOf(expression: Expression): Syntax | undefined {
  if (!parsed.has(expression)) {
    try {
      parsed.set(expression, parse(new Source(expression.text), blockNames));
    } catch {
      // It uses a function of the user's in place of a built-in one that takes a block.
      parsed.set(expression, undefined);
    }
  }
  return parsed.get(expression);
}

const isTopic = (node: Syntax | undefined): boolean => node?.type === "variable" && node.name === "_";

function constantOf(node: Syntax): unknown {
  if (node.type === "literal") return node.value;
  const operand = node.type === "unary" && node.operator === "-" ? constantOf(node.operand) : undefined;
  return typeof operand === "number" ? -operand : undefined;
}

/** States `term OPERATOR constant`, where the term is `$_`, `len($_)` or `$_ % n`. */
function compare(
  expansion: Expansion,
  term: Syntax,
  name: string,
  constant: unknown,
  negated: boolean,
  subject: Subject,
): void {
  const { type } = subject;
  if (typeof constant === "string") {
    if (isTopic(term) && families.texts.includes(type)) expansion.state(name, constant, negated, subject);
  } else if (isTopic(term)) {
    if (["int", "num", "float", "duration"].includes(type)) expansion.state(name, constant, negated, subject);
  } else if (term.type === "call" && term.name === "len" && isTopic(term.operands[0])) {
    expansion.state(name, constant, negated, { ...subject, type: "int", property: "len" });
  } else if (term.type === "binary" && term.operator === "%" && isTopic(term.left) && name === "is") {
    const divisor = constantOf(term.right);
    const isWhole = type === "int" && Number.isInteger(divisor) && divisor !== 0 && Number.isInteger(constant);
    if (isWhole) expansion.state("mod", [divisor, constant], negated, subject);
  }
}

function expand(expansion: Expansion, node: Syntax, negated: boolean, subject: Subject): void {
  const { place } = subject;
  const inner = (part: Syntax, denied: boolean): void => expand(expansion, part, denied, subject);
  if (node.type === "unary" && node.operator === "!") inner(node.operand, !negated);
  else if (node.type === "binary" && node.operator === "&&")
    expansion.every([node.left, node.right], negated, place, inner);
  else if (node.type === "binary" && node.operator === "||")
    expansion.some([node.left, node.right], negated, place, inner);
  else if (node.type === "comparison") {
    expansion.every([...node.links.entries()], negated, place, ([index, [operator, right]], denied) => {
      const left = node.links[index - 1]?.[1] ?? node.first;
      const side = constantOf(right) === undefined ? 1 : 0;
      const constant = constantOf(side === 0 ? right : left);
      if (typeof constant !== (/[a-z]/.test(operator) ? "string" : "number")) return;
      const unequal = operator === "!=" || operator === "ne";
      compare(expansion, side === 0 ? left : right, clauseNames[operator][side], constant, denied !== unequal, subject);
    });
  }
}

/** Adds what an expression says by comparing with constants. The rest of it is left to the validator. */
export function expandExpression(expansion: Expansion, expression: Test, negated: boolean, subject: Subject): void {
  const syntax = typeof expression === "function" ? undefined : syntaxOf(expression);
  if (syntax) expand(expansion, syntax, negated, subject);
}
