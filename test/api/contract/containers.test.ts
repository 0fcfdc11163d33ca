import { describe, expect, it } from "vitest";
import { accepts, check, explain, faults, loose, parse } from "../../support/validate.js";

const inherited = ["toString", "constructor", "valueOf", "hasOwnProperty", "__proto__"];

describe("hashes", () => {
  it.each(inherited)("do not have %s until it is given", (key) => {
    const keys = { [key]: "int*" };
    expect(accepts(["hash", { keys }], {})).toBe(true);
    expect(accepts(["hash", { forbidden_keys: [key] }], {})).toBe(true);
    expect(faults(["hash", { req_keys: [key] }], {})).toEqual([[[key], "req_keys"]]);
    expect(faults(["hash", { keys: {} }], { [key]: 1 })).toEqual([[[key], "keys"]]);
    expect(Object.entries(parse(["hash", { keys }], { [key]: "1" }))).toEqual([[key, 1]]);
  });

  it("take nothing from a polluted Object.prototype, even after compiling", () => {
    const tagged = (kind) => ["hash", { keys: { kind: ["str*", { is: kind }] }, "keys.req": 1 }];
    const schemas = [
      [["hash", { keys: { admin: "bool*" }, "keys.req": 1 }], false],
      [["hash", { keys: { admin: "array" } }], true],
      [["hash", { keys: { other: "int" }, len: 0, of: "array" }], true],
      [["any", { of: [tagged("a"), tagged("b")] }], false],
    ] as const;
    const validators = schemas.map(([schema]) => loose.genValidator(schema));
    for (const validate of validators) for (let turn = 0; turn < 20_000; turn++) validate({});
    let verdicts: boolean[];
    try {
      Object.assign(Object.prototype, { admin: true, kind: "a" });
      verdicts = validators.map((validate) => validate({}));
    } finally {
      for (const key of ["admin", "kind"]) delete Object.prototype[key];
    }
    expect(verdicts).toEqual(schemas.map(([, valid]) => valid));
  });

  it.each([
    { keys: { a: "int" }, "keys.restrict": 0 },
    { keys: { a: "int", ["__proto__"]: ["hash", { of: "int" }] } },
    { of: ["any", { of: ["int", ["hash", { of: "int" }]] }] },
    { keys: { a: "int" }, re_keys: { "^_": "hash" }, "keys.strip": 1 },
  ])("keep __proto__ an ordinary key in a copy by %j", (clauses) => {
    const value = parse(["hash", clauses], JSON.parse('{"__proto__": {"x": "1"}, "a": "1"}'));
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(Object.keys(value).sort()).toEqual(["__proto__", "a"]);
  });

  it("read what a class provides, and still find an instance's unknown keys", () => {
    class User {
      get name() {
        return "Ayu";
      }
    }
    const schema = ["hash", { keys: { name: "str*" }, "keys.req": 1 }];
    expect(accepts(schema, new User())).toBe(true);
    expect(accepts(schema, Object.assign(new User(), { extra: 1 }))).toBe(false);
  });

  it("know a key that either keys or re_keys names", () => {
    const schema = ["hash", { keys: { a: "int" }, re_keys: { "^x": "bool" } }];
    expect(parse(schema, { a: "1", x1: "on" })).toEqual({ a: 1, x1: true });
    expect(faults(schema, { b: 1, c: 1 })).toEqual([
      [["b"], "keys"],
      [["c"], "keys"],
    ]);
  });

  it("read keys laxly even when strict", () => {
    const schema = ["hash", { each_key: ["int", { min: 1 }] }];
    expect([{ 1: 0 }, { 0: 0 }].map((data) => accepts(schema, data, { strict: true }))).toEqual([true, false]);
  });

  it("let a starred key be absent but not null, until keys.req", () => {
    const keys = { name: "str*", note: "str", role: ["str*", { default: "member" }] };
    expect([{}, { name: null }].map((data) => accepts(["hash", { keys }], data))).toEqual([true, false]);
    expect(faults(["hash", { keys, "keys.req": true }], {})).toEqual([[["name"], "req_keys"]]);
  });

  it("drop unknown keys under keys.strip", () => {
    const schema = ["hash", { keys: { a: "int" }, "keys.strip": true }];
    const clean = { a: 1 };
    expect(parse(schema, { a: 1, b: 2 })).toStrictEqual(clean);
    expect(parse(schema, clean)).toBe(clean);
  });

  it("give one issue for each missing or unknown key", () => {
    expect(
      faults(["hash", { req_keys: ["a", "b"], allowed_keys: ["a"], forbidden_keys_re: "^y" }], { x: 1, y: 1 }),
    ).toEqual([
      [["a"], "req_keys"],
      [["b"], "req_keys"],
      [["x"], "allowed_keys"],
      [["y"], "allowed_keys"],
      [["y"], "forbidden_keys_re"],
    ]);
  });
});

describe("elems", () => {
  it("does not check a missing element that has no default", () => {
    expect(accepts(["array", { elems: ["int*", "int*"] }], [1])).toBe(true);
    expect(accepts(["array", { elems: ["int*", "int*"], min_len: 2 }], [1])).toBe(false);
    expect(parse(["array", { elems: ["int*", ["int", { default: 2 }]] }], [1])).toEqual([1, 2]);
  });
});

describe("of.start", () => {
  it("leaves the first elements to elems", () => {
    const schema = ["array", { elems: ["str*"], of: "int*", "of.start": 1 }];
    expect(parse(schema, ["sum", "1", 2])).toEqual(["sum", 1, 2]);
    expect(faults(schema, ["sum", 1, "x"])).toEqual([[[2], "type"]]);
  });
});

describe("unions", () => {
  const any = (...of) => ["any", { of }];
  const shape = (kind, keys) => ["hash*", { keys: { kind: ["str*", { is: kind }], ...keys }, "keys.req": 1 }];
  const shapes = any(shape("circle", { radius: "num*" }), shape("square", { side: "num*" }));

  it.each([
    [any("str", "int"), 42, 42],
    [any("int", "str"), "42", "42"],
    [any("int", "bool"), "1", 1],
    [any("bool", "int"), "1", true],
    [any(any("str"), "int"), 42, 42],
    [any(["all", { of: ["str"] }], "int"), 42, 42],
    [any("date", "str"), "2020-01-01", "2020-01-01"],
    [any("str", ["int", { min: 50 }]), 42, "42"],
    [any(["array", { of: "str" }], ["array", { of: "int" }]), [1], ["1"]],
    [any(["str", { postfilters: ["Str::upcase"] }], "str"), "a", "A"],
  ])("%j takes %j as %j", (schema, data, value) => {
    expect(parse(schema, data)).toEqual(value);
  });

  it("reports the branch that the tag singles out", () => {
    expect(faults(shapes, { kind: "square", side: "x", radius: 1 })).toEqual([
      [["side"], "type"],
      [["radius"], "keys"],
    ]);
    expect(faults(any(shapes, ["hash", { len: 9 }]), { kind: "circle" })).toEqual([[["radius"], "req_keys"]]);
  });

  it("finds a tag that needs lax reading", () => {
    const version = (is, keys) => ["hash", { keys: { v: ["int*", { is }], ...keys }, "keys.req": 1 }];
    const schema = any(version(1, { a: "int*" }), version(2, { b: "int*" }));
    expect(parse(schema, { v: "2", b: "3" })).toEqual({ v: 2, b: 3 });
    expect(faults(schema, { v: "2" })).toEqual([[["b"], "req_keys"]]);
  });

  it("reports the branch that the type singles out", () => {
    const schema = any(["str", { min_len: 3 }], ["int", { min: 5 }], ["array", { of: "int" }]);
    expect([2, "a", ["x"]].map((data) => explain(schema, data))).toEqual([
      "Must be at least 5",
      "Length must be at least 3",
      "[0]: Not of type integer",
    ]);
    expect(explain(any(["int", { min: 5 }], "array"), "2")).toBe("Must be at least 5");
  });

  it("does not blame a list of values where another branch takes scalars too", () => {
    const size = any(["str", { is: "auto" }], ["int", { min: 1 }]);
    expect([0, "0"].map((data) => explain(size, data))).toEqual(["Must be at least 1", "Must be at least 1"]);
    expect(explain(size, "x")).toMatch(/"auto".* or integer/);
    expect(explain(any(["str", { in: ["a", "b"] }], "array"), "c")).toBe('Must be one of "a", "b"');
  });

  it("reports the record whose keys the hash has", () => {
    const record = (key, more = {}) => ["hash*", { keys: { id: "int", [key]: ["str*", { len: 4 }] }, ...more }];
    const payment = any(record("card", { req_keys: ["card"] }), ["all", { of: [record("iban", { "keys.req": 1 })] }]);
    expect(faults(payment, { id: 1, iban: "x" })).toEqual([[["iban"], "len"]]);
    expect(explain(payment, { card: "x" })).toBe("card: Length must be 4");
    for (const data of [{}, { id: 1 }, { card: "x", iban: "x" }]) expect(faults(payment, data)).toEqual([[[], "of"]]);
  });

  it("lists the values of a second tag", () => {
    const reply = (status, code) => [
      "hash*",
      { keys: { status: ["str*", { is: status }], code: ["int*", { is: code }] } },
    ];
    const schema = any(reply("ok", 200), reply("ok", 204), reply("error", 404), reply("error", 500));
    expect(explain(schema, { status: "error", code: 200 })).toBe('Must be a hash whose key "code" is 404 or 500');
  });

  it("otherwise lists the alternatives in one issue", () => {
    expect(check(shapes, { kind: "oval" }).errors).toMatchObject([
      { path: [], clause: "of", message: expect.stringMatching(/"circle".*"square"/) },
    ]);
    expect(check(any("int", "array"), {}).errors).toMatchObject([{ message: expect.stringMatching(/integer.*array/) }]);
  });

  it("keeps the warnings of the branch that is taken", () => {
    const { valid, warnings } = check(any("array", ["int", { min: 5, "min.err_level": "warn" }]), 1);
    expect([valid, warnings.map(({ clause }) => clause)]).toEqual([true, ["min"]]);
  });

  it("gives each schema of all the result of the one before", () => {
    expect(parse(["all", { of: [["str", { prefilters: ["Str::trim"] }], "int"] }], " 7 ")).toBe(7);
  });

  it.each([
    ["int", { "div_by&": [2, 3] }, 1],
    ["int", { "clset&": [{ min: 5 }, { div_by: 2 }] }, 1],
    ["int", { "clset|": [{ min: 5 }, { div_by: 2 }] }, 1],
    ["array", { "of&": ["int", "bool"] }, ["a", "b"]],
    ["array", { "of|": ["int", "bool"] }, ["a", "b"]],
    ["hash", { "req_keys&": [["a", "b"], ["c"]] }, {}],
    ["hash", { "!keys": { a: "int" } }, { a: 1 }],
  ])("gives one issue for %s with %j", (type, clauses, data) => {
    expect(check([type, clauses], data).errors).toHaveLength(1);
  });
});

describe("named schemas", () => {
  const sah = loose.createSah({
    schemas: {
      tree: ["hash*", { keys: { value: "int*", children: "forest" } }],
      forest: ["array", { of: "tree" }],
      small: ["int", { max: 9, div_by: 2, default: 2, schema_v: 2 }],
      user: ["hash", { keys: { name: "str" } }],
      email: ["email", { max_len: 12 }],
    },
    coerceRules: { one: () => 1 },
    defaultRules: { two: () => 2 },
  });

  it("refer to each other through containers", () => {
    expect(parse("tree", { children: [{ value: "1", children: [] }] }, {}, sah)).toEqual({
      children: [{ value: 1, children: [] }],
    });
    expect(check("tree", { children: [{}, { children: [{ value: "x" }] }] }, {}, sah).errors).toEqual([
      {
        path: ["children", 1, "children", 0, "value"],
        clause: "type",
        message: "Not of type integer",
        schemaPath: "tree#/keys/value",
      },
    ]);
  });

  it("add their clauses to the base's, or merge into them", () => {
    const passing = (clauses) =>
      [2, 3, 6, 12].filter((data) => accepts(["small", { base_v: 2, ...clauses }], data, {}, sah));
    expect(passing({ div_by: 3 })).toEqual([6]);
    expect(passing({ "merge.normal.div_by": 3 })).toEqual([3, 6]);
    expect(passing({ "merge.delete.max": 0 })).toEqual([2, 6, 12]);
    expect(parse(["user", { "merge.add.keys": { age: "int" } }], { age: "1" }, {}, sah)).toEqual({ age: 1 });
  });

  it("may give the base another default or attribute", () => {
    expect(parse(["small", { base_v: 2, default: 4 }], null, {}, sah)).toBe(4);
    expect(parse(["user", { "keys.strip": 1 }], { name: "a", b: 1 }, {}, sah)).toEqual({ name: "a" });
  });

  it("must name the version of their base", () => {
    expect(() => sah.genValidator(["small", { min: 1 }])).toThrow(/version 1 of "small", which is at version 2/);
  });

  it("may build on the catalogue's schema of the same name", () => {
    expect(["a@b.example", "ab", "abcdef@b.example"].map((data) => accepts("email", data, {}, sah))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it.each(["x", "x.js", "x.perl"])("take rules from %s", (prefix) => {
    expect(parse(["int", { [`${prefix}.coerce_rules`]: ["one"] }], "a", { strict: true }, sah)).toBe(1);
    expect(parse(["int", { [`${prefix}.default_value_rules`]: ["two"] }], null, {}, sah)).toBe(2);
  });

  it("have filters pass over values of other kinds", () => {
    expect([[" a "], 5].map((data) => parse(["any", { prefilters: ["Str::trim"] }], data))).toEqual([[" a "], 5]);
  });
});

describe("a union accepts exactly what some branch does", () => {
  const split = {
    name: "From_str::split",
    types: "array",
    takes: "string",
    byDefault: true,
    run: (text) => text.split(","),
  };
  const parsed = {
    name: "From_str::json",
    types: "hash",
    takes: "string",
    byDefault: true,
    run: (text) => JSON.parse(text),
  };
  const first = { name: "From_array::first", types: "str", takes: "array", byDefault: true, run: ([one]) => one };
  const sah = loose.createSah({ coerceRules: [split, parsed, first] });
  const record = (kind, more = {}) => ["hash*", { keys: { kind }, "keys.req": true, ...more }];
  const tagged = (...branches) => ["any*", { of: [...branches, record(["str*", { is: "b" }])] }];
  const lowered = { prefilters: ["Str::downcase"] };

  it.each([
    [["any*", { of: ["int*", "array*"] }], "a,b", ["a", "b"]],
    [["any*", { of: ["hash*", ["str*", { is: "a" }], ["array*", { len: 9 }]] }], ["a"], "a"],
    [tagged(record(["str*", { is: "a" }])), '{"kind":"a"}', { kind: "a" }],
    [tagged(record(["str*", { is: "a" }])), { kind: ["a"] }, { kind: "a" }],
    [tagged(record(["str*", { is: "a", if: [true, lowered] }])), { kind: "A" }, { kind: "a" }],
    [tagged(record(["str*", { is: "a", "clset|": [lowered] }])), { kind: "A" }, { kind: "a" }],
    [tagged(record(["str*", { is: "a" }], { of: ["str", lowered], "of.prio": 1 })), { kind: "A" }, { kind: "a" }],
  ])("%j takes %j", (schema, data, value) => {
    expect(accepts(schema, data, {}, sah)).toBe(true);
    expect(parse(schema, data, {}, sah)).toEqual(value);
  });
});
