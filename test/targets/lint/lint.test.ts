import { expect, it, vi } from "vitest";
import { createSah, lintSchema } from "../../../src/index.js";

const isFirm = { keys: { kind: ["str", { is: "firm" }] } };
const texts = { a: "str*", b: "str*" };

it.each<[any, string, string]>([
  [["int", { min: 5, max: 1 }], "max", "No value meets min: 5 and max: 1"],
  [["int", { xbetween: [1, 2] }], "xbetween", "Widen the limits"],
  [["int", { between: [1, 4], div_by: 5 }], "div_by", "Widen the limits"],
  [["bigint", { min: 5n, max: 1n }], "max", "No value"],
  [["num", { min: 1, xmax: 1 }], "xmax", "lower limit"],
  [["date", { min: "2021-01-01", max: "2020-01-01" }], "max", "2021-01-01"],
  [["timeofday", { between: ["22:00", "06:00"] }], "between", "No value"],
  [["array", { of: ["str", { min_len: 3, max_len: 2 }] }], "of.max_len", "No length"],
  [["posint", { max: 0 }], "max", '"merge.normal.min"'],
  [["str", { in: ["a", "b"], min_len: 2 }], "in", "No listed value"],
  [["int", { in: [1, 2], is: 3 }], "is", "No listed value"],
  [["str*", { forbidden: true }], "forbidden", "both required and forbidden"],
  [["int", { min: 1, default: 0 }], "default", "Must be at least 1"],
  [["date", { default: "soon" }], "default", '"soon"'],
  [["array", { of: "int", default: ["x"] }], "default", "[0]: "],
  [["hash", { keys: texts, req_keys: ["a"], default: {} }], "default", "a: "],
  [["hash", { keys: texts, req_keys: ["c"] }], "keys", 'Add it to "keys"'],
  [["hash", { forbidden_keys: ["c"], req_keys: ["c"] }], "forbidden_keys", "Take it out"],
  [["hash", { allowed_keys_re: "^x", req_keys: ["c"] }], "allowed_keys_re", '"c" is required'],
  [["str", { check: "$_ == 'yes'" }], "check", 'Write "eq"'],
  [["array", { check: 'len(grep({ $_ != "no" }, $_)) > 0' }], "check", 'Write "ne"'],
  [["hash", { keys: texts, check: "$_['a'] == $_['b']" }], "check", "both sides are text"],
  [["hash", { if: ["$_['kind'] >= 'm'", { req_keys: ["a"] }] }], "if", 'Write "ge"'],
  [["any", { of: ["num", ["int", { min: 1 }]] }], "of.1", "of[0] takes"],
  [["any", { of: ["int", "any", "str"] }], "of.2", "of[1] takes"],
  [["any", { of: ["email", "email"] }], "of.1", "never reached"],
  [
    [
      "any",
      {
        of: [
          ["str", { in: ["a", "b"] }],
          ["str", { is: "b" }],
        ],
      },
    ],
    "of.1",
    "never reached",
  ],
  [["int", { if: ["1 > 2", { min: 1 }] }], "if.1", "always false"],
  [["hash", { if: [isFirm, { req_keys: ["vat"] }] }], "if.0.keys", '"keys.restrict": false'],
  [["hash", { if: [{ req_keys: ["kind"] }, { keys: { vat: "str" } }] }], "if.1.keys", 'refuses "kind"'],
])("finds the mistake in %o", (schema, path, words) => {
  const findings = lintSchema(schema).map((finding) => [finding.path.join("."), finding.message]);
  expect(findings).toEqual([[path, expect.stringContaining(words)]]);
});

it.each<[any]>([
  [["num", { xbetween: [1, 2] }]],
  [["int", { min: 1, max: 1 }]],
  [["int", { min: -Infinity, max: Infinity }]],
  [["int", { "!min": 5, max: 1 }]],
  [["int", { min: 5, max: 1, "max.err_level": "warn" }]],
  [["int", { in: [0, 1], min: 1 }]],
  [["int", { default: "5" }]],
  [["str", { default: " a ", prefilters: ["Str::trim"], len: 1 }]],
  [["date", { default: "2020-01-01", check: "$_ > now()" }]],
  [["hash", { keys: { a: ["int", { default: 1 }] }, req_keys: ["a"], forbidden_keys: ["a"], default: {} }]],
  [["hash", { keys: texts, re_keys: { "^c": "int" }, req_keys: ["c"] }]],
  [["hash", { keys: texts, "keys.restrict": false, req_keys: ["c"] }]],
  [["str", { check: "$_ == '5' || $_ > 7 || $_ eq 'a'" }]],
  [["any", { of: [["int", { min: 1 }], "int", "num", "str"] }]],
  [["any", { of: ["int", "num"], "of.exclusive": true }]],
  [["hash", { if: [{ ...isFirm, "keys.restrict": true }, { req_keys: ["vat"] }] }]],
  [["hash", { keys: { kind: "str" }, if: [isFirm, false] }]],
])("is silent on %o", (schema) => {
  expect(lintSchema(schema)).toEqual([]);
});

it("tells keys that replace a base's from keys that are merged into them", () => {
  const admin = ["user", { "merge.normal.keys": { role: "str" } }];
  const sah = createSah({ schemas: { user: ["hash", { keys: texts }], admin } as any });
  const message = expect.stringMatching(/"a" is lost.*extend/);
  expect(sah.lintSchema(admin as any)).toEqual([{ path: ["keys"], message }]);
  expect(sah.lintSchema("admin")).toEqual([{ path: ["keys"], message, schemaName: "admin" }]);
  expect(sah.lintSchema(["user", { "merge.add.keys": { role: "str" } }])).toEqual([]);
  expect(sah.lintSchema(["user", { "merge.subtract.keys": ["a"] }])).toEqual([]);
  expect(sah.lintSchema(["user", { "merge.normal.keys": { b: "int" } }])).toEqual([{ path: ["keys"], message }]);
  expect(sah.lintSchema(["user", { "merge.normal.keys": { b: "str", role: "str" } }])).toEqual([]);
  expect(sah.lintSchema(["user", { "merge.normal.keys": { ...texts, role: "str" } }])).toEqual([]);
});

it("calls none of a user's functions, and still judges the clauses beside them", () => {
  const own = vi.fn(() => false);
  const sah = createSah({ functions: { own } });
  const members = [
    ["int", { default: 1, check: own }],
    ["int", { default: 1, check: "own($_)", in: [1] }],
    ["int", { default: 1, check: async () => own() }],
    ["int", { default: 1, "min=": "own()" }],
    ["int", { default: 0, min: 1, prefilters: [own] }],
    ["int", { default: 1, postfilters: [own] }],
    ["int", { default: 1, "x.default_value_rules": [own] }],
    ["array", { default: [1], of: ["int", { postfilters: [own] }] }],
    ["array", { default: [null], of: ["int", { "x.default_value_rules": [own] }] }],
    ["int", { default: 0, min: 1, check: own }],
  ];
  expect(sah.lintSchema(["array", { elems: members }] as any).map(({ path }) => path)).toEqual([
    ["elems", 9, "default"],
  ]);
  expect(own).not.toHaveBeenCalled();
});

it("reports once what a recursive schema reaches in many ways", () => {
  const level = (index) => ["hash", { default: {}, keys: { left: `n${index + 1}`, right: `n${index + 1}` } }];
  const schemas = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`n${index}`, level(index)]));
  const sah = createSah({ schemas: { ...schemas, n200: ["array", { of: "n0", len_between: [2, 1] }] } as any });
  expect(sah.lintSchema("n0")).toEqual([{ path: ["len_between"], message: expect.any(String), schemaName: "n200" }]);
});

it("finds a key that an all strips too soon, and not one that it strips last", () => {
  const [strips, open] = [
    ["hash", { keys: { a: "int" }, "keys.strip": true }],
    ["hash", { keys: { b: "int" }, "keys.restrict": false }],
  ];
  expect(lintSchema(["all", { of: [strips, open] }])).toEqual([
    { path: ["of", 0], message: expect.stringContaining('strips "b"') },
  ]);
  expect(lintSchema(["all", { of: [open, strips] }])).toEqual([]);
});
