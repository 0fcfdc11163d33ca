import { describe, expect, test } from "vitest";
import { sahc } from "./support.js";

const texts = '["hash", {each_value: "str"}]';
const versions = '{additionalProperties: {type: "string", enum: ["3.10"]}}';
const ignoring = ["validate", "any", "-p", "--yaml-tags", "ignore"];

describe.each([
  ["as it is", (text) => text],
  ["with a byte-order mark", (text) => `\uFEFF${text}`],
  ["with CRLF", (text) => `${text}\n`.replaceAll("\n", "\r\n")],
  ["with blank lines", (text) => `\n\n${text.replaceAll("\n", "\n\n")}\n\n`],
])("input %s", (_name, saved) => {
  test.each([
    [["validate", texts, "-p"], "python: 3.10\nzip: 01234\nn: 5", { python: "3.10", zip: "01234", n: "5" }],
    [["validate", texts, "-p"], "a: &v 0x1F\nb: *v\nc: !!float 1e3", { a: "0x1F", b: "0x1F", c: "1e3" }],
    [["validate", texts, "-p"], '{"a": 3.10, "__proto__": -0}', JSON.parse('{"a": "3.10", "__proto__": "-0"}')],
    [["validate", texts, "-p"], "{a: +1,\nb: .50}", { a: "+1", b: ".50" }],
    [
      ["validate", '["hash", {keys: {a: "num", b: ["str", {len: 4}]}}]', "-p"],
      "a: 3.10\nb: 3.10",
      { a: 3.1, b: "3.10" },
    ],
    [["validate", versions, "--json-schema", "--no-strict", "-p"], "a: 3.10", { a: "3.10" }],
    [["coerce", "str"], "3.10", "3.10"],
    [ignoring, "a: !Ref Logs\nb: !If [!X 5, !Y '5']\nc: !!set {d}", { a: "Logs", b: [5, "5"], c: { d: null } }],
    [ignoring, "a: !vault |\n  1\nb: !Nothing\nc: !!str 1", { a: expect.stringMatching(/^\n?1\n$/), b: null, c: "1" }],
    [ignoring, "!Thing\na: 1", { a: 1 }],
    [ignoring, "/pets: x", { "/pets": "x" }],
    [ignoring, "/pets/{id}:\n  get: 1", { "/pets/{id}": { get: 1 } }],
    [ignoring, "/*: x", { "/*": "x" }],
    [ignoring, "build:prod: x", { "build:prod": "x" }],
    [ignoring, "'it''s': x", { "it's": "x" }],
    [ignoring, "? a\n: 1", { a: 1 }],
    [ignoring, "/* note: x */ {a: 1}", { a: 1 }],
    [ignoring, "// note: x\n[1]", [1]],
    [ignoring, "1 // note: x", 1],
  ])("%j reads %j", async (words, text, value) => {
    const { code, stdout, stderr } = await sahc(words, { stdin: saved(text) });
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
    expect(JSON.parse(stdout)).toEqual(value);
  });

  test.each([
    [["validate", "any"], "a: !Ref Logs", "To read the value without it, use --yaml-tags ignore"],
    [ignoring, "a: !!int b", "The tag !!int is unknown or does not fit its value\n"],
    [ignoring, '{"a": tru}', "Expected a value"],
    [ignoring, '{"path": "C:\\Program Files\\app"}', "Write a backslash as"],
    [ignoring, "db:\n  max conns:\u00a010", "A no-break space"],
  ])("%j refuses %j", async (words, text, message) => {
    expect(await sahc(words, { stdin: saved(text) })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test("a number is not valid as text that it was not written as", async () => {
  expect(await sahc(["validate", '["str", {in: ["3.1"]}]', "--data", "3.10"])).toMatchObject({ code: 1 });
  expect(await sahc(["validate", "str", "--strict", "--data", "3.10"])).toMatchObject({ code: 1 });
});
