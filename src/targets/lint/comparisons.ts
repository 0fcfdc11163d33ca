import { parse } from "../../languages/expression/parser.js";
import { Source } from "../../languages/expression/source.js";
import { blockNames, type Syntax } from "../../languages/expression/syntax.js";
import { brief } from "../../model/errors/index.js";
import { readFloat } from "../../runtime/values/scalars.js";
import { argumentsOf, expressionsIn, type KeySchemas, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import type { Inspection } from "./inspection.js";

const textOperators = new Map(
  Object.entries({ "==": "eq", "!=": "ne", "<": "lt", ">": "gt", "<=": "le", ">=": "ge", "<=>": "cmp" }),
);

/** The schema of what a part of an expression reads, where that is known. */
type Lookup = (node: Syntax) => ResolvedSchema | undefined;

function textOf(node: Syntax): string | undefined {
  if (node.type === "literal") return typeof node.value === "string" ? node.value : undefined;
  const parts = node.type === "text" ? node.parts.map(textOf) : [undefined];
  return parts.includes(undefined) ? undefined : parts.join("");
}

const membersByKey = new WeakMap<ResolvedSchema, ReadonlyMap<string, ResolvedSchema>>();

function memberOf(schema: ResolvedSchema, key: string): ResolvedSchema | undefined {
  const members = membersByKey.get(schema) ?? new Map(argumentsOf<KeySchemas>(schema, "keys").flat());
  membersByKey.set(schema, members);
  return members.get(key) ?? (schema.outer && memberOf(schema.outer, key));
}

function schemaAt(node: Syntax, topic: ResolvedSchema): ResolvedSchema | undefined {
  if (node.type === "variable") return topic;
  if (node.type !== "binary" || node.operator !== "[]") return undefined;
  const [hash, key] = [schemaAt(node.left, topic), textOf(node.right)];
  return hash && key !== undefined ? memberOf(hash, key) : undefined;
}

const isText = (schema: ResolvedSchema | undefined): schema is ResolvedSchema =>
  schema?.type === "str" || schema?.type === "cistr";

/** Whether something may keep a text to digits, or make a number of it. */
const mayBeNumber = ({ clauses }: ResolvedSchema): boolean =>
  clauses.some(
    ({ name, definition }) => definition.isOwn || /^(?:match|in|is|check.*|each_elem|.*filters)$/.test(name),
  );

/** What the text is that two operands compare, if they surely do. */
function comparedText(operands: readonly Syntax[], lookUp: Lookup): string | undefined {
  const word = operands.map(textOf).find((text) => text !== undefined && readFloat(text.trim()) === undefined);
  if (word !== undefined) return `${brief(word)} is text`;
  const schemas = operands.map(lookUp);
  return schemas.every(isText) && !schemas.every(mayBeNumber) ? "both sides are text" : undefined;
}

function childrenOf(node: Syntax): Syntax[] {
  const isNode = (part: unknown): part is Syntax => typeof part === "object" && part !== null && "at" in part;
  return node.type === "literal" ? [] : Object.values(node).flat(2).filter(isNode);
}

function* mistakesIn(node: Syntax, lookUp: Lookup): Generator<string> {
  let left = node.type === "comparison" ? node.first : node.type === "binary" ? node.left : node;
  const links =
    node.type === "comparison" ? node.links : node.type === "binary" ? [[node.operator, node.right] as const] : [];
  for (const [operator, right] of links) {
    const wanted = textOperators.get(operator);
    const reason = wanted && comparedText([left, right], lookUp);
    if (reason) yield `"${operator}" compares numbers, but ${reason}. Write "${wanted}" to compare text.`;
    left = right;
  }
  // In a block, `$_` is an element.
  for (const child of childrenOf(node))
    yield* mistakesIn(child, node.type === "block" && child === node.body ? () => undefined : lookUp);
}

/** `==` and its like on text, all of which counts as 0 unless it starts with a number. */
export const numericComparison: Inspection = (schema, { judge, report }) => {
  const blocks = blockNames.filter((name) => !judge.compilation.registry.extensions.functions.has(name));
  for (const clause of schema.clauses) {
    const readsValue = clause.name === "check" || clause.name === "if";
    const lookUp: Lookup = (node) => (readsValue ? schemaAt(node, schema) : undefined);
    for (const { text } of expressionsIn(clause))
      for (const message of mistakesIn(parse(new Source(text), blocks), lookUp)) report(clause.place, message);
  }
};
