import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import sahc from "../../../src/tools/plugin/index.js";
import { api, exportsOf, typeErrors } from "../bundle/support.js";
import { folderWith } from "../cli/support.js";

const project = (files = {}) =>
  folderWith({
    "api.sah.json": `\uFEFF${JSON.stringify(api)}`,
    "more/count.sah.yaml": "count: [int*, {min: 1}]",
    "plain.json": '{"user": "plain"}',
    "main.js": `export { isUser } from "./api.sah.json"; export { explainCount } from "./more/count.sah.yaml";
      export { default as plain } from "./plain.json";`,
    ...files,
  });

const builders = {
  async esbuild(folder, options?) {
    const { outputFiles } = await esbuild.build({
      entryPoints: [join(folder, "main.js")],
      bundle: true,
      write: false,
      format: "esm",
      logLevel: "silent",
      plugins: [sahc.esbuild(options)],
    });
    return outputFiles[0].text;
  },
  async vite(folder, options?) {
    const build = { write: false, lib: { entry: "main.js", formats: ["es" as const] } };
    const [{ output }]: any = await vite.build({
      root: folder,
      configFile: false,
      logLevel: "silent",
      plugins: [sahc.vite(options)],
      build,
    });
    return output[0].code;
  },
};

describe.each(Object.entries(builders))("a build with %s", (_name, build) => {
  it("takes a JSON Schema, with the files that it refers to", async () => {
    const folder = project({
      "main.js": 'export { explainAge } from "./age.sah.yaml";',
      "age.sah.yaml": "$schema: http://json-schema.org/draft-07/schema#\n$ref: more/age.json",
      "more/age.json": '{"type": "integer"}',
    });
    const { explainAge } = exportsOf(await build(folder));
    expect([explainAge(1), explainAge("1")]).toEqual(["", "Not of type integer"]);
  });

  it("holds the validators that are imported, and no others", async () => {
    const code = await build(project(), { strict: true });
    const { isUser, explainCount, plain } = exportsOf(code);
    expect([isUser({ name: "Ayu" }), isUser({ name: "Ayu", age: "41" })]).toEqual([true, false]);
    expect([explainCount(0), plain]).toEqual(["Must be at least 1", { user: "plain" }]);
    expect(code).not.toMatch(/Must be between|ValidationError|~standard/);
  });

  it("fails at the place of a bad schema", () =>
    expect(build(project({ "api.sah.json": '{\n"user": "itn"}' }))).rejects.toThrow(
      /api\.sah\.json:2:1: .*Unknown type "itn"/,
    ));
});

it("writes declarations that TypeScript finds for the import", async () => {
  const folder = project({
    "use.ts": `import { parseUser } from "./api.sah.json"; import { parseCount } from "./more/count.sah.yaml";
      export const values: [string, number] = [parseUser({}).name, parseCount(1)];
      // @ts-expect-error
      export const wrong: number = parseUser({}).name;`,
  });
  await builders.esbuild(folder, { declarations: true });
  expect(readFileSync(join(folder, "api.sah.d.json.ts"), "utf8")).toContain("export declare function isUser");
  expect(await typeErrors(folder, "typescript", { module: "preserve", allowArbitraryExtensions: true })).toBe("");
});

it("serves a file from Vite's development server, and again once it has changed", async () => {
  const folder = project();
  const server = await vite.createServer({
    root: folder,
    configFile: false,
    logLevel: "silent",
    plugins: [sahc.vite()],
    server: { host: "127.0.0.1", port: 0, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const served = async (path) => (await fetch(new URL(path, server.resolvedUrls?.local[0]))).text();
  expect(await served("/main.js")).toContain('"/api.sah.json?import"');
  expect(await served("/api.sah.json?import")).toContain("export function isUser");
  expect(await served("/api.sah.json?import&raw")).toMatch(/^export default ".*Someone/);
  const explain = async () => (await server.ssrLoadModule("/main.js")).explainCount(0);
  expect(await explain()).toBe("Must be at least 1");
  const changed = async () => {
    writeFileSync(join(folder, "more/count.sah.yaml"), "count: [int*, {min: 2}]");
    expect(await explain()).toBe("Must be at least 2");
  };
  await vi.waitFor(changed, { timeout: 30_000, interval: 200 });
});

it("refuses an unknown option at once", () => {
  expect(() => sahc.vite({ strcit: true } as any)).toThrow('Unknown option "strcit". Did you mean "strict"?');
});
