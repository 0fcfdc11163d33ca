import { describe, expect, it } from "vitest";
import { accepts, loose } from "../../support/validate.js";

const { compile, createSah, genValidator, SchemaError } = loose;

function errorOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(SchemaError);
    return error as any;
  }
  throw new Error("Nothing was thrown");
}

describe("a bad schema", () => {
  it.each([
    ["itn", [], 'Unknown type "itn". Did you mean "int"?'],
    ["string", [], 'Did you mean "str"?'],
    ["constructor", [], 'Unknown type "constructor"'],
    [
      ["hash", { keys: { age: ["int", { mni: 1 }] } }],
      ["keys", "age", "mni"],
      'At keys.age.mni: Unknown clause "mni" for the type int. Did you mean "min"?',
    ],
    [["str", { minLength: 1 }], ["minLength"], 'Did you mean "min_len"?'],
    [["array", { min: 1 }], ["min"], 'Did you mean "min_len"?'],
    [["str", { div_by: 2 }], ["div_by"], "It belongs to int, bigint."],
    [["int", { toString: 1 }], ["toString"], 'Unknown clause "toString"'],
    [["int", { min: 1, "min.err_mgs": "x" }], ["min.err_mgs"], 'Did you mean "err_msg"?'],
    [["hash", { "keys.restirct": 0 }], ["keys.restirct"], 'Did you mean "restrict"?'],
    [["int", { min: 1, "min.err_level": "warning" }], ["min.err_level"], 'Did you mean "warn"?'],
    [["str", { prefilters: ["Str::trmi"] }], ["prefilters", 0], 'Did you mean "Str::trim"?'],
    [["str", { prefilters: ["trim"] }], ["prefilters", 0], 'Did you mean "Str::trim"?'],
    [["str", { prefilters: [["Str::trim", { a: 1 }]] }], ["prefilters", 0, 1, "a"], 'no argument "a"'],
    [["date", { "x.coerce_rules": ["!From_str::iso860"] }], ["x.coerce_rules", 0], 'Did you mean "From_str::iso8601"?'],
    [["str", { prop: ["lenn", "int"] }], ["prop", 0], 'Did you mean "len"?'],
    [["int", { min: "a" }], ["min"], 'not "a"'],
    [["int", { min: NaN }], ["min"], "not NaN"],
    [["int", { in: [1, 1.5] }], ["in", 1], "not 1.5"],
    [["int", { between: [1] }], ["between"], "Expected [min, max]"],
    [["int", { div_by: 0 }], ["div_by"], "other than 0"],
    [["str", { min_len: -1 }], ["min_len"], "from 0 up"],
    [["str", { match: "(" }], ["match"], "At match: "],
    [["str", { check: "1 +" }], ["check"], "At check: "],
    [["str", { check: "${data:../a}" }], ["check"], "At check: "],
    [["str", { check: "process()" }], ["check"], "process"],
    [["any", { of: ["int"], "of.result_var": "a" }], ["of.result_var"], "unfinished"],
    [["array", { "of=": "$_" }], ["of"], "must be constant"],
    [["int", { "!default": 1 }], ["default"], "takes no operator"],
    [["int", { "merge.normal.min": 1 }], ["merge.normal.min"], "no base schema"],
    [["any", { of: ["int", { type: "int" }] }], ["of", 1], "not a hash"],
    [["int", {}, { def: {} }], [], "createSah({ schemas })"],
    [undefined, [], "not undefined"],
  ])("%j names its place and its cause", (schema, path, text) => {
    for (const make of [genValidator, compile]) {
      const error = errorOf(() => make(schema));
      expect([error.path, error.message]).toEqual([path, expect.stringContaining(text)]);
    }
  });

  it("in a named schema names that schema", () => {
    const sah = createSah({ schemas: { user: ["hash", { keys: { age: "itn" } }] } });
    const error = errorOf(() => sah.genValidator(["array", { of: "user" }]));
    expect([error.schemaName, error.path]).toEqual(["user", ["keys", "age"]]);
    expect(error.message).toMatch(/^At keys\.age in schema "user": /);
  });

  it.each([
    [{ a: "b", b: "a" }, /based on itself: a → b → a/],
    [{ a: ["any", { of: ["int", "a"] }] }, /"a" refers to itself/],
    [{ a: ["all", { of: [["b", { req: 1 }]] }], b: ["any", { if: [["a"], true] }] }, /refers to itself/],
  ])("may not loop without a container: %j", (schemas, message) => {
    expect(errorOf(() => createSah({ schemas }).genValidator("a")).message).toMatch(message);
  });

  it("may not contain itself", () => {
    const schema: any = ["array", {}];
    schema[1].of = schema;
    expect(errorOf(() => genValidator(schema)).message).toMatch(/give it a name/);
  });

  it("is not one that only has keys for other readers", () => {
    const schema = [
      "int",
      { _note: 1, "min._why": 1, "x.widget": "slider", "c.perl.pp": 1, "summary(id_ID)": "angka", min: undefined },
    ];
    expect(accepts(schema, 1)).toBe(true);
    expect(accepts(["str", { soundex: "E460", "c.js.ignore_missing_clause_handler": true }], "a")).toBe(true);
  });
});

describe("a bad option", () => {
  it.each([
    [{ returntype: "str" }, 'Did you mean "returnType"?'],
    [{ return_type: "str" }, 'Did you mean "returnType"?'],
    [{ returnType: "bol" }, 'Did you mean "bool"?'],
    [{ maxErrors: 0 }, "from 1 up"],
    [{ strict: "no" }, "true or false"],
    [{ timeZone: "Asia/Jakrata" }, 'Did you mean "Asia/Jakarta"?'],
    [{ form: "expr" }, 'Unknown option "form"'],
    ["str", "must be a hash"],
  ])("%j", (options, text) => {
    expect(errorOf(() => genValidator("int", options)).message).toContain(text);
  });

  it.each([
    { name: "a b" },
    { name: "class" },
    { subPrefix: "1" },
    { dataTerm: "a; b()" },
    { dataTerm: "a++" },
    { indent: "x" },
  ])("of compile: %j", (options) => {
    expect(errorOf(() => compile("int", options)).message).toContain(Object.keys(options)[0]);
  });

  it.each([
    [{ shemas: {} }, 'Did you mean "schemas"?'],
    [{ schemas: { int: "str" } }, "built-in type"],
    [{ schemas: { "a-b": "str" } }, "not a name"],
    [{ filters: [{ name: "a" }] }, "Give one function"],
    [{ filters: { a: { takes: "strng", run() {} } } }, 'Did you mean "string"?'],
    [
      {
        filters: [
          { name: "a", run() {} },
          { name: "a", run() {} },
        ],
      },
      "defined twice",
    ],
    [{ clauses: { min: () => true } }, "no built-in clause"],
    [{ functions: { a: 1 } }, "Expected a function"],
    [{ timeParser: {} }, '"parse" function'],
  ])("of createSah: %j", (options, text) => {
    expect(errorOf(() => createSah(options)).message).toContain(text);
  });
});
