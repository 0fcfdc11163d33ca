import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { sahc } from "./support.js";

const order = JSON.stringify([
  "hash*",
  {
    keys: {
      id: "int*",
      items: ["array*", { of: ["hash*", { keys: { qty: ["int*", { min: 1 }] } }] }],
      note: ["str", { prefilters: ["Str::trim"], default: "none" }],
    },
    "keys.req": true,
  },
]);
const badOrder = '{\n  "id": 1,\n  "items": [\n    { "qty": 0 }\n  ],\n  "extra": true\n}\n';
const positive = '["int*", {min: 1}]';
const records = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("results", () => {
  test("valid data prints nothing", async () => {
    expect(await sahc(["validate", positive, "--data", "5"])).toEqual({ code: 0, stdout: "", stderr: "" });
  });

  test("an error points at its value, and an unknown key at the key", async () => {
    expect(await sahc(["validate", order, "orders.json"], { files: { "orders.json": badOrder } })).toEqual({
      code: 1,
      stdout: "orders.json:4:14: items[0].qty: Must be at least 1\norders.json:6:3: extra: Key is not allowed\n",
      stderr: "",
    });
  });

  test("a missing key points at its hash", async () => {
    const { stdout } = await sahc(["validate", order, "a.yaml"], { files: { "a.yaml": "# An order\nitems: []\n" } });
    expect(stdout).toBe("a.yaml:2:1: id: Required but not specified\n");
  });

  test("a warning is shown and leaves the data valid", async () => {
    expect(await sahc(["validate", '["int", {max: 3, "max.err_level": "warn"}]', "-d", "4"])).toEqual({
      code: 0,
      stdout: "<data>:1:1: warning: Must be at most 3\n",
      stderr: "",
    });
  });

  test("--print-value writes only clean values to standard output", async () => {
    const stdin = '{"id":"7","items":[],"note":" a "}\n{"id":"x","items":[]}\n{"id":8,"items":[]}\n';
    expect(await sahc(["validate", order, "--print-value"], { stdin })).toEqual({
      code: 1,
      stdout: '{"id":7,"items":[],"note":"a"}\n{"id":8,"items":[],"note":"none"}\n',
      stderr: "<stdin>:2:7: id: Not of type integer\n",
    });
  });

  test.each([
    ["bigint", '"9007199254740993"', '"9007199254740993"'],
    ["float", "NaN", '"NaN"'],
    ["float", "-0", "-0"],
    ["date", '"2024-03-01"', '"2024-03-01T00:00:00.000Z"'],
    ["buf", '"é"', '"é"'],
    ["int", "null", "null"],
    ["hash", '{"__proto__": {"toJSON": 1}}', '{"__proto__":{"toJSON":1}}'],
  ])("a %s given as %s is printed as %s", async (type, data, printed) => {
    expect((await sahc(["validate", type, "-p", "-d", data])).stdout).toBe(`${printed}\n`);
  });

  test("--format json has a record for each value and each unreadable line", async () => {
    const { code, stdout, stderr } = await sahc(["validate", positive, "--format", "json", "-p"], {
      stdin: '"2"\n 0\n{\n',
    });
    const issue = { path: [], clause: "min", message: "Must be at least 1", schemaPath: "#/min", line: 2, column: 2 };
    const common = { source: "<stdin>", valid: false, errors: [], warnings: [] };
    expect(records(stdout)).toEqual([
      { ...common, line: 1, column: 1, valid: true, value: 2 },
      { ...common, line: 2, column: 2, errors: [issue] },
      { ...common, line: 3, column: 2, unreadable: expect.stringContaining("each line holds a whole value") },
    ]);
    expect([code, stderr]).toEqual([2, ""]);
  });

  test.each([
    [["int", "-d", '"4"'], 0],
    [["int", "-d", '"4"', "--strict"], 1],
    [["int", "-d", "-4"], 0],
    [["str", "--text", "{ not JSON", "--strict"], 0],
    [['["array", {of: "array"}]', "-d", "[[]]", "--max-depth", "5"], 0],
    [['["date", {max: "2024-03-01T03:00Z"}]', "-t", "2024-03-01T09:00"], 1],
    [['["date", {max: "2024-03-01T03:00Z"}]', "-t", "2024-03-01T09:00", "--time-zone", "Asia/Jakarta"], 0],
  ])("%j exits with %i", async (words, code) => {
    expect((await sahc(["validate", ...words])).code).toBe(code);
  });

  test("--max-errors limits the errors of each value", async () => {
    const { stdout } = await sahc([
      "validate",
      '["array", {of: "int"}]',
      "--max-errors",
      "1",
      "-d",
      "[[],[]]",
      "-d",
      "[1,[]]",
    ]);
    expect(stdout).toBe("<data 1>:1:2: [0]: Not of type integer\n<data 2>:1:4: [1]: Not of type integer\n");
  });
});

describe("input", () => {
  test("neither a bad line nor a missing file stops the rest", async () => {
    const files = { "a.jsonl": '1\n{"a":1,"a":2}\n0\n', "b.YML": "2\n---\n-1\n" };
    expect(await sahc(["validate", positive, "a.jsonl", "gone.json", "b.YML", "-"], { files, stdin: "0" })).toEqual({
      code: 2,
      stdout: "a.jsonl:3:1: Must be at least 1\nb.YML:3:1: Must be at least 1\n<stdin>:1:1: Must be at least 1\n",
      stderr: 'a.jsonl:2:8: Duplicate key "a"\ngone.json: No such file\n',
    });
  });

  test("files as Windows saves them give the same result", async () => {
    const saved = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    const words = ["validate", "S.JSON", "D.JSON"];
    const clean = await sahc(words, { files: { "S.JSON": order, "D.JSON": badOrder } });
    expect(clean.code).toBe(1);
    expect(await sahc(words, { files: { "S.JSON": saved(order), "D.JSON": saved(badOrder) } })).toEqual(clean);
  });

  test("--input-format overrides the extension", async () => {
    const files = { "a.json": "1\n2\n" };
    expect((await sahc(["validate", "int", "a.json"], { files })).code).toBe(2);
    expect((await sahc(["validate", "int", "a.json", "-p", "--input-format", "jsonl"], { files })).stdout).toBe(
      "1\n2\n",
    );
  });

  test("empty standard input is not valid data", async () => {
    expect(await sahc(["validate", "int"])).toEqual({ code: 2, stdout: "", stderr: "<stdin>: Holds no data\n" });
  });

  test.each([
    ["empty.jsonl", "\n", 0, "empty.jsonl: warning: Holds no values"],
    ["pasted.yaml", "```yaml\na: 1\n```\n", 2, "pasted.yaml:1:1: Expected a value, found a Markdown code fence"],
    ["indented.jsonl", "[\n  1\n]\n", 2, expect.stringMatching(/^indented.jsonl:1:2: .*read it as JSON$/)],
  ])("the trouble with %s is named", async (name, text, expectedCode, message) => {
    const { code, stderr } = await sahc(["validate", "any", name], { files: { [name]: text } });
    expect([code, stderr.split("\n")[0]]).toEqual([expectedCode, message]);
  });

  test("it does not wait for a terminal that nobody meant to type in", async () => {
    const { code, stderr } = await sahc(["validate", "int"], {
      stdin: Object.assign(Readable.from([]), { isTTY: true }),
    });
    expect([code, stderr.split("\n")[0]]).toEqual([
      2,
      "sahc validate: There is no data. Name a file, use --data, or give - to type it.",
    ]);
  });

  test.each([
    [["-d", "hello"], 'sahc validate: --data takes JSON5, which "hello" is not. For plain text, use --text.'],
    [["-d", "9007199254740993"], "<data>:1:1: "],
    [["-", "-"], "sahc validate: Standard input can be read only once."],
    [[""], "sahc validate: A file's name is empty."],
    [["."], ".: Holds no file with a known extension"],
  ])("%j is refused", async (words, message) => {
    const { code, stderr } = await sahc(["validate", "any", ...words]);
    expect([code, stderr.slice(0, message.length)]).toEqual([2, message]);
  });
});

describe("terminals", () => {
  test.each([[[]], [["-p"]], [["--format", "json", "-p"]]])(
    "control characters are escaped under %j",
    async (flags) => {
      const schema = JSON.stringify(["hash", { keys: { a: "str" }, "keys.err_msg": "No\x1b[2J" }]);
      const files = { "\x1b[1m.jsonl": '{"\\u001b[2J\\u009b":1}\n{"a":"\\u009b\\u202e\x7f"}\n\x1b\n' };
      const { stdout, stderr } = await sahc(["validate", schema, ...Object.keys(files), ...flags], { files });
      expect(stdout + stderr).toContain("\\u001b[2J");
      expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Control}\p{Bidi_Control}]/u);
    },
  );

  test("errors are coloured, and a count follows", async () => {
    expect(await sahc(["validate", '["array", {of: "int"}]'], { stdin: "[1]\n[[]]\n", terminal: true })).toEqual({
      code: 1,
      stdout: "\x1b[1m<stdin>:2:2:\x1b[0m \x1b[36m[0]:\x1b[0m \x1b[31mNot of type integer\x1b[0m\n",
      stderr: "\x1b[31m1 valid, 1 invalid\x1b[0m\n",
    });
  });

  test("NO_COLOR turns colour off", async () => {
    const { stderr } = await sahc(["validate", "int"], {
      stdin: "1\n".repeat(1200),
      terminal: true,
      env: { NO_COLOR: "1" },
    });
    expect(stderr).toMatch(/1,200 valid\n$/);
    expect(stderr).not.toContain("[32m");
  });

  async function* slowLines() {
    yield Buffer.from("1\n");
    await new Promise((resolve) => setTimeout(resolve, 120));
    yield Buffer.from("2\n");
  }

  test("a long run shows progress, and erases it", async () => {
    const { stderr } = await sahc(["validate", "int"], { stdin: slowLines(), terminal: true, env: { NO_COLOR: "1" } });
    expect(stderr).toContain("<stdin> 0.0 MB: 2 valid");
    expect(stderr.split("\r\x1b[K").at(-1)).toBe("2 valid\n");
  });

  test("a pipe gets no progress", async () => {
    expect((await sahc(["validate", "int"], { stdin: slowLines() })).stderr).toBe("");
  });
});
