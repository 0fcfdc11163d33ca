import { describe, expect, it } from "vitest";
import { Rx } from "../../../src/api/rx/index.js";
import { SchemaError } from "../../../src/index.js";
import { failuresOf, outline } from "./support.js";

const base = "tag:example.com,2026:";
const plugin = (name, newChecker) => ({ typeUri: base + name, newChecker });
const multiple = plugin("multiple", ({ of }) => {
  if (typeof of !== "number") throw new Error('"of" must be a number');
  return { check: (value) => typeof value === "number" && value % of === 0 };
});
const withTypes = (...typePlugins) => new Rx({ prefix: { x: base }, typePlugins });

describe("learned types", () => {
  it("are checked in place, so paths lead through each use", () => {
    const rx = withTypes();
    rx.learnType("/x/point", { type: "//seq", contents: ["//num", "//num"] });
    const line = { type: "//rec", required: { from: "/x/point", to: `${base}point` } };
    expect(outline(line, { from: [0, 0], to: [0, ""] }, rx)).toEqual(["type @to.1 #required.to.contents.1"]);
  });

  it("do not follow later edits, nor reach other instances", () => {
    const [rx, written] = [withTypes(), { type: "//int", range: { max: 1 } }];
    rx.learnType("/x/bit", written);
    written.range.max = 9;
    expect(rx.makeSchema("/x/bit").check(5)).toBe(false);
    expect(() => withTypes().makeSchema("/x/bit")).toThrow('Unknown type "/x/bit"');
  });

  it("are refused once they double past the limit", () => {
    const rx = withTypes();
    rx.learnType("/x/0", "//int");
    const learn = () => {
      for (let n = 1; n < 40; n++) rx.learnType(`/x/${n}`, { type: "//seq", contents: [`/x/${n - 1}`, `/x/${n - 1}`] });
    };
    expect(learn).toThrow("more than 100,000 parts");
  });
});

describe("type plugins", () => {
  it("get their parameters, and fail like any type", () => {
    const schema = withTypes(multiple).makeSchema({ type: "//arr", contents: { type: "/x/multiple", of: 3 } });
    expect(failuresOf(schema, [3, 4, null])).toMatchObject([
      { errorTypes: ["type"], errorString: 'Not of type "/x/multiple"', dataPath: [1], checkPath: ["contents"] },
      { errorTypes: ["type"], dataPath: [2] },
    ]);
  });

  it("may accept nil, refuse by throwing, and never pass by a promise", () => {
    const blank = plugin("blank", () => ({ check: (value) => !value || JSON.parse("{") }));
    const rx = withTypes(
      blank,
      plugin("later", () => ({ check: async () => false })),
    );
    expect(rx.makeSchema({ type: "//any", of: ["//int", "/x/blank"] }).check(null)).toBe(true);
    expect(failuresOf(rx.makeSchema("/x/blank"), 1)[0].errorString).toMatch(/JSON/);
    expect(rx.makeSchema("/x/later").check(1)).toBe(false);
  });

  it("may stand for a schema", () => {
    const rx = withTypes(plugin("list", ({ of }, own) => own.makeSchema({ type: "//arr", contents: of })));
    expect(outline({ type: "/x/list", of: "//int" }, [1, ""], rx)).toEqual(["type @1 #contents"]);
  });

  it("see only the rest of a record and the tail of a sequence", () => {
    const seen: unknown[] = [];
    const rx = withTypes(plugin("spy", () => ({ check: (value) => seen.push(value) > 0 })));
    rx.makeSchema({ type: "//rec", required: { a: "//int" }, rest: "/x/spy" }).check({ a: 1, b: 2 });
    rx.makeSchema({ type: "//seq", contents: ["//int"], tail: "/x/spy" }).check([1, 2]);
    expect(seen.filter(Boolean)).toEqual([{ b: 2 }, [2]]);
  });

  it("come in nested bundles, with prefixes", () => {
    const rx = new Rx({ noCoreTypes: true });
    rx.registerTypePlugin({ typePlugins: [{ prefix: { math: base }, typePlugins: [multiple] }, multiple] });
    expect(rx.makeSchema({ type: "/math/multiple", of: 2 }).check(4)).toBe(true);
    expect(() => rx.makeSchema("//int")).toThrow('Unknown type "//int"');
  });
});

describe("what is refused", () => {
  const cyclic: any = { type: "//arr" };
  cyclic.contents = cyclic;

  it.each<[unknown, string]>([
    [null, 'An Rx schema is a type name or a hash with a "type", not null.'],
    [{ type: "//arr", contents: {} }, 'At contents: An Rx schema needs a "type"'],
    ["int", 'A type name is a URI or /prefix/name, not "int". Did you mean "//int"?'],
    [{ type: "//string" }, 'At type: Unknown type "//string". Did you mean "//str"?'],
    ["/y/z", 'Unknown prefix "y".'],
    [
      { type: "//rec", requierd: {} },
      'At requierd: Unknown parameter "requierd" for "//rec". Did you mean "required"?',
    ],
    [{ type: "//bool", value: true }, "It takes none."],
    [{ type: "//map" }, '"//map" needs the parameter "values".'],
    [{ type: "//any", of: [{ type: "//int", value: 1.5 }] }, "At of[0].value: Expected an integer, not 1.5."],
    [{ type: "//num", range: { min: "1" } }, 'At range.min: Expected a number, not "1".'],
    [{ type: "//str", length: { minimum: 1 } }, 'At length.minimum: Unknown parameter "minimum"'],
    [{ type: "//all", of: [] }, "At of: Expected at least one schema."],
    [{ type: "//rec", required: { a: "//any" }, optional: { a: "//any" } }, 'At optional.a: The key "a" is both'],
    [{ type: "//map", values: "/x/multiple" }, 'At values: "/x/multiple": "of" must be a number'],
    ["/x/broken", 'must return an object with a "check" function, not undefined.'],
    [cyclic, "more than 100 schemas deep, or contains itself"],
  ])("schema %#", (schema, message) => {
    const attempt = () =>
      withTypes(
        multiple,
        plugin("broken", () => {}),
      ).makeSchema(schema);
    expect(attempt).toThrow(SchemaError);
    expect(attempt).toThrow(message);
  });

  it("does not include a schema at the deepest level", () => {
    let [schema, data]: unknown[] = ["//int", "x"];
    for (let level = 1; level < 100; level++)
      [schema, data] = [{ type: "//rec", required: { a: schema } }, { a: data }];
    expect(failuresOf(new Rx().makeSchema(schema), data)[0].dataPath).toHaveLength(99);
  });

  it.each<[(rx: any) => unknown, string]>([
    [() => new Rx({ sortKey: true } as never), 'Did you mean "sortKeys"?'],
    [(rx) => rx.addPrefix("", base), 'The prefix "" already stands for'],
    [(rx) => rx.addPrefix("a/b", base), "without a slash"],
    [(rx) => rx.addPrefix("a", 1), "the start of a URI"],
    [(rx) => rx.learnType("//int", "//str"), "already defined"],
    [
      (rx) => rx.learnType("/x/loop", { type: "//arr", contents: "/x/loop" }),
      'At contents in schema "/x/loop": Unknown type',
    ],
    [(rx) => rx.registerTypePlugin({ ...multiple }), "already defined"],
    [(rx) => rx.registerTypePlugin(null), "Expected a type"],
    [(rx) => rx.registerTypePlugin({ typePlugins: 1 }), "a list of types and bundles"],
  ])("definition %#", (define, message) => {
    expect(() => define(withTypes(multiple))).toThrow(message);
  });
});
