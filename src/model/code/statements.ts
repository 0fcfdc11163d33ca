import type { BlockStatement, Identifier, Pattern, Statement, VariableDeclaration } from "estree";
import { Code } from "./code.js";
import { assignment, binary } from "./expressions.js";
import { literal } from "./literal.js";

/** A run of statements. */
export type Statements = readonly Statement[];

const blockOf = (body: Statements): BlockStatement => ({ type: "BlockStatement", body: body as Statement[] });

/** One jump or assignment goes on the line of its `if`; anything else gets braces. */
function bodyOf(body: Statements): Statement {
  const [only] = body;
  return body.length === 1 && only && /^(Return|Break|Continue|Expression|Throw)/.test(only.type)
    ? only
    : blockOf(body);
}

function declaration(kind: "let" | "const", name: Code, value?: Code): VariableDeclaration {
  const declarator = { type: "VariableDeclarator", id: name.node as Pattern, init: value?.node ?? null } as const;
  return { type: "VariableDeclaration", kind, declarations: [declarator] };
}

/** `let name = value;` or `const name = value;` */
export const declare = (kind: "let" | "const", name: Code, value?: Code): Statement => declaration(kind, name, value);

/** An expression, for its effect. */
export const evaluate = (code: Code): Statement => ({ type: "ExpressionStatement", expression: code.node });

/** `target = value;` */
export const assign = (target: Code, value: Code): Statement => evaluate(assignment(target, value));

/** `return value;` */
export const returning = (value: Code): Statement => ({ type: "ReturnStatement", argument: value.node });

/** `throw error;` */
export const throwing = (error: Code): Statement => ({ type: "ThrowStatement", argument: error.node });

/** Braces, to end the life of the variables inside. */
export const block = (body: Statements): Statement => blockOf(body);

/** `if`, left out where the test is a literal or there is nothing to do. The test must have no needed effect. */
export function when(test: Code, body: Statements, otherwise: Statements = []): Statements {
  if (test.known) return test.known.value ? body : otherwise;
  if (body.length === 0 && otherwise.length === 0) return [];
  if (otherwise.length === 0) return [{ type: "IfStatement", test: test.node, consequent: bodyOf(body) }];
  const alternate = otherwise.length === 1 && otherwise[0]?.type === "IfStatement" ? otherwise[0] : blockOf(otherwise);
  return [{ type: "IfStatement", test: test.node, consequent: blockOf(body), alternate }];
}

/** `for (let index = start; index < length; index++)` */
export function forRange(index: Code, length: Code, body: Statements, start: Code | number = 0): Statement {
  return {
    type: "ForStatement",
    init: declaration("let", index, literal(start)),
    test: binary(index, "<", length).node,
    update: { type: "UpdateExpression", operator: "++", prefix: false, argument: index.node },
    body: bodyOf(body),
  };
}

/** `while (test) body` */
export function repeatWhile(test: Code, body: Statements): Statement {
  return { type: "WhileStatement", test: test.node, body: bodyOf(body) };
}

/** `for (const name of source)` or `for (const name in source)` */
export function forEach(name: Code, kind: "of" | "in", source: Code, body: Statements): Statement {
  const loop = { left: declaration("const", name), right: source.node, body: bodyOf(body) };
  return kind === "of" ? { type: "ForOfStatement", await: false, ...loop } : { type: "ForInStatement", ...loop };
}

/** A block that `leave(label)` jumps out of. */
export function labelled(label: Code, body: Statements): Statement {
  return { type: "LabeledStatement", label: label.node as Identifier, body: blockOf(body) };
}

/** `break label;` */
export const leave = (label: Code): Statement => ({ type: "BreakStatement", label: label.node as Identifier });

/** `break;` */
export const leaveSwitch: Statement = { type: "BreakStatement", label: null };

/** `continue;` */
export const nextTurn: Statement = { type: "ContinueStatement", label: null };

/** One arm of a `switch`. Its body must end in a jump. */
export interface Arm {
  readonly values: readonly unknown[];
  readonly body: Statements;
}

/** `switch (subject)` over literal values. */
export function choose(subject: Code, arms: readonly Arm[]): Statement {
  const cases = arms.flatMap(({ values, body }) =>
    values.map((value, index) => ({
      type: "SwitchCase" as const,
      test: literal(value).node,
      consequent: index === values.length - 1 ? [bodyOf(body)] : [],
    })),
  );
  return { type: "SwitchStatement", discriminant: subject.node, cases };
}

/** `try { body } catch (error) { handler }` */
export function attempt(body: Statements, error: Code | undefined, handler: Statements): Statement {
  const param = (error?.node as Pattern | undefined) ?? null;
  return {
    type: "TryStatement",
    block: blockOf(body),
    handler: { type: "CatchClause", param, body: blockOf(handler) },
  };
}

/** `try { body } finally { ending }` */
export function ensuring(body: Statements, ending: Statements): Statement {
  return { type: "TryStatement", block: blockOf(body), finalizer: blockOf(ending) };
}

/** What else a function declaration may have. */
export interface Signature {
  readonly async?: boolean;
  /** A last parameter that gathers the remaining arguments. */
  readonly rest?: Code;
  /** Its return type in TypeScript output, as trusted text. */
  readonly returnType?: string;
}

/** `function name(parameters) { body }` */
export function declareFunction(
  name: Code,
  parameters: readonly Code[],
  body: Statements,
  { rest, ...signature }: Signature = {},
): Statement {
  const params = parameters.map(({ node }) => node as Pattern);
  if (rest) params.push({ type: "RestElement", argument: rest.node as Pattern });
  return { type: "FunctionDeclaration", id: name.node as Identifier, params, body: blockOf(body), ...signature };
}

/** `(parameters) => body` */
export function arrow(parameters: readonly Code[], body: Statements | Code): Code {
  return new Code({
    type: "ArrowFunctionExpression",
    params: parameters.map(({ node }) => node as Pattern),
    expression: body instanceof Code,
    body: body instanceof Code ? body.node : blockOf(body),
  });
}
