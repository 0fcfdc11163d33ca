import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { bundle } from "../../../src/tools/bundle/index.js";
import { built, folderWith, sahc } from "../cli/support.js";
import { exportsOf, node, projectWith } from "./support.js";

/** Bundles the first of the files, or the first `count`. */
async function bundled(files, count = 1) {
  const folder = projectWith(files);
  const names = Object.keys(files).slice(0, count);
  const result = await bundle({ files: names.map((name) => join(folder, name)) });
  const made = exportsOf(result.code);
  return { ...result, made, guards: Object.keys(made).filter((name) => name.startsWith("is")) };
}

const age = '["int*", { min: 1 }]';

it.each([
  ["a.ts", `enum Least { One = 1 }; export const age = ["int*", { min: Least.One }] as const;`],
  ["a.mts", `export const age: unknown = await Promise.resolve(${age});`],
  ["a.js", `export default { age: ${age}, helper() {} };`],
  ["a.mjs", `export const age = ${age}; export default { age };`],
  ["a.cjs", `require("node:fs").statSync(__filename); module.exports = { age: ${age}, limit: 3 };`],
  ["b.cjs", `exports.age = require("sahc").normalizeSchema(${age}).slice(0, 2);`],
  ["c.js", `export const age = ["int*", { min: Number(import.meta.url.endsWith("/c.js")) }];`],
])("bundles the module %s", async (name, text) => {
  const { made, guards } = await bundled({ [name]: text });
  expect([guards, made.explainAge(0)]).toEqual([["isAge"], "Must be at least 1"]);
});

it("takes the exports that are schemas, and warns of those that may be misspelt ones", async () => {
  const { guards, warnings } = await bundled({
    "a.ts": `export const name = "str", id = "int*", flat = ["int", "min", 1], alias = "id";
      export const ROLES = ["admin", "member"], limit = 5, home = "https://example.com", clauses = { min: 1 }, none = [];
      export function helper() {}
      export const age = "itn";`,
  });
  expect(guards).toEqual(["isAlias", "isFlat", "isId", "isName"]);
  expect(warnings).toEqual([expect.stringMatching(/a\.ts:4:20: The export "age" is left out.*Unknown type "itn"/)]);
});

it("lets no variable change what a built-in name means", async () => {
  const { made } = await bundled({
    "a.js": 'export const email = ["email*", { max_len: 8 }], date = "date*", contact = "email*";',
  });
  const long = "someone@example.com";
  expect([made.isEmail(long), made.isContact(long), made.isDate(new Date())]).toEqual([false, true, true]);
});

it("follows imports, derives schemas, and takes exported functions without the compiler", async () => {
  const files = {
    "a.ts": `import { extend, omit, partial, pick, refine, transform } from "sahc";
      import { user } from "./user.js";
      export * from "./user.js";
      export const isEven = (count: number) => count % 2 === 0, double = (count: number) => count * 2;
      const only = (key) => pick(user, [key]);
      export const named = ["hash*", { keys: { ...only("name")[1].keys } }];
      export const patch = partial(omit(extend(user, { count: transform(refine("int*", isEven), double) }), ["home"]));`,
    "user.ts": `import most from "most";
      export const user = ["hash*", { keys: { name: ["str*", { max_len: most }], home: "address" } }];`,
    "more.json": '{ "address": "str*", "users": ["array", { "of": "user" }] }',
    "node_modules/most/package.json": "{}",
    "node_modules/most/index.js": "module.exports = 3;",
  };
  const { made, code, inputs } = await bundled(files, 3);
  expect(made.parsePatch({ count: 2 })).toEqual({ count: 4 });
  expect([made.isPatch({ count: 1 }), made.isNamed({ name: "long" }), made.isUsers([{}])]).toEqual([
    false,
    false,
    true,
  ]);
  expect(code).not.toMatch(/\bimport\b|pick\(/);
  expect(inputs.map((file) => basename(file))).toContain("user.ts");
});

it.each([
  ['\nexport const age = ["itn", {}];', 'a.ts:2:14: At export "age": Unknown type "itn"'],
  ['export const age = "itn*";', 'a.ts:1:14: At export "age": Unknown type "itn"'],
  ['export const email = ["str", { mni: 1 }];', 'a.ts:1:14: At mni in export "email"'],
  ['export default { age: "itn" };', 'a.ts: At export "age": Unknown type "itn"'],
  ['export default ["int", {}];', "a.ts: The default export is a schema, which needs a name"],
  ["export const limit = 1;", "a.ts: Holds no schema"],
  ["export const age = ;", "a.ts:1:20: Cannot be loaded: Unexpected"],
  ['import "./gone.js";', 'a.ts:1:8: Cannot be loaded: Could not resolve "./gone.js"'],
  [
    'import { pick } from "sahc";\nexport const it = pick("hash", ["a"]);',
    "a.ts:2:19: Cannot be loaded: At keys: pick",
  ],
  [
    'const even = (n) => n % 2 === 0; export const it = ["hash", { keys: { a: ["int", { check: even }] } }];',
    'At keys.a.check in export "it": The function even is not exported, so it cannot be bundled. Add: export { even };',
  ],
  ['export const it = ["int", { check: () => true }];', 'At check in export "it": This function is not exported'],
])("refuses %s", async (text, message) => {
  const { code, stderr } = await sahc(["bundle", "a.ts", "-o", "out.js"], { files: { "a.ts": text } });
  expect(stderr).toContain(message);
  expect(code).toBe(2);
});

it("with --check sees a change to an import, and never writes over one", async () => {
  const folder = folderWith({
    "a.ts": 'import min from "./least"; export const age = ["int", { min }], role = "admin";',
    "least.ts": "export default 1;",
  });
  const run = (...flags) => sahc(["bundle", "a.ts", "-o", ...flags], { folder });
  expect(await run("out.js")).toMatchObject({ code: 0, stderr: expect.stringContaining('"role" is left out') });
  expect((await run("out.js", "--check")).code).toBe(0);
  writeFileSync(join(folder, "least.ts"), "export default 2;");
  expect((await run("out.js", "--check")).code).toBe(1);
  expect((await run("least.ts")).stderr).toContain("The bundle is made from this file");
});

it("takes a --config module in TypeScript", async () => {
  const folder = projectWith({
    "a.ts": 'export const age = "base";',
    "sah.ts": `import { createSah } from "sahc"; export default createSah({ schemas: { base: ${age} as const } });`,
  });
  const result = await node(folder, built("cli.js"), "bundle", "a.ts", "-o", "out.js", "--config", "sah.ts");
  expect(result).toEqual({ code: 0, output: "" });
  expect(exportsOf(readFileSync(join(folder, "out.js"), "utf8")).explainAge(0)).toBe("Must be at least 1");
});

it("ends although a module leaves a timer running", async () => {
  const folder = folderWith({
    "a.js": `setTimeout(() => console.log("Still here"), 30_000); export const age = ${age};`,
  });
  expect(await node(folder, built("cli.js"), "bundle", "a.js", "-o", "out.js")).toEqual({ code: 0, output: "" });
});
