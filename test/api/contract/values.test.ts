import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { accepts, check, deepFreeze, explain, faults, loose, parse } from "../../support/validate.js";

const bytes = (...values) => Uint8Array.from(values);
const utc = (text) => new Date(text);

describe("order", () => {
  it("gives the default before req and forbidden", () => {
    expect(parse(["int*", { default: 3 }], null)).toBe(3);
    expect(explain(["int", { default: 3, forbidden: 1 }], null)).toBe("Forbidden but specified");
  });

  it("stops at nil, before any rule or constraint", () => {
    const sah = loose.createSah({ filters: { boom: () => JSON.parse("") } });
    for (const nil of [null, undefined]) {
      expect(parse(["int", { prefilters: ["boom"], postfilters: ["boom"], in: [] }], nil, {}, sah)).toBe(nil);
    }
  });

  it("coerces by the first rule that matches, then filters, checks and filters again", () => {
    const sah = loose.createSah({
      coerceRules: { declines: () => undefined, first: (text) => `${text}1`, second: (text) => `${text}2` },
      filters: { before: (text) => `${text}b`, after: (text) => `${text}a` },
    });
    const clauses = {
      postfilters: ["after"],
      is: "x1b",
      prefilters: ["before"],
      "x.coerce_rules": ["declines", "first", "second"],
    };
    expect(parse(["str", clauses], "x", {}, sah)).toBe("x1ba");
  });

  it("reads a value laxly after the prefilters", () => {
    expect(parse(["int", { prefilters: ["Str::trim"] }], " 7 ")).toBe(7);
    expect(parse(["date", { prefilters: ["Str::trim"] }], " 2020-01-02 ")).toEqual(utc("2020-01-02"));
  });

  it("validates a default like any value", () => {
    expect(parse(["int", { default: "5" }], null)).toBe(5);
    expect(explain(["int", { default: 0, min: 1 }], null)).toBe("Must be at least 1");
    expect(parse(["hash", { default: {}, keys: { a: ["int", { default: 1 }] } }], null)).toEqual({ a: 1 });
  });

  it("makes a fresh copy of a default each time", () => {
    const schema = ["any", { default: { list: [], when: utc(0), set: new Set() } }];
    const [first, second] = [parse(schema, null), parse(schema, null)];
    expect(first).toEqual(second);
    for (const key of ["list", "when", "set"]) expect(first[key]).not.toBe(second[key]);
  });

  const withDefault = { keys: { a: ["int", { default: 1 }], b: "int" } };

  it.each([
    [["array", { uniq: 1, of: "int" }], [1, "1"], false],
    [["array", { has: 1, of: "int" }], ["1"], true],
    [["array", { is: [1], of: "int" }], ["1"], true],
    [["array", { len: 2, elems: ["int", ["int", { default: 2 }]] }], [1], true],
    [["array", { uniq: 1, of: ["hash", withDefault] }], [{}, { a: "1" }], false],
    [["hash", { check: "$_['a'] == 1", ...withDefault }], {}, true],
    [["hash", { min_len: 1, ...withDefault }], {}, true],
    [["hash", { if: [{ req_keys: ["a"] }, { req_keys: ["b"] }], ...withDefault }], {}, false],
    [["hash", { max_len: 1, keys: { a: "int" }, "keys.strip": 1 }], { a: 1, b: 2 }, true],
  ])("lets constraints see final values: %j on %j", (schema, data, valid) => {
    expect(accepts(schema, data)).toBe(valid);
  });

  it.each([
    { allowed_keys: ["b"] },
    { allowed_keys_re: "^b" },
    { forbidden_keys: ["a"] },
    { forbidden_keys_re: "^a" },
    { choose_one_key: ["a", "b"] },
    { dep_all: ["a", ["c"]] },
    { dep_any: ["a", ["c"]] },
    { "clset|": [{ forbidden_keys: ["a"] }] },
    { if: [true, { forbidden_keys: ["a"] }] },
  ])("never lets a default break %j", (prohibition) => {
    expect(accepts(["hash", { ...withDefault, ...prohibition }], { b: 1 })).toBe(true);
    expect(accepts(["hash", { ...withDefault, ...prohibition }], { a: 1, b: 1 })).toBe(false);
  });

  it.each([
    { req_keys: ["a"] },
    { req_one_key: ["a", "c"] },
    { req_some_keys: [2, 2, ["a", "b"]] },
    { req_dep_all: ["a", ["b"]] },
  ])("lets a default meet %j", (requirement) => {
    expect(accepts(["hash", { ...withDefault, ...requirement }], { b: 1 })).toBe(true);
    expect(accepts(["hash", { ...withDefault, "keys.create_default": 0, ...requirement }], { b: 1 })).toBe(false);
  });
});

describe("input", () => {
  const schema = ["hash", { keys: { same: ["array", { of: "float" }], other: ["array", { of: "int" }] } }];

  it("comes back itself when nothing changes, NaN included", () => {
    const data = { same: [NaN], other: [1] };
    expect(parse(schema, data)).toBe(data);
  });

  it("is copied only along the way to a change", () => {
    const data = deepFreeze({ same: [1], other: [1, "2"] });
    const value = parse(schema, data);
    expect(value).toEqual({ same: [1], other: [1, 2] });
    expect(value.same).toBe(data.same);
  });

  it("keeps the keys that an open hash does not name", () => {
    expect(parse(["hash", { keys: { a: "int" }, "keys.restrict": 0 }], { z: 1, a: "2" })).toEqual({ z: 1, a: 2 });
  });

  it("keeps no trace of a failed branch", () => {
    const failing = [
      "hash",
      { keys: { a: "int", made: ["int", { default: 1 }] }, len: 1, "len.err_level": "warn", req_keys: ["z"] },
    ];
    const data = { a: "1" };
    expect(check(["any", { of: [failing, "hash"] }], data)).toEqual({
      valid: true,
      value: data,
      errors: [],
      warnings: [],
    });
  });

  it("is an error, not an exception, when a getter throws", () => {
    const data = {
      get same() {
        throw new Error("secret");
      },
    };
    expect(explain(schema, data)).toBe("Could not be read");
    expect(() => parse(schema, data)).toThrow(loose.ValidationError);
  });
});

describe("nil", () => {
  it("is null or undefined", () => {
    expect([null, undefined, 0, "", false].map((data) => accepts("any*", data))).toEqual([
      false,
      false,
      true,
      true,
      true,
    ]);
  });

  it.each([
    [{ keys: {} }, true],
    [{ keys: { a: "int*" } }, true],
    [{ re_keys: { z: "int" } }, true],
    [{ of: "int*" }, true],
    [{ len: 0 }, true],
    [{ is: {} }, true],
    [{ forbidden_keys: ["a"] }, true],
    [{ allowed_keys: [] }, true],
    [{ each_key: ["str", { is: "z" }] }, true],
    [{ req_keys: ["a"] }, false],
    [{ req_one_key: ["a"] }, false],
  ])("makes a key absent for %j when it is undefined", (clauses, valid) => {
    expect(accepts(["hash", clauses], { a: undefined })).toBe(valid);
  });

  it("is what an array's hole holds", () => {
    expect(faults(["array", { of: "int*" }], [1, , 3])).toEqual([[[1], "req"]]);
    expect(parse(["array", { of: ["int", { default: 0 }] }], [1, , 3])).toEqual([1, 0, 3]);
    expect(accepts(["array", { exists: "undef" }], [1, , 3])).toBe(true);
    expect(accepts(["array", { uniq: 1 }], [, null])).toBe(false);
  });
});

describe("types", () => {
  class Point {
    x = 1;
  }
  const foreign = (source) => runInNewContext(`(${source})`);
  const date = {
    exact: [utc(0), foreign("new Date(5)")],
    lax: [
      ["2024-02-29", utc("2024-02-29")],
      ["2024-01-01T10:00:00+02:00", utc("2024-01-01T08:00Z")],
      [1e8, utc(1e11)],
      ["1700000000", utc(1.7e12)],
    ],
    refused: [utc(NaN), "2023-02-29", "2024-13-01", 2024, "2024", 1.7e12, "yesterday", Object.create(Date.prototype)],
  };
  const text = {
    exact: ["", "a"],
    lax: [
      [42, "42"],
      [-1.5, "-1.5"],
    ],
    refused: [NaN, Infinity, true, 1n, ["a"], Object("a")],
  };
  const table = {
    int: {
      exact: [0, -7, 2 ** 53],
      lax: [
        ["42", 42],
        ["+7", 7],
        ["007", 7],
        ["-0", 0],
        ["9007199254740991", 2 ** 53 - 1],
      ],
      refused: [
        1.5,
        NaN,
        Infinity,
        "9007199254740992",
        "-9007199254740993",
        "",
        "-",
        " 1",
        "1\n",
        "1.0",
        "1e3",
        "0x10",
        "١",
        true,
        [1],
        1n,
      ],
    },
    num: {
      exact: [0, 1.5],
      lax: [
        ["1.5", 1.5],
        ["-.5", -0.5],
        ["1e3", 1000],
      ],
      refused: [NaN, Infinity, "", " ", " 1", "0x10", "1_000", "NaN", "Infinity", "1e999", ".", false],
    },
    float: {
      exact: [1.5, NaN, Infinity, -Infinity],
      lax: [
        ["1.5", 1.5],
        ["NaN", NaN],
        ["Inf", Infinity],
        ["-Inf", -Infinity],
      ],
      refused: ["", " ", "0x10", "1e999", true],
    },
    bigint: {
      exact: [0n, 2n ** 80n],
      lax: [
        [5, 5n],
        ["-18446744073709551616", -(2n ** 64n)],
      ],
      refused: [2 ** 53, 1.5, "", "0x10", "1n", " 1", true],
    },
    str: text,
    cistr: text,
    buf: {
      exact: [bytes(1), Buffer.from("a"), foreign("new Uint8Array(1)")],
      lax: [
        ["é", bytes(0xc3, 0xa9)],
        [12, bytes(49, 50)],
      ],
      refused: [[1], new Uint16Array(1), new ArrayBuffer(1), true],
    },
    bool: {
      exact: [true, false],
      lax: [
        ...[1, "1", "TRUE", "Yes", "on"].map((given) => [given, true]),
        ...[0, "0", "False", "NO", "oFF"].map((given) => [given, false]),
      ],
      refused: [2, "", "y", "true\n", "yeſ", []],
    },
    date,
    datetime: date,
    datenotime: {
      exact: date.exact,
      lax: [["1970-01-01", new Date(0)]],
      refused: [...date.refused, "2030-07-01T12:30:00Z"],
    },
    duration: {
      exact: [0, 1.5],
      lax: [
        ["PT1H30M", 5400],
        ["1:30:00", 5400],
        ["1h 30m", 5400],
        ["90", 90],
      ],
      refused: [-1, "-1", NaN, Infinity, "", "P", "soon"],
    },
    timeofday: { exact: ["09:05:00"], lax: [["9:05", "09:05:00"]], refused: ["24:00", "9:60", 905, ""] },
    re: { exact: [/a/, foreign("/a/")], lax: [], refused: ["(", {}, Object.create(RegExp.prototype), true] },
    code: { exact: [() => 1, Point], lax: [], refused: ["() => 1", {}] },
    array: { exact: [[], foreign("[]")], lax: [], refused: [{ length: 0 }, "a", bytes(1), new Set()] },
    hash: {
      exact: [{}, Object.create(null), new Point(), foreign("{}"), { constructor: 1 }],
      lax: [],
      refused: [[], utc(0), new Map(), /a/, "a", () => 1, bytes(1)],
    },
    obj: {
      exact: [new Point(), utc(0), new Map(), /a/],
      lax: [],
      refused: [{}, Object.create(null), foreign("{}"), [], 1, "a"],
    },
    any: { exact: [1, "1", [], {}, Symbol.iterator], lax: [], refused: [] },
    all: { exact: [1, "1", [], {}], lax: [], refused: [] },
    undef: { exact: [null, undefined], lax: [], refused: [0, "", false] },
  };

  it.each(Object.entries<any>(table))("%s", (type, { exact, lax, refused }) => {
    for (const data of exact) for (const strict of [false, true]) expect(parse(type, data, { strict })).toBe(data);
    for (const [data, value] of lax) {
      expect(parse(type, data)).toEqual(value);
      expect([accepts(type, data), accepts(type, data, { strict: true })]).toEqual([true, false]);
    }
    for (const data of refused) expect([accepts(type, data), faults(type, data)]).toEqual([false, [[[], "type"]]]);
  });

  it("reads an re from pattern text", () => {
    expect(["ab", "ba"].map((data) => parse("re", "\\Aa").test(data))).toEqual([true, false]);
    expect(accepts("re", "a", { strict: true })).toBe(false);
  });

  it("turns a number to text before any rule runs", () => {
    const sah = loose.createSah({ coerceRules: { kind: (value) => typeof value } });
    expect(parse(["str", { "x.coerce_rules": ["kind"] }], 5, {}, sah)).toBe("string");
  });

  it("shows a buffer's clauses one character a byte", () => {
    expect(accepts(["buf", { len: 2, match: "\\A\\xc3\\xa9\\z" }], "é")).toBe(true);
    expect(accepts(["buf", { is: "é", has: bytes(0xa9) }], bytes(0xc3, 0xa9))).toBe(true);
  });

  it("compares cistr without case, and keeps the case given", () => {
    expect(parse(["cistr", { in: ["red", "Blue"], min: "B", match: "^bl", has: "LU" }], "bLUE")).toBe("bLUE");
  });

  it("reads a clause's argument laxly, even when strict", () => {
    const strict = { strict: true };
    expect(
      [utc("2019-12-31"), utc("2020-01-01")].map((data) => accepts(["date", { min: "2020-01-01" }], data, strict)),
    ).toEqual([false, true]);
    expect(accepts(["int", { in: ["5"], req: "1" }], 5, strict)).toBe(true);
    expect(accepts(["duration", { max: "1h" }], 3601, strict)).toBe(false);
    expect(accepts(["bigint", { max: "18446744073709551615" }], 2n ** 64n, strict)).toBe(false);
  });

  it("reads date text in the zone of the option, for data and arguments alike", () => {
    const options = { timeZone: "Asia/Jakarta" };
    expect(parse("date", "2024-01-01T07:00:00", options)).toEqual(utc("2024-01-01T00:00Z"));
    expect(accepts(["date", { min: "2024-01-01" }], "2023-12-31T17:00:00Z", options)).toBe(true);
  });
});

describe("strings", () => {
  it.each([
    [{ len: 1 }, "😀", true],
    [{ max_len: 2 }, "😀😀", true],
    [{ max_len: 2 }, "a😀b", false],
    [{ min_len: 2 }, "😀", false],
    [{ min_len: 3 }, "😀😀", false],
    [{ len_between: [2, 2] }, "\ud800\ud800", true],
    [{ each_elem: ["str", { len: 1, match: "\\A\\p{Emoji}\\z" }] }, "😀😁", true],
    [{ uniq: 1 }, "😀😁", true],
    [{ prop: ["len", ["int", { is: 1 }]] }, "😀", true],
    [{ max: "\uffff" }, "😀", false],
    [{ has: "bc" }, "abcd", true],
    [{ has: "ac" }, "abcd", false],
  ])("%j on %j", (clauses, data, valid) => {
    expect(accepts(["str", clauses], data)).toBe(valid);
  });

  it.each([
    [-1, 3, 2],
    [1, -3, -2],
    [-3, 3, 0],
    [-4, -3, -1],
  ])("%i mod %i is %i", (data, divisor, remainder) => {
    for (const type of ["int", "bigint"]) expect(accepts([type, { mod: [divisor, remainder] }], data)).toBe(true);
  });
});

describe("equality", () => {
  it.each([
    [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
    [5, "5", false],
    [[5], ["5"], false],
    [[], {}, false],
    [{ a: null }, {}, false],
    [{ a: undefined }, {}, true],
    [NaN, NaN, true],
    [0, -0, true],
    [utc(1), utc(1), true],
    [utc(1), utc(2), false],
    [bytes(1), bytes(1), true],
    [["a,b"], ["a", "b"], false],
  ])("%o and %o: %s", (left, right, equal) => {
    expect(accepts(["array", { is: [left] }], [right])).toBe(equal);
    expect(accepts(["any", { in: [left, "other"] }], right)).toBe(equal);
    expect(accepts(["array", { has: left }], [right])).toBe(equal);
    expect(accepts(["array", { uniq: 1 }], [left, right])).toBe(!equal);
  });
});

describe("patterns", () => {
  it("ignore a RegExp's g and y", () => {
    const validate = loose.genValidator(["str", { match: /a/gy }]);
    expect(["ba", "ba", "b"].map((data) => validate(data))).toEqual([true, true, false]);
  });

  it.each([
    [{ js: "^a$", perl: "\\Ab\\z" }, "a", true],
    ["\\A[[:alpha:]]+\\h\\@\\z", "ab @", true],
    ["^.$", "😀", true],
    ["^a$", "a\n", false],
  ])("%j on %j", (match, data, valid) => {
    expect(accepts(["str", { match }], data)).toBe(valid);
  });

  it("that may backtrack can be refused", () => {
    expect(accepts(["str", { match: "^([a-z]+)*$" }], "a", { allowBacktracking: false })).toBe(true);
    expect(() => accepts(["str", { match: "(a+)+\\1b" }], "a", { allowBacktracking: false })).toThrow(
      /At match: .*linear time/,
    );
  });
});
