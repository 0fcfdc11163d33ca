import { writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import sahc from "../../../src/tools/plugin/index.js";
import { exportsOf } from "../bundle/support.js";
import { application, builders, esbuildOptions } from "./support.js";

const files = {
  "lib/limits.json": '{"name": 5}',
  "lib/user.ts": `import limits from "./limits.json";
    export enum Role { Admin = "admin", Member = "member" }
    export const user = ["hash*", { keys: {
      name: ["str*", { max_len: limits.name, match: /^[a-z]+$/i }],
      email: "email*",
      role: ["str*", { in: Object.values(Role), default: Role.Member }],
    }, "keys.req": true }] as const;`,
  "lib/index.ts": 'export * from "./user.ts";',
  "main.ts": `import { genValidator as make, pick, refine, transform, ValidationError } from "sahc";
    import { user } from "@app/index.ts";
    type Name = { name: string };
    const parse = make(user, { returnType: "val" });
    const without = (taken: string) => make(
      transform(refine(pick(user, ["name"]), async ({ name }: Name) => name !== taken || "Taken"), ({ name }) => [name, taken]),
      { returnType: "obj", async: true },
    );
    export async function results(data: unknown) {
      let parsed;
      try { parsed = parse(data); } catch (error: any) { parsed = [error instanceof ValidationError, error.message]; }
      const named = { name: Object(data).name };
      return [parsed, make(user)(data), parse["~standard"].validate(data), await without("Ayu")(named), await without("Bo")(named)];
    }
    export const last = () => "the last line";`,
};

const samples = [{ name: "Ayu", email: "ayu@example.com" }, { name: "Bo", email: "no" }, { name: "Toolong1" }, null];
const resultsOf = (code) => Promise.all(samples.map(exportsOf(code).results));

describe.each(Object.entries(builders))("precompiling with %s", (_name, build) => {
  it("gives the results of the live validators, without the compiler, and maps back to the source", async () => {
    const folder = application(files);
    const { code, map, warnings } = await build(folder, { precompile: true });
    const live = (await builders.esbuild(folder, {})).code;
    const results: any = await resultsOf(code);
    expect(results).toEqual(await resultsOf(live));
    expect([results[0][0].role, results[1][0][0], results[0][4].value]).toEqual(["member", true, ["Ayu", "Bo"]]);
    expect(warnings).toEqual([]);
    for (const sign of [/new Function\b/, /Unknown type/])
      expect([sign.test(live), sign.test(code)]).toEqual([true, false]);

    const lines = code.split("\n");
    const line = lines.findIndex((text) => text.includes('"the last line"'));
    expect(new SourceMap(map).findEntry(line, lines[line].indexOf('"the last line"'))).toMatchObject({
      originalSource: expect.stringMatching(/main\.ts$/),
      originalLine: 14,
    });
  });

  it("fails at the line of a bad schema, in the module that holds it", async () => {
    const folder = application({ ...files, "lib/user.ts": files["lib/user.ts"].replace("max_len", "max_ln") });
    await expect(build(folder, { precompile: true }).then(() => "built")).rejects.toThrow(
      /user\.ts:4:2[34]: .*"max_ln"/,
    );
  });

  it("leaves a call that it cannot work out, with a warning", async () => {
    const main = `import { genValidator } from "sahc";\ntype Type = "int";\n\nexport const make = (type: Type) => genValidator(type);`;
    const { code, warnings } = await build(application({ "main.ts": main }), { precompile: true });
    expect(warnings).toEqual([
      expect.stringMatching(/main\.ts:4:37: genValidator is not precompiled: "type" is a parameter/),
    ]);
    expect([1, "a"].map(exportsOf(code).make("int"))).toEqual([true, false]);
  });

  it("imports schema files", async () => {
    const folder = application({
      "main.ts": 'export { isAge } from "./age.sah.json"; export { isName } from "./name.sah.yaml";',
      "age.sah.json": '{"age": "uint*"}',
      "name.sah.yaml": "name: str*",
    });
    const { isAge, isName } = exportsOf((await build(folder, { precompile: true })).code);
    expect([isAge(1), isAge(-1), isName("a"), isName(null)]).toEqual([true, false, true, false]);
  });
});

describe("a change to an imported schema", () => {
  const watched = {
    "lib/limit.ts": "export const limit = 1;",
    "main.ts": `import { genValidator } from "sahc"; import { limit } from "./lib/limit.ts";
      export const explain = genValidator(["int", { min: limit }], { returnType: "str" });`,
  };
  const follows = async (folder, explain) => {
    await vi.waitFor(async () => expect(await explain()).toBe("Must be at least 1"), 30_000);
    const changed = async () => {
      writeFileSync(join(folder, "lib/limit.ts"), "export const limit = 2;");
      expect(await explain()).toBe("Must be at least 2");
    };
    await vi.waitFor(changed, { timeout: 30_000, interval: 500 });
  };

  it("reaches Vite's development server", async () => {
    const folder = application(watched);
    const server = await vite.createServer({
      root: folder,
      configFile: false,
      logLevel: "silent",
      plugins: [sahc.vite({ precompile: true })],
      server: { middlewareMode: true, ws: false },
      optimizeDeps: { noDiscovery: true },
    });
    onTestFinished(() => server.close());
    await follows(folder, async () => (await server.ssrLoadModule("/main.ts")).explain(0));
  });

  it("reaches esbuild's watch mode", async () => {
    const folder = application(watched);
    const options = esbuildOptions(folder, { precompile: true });
    let code = "";
    const onEnd = ({ outputFiles }: any) => {
      code = outputFiles[1]?.text;
    };
    options.plugins?.push({ name: "keep", setup: (build) => build.onEnd(onEnd) });
    const context = await esbuild.context(options);
    onTestFinished(() => context.dispose());
    await context.watch();
    await follows(folder, () => exportsOf(code).explain(0));
  });
});
