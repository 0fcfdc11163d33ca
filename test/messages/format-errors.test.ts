import { expect, test } from "vitest";
import { check, loose } from "../support/validate.js";

const schema = ["hash", { keys: { items: ["array", { of: ["int", { min: 1, div_by: 2 }] }] }, min_len: 9 }];
const { errors } = check(schema, JSON.parse('{ "items": [2, -1], "__proto__": 1, "a\\nb": 1 }'));

test("formatErrors gives a line for each error", () => {
  expect(loose.formatErrors(errors).split("\n")).toEqual([
    "items[1]: Must be at least 1",
    "items[1]: Must be divisible by 2",
    "__proto__: Key is not allowed",
    '["a\\nb"]: Key is not allowed',
    "Length must be at least 9",
  ]);
  expect(loose.formatErrors([])).toBe("");
  expect(loose.formatErrors([{ path: [], message: "a\n\x1b[2J" }])).toBe("a\\n\\u001b[2J");
});

test("errorsByPath groups the messages by field, each once", () => {
  const groups = loose.errorsByPath([...errors, ...errors]);
  expect(Object.entries(groups)).toEqual([
    ["items[1]", ["Must be at least 1", "Must be divisible by 2"]],
    ["__proto__", ["Key is not allowed"]],
    ['["a\\nb"]', ["Key is not allowed"]],
    ["", ["Length must be at least 9"]],
  ]);
  expect(groups.constructor).toBeUndefined();
});

test.each([[undefined], [{ errors }], [["text"]], [[null]]])("%j is not a list of issues", (given) => {
  expect(() => loose.formatErrors(given)).toThrow("Expected a list of issues");
  expect(() => loose.errorsByPath(given)).toThrow("Expected a list of issues");
});
