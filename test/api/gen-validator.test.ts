import { execFileSync } from "node:child_process";
import { afterEach, describe, expect, it, vi } from "vitest";
import { check, explain, loose, parse } from "../support/validate.js";

const { createSah, genValidator, mergeClauseSets, normalizeSchema, resolveSchema, ValidationError } = loose;
const count = ["int*", { min: 1 }];

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe("return types", () => {
  const issue = { path: [], clause: "min", message: "Must be at least 1", schemaPath: "#/min" };

  it.each([
    ["bool", "bool_valid", true, false],
    ["str", "str_errmsg", "", "Must be at least 1"],
    ["bool+val", "bool_valid+val", [true, 2], [false, 0]],
    ["str+val", "str_errmsg+val", ["", 2], ["Must be at least 1", 0]],
    [
      "obj",
      "hash_details",
      { valid: true, value: 2, errors: [], warnings: [] },
      { valid: false, value: 0, errors: [issue], warnings: [] },
    ],
  ])("%s, or %s", (returnType, alias, valid, invalid) => {
    const validate = genValidator(count, { returnType });
    expect([validate("2"), validate("0")]).toEqual([valid, invalid]);
    expect(genValidator(count, { returnType: alias })).toBe(validate);
  });

  it("val throws a ValidationError", () => {
    expect(() => parse(count, 0)).toThrow(
      expect.objectContaining({ name: "ValidationError", message: issue.message, errors: [issue] }),
    );
    expect(() => parse(count, 0)).toThrow(ValidationError);
  });

  it("return an unreadable scalar as it was", () => {
    expect(genValidator(count, { returnType: "bool+val" })("x")).toEqual([false, "x"]);
  });

  it("take one argument, so a validator can be a callback", () => {
    expect([1, 0, 2].filter(genValidator(count))).toEqual([1, 2]);
  });
});

describe("messages", () => {
  it.each([
    ["int*", null, "Required but not specified"],
    ["int", "x", "Not of type integer"],
    [["int", { max: 5 }], 6, "Must be at most 5"],
    [["str", { min_len: 3 }], "a", "Length must be at least 3"],
    [["str", { match: "\\Aa" }], "b", "Must match regex pattern \\Aa"],
    [
      ["hash", { keys: { items: ["array", { of: ["hash", { keys: { qty: count } }] }] } }],
      { items: [{}, {}, { qty: 0 }] },
      "items[2].qty: Must be at least 1",
    ],
    [["hash", { of: "int" }], { "a.b\u001b\u009b": "x" }, '["a.b\\u001b\\u009b"]: Not of type integer'],
  ])("%j on %j", (schema, data, message) => {
    expect(explain(schema, data)).toBe(message);
  });

  it("stop at maxErrors", () => {
    const data = Array(200).fill("x");
    expect(
      [undefined, 3, Infinity].map((maxErrors) => check(["array", { of: "int" }], data, { maxErrors }).errors.length),
    ).toEqual([100, 3, 200]);
    expect(check(["hash", { req_keys: ["a", "b", "c"] }], {}, { maxErrors: 2 }).errors).toHaveLength(2);
  });

  it("are new objects at each call", () => {
    check(count, 0).errors[0].path.push("changed");
    expect(check(count, 0).errors[0].path).toEqual([]);
  });
});

describe("the cache", () => {
  it("gives the same function for equal schemas and options", () => {
    expect(genValidator(["int", { min: 1, max: 2 }], { strict: false })).toBe(
      genValidator(["int", { max: 2, min: 1 }]),
    );
    expect(genValidator("int", { strict: true })).not.toBe(genValidator("int"));
  });

  it("tells apart what JSON would not", () => {
    const values = [
      0,
      -0,
      "0",
      0n,
      NaN,
      Infinity,
      null,
      /a/,
      /a/i,
      /b/,
      new Date(0),
      new Date(1),
      {},
      [],
      Uint8Array.of(1),
      () => 1,
      () => 1,
    ];
    expect(new Set(values.map((value) => genValidator(["any", { default: value }]))).size).toBe(values.length);
  });

  it("compiles an edited schema anew, and leaves the earlier validator as it was", () => {
    const schema: any = ["array", { in: [[1]] }];
    const earlier = genValidator(schema);
    schema[1].in[0][0] = 2;
    expect([earlier([1]), earlier["~standard"].validate([1]), genValidator(schema)([1])]).toEqual([
      true,
      { value: [1] },
      false,
    ]);
  });

  it("is bounded, and keeps what is in use", () => {
    const sah = createSah();
    const [old, used] = [sah.genValidator("int"), sah.genValidator("str")];
    for (let max = 0; max < 1000; max++) {
      sah.genValidator(["int", { max }]);
      sah.genValidator("str");
    }
    expect([sah.genValidator("int") === old, sah.genValidator("str") === used]).toEqual([false, true]);
  });
});

describe("an instance", () => {
  it("has default options that a call can override", () => {
    const sah = createSah({ strict: true, returnType: "str" });
    expect([sah.genValidator("int")("1"), sah.genValidator("int", { strict: false })("1")]).toEqual([
      "Not of type integer",
      "",
    ]);
  });

  it("shares nothing with other instances or with what it was given", () => {
    const schemas: any = { mine: ["int", { min: 1 }] };
    const sah = createSah({ schemas });
    schemas.mine[1].min = 5;
    expect(sah.genValidator("mine")(1)).toBe(true);
    expect(() => genValidator("mine")).toThrow(/Unknown type/);
  });

  it("never changes the catalogue's own schemas", () => {
    expect(createSah({ schemas: { uint: "array" } }).genValidator("uint8")(1)).toBe(true);
  });
});

describe("schemas as data", () => {
  it("normalizeSchema writes out the shortcuts", () => {
    expect(normalizeSchema(["int*", "!in", [1], "min=", "2"])).toEqual([
      "int",
      { req: 1, in: [1], "in.op": "not", min: "2", "min.is_expr": 1 },
    ]);
  });

  it("mergeClauseSets merges only the sets that ask for it", () => {
    expect(mergeClauseSets([{ in: [1, 2] }, { "merge.subtract.in": [1] }, { min: 1 }])).toEqual([
      { in: [2] },
      { min: 1 },
    ]);
  });

  it("resolveSchema follows names to the built-in type", () => {
    const sah = createSah({ schemas: { a: ["int", { min: 0 }], b: ["a", { div_by: 2 }] } });
    expect(sah.resolveSchema("b*")).toEqual({
      type: "int",
      clauseSets: [{ min: 0 }, { div_by: 2 }, { req: 1 }],
      names: ["b", "a"],
    });
    expect(resolveSchema("int")).toEqual({ type: "int", clauseSets: [], names: [] });
  });
});

describe("the environment", () => {
  it("LOG_SAH_VALIDATOR_CODE prints the code to standard error", () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    createSah().genValidator(["int", { max: 77 }]);
    expect(log).not.toHaveBeenCalled();
    vi.stubEnv("LOG_SAH_VALIDATOR_CODE", "1");
    createSah().genValidator(["int", { max: 77 }]);
    expect(log).toHaveBeenCalledWith(expect.stringContaining("> 77"));
  });

  it("without eval, genValidator points to sahc bundle, and compile still works", () => {
    const script = `const { compile, genValidator } = require("sahc");
      console.log(compile(["int", { "min=": "1+1" }]).form);
      try { genValidator("int") } catch (error) { console.log(error.message) }`;
    const output = execFileSync(process.execPath, ["--disallow-code-generation-from-strings", "-e", script], {
      encoding: "utf8",
    });
    expect(output).toMatch(/^sub\n.*forbids eval.*sahc bundle/);
  });
});

it("places an issue of a bare name in that name, not at the first of its uses", () => {
  const sah = createSah({ schemas: { id: "int" } });
  const schema = ["hash", { keys: { first: "id*", second: "id*", third: "id*" } }];
  const { errors } = sah.genValidator(schema, { returnType: "obj" })({ second: null, third: "x" });
  expect(errors.map(({ schemaPath }) => schemaPath)).toEqual(["id#/req", "id#"]);
});
