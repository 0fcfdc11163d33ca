import { describe, expect, it } from "vitest";
import { readOne } from "../../../src/tools/input/index.js";
import { at, read } from "./support.js";

const source = (text) => ({ bytes: Buffer.from(text), name: "a.toml" });
const only = async (text) => (await read(source(text)))[0];

const sample = `# A project
name = "demo"
ports = [80, { tls = 443 }]
notes = """
one
two"""
[tool.lint]
rules.strict = true
[[bin]]
path = 'C:\\bin'
[[bin]]
[bin.test]
run = false
[tool]
`;

describe("TOML", () => {
  it.each([
    ["LF", sample],
    ["CRLF", sample.replaceAll("\n", "\r\n")],
    ["a byte-order mark", `\uFEFF${sample}`],
    ["blank lines", `\n \n${sample.replaceAll("\n[", "\n\n[")}\n\t\n`],
    ["UTF-16", Buffer.from(`\uFEFF${sample}`, "utf16le")],
  ])("reads tables, arrays and dotted keys with %s", async (_, text) => {
    expect(await only(text)).toEqual({
      name: "demo",
      ports: [80, { tls: 443 }],
      notes: "one\ntwo",
      tool: { lint: { rules: { strict: true } } },
      bin: [{ path: "C:\\bin" }, { test: { run: false } }],
    });
  });

  it.each([
    [[], "2:1", "2:1"],
    [["name"], "2:8", "2:1"],
    [["ports", 1, "tls"], "3:22", "3:16"],
    [["tool"], "14:1", "14:2"],
    [["tool", "lint", "missing"], "7:1", "7:1"],
    [["tool", "lint", "rules", "strict"], "8:16", "8:7"],
    [["bin", 1], "11:1", "11:1"],
    [["bin", 1, "test", "run"], "13:7", "13:1"],
  ])("places %j at %s and its key at %s", (path, value, key) => {
    for (const text of [sample, `\uFEFF${sample.replaceAll("\n", "\r\n")}`]) {
      const document = readOne(source(text));
      expect([at(document.locate(path)), at(document.locate(path, "key"))]).toEqual([value, key]);
    }
  });

  it.each([
    ["1979-05-27", "1979-05-27"],
    ["1979-05-27 07:32:00.123456789z", "1979-05-27T07:32:00.123456789Z"],
    ["1979-05-27t07:32-07:00", "1979-05-27T07:32:00-07:00"],
    ["1979-05-27T07:32:01", "1979-05-27T07:32:01"],
    ["07:32", "07:32:00"],
    ["9_007_199_254_740_992", 2 ** 53],
    ["[0xff, 0o17, 0b101, -0, +1_0.5e1]", [255, 15, 5, 0, 105]],
    ["[inf, -inf, nan]", [Infinity, -Infinity, Number.NaN]],
    ["{\n  b = 1,\n}", { b: 1 }],
  ])("reads %j as %j", async (written, value) => {
    expect(await only(`a = ${written}`)).toEqual({ a: value });
  });

  it.each([
    ["a = 9223372036854775807", "1:5: This number would lose digits"],
    [`a = 0b${"1".repeat(60)}`, "1:5: This number would lose digits"],
    ["a = 1e400", "1:5: This number is too large"],
    ["a = 1\n\n a = 2", "3:2: Defining a key multiple times"],
    ["a = 2023-02-30", "Unexpected invalid date"],
    ['a = "C:\\Program"', "1:9: Invalid character in escape sequence. Double the backslash"],
    ["a =\u00A01", "1:4: A no-break space"],
    ["```toml\na = 1\n```", "1:1: Expected a key, found a Markdown code fence"],
    ["a = 1\rb = 2", "1:6: A line of TOML must end in LF or CRLF"],
  ])("refuses %j", async (text, message) => {
    expect(await only(text)).toContain(message);
  });

  it.each(["", "\r\n \n", "# Nothing yet"])("reads %j as an empty table", async (text) => {
    expect(await only(text)).toEqual({});
  });

  it("makes an ordinary property of a key that is a number", async () => {
    const property = { value: 1, writable: true, enumerable: true, configurable: true };
    expect(Object.getOwnPropertyDescriptor(await only("404 = 1"), "404")).toEqual(property);
  });

  it.each(["__proto__.x = 1", "[__proto__]\nx = 1", "__proto__ = { x = 1 }"])("keeps %j as data", async (text) => {
    expect(JSON.stringify(await only(text))).toBe('{"__proto__":{"x":1}}');
    expect({}).not.toHaveProperty("x");
  });

  it.each([
    ["arrays", (levels) => `a = ${"[".repeat(levels - 1)}${"]".repeat(levels - 1)}`],
    ["inline tables", (levels) => `a = ${"{a=".repeat(levels - 1)}1${"}".repeat(levels - 1)}`],
    ["dotted keys", (levels) => `${"a.".repeat(levels - 1)}a = 1`],
    ["headers", (levels) => `[${"a.".repeat(levels - 2)}a]`],
  ])("limits the depth of %s", async (_, nested) => {
    expect(await only(nested(500))).toHaveProperty("a");
    for (const levels of [501, 20_000]) expect(await only(nested(levels))).toContain("limit of 500 levels");
  });

  it.each(['"', "'", '"""', "'''"])("limits the length of a string in %s, whatever it holds", async (quote) => {
    const text = "[".repeat(100_000 - 2 * quote.length);
    expect(await only(`a = ${quote}${text}${quote} # ${text}${text}`)).toEqual({ a: text });
    expect(await only(`a = ${quote}${text}[${quote}`)).toContain("1:5: This key or value is longer than the limit");
  });

  it("limits tokens and size", async () => {
    expect(await only(`a = [${"1,".repeat(250_000)}]`)).toContain("more than the limit of 500,000 tokens");
    expect(await only(`a${".1".repeat(250_000)} = 1`)).toContain("more than the limit of 500,000 tokens");
    expect(await only("#".repeat(8 * 2 ** 20 + 1))).toContain("Larger than the limit of 8 MiB for TOML");
  });
});
