import fc from "fast-check";
import JSON5 from "json5";
import { expect, test } from "vitest";
import { scanJson } from "../../../src/tools/input/json-scanner.js";
import { read } from "./support.js";

test.each([
  ['{"a": 1,\n "a": 2}', '2:2: Duplicate key "a"'],
  ['{"a": 1, "\\u0061": 2}', '1:10: Duplicate key "a"'],
  ['{"a": 1,}', "1:8: JSON allows no trailing comma"],
  ["{a: 1}", "1:2: Expected a key in double quotes, found `a`"],
  ['{"a" 1}', "1:6: Expected `:` after the key, found `1`"],
  ["[1 2]", "1:4: Expected `,` or `]`, found `2`"],
  ["[1,", "1:4: Expected a value, but the text ends"],
  ["[“a”]", "1:2: Expected a value, found U+201C"],
  ["[012]", "1:2: This is not a valid number"],
  ["[NaN]", "1:2: Expected a value, found NaN, which needs JSON5"],
  ["```json\n1\n```", "1:1: Expected a value, found a Markdown code fence"],
  ['["a\n"]', "1:2: This string is not closed on its line"],
  ['"a\tb"', "1:3: Expected an escape in place of a control character, found U+0009"],
  ['"C:\\data"', "1:4: This is not a valid escape. Write a backslash as \\\\"],
  ["// note\n1", "1:1: Expected a value, found a comment, which needs JSON5"],
  ["{}\n{}", "2:1: A second value starts here. For several, use JSON Lines, with one on each line"],
  ["1 x", "1:3: Expected nothing after the value, found `x`"],
  [" \n", " Holds no data"],
])("JSON %j is refused", async (text, message) => {
  expect(await read({ text, name: "a.json" })).toEqual([`a.json:${message}`]);
});

test.each([
  ["{a: 1, 'a': 2}", '1:8: Duplicate key "a"'],
  ["[1 /* open", "1:4: This comment is not closed"],
  ['{"path": "C:\\Program Files\\app"}', "1:13: This is not a valid escape. Write a backslash as \\\\"],
  ["'D:\\École'", "1:4: This is not a valid escape. Write a backslash as \\\\"],
  ["{1: 2}", "1:2: Expected a key, found `1`"],
])("JSON5 %j is refused", async (text, message) => {
  expect(await read({ text })).toEqual([`<inline>:${message}`]);
});

test("JSON5 has its own literals", () => {
  const text = "/* a */ {é$: [+1, -0xF, .5, 5., -Infinity, NaN,], \\u0062: 'x\"\\x41\\\r\n\\-', // b\n}";
  expect(scanJson(text, "json5")).toEqual({ é$: [1, -15, 0.5, 5, -Infinity, NaN], b: 'x"A-' });
});

const pieces = [
  ...`{ } [ ] , : " ' \\ / * . - + 0 1 e x a _ u0041 0x1F true null NaN Infinity "k" 'j' /**/ // {"a": [1,`.split(" "),
  ...[" ", "\n", "\r", "\t", "\u00a0", "\ufeff", "\0"],
];
const edited = fc
  .tuple(fc.json({ maxDepth: 2 }), fc.nat(), fc.nat(2), fc.array(fc.constantFrom(...pieces), { maxLength: 3 }))
  .map(([text, place, cut, added]) => {
    const start = place % (text.length + 1);
    return text.slice(0, start) + added.join("") + text.slice(start + cut);
  });

test.each([
  ["json", JSON],
  ["json5", JSON5],
] as const)("the scanner agrees with the usual parser of %s, but for its own checks", (dialect, usual) => {
  function outcome(text, parse) {
    try {
      return { value: parse() };
    } catch (error: any) {
      fc.pre(
        dialect === "json" ||
          !error.message.startsWith("This is not a valid escape") ||
          !/\p{L}/u.test(text[error.offset + 1] ?? ""),
      );
      fc.pre(!/^(Duplicate key|This number)/.test(error.message));
      return "refused";
    }
  }
  fc.assert(
    fc.property(edited, (text) => {
      expect(outcome(text, () => scanJson(text, dialect))).toEqual(outcome(text, () => usual.parse(text)));
    }),
    { seed: 2, numRuns: 2000 },
  );
});
