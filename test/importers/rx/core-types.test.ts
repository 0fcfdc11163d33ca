import { deepStrictEqual } from "node:assert";
import { describe, expect, it } from "vitest";
import { Rx } from "../../../src/api/rx/index.js";
import { translateRx } from "../../../src/importers/rx/translate.js";
import { ValidationError } from "../../../src/index.js";
import { accepts } from "../../support/validate.js";
import { failuresOf, outline } from "./support.js";

const numbers = { type: "//arr", contents: "//num" };
const flags = { type: "//map", values: "//bool" };
const pair = { type: "//seq", contents: ["//str", "//int"] };
const tagged = (rest) => ({ type: "//rec", required: { id: "//int" }, rest });

describe("the core types", () => {
  it.each<[unknown, unknown[], unknown[]]>([
    ["//nil", [null, undefined], [0, "", false, []]],
    ["//def", [0, "", false, {}], [null, undefined]],
    ["//bool", [true, false], [0, "true", null]],
    ["//one", [0, "", false], [null, [], {}]],
    ["//any", [null, 1, []], []],
    ["//fail", [], [null, 1, {}]],
    ["//int", [7, -0, 1e21], ["7", 7.5, null, Infinity]],
    ["//num", [7.5], ["7.5", Number.NaN, true]],
    ["//str", ["", "7"], [7, null]],
    [{ type: "//int", range: { "min-ex": 1.5, max: 3 } }, [2, 3], [1, 4]],
    [{ type: "//str", length: { min: 1.5, "max-ex": 4 } }, ["ab", "😀😀😀"], ["😀", "abcd"]],
    [{ type: "//str", length: { "max-ex": 0 } }, [], ["", "a"]],
    [{ type: "//any", of: ["//nil", "//int"] }, [null, 1], ["1"]],
    [{ type: "//all", of: ["//any", "//def"] }, [1], [null]],
    [{ type: "//rec", required: { note: "//nil" } }, [{ note: null }], [{}, { note: undefined }]],
    [{ type: "//rec", optional: { age: "//int" } }, [{}, { age: 1 }], [{ age: null }, [], new Date(0)]],
    [{ type: "//rec", required: { toString: "//any" } }, [{ toString: 1 }], [{}]],
    [tagged(flags), [{ id: 1, idle: true, "id\n": false }], [{ id: 1, idle: 1 }]],
    [tagged("//fail"), [{ id: 1 }], [{ id: 1, more: 1 }]],
    [tagged({ type: "//rec", required: { id: "//any" } }), [{ id: 1 }], [{ id: 1, more: 1 }]],
    [
      { ...pair, tail: { ...numbers, length: { min: 2 } } },
      [
        ["a", 1],
        ["a", 1, 2, 3],
      ],
      [["a"], ["a", 1, 2]],
    ],
    [
      { ...pair, tail: pair },
      [["a", 1, "b", 2]],
      [
        ["a", 1, 2, "b"],
        ["a", 1, "b"],
      ],
    ],
  ])("%j", (written, good, bad) => {
    const schema = new Rx().makeSchema(written);
    expect([...good, ...bad].filter((data) => failuresOf(schema, data).length === 0)).toEqual(good);
    expect([...good, ...bad].filter((data) => accepts(translateRx(written), data, { strict: true }))).toEqual(good);
  });

  it("treats any key as text, also in a wide record with a rest", () => {
    const keys = ["", "a|b", "a/b~c", "__proto__", "😀", "\\z", ...Array.from({ length: 400 }, (_, n) => `field_${n}`)];
    const optional = Object.fromEntries(keys.map((key) => [key, "//int"]));
    const schema = new Rx().makeSchema({ type: "//rec", optional, rest: flags });
    expect(schema.check({ ...Object.fromEntries(keys.map((key) => [key, 1])), a: true })).toBe(true);
    const found = failuresOf(schema, Object.fromEntries([...keys.slice(0, 6).map((key) => [key, true]), ["a", 1]]));
    expect(found.map(({ checkPath }) => checkPath)).toEqual([
      ...keys.slice(0, 6).map((key) => ["optional", key]),
      ["rest", "values"],
    ]);
  });
});

describe("failures", () => {
  const order = { type: "//rec", required: { lines: { ...numbers, length: { max: 1 } }, buyer: "//str" } };

  it("say what failed, and where in the data and the schema", () => {
    const data = { lines: [1, "two"], coupon: 1, "a b": 2 };
    const [unexpected, size, type, missing] = failuresOf(new Rx().makeSchema(order), data);
    expect(type).toEqual({
      errorString: "Not of type number",
      errorTypes: ["type"],
      dataPath: ["lines", 1],
      dataString: "data.lines[1]",
      checkPath: ["required", "lines", "contents"],
      checkString: "schema.required.lines.contents",
      value: "two",
      keys: [],
    });
    expect(unexpected).toMatchObject({
      errorString: 'Must not have the keys "coupon", "a b"',
      value: data,
      dataString: "data",
    });
    expect(size).toMatchObject({ errorTypes: ["size"], errorString: "Length must be at most 1" });
    expect(missing).toMatchObject({
      errorTypes: ["missing"],
      errorString: 'Must have the key "buyer"',
      keys: ["buyer"],
    });
  });

  it("come in a ValidationError, whose issues point into the Rx schema", () => {
    const { assertValid } = new Rx().makeSchema(order);
    const attempt = () => assertValid({ lines: ["x"], buyer: "" });
    const issue = { path: ["lines", 0], clause: "type", message: "Not of type number" };
    expect(attempt).toThrow(ValidationError);
    expect(attempt).toThrow("lines[0]: Not of type number");
    expect(attempt).toThrow(
      expect.objectContaining({ errors: [{ ...issue, schemaPath: "#/required/lines/contents" }] }),
    );
  });

  it("print as the place in the data, the error and the place in the schema", () => {
    const [failure] = failuresOf(new Rx().makeSchema(order), { lines: ["x"], buyer: "" });
    const text = "data.lines[0]: Not of type number (schema.required.lines.contents)";
    expect([failure.stringify(), String(failure), `${failure}`]).toEqual([text, text, text]);
  });

  it("are plain hashes of their fields to equality, copying and JSON", () => {
    const [failure] = failuresOf(new Rx().makeSchema("//int"), "x");
    const fields = {
      errorString: "Not of type integer",
      errorTypes: ["type"],
      dataPath: [],
      dataString: "data",
      checkPath: [],
      checkString: "schema",
      value: "x",
      keys: [],
    };
    for (const seen of [failure, { ...failure }, structuredClone(failure), JSON.parse(JSON.stringify(failure))]) {
      deepStrictEqual(seen, fields);
    }
  });

  it("all have a line in their set's string form, while its message stops at ten", () => {
    expect.assertions(3);
    try {
      new Rx().makeSchema(numbers).assertValid(Array(12).fill("x"));
    } catch (error: any) {
      const lines = Array.from({ length: 12 }, (_, index) => `[${index}]: Not of type number`);
      expect(error.stringify()).toBe(lines.map((line) => `data${line} (schema.contents)`).join("\n"));
      expect(error.message).toBe([...lines.slice(0, 10), "…"].join("\n"));
      expect(String(error)).toBe(`ValidationError: ${error.message}`);
    }
  });

  it("follow the data's order, or the keys' under sortKeys", () => {
    const data = { z: 1, a: 1 };
    expect(outline(flags, data)).toEqual(["type @z #values", "type @a #values"]);
    expect(outline(flags, data, new Rx({ sortKeys: true }))).toEqual(["type @a #values", "type @z #values"]);
  });

  it("are one for a union, which still says what came closest", () => {
    const [failure, ...others] = failuresOf(new Rx().makeSchema({ type: "//any", of: ["//str", numbers] }), ["a", "b"]);
    expect(failure).toMatchObject({ errorTypes: ["none"], dataPath: [], errorString: "[0]: Not of type number" });
    expect(others).toEqual([]);
  });

  it("are all listed", () => {
    expect(outline(numbers, Array(250).fill(""))).toHaveLength(250);
  });
});
