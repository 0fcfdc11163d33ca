import { expect, it } from "vitest";
import { sahc } from "./support.js";

const files = {
  "all.yaml": "good: int\nlow:\n  - int\n  - between: [2, 1]\nalias: low\nword: [str, {check: \"$_ == 'a'\"}]\n",
  "one.json": '["int", {\n  "min": 1,\n  "default": 0\n}]',
  "foreign.json":
    '{"$schema": "http://json-schema.org/draft-07/schema#",\n"type": "integer", "minimum": 2, "maximum": 1}',
  "broken.json": '{"a": "int", "b": ["int", {"mni": 1}]}',
};

it.each<[string[], number, string[]]>([
  [["int"], 0, []],
  [["all.yaml#good"], 0, []],
  [["all.yaml"], 1, ["all.yaml:4:5", "all.yaml:6:14"]],
  [["--schemas", "all.yaml"], 1, ["all.yaml:4:5", "all.yaml:6:14"]],
  [["one.json", "all.yaml#alias"], 1, ["one.json:3:3", "all.yaml:4:5"]],
  [['["int", {min: 2, max: 1}]'], 1, ["<schema>:1:18"]],
  [["foreign.json"], 1, ["foreign.json:2:34"]],
  [["broken.json"], 2, []],
  [["missing.json"], 2, []],
  [[], 2, []],
])("sahc lint %j exits with %i and points at each finding", async (words, expected, places) => {
  const { code, stdout, stderr } = await sahc(["lint", ...words], { files });
  expect({ code, places: stdout.match(/^\S+(?=: )/gm) ?? [] }).toEqual({ code: expected, places });
  expect(stderr !== "").toBe(expected === 2);
});
