import { expect, test } from "vitest";
import { escapeForTerminal } from "../../src/tools/input/index.js";

test.each([
  ["\x1b[2J", "\\u001b[2J"],
  ["a\r\n\tb", "a\\r\\n\\tb"],
  ["\0\x7f\x9b", "\\u0000\\u007f\\u009b"],
  ["\u202e\u2066\u200f\u061c\u2028", "\\u202e\\u2066\\u200f\\u061c\\u2028"],
  ["\ud800", "\\ud800"],
  ["é 名 👩‍💻 C:\\data", "é 名 👩‍💻 C:\\data"],
])("escapes %j", (text, escaped) => {
  expect(escapeForTerminal(text)).toBe(escaped);
});
