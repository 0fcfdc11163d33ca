import { dirname, relative, sep } from "node:path";
import { parse } from "acorn";
import type { Identifier, Node } from "estree";
import type * as nodes from "../../src/model/code/nodes.js";
import { holeIndex, parseTemplate } from "../../src/model/code/template.js";

type Tree = Record<string, unknown> & { type: string; start: number; end: number };

interface Template extends Tree {
  quasi: { quasis: { value: { raw: string } }[]; expressions: Tree[] };
}

/** The outermost `js` templates in a part of a syntax tree, in order. */
function templatesIn(part: unknown): Template[] {
  if (typeof part !== "object" || part === null) return [];
  const { type, tag } = part as Tree & { tag?: { name?: string } };
  if (type === "TaggedTemplateExpression" && tag?.name === "js") return [part as Template];
  return Object.values(part).flatMap(templatesIn);
}

/** Source that builds a part of a template's tree, around the source of its holes. */
function builderOf(part: unknown, holes: readonly string[]): string {
  if (Array.isArray(part)) return `[${part.map((item) => builderOf(item, holes)).join(", ")}]`;
  if (typeof part === "bigint" || part instanceof RegExp) return "null";
  if (typeof part !== "object" || part === null) return JSON.stringify(part);
  const index = holeIndex(part);
  if (index !== undefined) return `nodeForHole(${holes[index]})`;
  const node = part as Node;
  const short = (name: keyof typeof nodes, ...values: unknown[]): string =>
    `templateNodes.${name}(${values.map((value) => builderOf(value, holes)).join(", ")})`;
  if (node.type === "Identifier") return short("nameNode", node.name);
  if (node.type === "Literal") return short("rawNode", node.raw);
  if (node.type === "CallExpression" && !node.optional) return short("callNode", node.callee, ...node.arguments);
  if (node.type === "MemberExpression" && !node.optional && !node.computed)
    return short("dotNode", node.object, (node.property as Identifier).name);
  if (node.type === "BinaryExpression" || node.type === "LogicalExpression")
    return short("operatorNode", node.left, node.operator, node.right);
  const fields = Object.entries(part).filter(([name]) => name !== "start" && name !== "end");
  return `{ ${fields.map(([name, value]) => `${name}: ${builderOf(value, holes)}`).join(", ")} }`;
}

function rewritten(source: string, tree: Tree): string {
  let [text, done] = ["", tree.start];
  for (const { start, end, quasi } of templatesIn(tree).sort((one, other) => one.start - other.start)) {
    const holes = quasi.expressions.map((hole) => rewritten(source, hole));
    const parsed = parseTemplate(quasi.quasis.map(({ value }) => value.raw));
    text += `${source.slice(done, start)}new TemplateCode(${builderOf(parsed, holes)})`;
    done = end;
  }
  return text + source.slice(done, tree.end);
}

/** A JavaScript module with the syntax trees of its `js` templates written out, so that it needs no parser to run. */
export function withParsedTemplates(source: string, path: string): string {
  const tree = parse(source, { ecmaVersion: "latest", sourceType: "module" }) as unknown as Tree;
  const from = (file: string): string =>
    JSON.stringify(`./${relative(dirname(path), `src/model/code/${file}.js`).replaceAll(sep, "/")}`);
  return `${rewritten(source, tree)}
import { Code as TemplateCode } from ${from("code")};
import * as templateNodes from ${from("nodes")};
import { toNode as nodeForHole } from ${from("literal")};`;
}
