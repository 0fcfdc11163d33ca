import { parse } from "acorn";
import { describe, expect, it } from "vitest";
import { load, loose } from "../support/validate.js";

const { compile } = loose;
const user = [
  "hash*",
  { summary: "A user", keys: { name: ["str*", { min_len: 1 }], age: ["int", { min: 0 }] }, "keys.req": true },
];

describe("compile", () => {
  it("writes a record as straight-line code", () => {
    expect(compile(user, { strict: true }).result).toMatchSnapshot();
    expect(compile(user, { returnType: "obj" }).result).toMatchSnapshot();
  });

  it("writes a simple scalar as an expression that needs nothing", () => {
    expect(compile(["int*", { min: 1 }], { form: "expr", strict: true, dataTerm: "args.n" })).toEqual({
      form: "expr",
      result: "(args.n != null && Number.isInteger(args.n) && args.n >= 1)",
      subs: [],
      modules: [],
      preamble: "",
    });
  });

  it.each([
    ["date", { min: "2020-01-01" }],
    ["int", { default: 1 }],
    ["str", { each_elem: "int" }],
    ["buf", { len: 1 }],
    ["int", { "clset|": [{ is: 1 }] }],
  ])("has an expression for the scalar %s with %j", (...schema) => {
    for (const returnType of ["bool", "str"]) expect(compile(schema, { form: "expr", returnType }).form).toBe("expr");
  });

  it("names the form that it falls back to", () => {
    expect([compile(user, { form: "expr" }).form, compile("int", { form: "expr", returnType: "obj" }).form]).toEqual([
      "sub",
      "sub",
    ]);
  });

  it.each(["expr", "statements"])("never assigns to the dataTerm in the form %s", (form) => {
    const validate = load(
      compile(["int*", { default: 1, min: 2 }], { form, dataTerm: "data.a ?? data.b", returnType: "str" }),
    );
    expect([{ a: "2" }, { b: 1 }, {}].map((data) => validate(Object.freeze(data)))).toEqual([
      "",
      "Must be at least 2",
      "Must be at least 2",
    ]);
  });

  it("puts the prefix on every name but the function's", () => {
    const { preamble, result } = compile(["any", { of: [user, ["str", { match: "^a+b" }], "int"] }], {
      name: "isUser",
      subPrefix: "p_",
      returnType: "obj",
    });
    const names = parse(preamble + result, { ecmaVersion: 2023, sourceType: "module" }).body.flatMap((node: any) =>
      (node.specifiers ?? node.declarations ?? [node]).map((part) => (part.local ?? part.id).name),
    );
    expect(names.filter((name) => !name.startsWith("p_"))).toEqual(["isUser"]);
  });

  it("keeps clear of the names around it, whatever the prefix", () => {
    const schema = [
      "hash",
      { keys: { data: "int", Number: "int", class: "int", f: "int", undefined: "int", value: "int" } },
    ];
    for (const subPrefix of ["", "i", "sah_"]) {
      const validate = load(compile(schema, { subPrefix, name: "sah_value" }), "sah_value");
      expect([validate({ data: 1, Number: "2", class: 3 }), validate({ f: "x" })]).toEqual([true, false]);
    }
  });

  it("gives the same text each time", () => {
    expect(compile(user, { returnType: "val" })).toEqual(compile(structuredClone(user), { returnType: "val" }));
  });

  it("indents and comments as asked", () => {
    expect(compile(user, { indent: 4, comment: true }).result).toMatch(
      /^\/\* A user \*\/\nfunction validate\(data\) \{\n {4}\S/,
    );
    expect(compile("int", { indent: "\t", comment: "a */ b" }).result).toMatch(
      /^\/\* a \*\\\/ b \*\/\nfunction .*\n\t\S/,
    );
  });

  it("types its TypeScript", () => {
    expect(compile(user, { target: "ts", returnType: "str" }).result).toMatch(
      /^function validate\(data: any\): string \{/,
    );
  });
});
