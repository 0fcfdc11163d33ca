import { describe, expect, test } from "vitest";
import { sahc } from "./support.js";

const files = {
  "age.yaml": "- int\n- max: 130\n",
  age: '["int", {"max": 1}]',
  int: '"str"',
  "api.json": '{\n  "age": ["int", {"max": 130}],\n  "user": ["hash", {"keys": {"age": "age"}}]\n}',
  "one.json": '{"only": ["int", {"max": 2}]}',
  "odd#name.json": '["int", {"max": 3}]',
  "[id].json": '["int", {"max": 4}]',
};

describe("SCHEMA", () => {
  test.each([
    [["age.yaml"], "Must be at most 130"],
    [["age"], "Must be at most 1"],
    [["api.json#age"], "Must be at most 130"],
    [["api.json#age*"], "Must be at most 130"],
    [["one.json"], "Must be at most 2"],
    [["odd#name.json"], "Must be at most 3"],
    [["[id].json"], "Must be at most 4"],
    [["age", "--schemas", "api.json"], "Must be at most 130"],
    [['["age", {max: 500}]', "--schemas", "api.json"], "Must be at most 130"],
    [["api.json#age", "--schemas", "./api.json"], "Must be at most 130"],
    [['["int", {max: 5, summary: "#1"}]'], "Must be at most 5"],
  ])("%j finds its schema", async (words, message) => {
    const result = await sahc(["validate", ...words, "-d", "200"], { files });
    expect(result).toEqual({ code: 1, stdout: `<data>:1:1: ${message}\n`, stderr: "" });
  });

  test("a known name wins over a file, which ./ reaches", async () => {
    expect((await sahc(["validate", "int", "-t", "a"], { files })).code).toBe(1);
    expect((await sahc(["validate", "./int", "-t", "a"], { files })).code).toBe(0);
  });

  test("the schemas of a file refer to each other", async () => {
    const { stdout } = await sahc(["validate", "api.json#user", "-d", "{age: 131}"], { files });
    expect(stdout).toBe("<data>:1:7: age: Must be at most 130\n");
  });

  test.each([
    ["integr", 'sahc: Unknown type "integr". Did you mean "int"?'],
    ["", "sahc: SCHEMA is empty."],
    ["gone.json", "gone.json: No such file"],
    ["api.json", "api.json: Holds several schemas (age, user). Choose one, as in api.json#age"],
    ["api.json#usr", 'api.json: Has no schema "usr". Did you mean "user"?'],
    ["api.json#order", 'api.json: Has no schema "order". It has age, user'],
    ["age.yaml#age", "age.yaml:1:1: Expected a hash of name to schema, not a list of 2"],
    ['{type: "//int"}', "<schema>:1:1: This looks like an Rx schema, which needs --rx"],
    ['{type: "object", properties: {}}', "<schema>:1:1: This looks like JSON Schema, which needs --json-schema"],
    ['{name: "str"}', '<schema>: A schema is a name or a list, such as ["hash", {keys: {name: "str"}}], not a hash'],
  ])("%j is refused", async (schema, message) => {
    expect(await sahc(["validate", schema, "-d", "1"], { files })).toEqual({
      code: 2,
      stdout: "",
      stderr: `${message}\n`,
    });
  });
});

describe("a fault in a schema file", () => {
  test.each([
    ['["hash", {\n  keys: {\n    a: ["int", { mni: 1 }] } }]', "s.json5:3:18: At keys.a.mni: Unknown clause"],
    ['["int",\n "min", 1,\n "max", []]', "s.json5:3:9: At max: "],
    ['["int", {\n "!in": 5 }]', "s.json5:2:2: At in: "],
    ['["any", { of: ["int",\n "strr"] }]', "s.json5:2:2: At of[1]: Unknown type"],
    ['{\n  a: ["int", { min: [] }] }', 's.json5:2:16: At min in schema "a": '],
    ['{\n  int: "str" }', 's.json5:2:3: "int" is a built-in type'],
    ['{\n  "a b": "str" }', 's.json5:2:3: "a b" is not a name'],
    ['["int",\n', "s.json5:2:1: "],
  ])("in %j is named with its place", async (text, start) => {
    const { code, stderr } = await sahc(["validate", "s.json5", "-d", "1"], { files: { "s.json5": text } });
    expect([code, stderr.slice(0, start.length)]).toEqual([2, start]);
  });

  test("two files cannot define one name", async () => {
    const twice = { "a.json": '{"id": "int"}', "b.json": '{"id": "str"}' };
    const { stderr } = await sahc(["validate", "b.json", "--schemas", "a.json", "-d", "1"], { files: twice });
    expect(stderr).toBe('b.json:1:2: "id" is already defined in a.json\n');
  });

  test("a bad flag is not blamed on the file", async () => {
    const { stderr } = await sahc(["validate", "age.yaml", "--time-zone", "Asia/Jakrta", "-d", "1"], { files });
    expect(stderr).toBe('sahc: Unknown timeZone "Asia/Jakrta". Did you mean "Asia/Jakarta"?\n');
    expect((await sahc(["compile", "age.yaml", "-r", "boool"], { files })).stderr).toMatch(
      /^sahc: .*Did you mean "bool"/,
    );
  });
});

describe("--rx", () => {
  const rx = {
    "point.yaml": "type: //rec\nrequired:\n  x: //int\n",
    "both.json": '{"id": "//int", "ids": {"type": "//arr", "contents": "//int"}}',
    "bad.yaml": "type: //arr\ncontents: //innt\n",
  };

  test.each([
    [["//int", "-d", "4"], 0],
    [["//int", "-d", '"4"'], 1],
    [["//int", "-d", '"4"', "--no-strict"], 1],
    [['{type: "//str", value: "a"}', "-t", "a"], 0],
    [["both.json#ids", "-d", "[1]"], 0],
    [["both.json#id", "-d", "[1]"], 1],
    [["both.json#none", "-d", "1"], 2],
    [["//int", "--schemas", "both.json", "-d", "1"], 2],
  ])("%j exits with %i", async (words, code) => {
    expect((await sahc(["validate", "--rx", ...words], { files: rx })).code).toBe(code);
  });

  test("errors have their place in the data", async () => {
    const { stdout } = await sahc(["validate", "--rx", "point.yaml", "-d", "{x: 1.5}"], { files: rx });
    expect(stdout).toBe("<data>:1:5: x: Not of type integer\n");
  });

  test("a bad schema has its place in the file", async () => {
    expect((await sahc(["validate", "--rx", "bad.yaml", "-d", "1"], { files: rx })).stderr).toMatch(/^bad.yaml:2:1: /);
  });
});
