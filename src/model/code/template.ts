import { parseExpressionAt, tokenizer } from "acorn";
import type { Expression } from "estree";
import { Code } from "./code.js";
import { toNode } from "./literal.js";

type Tree = Record<string, unknown>;
/** Builds one part of a template's tree around the given holes. */
type Builder = (holes: readonly Expression[]) => unknown;

const holePrefix = "$$hole";
const parserOptions = { ecmaVersion: 2023, sourceType: "module" } as const;
const builders = new WeakMap<TemplateStringsArray, Builder>();

/** Parses text that must be exactly one expression. Throws a `SyntaxError` otherwise. */
export function parseExpression(source: string): Expression {
  const parenthesized = `(${source}\n)`;
  const node = parseExpressionAt(parenthesized, 0, parserOptions);
  // Balanced text such as "a), (b" parses too, but then the opening parenthesis is not ours to close.
  const rest = tokenizer(parenthesized.slice(node.end), parserOptions);
  let token = rest.getToken();
  while (token.type.label === ")") token = rest.getToken();
  if (node.start === 0 || token.type.label !== "eof") throw new SyntaxError("Expected a single expression");
  return node as Expression;
}

/** Parses the pieces of a template, with a placeholder in each hole. */
export function parseTemplate(pieces: readonly string[]): Expression {
  return parseExpression(pieces.reduce((text, piece, index) => `${text} ${holePrefix}${index - 1} ${piece}`));
}

/** The number of the hole that a node stands for, if it does. */
export function holeIndex(node: object): number | undefined {
  const { type, name } = node as { type: string; name: string };
  return type === "Identifier" && name.startsWith(holePrefix) ? Number(name.slice(holePrefix.length)) : undefined;
}

/** Whether the child at `field` is a bare property name, where an expression cannot stand. */
const isNamePosition = (tree: Tree, field: string): boolean =>
  (field === "property" || field === "key") && tree.computed === false;

/** A builder for `part`, or `undefined` when it has no hole and so can be shared as it is. */
function builderOf(part: unknown, found: Set<number>): Builder | undefined {
  if (typeof part !== "object" || part === null) return undefined;
  if (Array.isArray(part)) {
    const items = part.map((item) => builderOf(item, found));
    if (!items.some(Boolean)) return undefined;
    return (holes) => items.map((build, index) => (build ? build(holes) : part[index]));
  }
  const tree = part as Tree;
  const index = holeIndex(tree);
  if (index !== undefined) {
    found.add(index);
    return (holes) => holes[index];
  }
  const fields: [string, Builder][] = [];
  for (const field in tree) {
    const build = isNamePosition(tree, field) ? undefined : builderOf(tree[field], found);
    if (build) fields.push([field, build]);
  }
  if (fields.length === 0) return undefined;
  return (holes) => {
    const copy = { ...tree };
    for (const [field, build] of fields) copy[field] = build(holes);
    return copy;
  };
}

function prepare(strings: TemplateStringsArray): Builder {
  const tree = parseTemplate(strings.raw);
  const found = new Set<number>();
  const builder = builderOf(tree, found) ?? (() => tree);
  if (found.size !== strings.length - 1) {
    throw new SyntaxError("A hole in a js template must stand for an expression, not inside text or after a dot");
  }
  builders.set(strings, builder);
  return builder;
}

/**
 * Writes one JavaScript expression for a rule or clause.
 *
 * A hole takes other code, or any value, which becomes a literal: text in a hole can never turn into code.
 * A function in a hole is referred to, so `` js`${slugify}(${data})` `` calls it.
 */
export function js(strings: TemplateStringsArray, ...values: unknown[]): Code {
  const build = builders.get(strings) ?? prepare(strings);
  return new Code(build(values.map(toNode)) as Expression);
}
