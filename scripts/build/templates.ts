import { dirname, relative, sep } from "node:path";
import { parse } from "acorn";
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
import { toNode as nodeForHole } from ${from("literal")};`;
}
