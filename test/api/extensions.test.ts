import { describe, expect, it } from "vitest";
import { accepts, check, explain, faults, loose, parse } from "../support/validate.js";

const {
  createSah,
  defineClause,
  defineCoerceRule,
  defineDefaultRule,
  defineFilter,
  genCoercer,
  genFilter,
  js,
  SchemaError,
  ValidationError,
} = loose;

function refuse() {
  throw new Error("Not today");
}

describe("your own rules", () => {
  const slugify = (text) => text.replaceAll(" ", "-");
  let calls = 0;
  const sah = createSah({
    filters: [
      defineFilter({ name: "slug", takes: "string", run: slugify, modules: { "./text.js": { slugify } } }),
      defineFilter({
        name: "pad",
        args: { width: { shape: "count", default: 3 } },
        filter: ({ data, args }) => js`${data}.padStart(${args.width}, "0")`,
      }),
      defineFilter({
        name: "short",
        filter: ({ data, fail }) => js`${data}.length < 3 ? ${data} : ${fail("Over {n}", { n: 2 })}`,
      }),
      defineFilter({ name: "refuse", run: refuse }),
      defineFilter({ name: "look", run() {} }),
      defineFilter({ name: "empty", run: (text) => (text === "" ? null : text) }),
      defineFilter({ name: "broken", filter: () => "text" }),
    ],
    coerceRules: [
      defineCoerceRule({ name: "late", priority: 90, run: () => 1 }),
      defineCoerceRule({ name: "early", priority: 10, run: () => 2 }),
      defineCoerceRule({ name: "rival", precludes: ["early", /^From_float::/], run() {} }),
      defineCoerceRule({
        name: "dozen",
        types: "int",
        byDefault: true,
        run: (text) => (text === "dozen" ? 12 : undefined),
      }),
      defineCoerceRule({ name: "refuse", run: refuse }),
    ],
    defaultRules: [
      defineDefaultRule({ name: "next", run: () => ++calls }),
      { name: "none", run() {} },
      { name: "refuse", run: refuse },
    ],
    clauses: [
      defineClause({
        name: "ends",
        types: "str",
        argument: "text",
        holds: ({ data, argument }) => js`${data}.endsWith(${argument})`,
        message: "Must end with {value}",
      }),
      defineClause({ name: "refuse", run: refuse }),
    ],
    functions: { twice: (value) => value * 2, refuse },
  });

  it("filter as plain functions or as templates, with arguments", () => {
    expect(parse(["str", { prefilters: ["slug", "look", ["pad", { width: "5" }]] }], "a b", {}, sah)).toBe("00a-b");
    expect(parse(["str", { prefilters: ["pad"] }], "1", {}, sah)).toBe("001");
    expect(parse(["str", { prefilters: ["pad=width,2"] }], "1", {}, sah)).toBe("01");
  });

  it("can refuse a value", () => {
    expect(explain(["str", { prefilters: ["short"] }], "abc", {}, sah)).toBe("Over 2");
    expect(explain(["str", { prefilters: ["short"], "prefilters.err_msg": "Mine" }], "abc", {}, sah)).toBe("Mine");
  });

  it("can leave nil, which req then judges", () => {
    expect(parse(["int", { prefilters: ["empty", "pad"], min: 1 }], "", {}, sah)).toBe(null);
    expect(explain(["int*", { prefilters: ["empty"] }], "", {}, sah)).toBe("Required but not specified");
  });

  it.each([
    [{ prefilters: ["refuse"] }, 1],
    [{ postfilters: ["refuse"] }, 1],
    [{ "x.coerce_rules": ["refuse"] }, 1],
    [{ "x.default_value_rules": ["refuse"] }, null],
    [{ refuse: 1 }, 1],
    [{ "!refuse": 1 }, 1],
  ])("that throw are an error at that path: %j", (clauses, data) => {
    const schema = ["array", { elems: [["int", clauses], "int"] }];
    expect(accepts(schema, [data], {}, sah)).toBe(false);
    expect(check(schema, [data, "x"], {}, sah).errors).toMatchObject([
      { path: [0], message: "Not today" },
      { path: [1] },
    ]);
  });

  it("run in templates that throw, too", () => {
    expect(faults(["array", { of: ["any", { prefilters: ["pad"] }] }], [1], {}, sah)).toEqual([[[0], "prefilters"]]);
  });

  it("are tried by priority, and cannot be named beside one that precludes them", () => {
    expect(parse(["int", { "x.coerce_rules": ["late", "early"] }], 0, {}, sah)).toBe(2);
    expect(parse(["int", { "x.coerce_rules": ["late", "early", "!early"] }], 0, {}, sah)).toBe(1);
    expect(() => sah.genValidator(["int", { "x.coerce_rules": ["early", "rival"] }])).toThrow(
      /rival cannot be used beside early/,
    );
    expect(accepts(["date", { "x.coerce_rules": ["rival"] }], 1.7e9, {}, sah)).toBe(false);
  });

  it("can be default rules, which ! and strict turn off", () => {
    expect(["dozen", "3"].map((data) => parse("int", data, {}, sah))).toEqual([12, 3]);
    expect(accepts("int", "dozen", { strict: true }, sah)).toBe(false);
    expect(
      [1.7e9, "2020-01-01"].map((data) => accepts(["date", { "x.coerce_rules": ["!From_float::epoch"] }], data)),
    ).toEqual([false, true]);
  });

  it("give a default at each call, or leave it to the next", () => {
    const next = sah.genDefaultValue(["none", "next"]);
    expect([next(null) + 1, next(0)]).toEqual([next(), 0]);
    expect(parse(["int", { default: 7, "x.default_value_rules": ["none"] }], null, {}, sah)).toBe(7);
    expect(parse(["hash", { keys: { a: ["int", { "x.default_value_rules": ["none"] }] } }], {}, {}, sah)).toStrictEqual(
      {},
    );
  });

  it("add clauses with all the operators", () => {
    expect(explain(["str", { ends: "z" }], "a", {}, sah)).toBe('Must end with "z"');
    expect(["ay", "ax"].map((data) => accepts(["str", { "ends|": ["y", "z"] }], data, {}, sah))).toEqual([true, false]);
    expect(() => sah.genValidator(["int", { ends: "z" }])).toThrow(/belongs to str/);
  });

  it("add expression functions", () => {
    expect([2, 3].map((data) => accepts(["int", { check: "twice($_) == 4" }], data, {}, sah))).toEqual([true, false]);
    expect(faults(["array", { of: ["int", { check: "refuse()" }] }], [1], {}, sah)).toEqual([[[0], "check"]]);
  });

  it("are imported by compile from the modules that they declare", () => {
    expect(sah.compile(["str", { prefilters: ["slug"] }]).modules).toContain(
      'import { slugify as sah_slugify } from "./text.js";',
    );
    expect(() => sah.compile(["str", { prefilters: ["refuse"] }])).toThrow(/function refuse.*modules: /);
  });

  it("that write no template are a SchemaError", () => {
    expect(() => sah.genValidator(["str", { prefilters: ["broken"] }])).toThrow(
      /At prefilters\[0\]: broken: It must return a js template/,
    );
  });
});

describe("your own time parser", () => {
  const sah = createSah({
    timeParser: {
      parse: (text, zone) => (text === "boom" ? refuse() : { epoch: 0, zone: zone.length }[text]),
      checkTimeZone: (zone) => (zone === "Mars" ? refuse() : zone !== "Venus"),
    },
  });

  it("gets the text and the zone, and gives epoch seconds", () => {
    expect(parse("date", "epoch", {}, sah)).toEqual(new Date(0));
    expect(parse("datetime", "zone", { timeZone: "local" }, sah)).toEqual(new Date(5000));
  });

  it("refuses text by throwing or by giving no number", () => {
    expect(explain("date", "boom", {}, sah)).toBe("Not today");
    expect(accepts("date", "2020-01-01", {}, sah)).toBe(false);
  });

  it.each(["Mars", "Venus"])("may refuse the zone %s at compile time", (timeZone) => {
    expect(() => sah.genValidator("date", { timeZone })).toThrow(SchemaError);
  });
});

describe("one stage alone", () => {
  it("genFilter chains filters, and lets nil and other kinds through", () => {
    expect([" a ", null, undefined, 5].map((data) => genFilter(["Str::trim", "Str::upcase"])(data))).toEqual([
      "A",
      null,
      undefined,
      5,
    ]);
  });

  it("genFilter throws on a refusal, unless another return type is asked for", () => {
    const sah = createSah({ filters: { refuse } });
    expect(() => sah.genFilter(["refuse"])(1)).toThrow(ValidationError);
    expect(sah.genFilter(["refuse"], { returnType: "str+val" })(1)).toEqual(["Not today", 1]);
  });

  it("genCoercer converts what it can, and lets the rest through", () => {
    expect(["42", "x", null].map((data) => genCoercer("int")(data))).toEqual([42, "x", null]);
    const coerce = genCoercer("date", { rules: ["!From_float::epoch"] });
    expect(["1970-01-02", 1.7e9].map((data) => coerce(data))).toEqual([new Date(86_400_000), 1.7e9]);
  });

  it("gives its code when asked", () => {
    expect(genFilter(["Str::trim"], { source: true })).toMatch(/function filter\(data\).*\.trim\(\)/s);
  });
});

it("refuses code as the value of a message", () => {
  const filters = { odd: { filter: ({ data, fail }) => fail("Not {value}", { value: data }) } };
  expect(() => createSah({ filters }).genValidator(["str", { prefilters: ["odd"] }])).toThrow("cannot be code");
});

it("says which types a coercion rule is for", () => {
  const schema = ["int", { "x.coerce_rules": ["From_str::human"] }];
  expect(() => loose.genValidator(schema)).toThrow("for the type int. It belongs to duration.");
});
