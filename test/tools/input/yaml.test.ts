import { expect, test } from "vitest";
import { readOne } from "../../../src/tools/input/index.js";
import { at, read } from "./support.js";

const name = "a.yaml";

test.each([
  ["[no, on, 2024-01-02, 1:30, 010, 0o10, ~, .inf]", [["no", "on", "2024-01-02", "1:30", 10, 8, null, Infinity]]],
  ["[!!str 1, !!float 1, !!int '2', ! 3]", [["1", 1, 2, "3"]]],
  [
    "{1.10: a, 010: b, true: c, ~: d, 9007199254740993: e, f}",
    [{ "1.10": "a", "010": "b", true: "c", "~": "d", "9007199254740993": "e", f: null }],
  ],
  ["- 5\u00a0km\n- '\u00a0'\n- |\n  \u00a0a\n", [["5\u00a0km", "\u00a0", "\u00a0a\n"]]],
  ["|\n\u00a0a\n", ["\u00a0a\n"]],
  ["title: Note:\u00a0more words", [{ title: "Note:\u00a0more words" }]],
  ["- Attention\u00a0:\u00a0oui\n- {a: &b c:\u00a0d}", [["Attention\u00a0:\u00a0oui", { a: "c:\u00a0d" }]]],
  ["[a: 1]", [[{ a: 1 }]]],
  ["---\n1\n---\n# nothing\n---\nnull\n---\n", [1, null]],
  ["%YAML 1.2\n---\na: 1\n\uFEFF---\n\uFEFFb: 2", [{ a: 1 }, { b: 2 }]],
  [
    "- &a {x: 1, y: 1}\n- {y: 2, <<: *a}\n- {<<: [{x: 3}, *a], z: 4}\n- {'<<': 5}",
    [[{ x: 1, y: 1 }, { x: 1, y: 2 }, { x: 3, y: 1, z: 4 }, { "<<": 5 }]],
  ],
  ["&k 1: &v a\n*v : *k", [{ 1: "a", a: 1 }]],
])("reads %j", async (text, values) => {
  expect(await read({ text, name })).toEqual(values);
});

test.each([
  ["a: 1\na: 2", '2:1: Duplicate key "a"'],
  ["1: a\n'1': b", '2:1: Duplicate key "1"'],
  ["<<: {}\n<<: {}", '2:1: Duplicate key "<<"'],
  ["a: {{ b }}", "1:5: A key must be text, not a list or a hash"],
  ["a: !Ref b", "1:4: The tag !Ref is unknown or does not fit its value"],
  ["a: !!set {b}", "1:4: The tag !!set is unknown or does not fit its value"],
  ["a: !!binary aGk=", "1:4: The tag !!binary is unknown or does not fit its value"],
  ["a: !!int b", "1:4: The tag !!int is unknown or does not fit its value"],
  ["a: *b", "1:4: No anchor &b comes before this alias"],
  ["&a [*a]", "1:5: This alias is inside the value that it refers to"],
  ["<<: [1]", "1:6: Only a hash, or a list of hashes, can be merged with <<"],
  ["a:\n\tb: 1", "2:1: Tabs are not allowed as indentation"],
  ["a: |secret\n  b", "1:5: Block scalar header includes extra characters"],
  ["a: b\0", "1:5: A control character must be written as an escape, in double quotes"],
  ["%YAML 1.1\n---\nno", "1:1: Only YAML 1.2 is read, and older versions give values other meanings"],
  ["a:\n\u00a0\u00a0b: 1", "2:1: A no-break space is text in YAML. Use a plain space, or quotes"],
  ["a:\u00a01", "1:3: A no-break space is text in YAML. Use a plain space, or quotes"],
  ["-\u00a01", "1:2: A no-break space is text in YAML. Use a plain space, or quotes"],
  ["db:\n  max conns:\u00a010", "2:13: A no-break space is text in YAML. Use a plain space, or quotes"],
  ["- /é.b:\u202f10", "1:8: A no-break space is text in YAML. Use a plain space, or quotes"],
  ["# nothing\n", " Holds no data"],
])("refuses %j", async (text, message) => {
  expect(await read({ text, name })).toEqual([`a.yaml:${message}`]);
});

test("a bad document does not hide the others", async () => {
  expect(await read({ text: "&a 1\n---\n*a\n---\n3", name })).toEqual([
    1,
    "a.yaml:3:1: No anchor &a comes before this alias",
    3,
  ]);
});

test("aliases may be many, but may not expand without bound", () => {
  expect(readOne({ text: `- &a {b: 1}\n${"- *a\n".repeat(2000)}`, name }).value).toHaveLength(2001);
  const levels = Array.from({ length: 12 }, (_, level) => `- &a${level + 1} [${`*a${level},`.repeat(9)}]`);
  expect(() => readOne({ text: `- &a0 x\n${levels.join("\n")}`, name })).toThrow(
    "Aliases expand to more than the limit of 10,000,000 characters",
  );
});

test("a document is limited in tokens, before it can exhaust memory", () => {
  expect(() => readOne({ text: `[${"1,".repeat(500_000)}]`, name })).toThrow(
    "a.yaml:1:1000001: This document has more than the limit of 1,000,000 tokens",
  );
});

test("a long flow list keeps the meaning of each kind of member", () => {
  const { value } = readOne({ text: `&a [${"1, a: b, ? c, [d], &e f, *e , !!str 2,\n ".repeat(50)}]`, name });
  expect(value).toEqual(
    Array(50)
      .fill([1, { a: "b" }, { c: null }, ["d"], "f", "f", "2"])
      .flat(),
  );
});

test("nesting is limited, in blocks and through aliases too", () => {
  const message = "Nested deeper than the limit of 500 levels";
  expect(JSON.stringify(readOne({ text: `${"- ".repeat(500)}1`, name }).value)).toHaveLength(1001);
  expect(() => readOne({ text: `${"- ".repeat(50_000)}1`, name })).toThrow(message);
  const nested = (inner) => `${"[".repeat(300)}${inner}${"]".repeat(300)}`;
  expect(() => readOne({ text: `- &a ${nested(1)}\n- ${nested("*a")}`, name })).toThrow(message);
});

test("what comes through an alias is located where it is written", () => {
  const { locate } = readOne({ text: "base: &a\n  x: 1\ncopy: *a\nmore:\n  <<: *a\n  y: [5, 6]", name });
  const paths = [["copy"], ["copy", "x"], ["more", "x"], ["more", "y", 1], ["more", "absent"]];
  expect(paths.map((path) => at(locate(path)))).toEqual(["3:7", "2:6", "2:6", "6:10", "5:3"]);
});
