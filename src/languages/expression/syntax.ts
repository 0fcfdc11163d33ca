/** Binary operators from the loosest to the tightest. `?:` stands between the first two rows. */
export const precedence = [
  ["||", "//", "^^"],
  ["&&"],
  ["|", "^"],
  ["&"],
  ["<=>", "cmp"],
  ["==", "!=", "<", ">", "<=", ">=", "eq", "ne", "lt", "gt", "le", "ge"],
  ["<<", ">>"],
  ["+", "-", "."],
  ["*", "/", "%", "x"],
] as const;

/** An operator that can be chained, as in `1 < $_ < 9`. */
export type Comparison = (typeof precedence)[5][number];
/** Any other operator with two operands. `[]` is the subscript. */
export type BinaryOperator = Exclude<(typeof precedence)[number][number], Comparison> | "**" | "[]";
/** An operator with one operand. */
export type UnaryOperator = "!" | "~" | "+" | "-";

/** A node of a parsed expression. `at` is its place in the text. */
export type Syntax = { readonly at: number } & (
  | { readonly type: "literal"; readonly value: unknown }
  | { readonly type: "variable"; readonly name: string }
  | { readonly type: "text" | "array"; readonly parts: readonly Syntax[] }
  | { readonly type: "hash"; readonly pairs: readonly (readonly [Syntax, Syntax])[] }
  | { readonly type: "unary"; readonly operator: UnaryOperator; readonly operand: Syntax }
  | { readonly type: "binary"; readonly operator: BinaryOperator; readonly left: Syntax; readonly right: Syntax }
  | { readonly type: "comparison"; readonly first: Syntax; readonly links: readonly (readonly [Comparison, Syntax])[] }
  | { readonly type: "choice"; readonly test: Syntax; readonly whenTrue: Syntax; readonly whenFalse: Syntax }
  | { readonly type: "call"; readonly name: string; readonly operands: readonly Syntax[] }
  | { readonly type: "block"; readonly name: BlockName; readonly body: Syntax; readonly array: Syntax }
);

/** The functions whose first argument is a block. */
export const blockNames = ["map", "grep", "usort"] as const;
/** One of `blockNames`. */
export type BlockName = (typeof blockNames)[number];

/** How large an expression may be. These spare the stack and the time of every later stage, and of the engine. */
export const limits = {
  length: 10_000,
  /** Brackets and prefix operators inside one another. */
  nesting: 50,
  /** Operations that each work on the result of another. */
  depth: 200,
  /** Blocks inside one another, each of which multiplies the time to run. */
  blocks: 4,
  /** Work spent on constant parts at compile time. */
  steps: 200_000,
} as const;
