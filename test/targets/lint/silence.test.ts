import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import { builtIns } from "../../../src/api/built-ins.js";
import { createSah, lintSchema, SchemaError } from "../../../src/index.js";
import { blocksOf } from "../../docs/blocks.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const read = (file) => readFileSync(join(root, file), "utf8");
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));

/** The value of each list in some code that is written out in full. */
function listsIn(source) {
  const { code } = transformSync(source, { loader: "tsx", target: "node20" });
  const lists: unknown[] = [];
  const visit = (node) => {
    if (node?.type === "ArrayExpression" && node.elements[1]?.type === "ObjectExpression") {
      const text = code.slice(node.start, node.end);
      lists.push(attempt(() => structuredClone(runInNewContext(text))));
    }
    if (typeof node === "object" && node !== null) Object.values(node).forEach(visit);
  };
  visit(attempt(() => parse(code, { ecmaVersion: "latest", sourceType: "module" })));
  return lists;
}

function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The findings in those values that are schemas, and how many are. */
function lintAll(values) {
  const results = values.flatMap((schema) => {
    try {
      return [lintSchema(schema).map((finding) => ({ schema: JSON.stringify(schema), ...finding }))];
    } catch (error) {
      if (error instanceof SchemaError) return [];
      throw error;
    }
  });
  return { count: results.length, findings: results.flat() };
}

it("finds nothing in the catalogue, taken as a user's own", () => {
  const sah = createSah({ schemas: builtIns.schemas as any });
  expect(Object.keys(builtIns.schemas).flatMap((name) => sah.lintSchema(name))).toEqual([]);
});

it("finds no unintended mistake in the schemas of the manual", () => {
  const pages = ["README.md", ...filesIn("docs")].filter((name) => /(?<!lint)\.md$/.test(name));
  const blocks = pages
    .flatMap((page) => blocksOf(read(page)))
    .filter(({ language }) => /^(?:ts|js|json)$/.test(language));
  const lists = blocks.flatMap(
    ({ language, text }) => attempt(() => listsIn(language === "json" ? `x = ${text}` : text)) ?? [],
  );
  const { count, findings } = lintAll(lists);
  // One example is there to show a schema that no value meets.
  expect(findings.map(({ schema }) => schema)).toEqual(['["int*",{"min":5,"max":4}]']);
  expect(count).toBeGreaterThan(50);
});

it("finds nothing in the examples", () => {
  const files = filesIn("examples").filter((name) => /\.(?:m?[jt]sx?|sah\.json)$/.test(name));
  const { count, findings } = lintAll(
    files.flatMap((file) => listsIn(file.endsWith(".json") ? `x = ${read(file)}` : read(file))),
  );
  expect(findings).toEqual([]);
  expect(count).toBeGreaterThan(5);
});
