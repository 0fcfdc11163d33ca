import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { formats, readDocuments, readOne } from "../../../src/tools/input/index.js";
import { at, chunked, read } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "sahc-input-"));
afterAll(() => rmSync(folder, { recursive: true }));

function fileWith(name, content) {
  const file = join(folder, name);
  writeFileSync(file, content);
  return file;
}

// These inputs are JSON, which every format but TOML can read.
describe.each(formats.filter((format) => format !== "toml"))("in %s", (format) => {
  test("values and keys are located", () => {
    const document = readOne({ text: '\n{"a": [[], {"0": 1, "b": "x"}], "c": {}, "d": 2}', format });
    const place = (path, target?) => at(document.locate(path, target));
    expect([[], ["a", 1], ["a", 1, 0], ["a", "1", "b"], ["d"]].map((path) => place(path))).toEqual([
      "2:1",
      "2:12",
      "2:18",
      "2:26",
      "2:47",
    ]);
    expect([["a", 1, "b"], ["a", 1], []].map((path) => place(path, "key"))).toEqual(["2:21", "2:12", "2:1"]);
    expect(
      [
        ["c", "absent"],
        ["a", 9],
        ["d", "x"],
      ].map((path) => place(path, "key")),
    ).toEqual(["2:38", "2:7", "2:47"]);
  });

  test("__proto__ is an ordinary key", () => {
    // The string that starts with a colon sends the text to the scanner.
    for (const other of ['"x"', '":"']) {
      const text = `{"__proto__":{"a":1},"toString":${other}}`;
      expect(JSON.stringify(readOne({ text, format }).value)).toBe(text);
    }
    expect(() => readOne({ text: '{"__proto__":1,"__proto__":2}', format })).toThrow('1:16: Duplicate key "__proto__"');
  });

  test("nesting is read up to the limit, and refused beyond it", () => {
    const limit = format === "yaml" ? 500 : 1000;
    const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
    expect(JSON.stringify(readOne({ text: nested(limit), format }).value)).toBe(nested(limit));
    for (const depth of [limit + 1, 100_000]) {
      expect(() => readOne({ text: nested(depth), format })).toThrow(`Nested deeper than the limit of ${limit} levels`);
    }
  });

  test("a message neither dumps data nor drives the terminal", async () => {
    const key = `"\u202e${"k".repeat(500)}"`;
    expect(await read({ text: `{${key}:1,${key}:2}`, format, name: "\x1b" })).toEqual([
      `\\u001b:1:508: Duplicate key "\\u202e${"k".repeat(39)}…"`,
    ]);
  });
});

test("every key of a large hash can be located", () => {
  const keys = Array.from({ length: 30_000 }, (_, index) => `k${index}`);
  const { locate } = readOne({ text: `{\n${keys.map((key) => `"${key}": 1`).join(",\n")}}` });
  expect(keys.every((key, index) => locate([key]).line === index + 2)).toBe(true);
});

describe("files", () => {
  test("are read by their extension, unless a format is given", async () => {
    const file = fileWith("a.JSON", "{a: 1}");
    expect(await read({ file })).toEqual([`${file}:1:2: Expected a key in double quotes, found \`a\``]);
    expect(await read({ file, format: "json5" })).toEqual([{ a: 1 }]);
  });

  test("may be larger than one read", async () => {
    const value = Array.from({ length: 60_000 }, (_, index) => `é${index}`);
    const file = fileWith("long.json", JSON.stringify(value));
    expect(readOne({ file }).value).toEqual(value);
    expect(await read({ file })).toEqual([value]);
  });

  test("that are missing, or are folders, are named", async () => {
    mkdirSync(join(folder, "folder.json"));
    for (const [name, reason] of [
      ["absent.json", "No such file"],
      ["folder.json", "Is a folder, not a file"],
    ]) {
      const file = join(folder, name);
      expect(await read({ file })).toEqual([`${file}: ${reason}`]);
      expect(() => readOne({ file })).toThrow(`${file}: ${reason}`);
    }
  });

  test.each([
    ["large.json", 64],
    ["large.yaml", 8],
  ])("over the limit are refused unread: %s", async (name, limit) => {
    const file = fileWith(name, "");
    truncateSync(file, limit * 2 ** 20 + 1);
    const message = `Larger than the limit of ${limit} MiB`;
    expect((await readDocuments({ file }).next()).value).toMatchObject({
      bytesRead: 0,
      entries: [{ reason: expect.stringContaining(message) }],
    });
    expect(() => readOne({ file })).toThrow(message);
  });
});

describe("streams", () => {
  test.each([
    ['{"a":1}\n{"a":2}', [{ a: 1 }, { a: 2 }]],
    ['{\n"a":\n1\n}', [{ a: 1 }]],
    ["[\n1\n]", [[1]]],
    ["// note: x\n{a: 1}", [{ a: 1 }]],
    ["a: no\n---\n- 1", [{ a: "no" }, [1]]],
    ["# note\n[a]", [["a"]]],
    ['"a": 1', [{ a: 1 }]],
    ["-1", [-1]],
    ['{"a": tru}', ["<stdin>:1:7: Expected a value, found `t`"]],
    ["a:\u00a01", ["<stdin>:1:3: A no-break space is text in YAML. Use a plain space, or quotes"]],
    ["word", ["<stdin>:1:1: Expected a value, found `w`"]],
    ['warning: x\n{"a":1}\n{"a":2}', ["<stdin>:1:1: Expected a value, found `w`", { a: 1 }, { a: 2 }]],
    ['{"a":\n{"a":1}', ["<stdin>:2:8: Expected `,` or `}`, but the text ends"]],
    ["", ["<stdin>: Holds no data"]],
  ])("with no name are told by their first lines: %j", async (text, values) => {
    for (const size of [1, 100]) expect(await read({ stream: chunked(text, size) })).toEqual(values);
  });

  test("are cut off at the size limit", async () => {
    async function* endless() {
      for (;;) yield Buffer.alloc(2 ** 20, " ");
    }
    expect(await read({ stream: endless(), format: "yaml" })).toEqual([expect.stringContaining("limit of 8 MiB")]);
  });

  test("that fail keep what was read, and end with the cause", async () => {
    async function* failing() {
      yield Buffer.from("[1]\n[2");
      throw Object.assign(new Error("denied"), { code: "EACCES" });
    }
    expect(await read({ stream: failing() })).toEqual([[1], "<stdin>: No permission to read it"]);
  });
});

test.each([
  ["a.yaml", "1\n---\n2", "a.yaml:3:1: Expected one value, but a second starts here"],
  ["a.jsonl", "1\n2", "a.jsonl:2:1: Expected one value, but a second starts here"],
  ["a.jsonl", "\n", "a.jsonl: Holds no data"],
])("readOne wants exactly one value in %s", (name, text, message) => {
  expect(() => readOne({ text, name })).toThrow(message);
});
