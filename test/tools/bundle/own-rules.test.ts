import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { bundle } from "../../../src/tools/bundle/index.js";
import { loose } from "../../support/validate.js";
import { built, folderWith } from "../cli/support.js";
import { exportsOf, node, projectWith, typeErrors } from "./support.js";

const { createSah, js } = loose;
const schemas = { title: ["str*", { prefilters: ["My::rule"] }] };

/** Bundles a filter that is the export `rule` of `source`. */
function bundleRule(source, options = {}, files = {}) {
  const rule = () => {};
  const sah = createSah({ filters: { "My::rule": rule }, modules: { "./rule.js": { rule } } });
  return bundle({ schemas, sah, resolveDir: folderWith({ "rule.js": source, ...files }), ...options });
}

it("inlines a rule's template, whose globals no key and no module can hide", async () => {
  const filter = ({ data }) => js`escape(${data})`;
  const sah = createSah({ filters: { "My::rule": { filter } } });
  const { code } = await bundle({ sah, schemas: { it: ["hash", { keys: { escape: schemas.title } }] } });
  expect(exportsOf(code).parseIt({ escape: "a b" })).toEqual({ escape: "a%20b" });
});

it("inlines a rule's function with the packages that it imports, and their notices", async () => {
  const files = {
    "node_modules/dash/index.js": '/*! dash, MIT */\nmodule.exports = (text) => text.replaceAll(" ", "-");',
  };
  const source =
    'import dash from "dash"; class Map {}; export const rule = (text) => dash(text) + (new Map().size ?? "");';
  const [first, second] = [await bundleRule(source, { minify: true }, files), await bundleRule(source, {}, files)];
  for (const { code } of [first, second]) {
    expect(exportsOf(code).parseTitle("a b")).toBe("a-b");
    expect(code).toContain("dash, MIT");
    expect(code).not.toContain("sahc-");
  }
  expect(first.inputs.map((file) => file.split(/[\\/]/).at(-1))).toEqual(["index.js", "rule.js"]);
});

it("minifies without joining tokens", async () => {
  const body =
    "(text) => `${+text + +text} ${text - -text} ${/1/ instanceof RegExp} ${8 / /2/.source} ${1..toFixed(+text)}`";
  const { code } = await bundleRule(`export const rule = ${body};`, { minify: true });
  expect(exportsOf(code).parseTitle("1")).toBe("2 2 true 4 1.0");
});

it("says how to make a plain function fit for a bundle", () => {
  const sah = createSah({ filters: { "My::rule": function shout() {} } });
  return expect(bundle({ sah, schemas })).rejects.toThrow('modules: { "./rules.js": { shout } }');
});

it.each<[string, string, object?]>([
  ["export const other = 1;", 'No matching export in "rule.js" for import "rule"'],
  ["export const rule = ;", "rule.js:1:21: Unexpected"],
  ['import "./gone.js"; export const rule = 1;', 'Could not resolve "./gone.js"'],
  ["export const rule = (text) => new Function(text)();", "calls Function(), which fails where eval is forbidden"],
  ["export const rule = (text) => eval(text);", "calls eval()"],
  ["export const rule = (text) => require(text);", "calls require()"],
  [
    'import { genValidator } from "sahc"; export const rule = (text) => genValidator("int")(text);',
    "cannot hold the compiler",
  ],
  ["export const rule = () => import.meta.url;", "import.meta, which CommonJS lacks", { out: "no.cjs", check: true }],
])("refuses the module %s", (source, message, options) => expect(bundleRule(source, options)).rejects.toThrow(message));

it("takes from a --config module its functions and not the compiler, as TypeScript that checks", async () => {
  const config = `import { createSah, defineFilter } from "sahc";
    class Words {
      #list;
      static gap = "-";
      constructor(text) { this.#list = text.split(" "); this.count = this.#list.length; }
      get last() { return this.#list.at(-1); }
      joined(gap) { return this.#list.join(gap ?? Words.gap); }
    }
    function clean(text, pattern) {
      try { return /\\w.*/.exec(text)[0].replace(pattern ?? "!", { a: "" }["a"]); } catch (error) { return error.message; }
    }
    export function slugify(text) { return new Words(clean(text)).joined(); }
    export default createSah({ filters: [defineFilter({ name: "My::rule", run: slugify, modules: { "./sah.js": { slugify } } })] });`;
  const folder = projectWith({ "config/sah.js": config, "api.json": JSON.stringify(schemas) });
  const run = (out) => node(folder, built("cli.js"), "bundle", "api.json", "-o", out, "--config", "config/sah.js");
  expect(await run("api.ts")).toEqual({ code: 0, output: "" });
  const code = readFileSync(join(folder, "api.ts"), "utf8");
  expect(exportsOf(code, "ts").parseTitle("  a b!")).toBe("a-b");
  expect(code).not.toMatch(/createSah|\bimport\b/);
  expect(await typeErrors(folder)).toBe("");
  expect((await run("config/sah.js")).output).toBe(
    "sahc: config/sah.js: The bundle is made from this file, so it cannot go there.\n",
  );
});
