import { describe, expect, it } from "vitest";
import { accepts, check, explain, faults, loose, parse } from "../../support/validate.js";

describe("err_level", () => {
  it("warn reports without failing", () => {
    expect(check(["int", { min: 5, "min.err_level": "warn" }], 1)).toMatchObject({
      valid: true,
      errors: [],
      warnings: [{ clause: "min" }],
    });
    expect(check(["int", { req: 1, "req.err_level": "warn" }], null)).toMatchObject({
      valid: true,
      warnings: [{ clause: "req" }],
    });
    expect(check(["array", { of: "int", "of.err_level": "warn" }], ["a"])).toMatchObject({
      valid: true,
      warnings: [{ clause: "of" }],
    });
  });

  it("warn works inside clset&", () => {
    const schema = [
      "str*",
      { "clset&": [{ min_len: 4 }, { min_len: 8, "min_len.err_level": "warn", "min_len.err_msg": "Weak" }] },
    ];
    expect(check(schema, "abcde")).toMatchObject({ valid: true, warnings: [{ message: "Weak" }] });
    expect(explain(schema, "abc")).toBe("Length must be at least 4");
  });

  it("fatal stops all collecting, from inside a function too", () => {
    const sah = loose.createSah({
      schemas: { list: ["array", { of: "list", max_len: 1, "max_len.err_level": "fatal" }] },
    });
    expect(faults(["array", { elems: ["int", "list", "int"] }], ["x", [[1, 2]], "x"], {}, sah)).toEqual([
      [[0], "type"],
      [[1, 0], "max_len"],
    ]);
  });
});

describe("err_msg", () => {
  it.each([
    [["int", { min: 5, "min.err_msg": "Too {small}" }], 1, "Too {small}"],
    [["int*", { "req.err_msg": "Say it" }], null, "Say it"],
    [["int", { "!in": [1], "in.err_msg": "Reserved" }], 1, "Reserved"],
    [["int", { ".err_msg": "A count" }], "x", "A count"],
    [["int", { min: 5, "min.err_msg=": "'At least ' . 5" }], 1, "At least 5"],
    [["any", { of: ["int", ["array", { of: "int" }]], "of.err_msg": "Numbers" }], ["x"], "Numbers"],
    [["hash", { keys: { a: ["int*", { "req.err_msg": "Give a" }] }, "keys.req": 1 }], {}, "a: Give a"],
    [["hash", { req_keys: ["a"], "req_keys.err_msg": "Give it" }], {}, "a: Give it"],
  ])("%j", (schema, data, message) => {
    expect(explain(schema, data)).toBe(message);
  });
});

describe("prio", () => {
  it("orders the clauses of one stage", () => {
    expect(faults(["int", { min: 5, div_by: 2 }], 1).map(([, clause]) => clause)).toEqual(["min", "div_by"]);
    expect(faults(["int", { min: 5, div_by: 2, "div_by.prio": 1 }], 1).map(([, clause]) => clause)).toEqual([
      "div_by",
      "min",
    ]);
  });
});

describe("temp", () => {
  it("uses a default for validation only", () => {
    const field = ["int*", { default: 5, "default.temp": 1 }];
    expect(parse(field, null)).toBe(null);
    expect(parse(["hash", { keys: { a: field } }], {})).toStrictEqual({});
    expect(accepts(["int", { default: 5, "default.temp": 1, max: 1 }], null)).toBe(false);
  });

  it("uses prefilters for validation only", () => {
    const schema = ["str", { prefilters: ["Str::downcase"], "prefilters.temp": 1, in: ["a"] }];
    expect([parse(schema, "A"), accepts(schema, "B")]).toEqual(["A", false]);
    expect(parse(["int", { prefilters: ["Str::trim"], "prefilters.temp": 1 }], " 4")).toBe(4);
  });
});

describe("is_expr", () => {
  it.each([
    [["str", { "min_len=": "2*2" }], "abcd", "abc"],
    [["array", { "of=": "'in' . 't'" }], [1], ["a"]],
    [["int", { div_by: "[2, 3]", "div_by.op": "and", "div_by.is_expr": 1 }], 6, 4],
    [["int", { "max=": "10 - $_" }], 5, 6],
    [["int", { "between=": "[1, 10 - $_]" }], 5, 6],
    [["int", { "in=": "[1, $_ * $_ - 6]" }], 3, 2],
    [["int", { "is=": "$_ > 1 ? $_ : []" }], 2, 1],
    [["int", { "div_by=": "$_ - 2" }], 4, 2],
    [["int", { min: "[0, 6 - $_]", "min.op": "and", "min.is_expr": 1 }], 3, 2],
    [["int", { min: "6 - $_", "min.op": "not", "min.is_expr": 1 }], 2, 3],
    [["str", { "match=": "substr($_, 0, 1) . '$'" }], "aba", "ab"],
    [["array", { "len=": "$_[0]" }], [2, 0], [3]],
    [["hash", { "req_one_key=": "[$_['use']]" }], { use: "a", a: 1 }, { use: "a" }],
    [
      ["array", { "uniq=": "$_[0]" }],
      [0, 0],
      [1, 1],
    ],
  ])("%j", (schema, valid, invalid) => {
    expect([accepts(schema, valid), accepts(schema, invalid)]).toEqual([true, false]);
  });

  it("computes a default at each call", () => {
    const values = Array.from({ length: 200 }, () => parse(["int", { "default=": "int(2*rand())+1" }], null));
    expect(new Set(values)).toEqual(new Set([1, 2]));
  });
});

describe("clauses that Sah's suite leaves out", () => {
  class Animal {
    legs = 4;
    speak() {}
  }
  class Dog extends Animal {}

  it.each([
    [["float", { is_nan: 1 }], NaN, 1],
    [["float", { is_nan: 0 }], Infinity, NaN],
    [["float", { is_inf: 1 }], -Infinity, NaN],
    [["float", { is_pos_inf: 1 }], Infinity, -Infinity],
    [["float", { is_neg_inf: 0 }], Infinity, -Infinity],
    [["float", { min: 0 }], 0, NaN],
    [["int", { min: 1.5 }], 2, 1],
    [["int", { in: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] }], 10, 11],
    [["timeofday", { between: ["9:00", "17:00"] }], "9:30", "17:01"],
    [["date", { in: ["2020-01-01", "2021-01-01"] }], "2021-01-01T00:00:00Z", "2022-01-01"],
    [["obj", { can: "speak", isa: "Animal" }], new Dog(), new Map()],
    [["obj", { prop: ["meths", ["array", { is: ["speak"] }]] }], new Dog(), new Map()],
    [["obj", { prop: ["attrs", ["array", { has: "legs" }]] }], new Dog(), new Map()],
    [["array", { check_exists: "$_ > 1" }], [1, 2], [1]],
    [
      ["array", { each_index: ["int", { max: 1 }] }],
      [0, 0],
      [0, 0, 0],
    ],
    [["hash", { choose_some_keys: [2, 2, ["a", "b", "c"]] }], {}, { a: 1 }],
    [["hash", { dep_any: [["a", "b"], ["c"]] }], { b: 1, c: 1 }, { b: 1 }],
    [["str", { if: [["int"], ["int", { min: 5 }]] }], "x", "4"],
    [
      [
        "int",
        {
          "clause|": [
            ["div_by", 2],
            ["xmin", 10],
          ],
        },
      ],
      11,
      9,
    ],
  ])("%j", (schema, valid, invalid) => {
    expect([accepts(schema, valid), accepts(schema, invalid)]).toEqual([true, false]);
  });

  it("keeps a value's type through an if on another type", () => {
    expect(parse(["str", { if: [["int"], ["int", { min: 5 }]] }], "7")).toBe("7");
  });

  it("runs postfilters only on a valid value", () => {
    expect(check(["str", { len: 1, postfilters: ["Str::upcase"] }], "ab").value).toBe("ab");
  });
});
