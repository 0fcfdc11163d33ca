import { execFileSync } from "node:child_process";
import { createContext, runInContext } from "node:vm";
import { build } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { portableSchemas } from "../../../schemas/index.js";
import { examplesOf } from "../../../scripts/schema-examples.js";
import { system } from "../../../src/api/system/node.js";
import { system as elsewhere } from "../../../src/api/system/portable.js";
import { english } from "../../../src/messages/english/index.js";
import { accepts, check, load, loose } from "../../support/validate.js";
import { enter, hasPerl, outcome } from "./support.js";

const rules = [...system.filters, ...system.coerceRules, ...system.defaultRules];

describe("the schemas that need the operating system", () => {
  const schemas = Object.entries(system.schemas).filter(([name]) => hasPerl || !name.startsWith("perl::"));

  it.each(schemas)("%s judges its examples as stated, directly and as source code", (name, definition) => {
    enter();
    expect(loose.normalizeSchema(definition)[1].summary).toMatch(/\w/);
    const examples = examplesOf(definition);
    expect(examples.some(({ valid }) => valid)).toBe(true);
    const options = { allowBacktracking: false };
    const compiled = load(loose.compile(name, { ...options, returnType: "obj" }));
    for (const { value, valid, validated_value = value } of examples) {
      const result = check(name, value, options);
      expect([value, accepts(name, value, options)]).toEqual([value, valid]);
      expect(compiled(value)).toEqual(result);
      if (valid) expect(result.value).toEqual(validated_value);
      expect(result.errors.filter(({ message }) => Object.hasOwn(english, message))).toEqual([]);
    }
  });

  it("has rules that can each be written as source code", () => {
    const schemas = [
      ...system.filters.map(({ name }) => ["any", { prefilters: [name] }]),
      ...system.coerceRules.map(({ name, types }) => [[types].flat()[0], { "x.coerce_rules": [name] }]),
      ...system.defaultRules.map(({ name, args }) => [
        "any",
        { "x.default_value_rules": [[name, args ? { name: "HOME" } : {}]] },
      ]),
    ];
    enter();
    for (const schema of schemas) {
      const compiled = load(loose.compile(schema, { returnType: "obj" }));
      for (const data of ["root", null]) expect(compiled(data)).toEqual(check(schema, data));
    }
  });

  it("lists exactly those names as unavailable elsewhere", () => {
    const names = [...Object.keys(system.schemas), ...rules.map(({ name }) => name)];
    expect(elsewhere.unavailable.toSorted()).toEqual(names.sort());
  });
});

describe("a clause's err_msg", () => {
  it("names a message in the catalogue, which a locale can replace", () => {
    const sah = loose.createSah({ locales: { en: { unixSignal: "Not a signal" } } });
    expect(sah.genValidator("unix::signal", { returnType: "str" })("?")).toBe("Not a signal");
  });

  it("is plain text in a user's schema", () => {
    expect(outcome(["unix::signal", { len: 1, "len.err_msg": "unixSignal" }], "HUP")).toEqual({ error: "unixSignal" });
  });
});

describe("a browser build", () => {
  let code: string;
  let sahc: any;

  beforeAll(async () => {
    const { outputFiles } = await build({
      stdin: { contents: 'export * from "sahc"; export * as runtime from "sahc/runtime";', resolveDir: process.cwd() },
      bundle: true,
      platform: "browser",
      globalName: "sahc",
      // Without this, the project's own paths would lead #system to its source for Node.
      tsconfigRaw: {},
      write: false,
      logLevel: "error",
    });
    code = outputFiles[0].text;
    sahc = runInContext(`${code}; sahc`, createContext({ TextEncoder, TextDecoder, URL, atob, btoa }));
  });

  it("holds nothing of Node", () => {
    expect(code.match(/["'`]node:[\w/]+|\brequire\(/g)).toBeNull();
  });

  it("judges the examples of every portable schema as Node does", () => {
    const asText = (result) =>
      JSON.stringify(result, (_, value) => (typeof value === "bigint" || value?.exec ? String(value) : value));
    for (const [name, definition] of Object.entries(portableSchemas)) {
      const validate = sahc.genValidator(name, { returnType: "obj" });
      for (const { value, valid } of examplesOf(definition)) {
        const result = validate(value);
        expect([name, value, result.valid]).toEqual([name, value, valid]);
        expect(asText(result)).toBe(asText(check(name, value)));
      }
    }
  });

  it.each([
    ["filename::exists", "filename::exists"],
    ["Path::expand_tilde", ["str", { prefilters: ["Path::expand_tilde"] }]],
    ["From_str::expand_glob", ["array", { "x.coerce_rules": ["From_str::expand_glob"] }]],
    ["Env::var", ["str", { "x.default_value_rules": [["Env::var", { name: "HOME" }]] }]],
  ])("says that %s needs the operating system", (name, schema) => {
    expect(() => sahc.genValidator(schema)).toThrow(sahc.SchemaError);
    expect(() => sahc.genValidator(schema)).toThrow(`"${name}" needs the operating system`);
  });
});

it("asks for a module of Node only when a rule runs", () => {
  const script = `
    const asked = [];
    const { getBuiltinModule } = process;
    process.getBuiltinModule = (name) => (asked.push(name), getBuiltinModule(name));
    const isDirectory = (await import("sahc")).genValidator("dirname::exists");
    const before = asked.splice(0);
    console.log(JSON.stringify([before, isDirectory("."), asked]));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
  expect(JSON.parse(output)).toEqual([[], true, ["node:fs"]]);
});
