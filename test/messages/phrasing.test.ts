import { expect, test } from "vitest";
import { check, explain, loose } from "../support/validate.js";

const upTo = (length) => Array.from({ length }, (_, index) => index);
const record = (keys) => ["hash", { keys }];

test.each([
  [["int", { "!in": [1, 2] }], 1, "Must not be one of 1, 2"],
  [["int", { "div_by|": [2, 5] }], 3, "Must be divisible by 2 or 5"],
  [["int", { div_by: [2, 3, 5], "div_by.op": "none" }], 3, "Must not be divisible by 2, 3, or 5"],
  [["int", { "!min": 3 }], 3, "Must be less than 3"],
  [["int", { min: [3, 7], "min.op": "none" }], 5, "Must be less than 3 and must be less than 7"],
  [
    [
      "int",
      {
        "between|": [
          [1, 2],
          [8, 9],
        ],
      },
    ],
    5,
    "Must be between 1 and 2, or must be between 8 and 9",
  ],
  [["int", { "clset|": [{ min: 1, max: 2 }, { is: 9 }] }], 5, "Must be at least 1 and must be at most 2, or must be 9"],
  [["int", { "clset|": [{ forbidden: 1 }, { is: 9 }] }], 5, "Must be null or absent, or must be 9"],
  [
    ["int", { "!clset": { min: 1, max: 7 } }],
    5,
    "Must not meet this condition: must be at least 1 and must be at most 7",
  ],
  [["int", { in: upTo(500) }], -1, "Must be one of 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, … (500 in all)"],
  [["int", { "is|": upTo(11) }], -1, "Must be 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, … (11 in all)"],
  [["str", { is: "{value}" }], "", 'Must be "{value}"'],
  [["date", { min: "2030-01-01" }], "2020-01-01", "Must be on or after 2030-01-01"],
  [["date", { xmax: "2010-01-01" }], "2020-01-01", "Must be before 2010-01-01"],
  [["date", { "!max": "2030-01-01" }], "2020-01-01", "Must be after 2030-01-01"],
  [["duration", { between: [1, "1m"] }], 99, "Must be between 1 second and 60 seconds"],
  [
    ["array", { "of|": ["int", "bool"] }],
    [5, true],
    "Each element must be of type integer, or each element must be of type boolean",
  ],
  [["hash", { "!each_key": "int" }], { 1: 1 }, "At least one key must not be of type integer"],
  [["any", { of: ["int", ["str", { len: 2 }]] }], [], "Must be of type integer or text (length must be 2)"],
  [["any", { of: [["uint", { max: 5 }], "email"] }], [], "Must be of type uint (must be at most 5) or email"],
  [
    [
      "any",
      {
        of: [
          ["str", { in: ["a", "b"] }],
          ["int", { is: 0 }],
        ],
      },
    ],
    [],
    'Must be one of "a", "b", 0',
  ],
  [
    ["any", { of: [record({ a: "int", b: "int" }), record({ c: "int" })] }],
    { d: 1 },
    'Must be of type hash with the keys "a" and "b" or hash with the key "c"',
  ],
  [["any", { of: [["int", { name: ["count", "counts"], min: 0 }], "bool"] }], [], "Must be of type count or boolean"],
])("%j on %j", (schema, data, message) => {
  expect(explain(schema, data)).toBe(message);
});

test("a message about a huge schema stays short", () => {
  const wide = (inner) => ["array", { elems: upTo(12).map(() => inner) }];
  const { errors } = check(["any", { of: [wide(wide("int")), "bool"] }], {});
  expect(errors[0].message.length).toBeLessThan(400);
});

test("a user's clause is negated by its own .not message, or else as a whole", () => {
  const clauses = {
    ends: { argument: "text", message: "Must end with {value}", run: (text, end) => text.endsWith(end) },
  };
  const locales = { fr: { "Must end with {value}.not": "Ne doit pas finir par {value}" } };
  const sah = loose.createSah({ clauses, locales });
  const schema = ["str", { "!ends": "x" }];
  expect(explain(schema, "x", {}, sah)).toBe('Must not meet this condition: must end with "x"');
  expect(explain(schema, "x", { lang: "fr" }, sah)).toBe('Ne doit pas finir par "x"');
});
