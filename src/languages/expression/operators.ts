import { binary, js, not } from "../../model/code/index.js";
import * as runtime from "../../runtime/expression/index.js";
import { textOrder } from "../../runtime/values/text.js";
import type { BinaryOperator, Comparison, UnaryOperator } from "./syntax.js";
import {
  apply,
  asFloat,
  asNumber,
  asText,
  asTruth,
  both,
  choice,
  either,
  fixed,
  type Helper,
  lazy,
  operation,
  sharing,
  type Term,
} from "./term.js";

type Binary = (left: Term, right: Term) => Term;

/** The JavaScript operators that generated code uses as they are. The loose ones compare a bigint with a number. */
const natives = {
  "===": (left: unknown, right: unknown) => left === right,
  "!==": (left: unknown, right: unknown) => left !== right,
  "==": (left: number, right: number) => runtime.exprCompare(left, right) === 0,
  "!=": (left: number, right: number) => runtime.exprCompare(left, right) !== 0,
  "<": (left: number, right: number) => left < right,
  ">": (left: number, right: number) => left > right,
  "<=": (left: number, right: number) => left <= right,
  ">=": (left: number, right: number) => left >= right,
} as const;
type Native = keyof typeof natives;

function native(left: Term, operator: Native, right: Term): Term {
  return operation("boolean", [left, right], (first, second) => binary(first, operator, second), natives[operator]);
}

const order: Binary = (left, right) => apply("float", textOrder, asText(left), asText(right));

/** TypeScript refuses `==` between what it knows to be a number and a bigint literal, so that is hidden in a call. */
function comparable(term: Term): Term {
  const number = asNumber(term);
  return typeof number.code.known?.value === "bigint" ? apply("number", runtime.exprNumber, number) : number;
}

function byNumber(operator: Native): Binary {
  return (left, right) => native(comparable(left), operator, comparable(right));
}

function byText(operator: Native): Binary {
  return (left, right) => native(order(left, right), operator, fixed(0));
}

const comparisons: Readonly<Record<Comparison, Binary>> = {
  "==": byNumber("=="),
  "!=": byNumber("!="),
  "<": byNumber("<"),
  ">": byNumber(">"),
  "<=": byNumber("<="),
  ">=": byNumber(">="),
  eq: (left, right) => native(asText(left), "===", asText(right)),
  ne: (left, right) => native(asText(left), "!==", asText(right)),
  lt: byText("<"),
  gt: byText(">"),
  le: byText("<="),
  ge: byText(">="),
};

/** `a < b < c`, which is `a < b && b < c` with `b` evaluated once. */
export function comparisonChain(left: Term, [link, ...rest]: readonly (readonly [Comparison, Term])[]): Term {
  if (!link) return fixed(true);
  const [operator, right] = link;
  if (rest.length === 0) return comparisons[operator](left, right);
  // Sharing the left one too keeps evaluation in the order written.
  return sharing(left, (first) =>
    sharing(right, (middle) => both(comparisons[operator](first, middle), comparisonChain(middle, rest))),
  );
}

function arithmetic(helper: Helper): Binary {
  return (left, right) => apply("number", helper, asNumber(left), asNumber(right));
}

function bitwise(operator: Parameters<typeof runtime.exprBits>[1]): Binary {
  return (left, right) => apply("number", runtime.exprBits, asNumber(left), fixed(operator), asNumber(right));
}

/** `&&` and `||` give the operand that decided, but a condition needs only their truth. */
function logical(junction: Binary, pick: Binary): Binary {
  return (left, right) => {
    const truth = junction(left, right);
    if (left.kind === "boolean" && right.kind === "boolean") return truth;
    return { ...sharing(left, (shared) => pick(shared, right)), truth };
  };
}

const definedOr: Binary = (left, right) => {
  if (left.kind !== "any") return left;
  if (left.code.known) return left.code.known.value == null ? right : left;
  const code = js`${left.code} ?? ${right.code}`;
  return lazy("any", [left, right], code, (folding) => left.compute(folding) ?? right.compute(folding));
};

/** What each operator with two operands does. */
export const binaryOperators: Readonly<Record<BinaryOperator, Binary>> = {
  "||": logical(either, (left, right) => choice(left, left, right)),
  "&&": logical(both, (left, right) => choice(left, right, left)),
  "//": definedOr,
  "^^": (left, right) => native(asTruth(left), "!==", asTruth(right)),
  "|": bitwise("|"),
  "^": bitwise("^"),
  "&": bitwise("&"),
  "<<": bitwise("<<"),
  ">>": bitwise(">>"),
  "<=>": (left, right) => apply("float", runtime.exprCompare, asNumber(left), asNumber(right)),
  cmp: (left, right) => apply("float", runtime.exprCompare, order(left, right), fixed(0)),
  "+": arithmetic(runtime.exprAdd),
  "-": arithmetic(runtime.exprSubtract),
  "*": arithmetic(runtime.exprMultiply),
  "/": arithmetic(runtime.exprDivide),
  "%": arithmetic(runtime.exprModulo),
  "**": arithmetic(runtime.exprPower),
  ".": (left, right) => apply("text", runtime.exprConcatenate, asText(left), asText(right)),
  x: (left, right) => apply("text", runtime.exprRepeat, asText(left), asFloat(right)),
  "[]": (left, right) => apply("any", runtime.exprAt, left, right),
};

/** What each operator with one operand does. */
export const unaryOperators: Readonly<Record<UnaryOperator, (operand: Term) => Term>> = {
  "!": (operand) => operation("boolean", [asTruth(operand)], not, (value: boolean) => !value),
  "~": (operand) => binaryOperators["^"](operand, fixed(-1)),
  "+": asNumber,
  "-": (operand) => binaryOperators["-"](fixed(0), operand),
};
