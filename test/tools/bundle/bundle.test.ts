import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { measureBundleSizes } from "../../../bench/bundle-size.js";
import { bundle } from "../../../src/tools/bundle/index.js";
import { loose } from "../../support/validate.js";
import { built, folderWith } from "../cli/support.js";
import { api, exportsOf, node, shaken } from "./support.js";

const apiText = JSON.stringify(api);
const read = (folder, name) => readFileSync(join(folder, name), "utf8");

describe("a bundle", () => {
  it("exports four validators and a Standard Schema for each name", async () => {
    const bundled = exportsOf((await bundle({ schemas: api })).code);
    const [good, bad] = [
      { name: " Ayu ", age: "41" },
      { name: "Ayu", home: { zip: "1" } },
    ];
    const value = { name: "Ayu", age: 41, role: "member" };
    const message = "Must match regex pattern ^\\d{5}$";
    const issue = { path: ["home", "zip"], clause: "match", message, schemaPath: "address#/keys/zip/match" };
    expect([bundled.isUser(good), bundled.isUser(bad)]).toEqual([true, false]);
    expect([bundled.explainUser(good), bundled.explainUser(bad)]).toEqual(["", `home.zip: ${message}`]);
    expect(bundled.checkUser(good)).toEqual({ valid: true, value, errors: [], warnings: [] });
    expect(bundled.parseUser(good)).toEqual(value);
    expect(() => bundled.parseUser(bad)).toThrow(bundled.ValidationError);
    const { version, vendor, validate } = bundled.userSchema["~standard"];
    expect([version, vendor, validate(good), validate(bad)]).toEqual([1, "sahc", { value }, { issues: [issue] }]);
  });

  it("makes identifiers of names, also where a helper or a global has them", async () => {
    const schemas = { "shop::order_line": "int", HTTPError: "int", bytes: "buf*", NaN: "int", ["__proto__"]: "int" };
    const bundled = exportsOf((await bundle({ schemas })).code);
    expect(
      Object.keys(bundled)
        .filter((name) => /^is|Schema$/.test(name))
        .sort()
        .join(" "),
    ).toBe(
      "bytesSchema httpErrorSchema isBytes isHTTPError isNaN isProto isShopOrderLine naNSchema protoSchema shopOrderLineSchema",
    );
    expect(["text", new Uint8Array(1), []].map((value) => bundled.isBytes(value))).toEqual([true, true, false]);
  });

  it("keeps keys apart from the names in its code", async () => {
    const names =
      "data value fields report class Object Number hashView readInteger undefined async let isIt _ __proto__";
    const each = (value) => Object.fromEntries(names.split(" ").map((name) => [name, value]));
    const { parseIt } = exportsOf((await bundle({ schemas: { it: ["hash", { keys: each("int") }] } })).code);
    expect(Object.entries(parseIt(each("1")))).toEqual(Object.entries(each(1)));
  });

  it("carries summaries as doc comments, in which text stays text", async () => {
    const summary = "*/ throw 1; /* </script>\n@ts-nocheck \u2028 throw 2";
    const { code, declarations } = await bundle({ schemas: { ...api, odd: ["int", { summary }] } });
    expect(declarations).toContain("/** Someone who can sign in */\nexport type User = {\n  /** The full name */\n");
    expect(code).toContain(" * *\\/ throw 1; /* <\\/script> \\@ts-nocheck   throw 2\n");
    expect(exportsOf(code).isOdd(1)).toBe(true);
  });

  it("has only the messages that it uses, in the language asked for", async () => {
    const schemas = { count: ["int*", { min: 1 }] };
    const { code } = await bundle({ schemas, lang: "fr" });
    const french = (schema, value) => loose.genValidator(schema, { lang: "fr", returnType: "str" })(value);
    expect(exportsOf(code).explainCount(0)).toBe(french(schemas.count, 0));
    expect(code).not.toMatch(/Must be/);
    expect(code).not.toContain(french(["int", { max: 1 }], 2));
  });

  it("matches in linear time a pattern that would stall a RegExp", async () => {
    const { isWord } = exportsOf((await bundle({ schemas: { word: ["str", { match: "^(a|aa)+$" }] } })).code);
    expect([isWord("a".repeat(5000)), isWord(`${"a".repeat(5000)}!`)]).toEqual([true, false]);
  });

  it("reads Rx, strictly", async () => {
    const schemas = { point: { type: "//rec", required: { x: "//int" } } };
    const { isPoint } = exportsOf((await bundle({ schemas, rx: true })).code);
    expect([{ x: 1 }, { x: "1" }, {}, null].map((value) => isPoint(value))).toEqual([true, false, false, false]);
  });

  it.each([
    ["js", {}],
    ["js", { minify: true }],
    ["ts", { out: "never-written.ts", check: true }],
  ])("as %s with %j tree-shakes export by export", async (extension, options) => {
    const others = {
      ...api,
      when: "date",
      slow: ["str", { match: "^(a|aa)+$" }],
      link: "url",
      sum: ["int", { check: "$_ % 2" }],
    };
    const { code } = await bundle({ schemas: { ...others, flag: "obj" }, ...options });
    const alone = (await bundle({ schemas: { flag: "obj" }, ...options })).code;
    expect(shaken(code, "isFlag", extension).length).toBe(shaken(alone, "isFlag", extension).length);
    expect(shaken(code, "isFlag", extension).length).toBeLessThan(400);
    expect(shaken(code, "isUser", extension)).not.toMatch(/Must|Error|standard/);
  });

  it("gets no helper that it does not use from the built package", async () => {
    const { bundle: builtBundle } = await import(built("bundle.js"));
    const { code } = await builtBundle({ schemas: { flag: "any" } });
    expect(gzipSync(code).length).toBeLessThan(1600);
    expect((await builtBundle({ schemas: api })).code).toBe((await bundle({ schemas: api })).code);
  });

  it("meets its size limits for a record of ten keys", async () => {
    const sizes = Object.fromEntries((await measureBundleSizes()).map(({ contestant, bytes }) => [contestant, bytes]));
    expect(sizes["sahc isX"]).toBeLessThanOrEqual(1024);
    expect(sizes["sahc parseX"]).toBeLessThanOrEqual(2560);
  });

  it("is the same bytes from any folder and any order of files", async () => {
    const files = { "a.json": JSON.stringify({ user: api.user }), "b.yaml": `address: ${JSON.stringify(api.address)}` };
    const [one, other] = [folderWith(files), folderWith(files)];
    const first = await bundle({ files: ["a.json", "b.yaml"].map((name) => join(one, name)), resolveDir: one });
    const second = await bundle({ files: ["b.yaml", "a.json", "a.json"].map((name) => join(other, name)) });
    expect([second.code, second.declarations]).toEqual([first.code, first.declarations]);
    expect(first.code).toMatch(/^\/\/ @generated by sahc bundle, format 1\./);
    expect(first.code).not.toMatch(/src\/|dist\/|\bimport\b|\brequire\b/);
    expect(first.inputs).toEqual([join(one, "a.json"), join(one, "b.yaml")]);
  });

  it("runs from import and from require with eval forbidden and no package in reach", async () => {
    const program = `import { createRequire } from "node:module";
      import { isUser as a } from "./a.mjs"; import { isUser as b } from "./b.cjs"; import { isUser as c } from "./c.cjs";
      const { isUser: d } = createRequire(import.meta.url)("./b.cjs");
      console.log([a, b, c, d].map((is) => [is({ name: "Ayu" }), is({})]).join(" "));`;
    const folder = folderWith({ "main.mjs": program });
    for (const name of ["a.mjs", "b.cjs", "c.cjs"])
      await bundle({ schemas: api, out: join(folder, name), minify: name === "c.cjs" });
    const { output } = await node(folder, "--disallow-code-generation-from-strings", "main.mjs");
    expect(output).toBe("true,false true,false true,false true,false\n");
    expect(readdirSync(folder).sort()).toEqual([
      "a.d.mts",
      "a.mjs",
      "b.cjs",
      "b.d.cts",
      "c.cjs",
      "c.d.cts",
      "main.mjs",
    ]);
  });
});

describe("writing", () => {
  it("replaces the file behind a link, keeps its mode, and leaves a fresh one alone", async () => {
    const folder = folderWith({ "real.ts": "old" });
    const [out, real] = [join(folder, "link.ts"), join(folder, "real.ts")];
    symlinkSync(real, out);
    chmodSync(real, 0o640);
    const before = statSync(real).ino;
    const { code, stale } = await bundle({ schemas: api, out });
    const { ino, mode } = statSync(real);
    expect([stale, read(folder, "real.ts"), lstatSync(out).isSymbolicLink(), mode & 0o777]).toEqual([
      [out],
      code,
      true,
      0o640,
    ]);
    expect(ino).not.toBe(before);
    expect((await bundle({ schemas: api, out })).stale).toEqual([]);
    expect(statSync(real).ino).toBe(ino);
  });

  it("with check names the stale files and writes nothing, whatever their line endings", async () => {
    const { code } = await bundle({ schemas: api });
    const folder = folderWith({ "api.js": code.replaceAll("\n", "\r\n") });
    expect((await bundle({ schemas: api, out: join(folder, "api.js"), check: true })).stale).toEqual([
      join(folder, "api.d.ts"),
    ]);
    expect(readdirSync(folder)).toEqual(["api.js"]);
  });

  it.each<[object, string, object?]>([
    [{ "api.json": '{\n  "a": ["int", { "mni": 1 }]}' }, 'api.json:2:18: At mni in schema "a": Unknown clause "mni"'],
    [
      { "api.json": '{"a_b": "int",\n"aB": "int"}' },
      'api.json:1:2: At schema "a_b": "aB" and "a_b" would both export isAB.',
    ],
    [{ "api.json": '{"a": "int", "a_input": "int"}' }, "would both export AInput"],
    [{ "api.json": '{"_1": "int"}' }, "must have a letter before any digit"],
    [{ "api.json": '{"a": "b"}' }, 'Unknown type "b"'],
    [{ "api.json": '["int"]' }, "Expected a hash of name to schema"],
    [{ "api.json": "{}" }, "Holds no schema"],
    [{}, "api.json: No such file"],
    [{ "api.json": apiText }, '"user" is defined both in a file and in "schemas"', { schemas: { user: "int" } }],
    [{ "api.json": '{"type": "//int"}' }, "needs a name for each schema", { rx: true }],
    [{ "api.json": '{"a": {"type": "//itn"}}' }, "api.json:1:8: ", { rx: true }],
    [{ "api.json": apiText }, 'Unknown option "minfy". Did you mean "minify"?', { minfy: true }],
    [{ "api.json": apiText }, "Expected an instance made by createSah", { sah: {} }],
    [{ "api.json": apiText, "out.d.ts/file": "" }, "out.d.ts: Cannot be written: It is a folder"],
  ])("leaves the output alone for %j: %s", async (files, message, options = {}) => {
    const folder = folderWith({ ...files, "out.js": "old" });
    const before = readdirSync(folder);
    await expect(
      bundle({ files: [join(folder, "api.json")], out: join(folder, "out.js"), ...options }),
    ).rejects.toThrow(message);
    expect([read(folder, "out.js"), readdirSync(folder)]).toEqual(["old", before]);
  });

  it.each([
    [{ out: "api.txt" }, "api.txt: The name must end in .js, .mjs, .cjs or .ts."],
    [{ out: "api.ts", minify: true }, "cannot be minified"],
    [{ check: true }, '"check" needs "out"'],
    [{ schemas: undefined }, 'Give "files" or "schemas"'],
  ])("refuses %j", (options, message) => expect(bundle({ schemas: api, ...options })).rejects.toThrow(message));
});
