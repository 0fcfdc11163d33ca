import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { genJsonSchemaValidator } from "../../src/api/json-schema/index.js";
import { genSampleData } from "../../src/api/sample/index.js";
import * as sahc from "../../src/index.js";
import * as runtime from "../../src/runtime/index.js";
import { bundle } from "../../src/tools/bundle/index.js";
import { exportsOf } from "../tools/bundle/support.js";

const { compile, createSah, genValidator, withParams } = sahc as any;
const input = "form";
const query = (text: string) => new URLSearchParams(text);
const hash = (keys, more = {}) => ["hash*", { keys, ...more }];
const list = (of) => ["array*", { of }];
const tagged = (is, value) => hash({ kind: ["str*", { is }], value });

const schemas = {
  tree: hash({ name: "str*", child: "tree", children: list("tree") }),
  order: hash({
    page: "int*",
    gift: "bool*",
    tags: list("str*"),
    address: hash({ city: "str*", "zip.code": "int*" }),
    items: list(hash({ qty: "int*", sizes: list("int*") })),
    grid: list(list("int*")),
    point: ["array*", { elems: ["int", "int"] }],
    either: ["any*", { of: ["int*", list("int*")] }],
    both: [
      "all*",
      {
        of: [
          ["array", { min_len: 1 }],
          ["any", { of: ["str", list("int")] }],
        ],
      },
    ],
    rule: ["any*", { of: [tagged("one", "int*"), tagged("many", list("int*"))] }],
    group: ["hash*", { clset: { keys: { ids: list("int*") } } }],
    counts: ["hash*", { of: "int*" }],
    lists: ["hash*", { keys: { size: "int*" }, re_keys: { "^n": "int*" }, "keys.rest": list("int*") }],
    tree: "tree",
    "address.note": "str*",
    file: ["obj*", { isa: "File" }],
    free: "any",
  }),
};
const sah = createSah({ schemas });
const check = sah.genValidator("order", { input, returnType: "obj" });

const readings: [string, unknown][] = [
  ["", {}],
  ["page=&tags=&address.city=&items[0].qty=", {}],
  ["page=1&page=2&page=", { page: 2 }],
  ["gift=on", { gift: true }],
  ["gift=0&gift=on", { gift: true }],
  ["gift=0", { gift: false }],
  ["tags=a", { tags: ["a"] }],
  ["tags=a&tags=&tags=b", { tags: ["a", "b"] }],
  ["tags[]=a&tags[]=b", { tags: ["a", "b"] }],
  ["tags[999999999999]=b&tags[7]=a", { tags: ["a", "b"] }],
  ["address.city=Solo&address.zip.code=5", { address: { city: "Solo", "zip.code": 5 } }],
  ["address[city]=Solo&address.note=x", { address: { city: "Solo" }, "address.note": "x" }],
  ["items[1][qty]=2&items.0.qty=1&items[0].sizes=3", { items: [{ qty: 1, sizes: [3] }, { qty: 2 }] }],
  ["items[0].qty=&items[1].qty=2&items[2].qty=", { items: [{}, { qty: 2 }] }],
  ["grid[0][]=1&grid[0][]=2&grid[1][0]=3", { grid: [[1, 2], [3]] }],
  ["point=&point=2", { point: [undefined, 2] }],
  ["point[1]=2", { point: [undefined, 2] }],
  ["either=1", { either: 1 }],
  ["either=1&either=2", { either: [1, 2] }],
  ["either[]=1", { either: [1] }],
  ["both=1", { both: [1] }],
  ["rule.kind=one&rule.value=1&rule.value=2", { rule: { kind: "one", value: 2 } }],
  ["rule.kind=many&rule.value=1", { rule: { kind: "many", value: [1] } }],
  ["group.ids=1", { group: { ids: [1] } }],
  ["counts.a.b=1&counts[c]=2", { counts: { "a.b": 1, c: 2 } }],
  ["lists.size=1&lists.n1=2&lists.other=3", { lists: { size: 1, n1: 2, other: [3] } }],
  ["tree.child.children[0].name=x", { tree: { child: { children: [{ name: "x" }] } } }],
  ["free=a&free=b", { free: ["a", "b"] }],
];

describe("reading a form", () => {
  it.each(readings)("reads %j", (text, value) => {
    expect(check(query(text))).toEqual({ valid: true, value, errors: [], warnings: [] });
  });

  it("reads a parsed body, and leaves it as it was", () => {
    const body = { page: ["1", "2"], "tags[]": ["a", ""], items: [{ qty: "1", sizes: "3" }], address: { city: "" } };
    const before = structuredClone(body);
    expect(check(body).value).toEqual({ page: 2, tags: ["a"], items: [{ qty: 1, sizes: [3] }] });
    expect(body).toEqual(before);
  });

  it("keeps an empty array, and an empty file that was chosen", () => {
    const [form, chosen] = [new FormData(), new File([], "empty.txt")];
    form.append("file", new File([], ""));
    expect(check(form).value).toEqual({});
    expect(check({ file: chosen, tags: [] }).value).toEqual({ file: chosen, tags: [] });
  });

  it("reports a blank group that is required at its fields", () => {
    const schema = hash({ home: hash({ city: "str*" }, { "keys.req": true }) }, { req_keys: ["home"] });
    const { errors } = genValidator(schema, { input, returnType: "obj" })(query("home.city="));
    expect(errors).toMatchObject([{ path: ["home", "city"] }]);
  });

  it("applies the default and the requirement of the whole", () => {
    expect(genValidator(["int*", { default: 3 }], { input, returnType: "val" })("")).toBe(3);
    expect([undefined, null, "text", [{}]].map(sah.genValidator("order", { input }))).toEqual(Array(4).fill(false));
  });

  it("nests but reads no numbers when strict", () => {
    const { errors, value } = sah.genValidator("order", { input, strict: true, returnType: "obj" })(
      query("tags=a&page=1"),
    );
    expect([value.tags, errors]).toMatchObject([["a"], [{ path: ["page"], clause: "type" }]]);
  });
});

describe("hostile names", () => {
  it.each([
    ["other.a", ["other.a"]],
    ["page.a", ["page.a"]],
    ["page[]", ["page[]"]],
    ["tags[0].a", ["tags[0].a"]],
    ["tags[-1]", ["tags[-1]"]],
    ["tags.length", ["tags.length"]],
    ["tags[99999999999999999999]", ["tags[99999999999999999999]"]],
    ["address.city.a", ["address", "city.a"]],
    ["__proto__", ["__proto__"]],
    ["__proto__.page", ["__proto__.page"]],
    ["address.__proto__", ["address", "__proto__"]],
    ["constructor[prototype][page]", ["constructor[prototype][page]"]],
  ])("%s is an unknown key", (name, path) => {
    expect(check(new URLSearchParams([[name, "1"]])).errors).toMatchObject([{ path, clause: "keys" }]);
  });

  it("makes __proto__ an own key where any key may nest", () => {
    const value = genValidator(["hash", { of: "hash" }], { input, returnType: "val" })(query("__proto__.admin=1"));
    expect([Object.entries(value), value.admin, ({} as any).admin]).toEqual([
      [["__proto__", { admin: "1" }]],
      undefined,
      undefined,
    ]);
  });

  it("refuses deep names and cyclic bodies as too deep", () => {
    const tree: any = {};
    tree.child = tree;
    for (const form of [query(`tree${".child".repeat(200_000)}.name=x`), { tree }])
      expect(check(form).errors).toMatchObject([{ clause: "maxDepth" }]);
  });

  it("can read any names, and reads them alike from a query and from a hash", () => {
    const parts = [".", "[", "]", "[]", "[0]", ".1", "items", "tags", "tree", ".child", "lists", "grid", "__proto__"];
    const name = fc.array(fc.constantFrom(...parts), { maxLength: 5 }).map((some) => some.join(""));
    const entries = fc.uniqueArray(fc.tuple(name, fc.constantFrom("", "1", "a")), { selector: ([key]) => key });
    const property = fc.property(entries, (fields) => {
      const result = check(new URLSearchParams(fields as [string, string][]));
      expect(result.errors.filter(({ path }) => path.length === 0)).toEqual([]);
      expect(check(Object.fromEntries(fields)).errors).toEqual(result.errors);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("the ways to validate", () => {
  const [good, bad, value] = [query("tags=a&page="), query("page=x"), { tags: ["a"] }];
  const message = "page: Not of type integer";

  it.each([
    ["bool", true, false],
    ["str", "", message],
    ["bool+val", [true, value], [false, expect.anything()]],
    ["str+val", ["", value], [message, expect.anything()]],
  ])("returns %s", (returnType, passed, failed) => {
    expect([good, bad].map(sah.genValidator("order", { input, returnType }))).toEqual([passed, failed]);
  });

  it("works through Standard Schema and in withParams", () => {
    expect(sah.genValidator("order", { input })["~standard"].validate(good)).toEqual({ value });
    const keys = { tags: list("str*"), page: "int" };
    for (const parameters of [keys, [hash(keys)]])
      expect(withParams(parameters, (given) => given, { input })(good)).toEqual(value);
  });

  it("reads a form by a JSON Schema", () => {
    const document = { properties: { page: { type: "integer" }, tags: { type: "array", items: { type: "string" } } } };
    const read = genJsonSchemaValidator(document, { input, returnType: "val" } as any) as any;
    expect(read(query("page=2&tags=a"))).toEqual({ page: 2, tags: ["a"] });
  });

  it("gives the same values from compile and from a bundle", async () => {
    const { subs, result, modules } = sah.compile("order", { input, returnType: "val" });
    const names = modules[0].replace(/import|from.*/g, "").replaceAll(" as ", ": ");
    const compiled = new Function(names, `${subs.join("\n")}\nreturn ${result}`)(runtime);
    const { parseOrder } = exportsOf((await bundle({ schemas, input })).code);
    for (const [text, wanted] of readings)
      expect([compiled, parseOrder].map((read) => read(query(text)))).toEqual([wanted, wanted]);
  });

  it("writes nothing of forms without the option", () => {
    expect(compile(hash({ page: "int" })).preamble).not.toContain("readForm");
  });

  it("leaves the exports and samples of an instance as they are", () => {
    const schema = hash({ note: ["str*", { default: "" }], ids: ["array*", { default: [""] }] });
    expect(createSah({ input }).toJsonSchema(schema)).toEqual(createSah({}).toJsonSchema(schema));
    expect(genSampleData(["str*", { len: 0 }], { sah: createSah({ input }) })).toEqual(Array(5).fill(""));
  });
});

it.each([
  [{ "x.coerce_rules": ["From_str::comma_sep"] }, "ids=1,2", [1, 2]],
  [{ "x.coerce_rules": ["From_str::comma_sep"] }, "ids=1&ids=2", [1, 2]],
  [{ prefilters: ["JSON::decode"] }, "ids=[1]", [1]],
  [{ prefilters: ["Str::trim"] }, "ids=1", [1]],
])("an array with %j reads %s", (rules, text, ids) => {
  const parse = genValidator(hash({ ids: ["array*", { of: "int*", ...rules }] }), { input, returnType: "val" });
  expect(parse(query(text))).toEqual({ ids });
});
