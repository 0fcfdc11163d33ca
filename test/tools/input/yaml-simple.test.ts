import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { parseAnyYaml } from "../../../src/tools/input/yaml.js";
import { parseSimpleYaml } from "../../../src/tools/input/yaml-simple.js";

const workflow = `---
# Checks
name: "CI"
on: {push: [main, 'v1'], tags: []}

jobs:
  test: # all
    empty:
    steps:
    - uses: a/b@v4
      with:
        node: 20.10
    - - -1
    -
    - run: |
        npm ci

          npm test # all
      url: http://a/b#c
`;

const pieces = [
  ..."-:#|>[]{},'\"&*!?%\\ \n",
  "- ",
  ": ",
  " #",
  "\n  ",
  "\n- ",
  "|-\n",
  "---",
  "...",
  "a",
  "0x1",
  "~",
  "<<",
];
const words = fc.constantFrom("a", "b c", "x\ny\n", "x\n y", "1.0", "", "-a", "a:b", 1, -0.5, true, null);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    words,
    fc.array(tie("tree"), { maxLength: 3 }),
    fc.dictionary(words.map(String), tie("tree"), { maxKeys: 3 }),
  ),
}));
const written = fc.tuple(tree, fc.boolean()).map(([value, indentSeq]) => stringify(value, { indentSeq }));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...pieces)), { maxLength: 3 });
const edited = fc.tuple(fc.oneof(written, fc.constant(workflow)), edits).map(([original, changes]) =>
  changes.reduce((text, [place, cut, added]) => {
    const start = place % (text.length + 1);
    return text.slice(0, start) + added + text.slice(start + cut);
  }, original),
);

test("an ordinary file needs no library", () => {
  expect([parseSimpleYaml(workflow)]).toEqual([...parseAnyYaml(workflow)]);
});

test("what the simple reader reads has the values and places that the library gives", () => {
  fc.assert(
    fc.property(edited, (text) => {
      const simple = parseSimpleYaml(text);
      fc.pre(simple !== undefined);
      expect([simple]).toEqual([...parseAnyYaml(text)]);
    }),
    { seed: 3, numRuns: 1000 },
  );
});
