import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, sahc } from "./support.js";

const $schema = "https://json-schema.org/draft/2020-12/schema";
const json = (value: unknown): string => JSON.stringify(value, null, 2);

const files = {
  "user.schema.json": json({
    $schema,
    type: "object",
    properties: {
      age: { type: "integer", minimum: 0, default: 7 },
      mail: { type: "string", format: "email" },
      home: { $ref: "parts/the%20address.yaml" },
    },
    $defs: { "50%/a": { const: 50 } },
  }),
  "parts/the address.yaml": "type: object\nproperties:\n  zip: { $ref: '../zip.json' }\n",
  "zip.json": json({ type: "string", maxLength: 5 }),
  "openapi.yaml": `openapi: 3.0.3
components:
  schemas:
    Pet:
      type: object
      required: [name]
      properties:
        name: { type: string }
        friend: { $ref: "#/components/schemas/Pet" }
    pet-tag: { type: string, nullable: true }
`,
};

/** The `schemaPath` of each error in some data. */
async function faults(words: string[], data: unknown, more = {}): Promise<string[]> {
  const command = ["validate", ...words, "--data", JSON.stringify(data), "--format", "json"];
  const { stdout, stderr } = await sahc(command, { files: { ...files, ...more } });
  expect(stderr).toBe("");
  return JSON.parse(stdout).errors.map((issue) => issue.schemaPath);
}

describe("a JSON Schema as SCHEMA", () => {
  test.each([
    [["user.schema.json"], { age: 1, other: 1 }, []],
    [["user.schema.json"], { age: -1 }, ["#/properties/age/minimum"]],
    [["user.schema.json"], { age: "1" }, ["#/properties/age/type"]],
    [["user.schema.json", "--no-strict"], { age: "1" }, []],
    [["user.schema.json"], { mail: "x" }, ["#/properties/mail/format"]],
    [["user.schema.json", "--no-formats"], { mail: "x" }, []],
    [["user.schema.json"], { home: 1 }, ["parts/the address.yaml#/type"]],
    [["user.schema.json"], { home: { zip: "123456" } }, ["zip.json#/maxLength"]],
    [["user.schema.json#50%/a"], 1, ["#/$defs/50%~1a/const"]],
    [["user.schema.json#/properties/age"], -1, ["#/properties/age/minimum"]],
    [["openapi.yaml#Pet"], { name: "a", friend: {} }, ["#/components/schemas/Pet/required"]],
    [["openapi.yaml#pet-tag"], null, []],
    [["zip.json", "--json-schema"], 1, ["#/type"]],
    [['{$ref: "zip.json"}', "--json-schema"], 1, ["zip.json#/type"]],
    [["{minimum: 1, exclusiveMinimum: true}", "--json-schema", "--draft", "draft-04"], 2, []],
  ])("%j on %j fails at %j", async (words, data, expected) => {
    expect(await faults(words, data)).toEqual(expected);
  });

  test("finds neighbours of a document whose $id is on the web, and --refs by their $id", async () => {
    const more = {
      "web/main.json": json({
        $schema,
        $id: "https://example.com/v1/main",
        allOf: [{ $ref: "a.json" }, { $ref: "urn:b" }],
      }),
      "web/a.json": json({ minimum: 5 }),
      "other.yaml": "$id: urn:b\nmultipleOf: 2\n",
    };
    expect(await faults(["web/main.json", "--refs", "other.yaml"], 3, more)).toEqual([
      "a.json#/minimum",
      "../other.yaml#/multipleOf",
    ]);
  });

  test("leaves a Sah file with a schema called openapi alone", async () => {
    expect(await faults(["own.json"], "1", { "own.json": '{"openapi": "int"}' })).toEqual([]);
  });

  test.each([
    [["validate", "user.schema.json", "-d", "{}", "-p", "--defaults"], /^\{"age":7\}\n$/],
    [["compile", "openapi.yaml#Pet"], /function validate\(data\)/],
    [["describe", "zip.json", "--json-schema"], /at most 5/],
    [["sample", "user.schema.json#50%/a", "-n", "1"], /^50\n$/],
    [["json-schema", "zip.json", "--json-schema"], /"maxLength": 5/],
  ])("%j prints %s", async (words, expected) => {
    expect(await sahc(words, { files })).toEqual({ code: 0, stdout: expect.stringMatching(expected), stderr: "" });
  });

  const head = `$schema: ${$schema}\n`;
  test.each([
    [`${head}properties:\n  a:\n    minimum: x`, /^a\.yaml:4:5: At #\/properties\/a\/minimum: "minimum" must be/],
    [`${head}type: string\npattern: "("`, /^a\.yaml:3:1: At #\/pattern: /],
    [`${head}$ref: bad.yaml`, /^bad\.yaml:2:1: At bad\.yaml#\/required: /],
    [`${head}$ref: broken.json`, /^broken\.json:1:\d+: /],
    [`${head}$ref: gone.json`, /^a\.yaml:2:1: .* leads to "gone\.json", which is no file\.\n/],
    [`${head}$ref: parts`, /leads to "parts", which is no file/],
    [`${head}$ref: urn:other`, /Nothing is fetched: give that document with --refs\./],
    ["$schema: urn:meta", /^a\.yaml:1:1: .*Give it with --refs, or name a draft with --draft\./],
    ["type: object\nproperties: {}", /looks like JSON Schema, which needs --json-schema/],
    ['swagger: "2.0"', /^a\.yaml:1:1: Swagger 2\.0 is not supported/],
    ["openapi: 3.1.0", /^a\.yaml: Holds no schema/],
    [files["openapi.yaml"], /Holds several schemas \(Pet, pet-tag\)\. Choose one, as in a\.yaml#Pet/],
  ])("refuses %j", async (text, expected) => {
    const all = { ...files, "a.yaml": text, "bad.yaml": "type: object\nrequired: 1", "broken.json": "{" };
    const result = await sahc(["validate", "a.yaml", "-d", "1"], { files: all });
    expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(expected) });
  });

  test("refuses a flag that would do nothing to Sah", async () => {
    expect((await sahc(["describe", "int", "--no-formats"])).stderr).toContain("--formats is for JSON Schema");
  });

  test("suggests the component that was meant", async () => {
    expect((await sahc(["describe", "openapi.yaml#Pets"], { files })).stderr).toContain('Did you mean "Pet"?');
  });
});

describe("import", () => {
  test("prints a lone schema as it is", async () => {
    expect(JSON.parse((await sahc(["import", "zip.json"], { files })).stdout)).toEqual(["str*", { max_len: 5 }]);
  });

  test.each([
    ["user.schema.json", "user", { home: { zip: "1" } }, { home: { zip: 1 } }],
    ["openapi.yaml", "Pet", { name: "a" }, { name: "a", friend: {} }],
    ["openapi.yaml#Pet", "Pet", { name: "a" }, { name: "a", friend: {} }],
    ["tree.json", "tree", [[]], [[1]]],
    ["item.json", "item_2", [1], 1],
  ])("prints %s as a file with %s first, which reads back", async (file, name, good, bad) => {
    const folder = folderWith({
      ...files,
      "tree.json": json({ type: "array", items: { $ref: "#" } }),
      "item.json": json({ type: "array", items: { $ref: "#/$defs/item" }, $defs: { item: { type: "integer" } } }),
    });
    const { stdout } = await sahc(["import", file], { folder });
    expect(Object.keys(JSON.parse(stdout))[0]).toBe(name);
    writeFileSync(join(folder, "out.json"), stdout);
    const codeFor = async (data: unknown) =>
      (await sahc(["validate", `out.json#${name}`, "--strict", "-d", json(data)], { folder })).code;
    expect([await codeFor(good), await codeFor(bad)]).toEqual([0, 1]);
  });
});

describe("bundle", () => {
  /** The module that the command writes, with its declarations. */
  async function bundled(words: string[], more = {}) {
    const folder = folderWith({ ...files, ...more });
    expect(await sahc(["bundle", ...words, "-o", "out.mjs"], { folder })).toEqual({ code: 0, stdout: "", stderr: "" });
    const [code, types] = ["out.mjs", "out.d.mts"].map((name) => readFileSync(join(folder, name), "utf8"));
    const module = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
    return {
      module,
      code,
      types,
      guards: Object.keys(module)
        .filter((name) => /^is/.test(name))
        .sort(),
    };
  }

  test("exports each component, strict, with errors that point into the document", async () => {
    const { module, guards, types } = await bundled(["openapi.yaml"]);
    expect(guards).toEqual(["isPet", "isPetTag"]);
    expect(module.checkPet({ name: 1 }).errors[0].schemaPath).toBe("#/components/schemas/Pet/properties/name/type");
    expect(() => module.parsePet({})).toThrow(new module.ValidationError(module.checkPet({}).errors));
    expect(types).toContain("friend?: Pet");
  });

  test("exports one schema of a file, or its top under the file's name", async () => {
    expect((await bundled(["openapi.yaml#Pet"])).guards).toEqual(["isPet"]);
    const { module, guards } = await bundled(["user.schema.json", "--no-strict"]);
    expect(guards).toEqual(["isUser"]);
    expect(module.parseUser({ age: "3" })).toEqual({ age: 3 });
  });

  test("gives every name an identifier of its own", async () => {
    const names = {
      pet: "Pet2",
      Pet: "Pet",
      PetInput: "PetInput",
      404: "Schemas404",
      "a.b": "AB",
      "a-b": "AB2",
      int: "Int",
    };
    const schemas = Object.fromEntries(Object.keys(names).map((name) => [name, { const: name }]));
    const { module, types } = await bundled(["a.json"], {
      "a.json": json({ openapi: "3.1.0", components: { schemas } }),
    });
    for (const [name, type] of Object.entries(names)) expect(module[`parse${type}`](name)).toBe(name);
    expect(types).toContain('export type PetInput2 = "Pet"');
  });

  test("keeps apart the definitions of several files, in any order", async () => {
    const own = (type: string) => json({ $schema, items: { $ref: "#/$defs/id" }, $defs: { id: { type } } });
    const more = { "a.json": own("string"), "b.json": own("integer") };
    const { module, code, guards } = await bundled(["a.json", "b.json", "openapi.yaml#pet-tag"], more);
    expect(guards).toEqual(["isA", "isB", "isPetTag"]);
    expect([module.isA(["x"]), module.isB([1]), module.isPetTag(null)]).toEqual([true, true, true]);
    expect(module.checkB(["x"]).errors[0].schemaPath).toBe("b.json#/$defs/id/type");
    expect((await bundled(["openapi.yaml#pet-tag", "./b.json", "a.json"], more)).code).toBe(code);
  });

  test.each(["draft-04", "openapi-3.0"])("reads several files as --draft %s", async (draft) => {
    const more = { "a.json": json({ minimum: 1, exclusiveMinimum: true }) };
    const { module } = await bundled(["a.json", "zip.json", "--json-schema", "--draft", draft], more);
    expect([module.isA(1), module.isA(2)]).toEqual([false, true]);
  });

  test.each([
    [["openapi.yaml", "own.json", "-o", "out.js"], /^openapi\.yaml:1:1: This is JSON Schema, which cannot be mixed/],
    [["own.json#id", "-o", "out.js"], /bundled whole/],
  ])("refuses %j", async (words, expected) => {
    const { stderr } = await sahc(["bundle", ...words], { files: { ...files, "own.json": '{"id": "int"}' } });
    expect(stderr).toMatch(expected);
  });
});
