import { describe, expect, it, vi } from "vitest";
import {
  createSah,
  extend,
  genValidator,
  omit,
  partial,
  pick,
  refine,
  SchemaError,
  toJsonSchema,
  transform,
} from "../../../src/index.js";

const sah = createSah({
  schemas: { page: ["int", { default: 1 }], owner: "str*", short: ["str", { check: "len($_) < 4" }] },
});
const parse = (schema, data) => sah.genValidator(schema, { returnType: "val" })(data);
const errors = (schema, data) =>
  sah
    .genValidator(schema, { returnType: "obj" })(data)
    .errors.map(({ path, message }) => `${path.join(".")}: ${message}`);

const keys = { id: "int*", name: "str*", role: ["str*", { default: "member" }] };
const user = ["hash*", { keys, "keys.req": true }];
const missing = (key) => `${key}: Required but not specified`;

describe("pick and omit", () => {
  it.each([
    [["hash*", { keys, req_keys: ["id", "name"] }]],
    [["hash*", "keys", keys, "req_keys", ["id", "name"]]],
    [["hash*", { keys, req_keys: ["id", "name"] }, {}]],
  ])("take req_keys along, in %j", (schema) => {
    const before = structuredClone(schema);
    const expected = ["hash*", { keys: { name: "str*" }, req_keys: ["name"] }];
    expect(pick(schema, ["name"])).toEqual(expected);
    expect(omit(schema, ["id", "role"])).toEqual(expected);
    expect(schema).toEqual(before);
  });

  it.each([
    { dep_all: ["name", ["id"]] },
    { req_one_key: ["id", "name"] },
    { req_some: [1, 2, ["id", "name"]] },
    { "!req_keys": ["id"] },
    { if: ["$_['id'] > 1", { req_keys: ["name"] }] },
    { if: [true, ["hash", "req_keys", ["id"]]] },
    { "clset|": [{ req_keys: ["id"] }, { req_keys: ["name"] }] },
    { clset: { check: '$_["id"] > 1' } },
    { clause: ["choose_one", ["id", "name"]] },
    { check: () => true, "check.needs": ["id"] },
    { check: "$_['name'] ne '$_'", "check.err_path": ["id"] },
    { default: { id: 1 } },
  ])("refuse to drop only the keys that %j needs", (clauses) => {
    const schema = ["hash*", { keys, ...clauses }];
    expect(() => omit(schema, ["id"])).toThrow('omit cannot drop "id": this clause needs it');
    expect(() => pick(schema, ["name"])).toThrow(SchemaError);
    expect(omit(schema, ["role"])).toEqual(["hash*", { keys: { id: "int*", name: "str*" }, ...clauses }]);
  });

  it.each([{ check: () => true }, { check: "len($_) > 1" }, { postfilters: [() => 1] }, { min_len: 3 }, { mine: 1 }])(
    "drop nothing under %j",
    (clauses) => expect(() => omit(["hash", { keys, ...clauses }], ["role"])).toThrow("may need any key"),
  );

  it("say what is wrong with their arguments", () => {
    expect(() => pick("user*", ["id"])).toThrow("cannot look into a named schema");
    expect(() => omit(user, ["nmae"])).toThrow('Did you mean "name"?');
    expect(() => omit(user, "name")).toThrow("takes a list of keys");
    expect(() => pick(["hash", "keys"], [])).toThrow(SchemaError);
  });
});

describe("partial", () => {
  const named = ["hash*", { keys: { ...keys, page: "page", other: "page", owner: "owner" }, "keys.req": true }];

  it("requires and fills in nothing, and still checks what is there", () => {
    expect(parse(partial(named), {})).toEqual({});
    expect(parse(partial(named), { id: "4" })).toEqual({ id: 4 });
    expect(errors(partial(named), { role: null })).toEqual([missing("role")]);
    expect(parse(partial(["hash*", { keys, req_keys: ["id"], clset: { req_all: ["name"] } }]), {})).toEqual({});
  });

  it("leaves the other keys as they were, named schemas too", () => {
    const schema = partial(named, ["id", "role", "page"]);
    expect(errors(schema, {})).toEqual([missing("name"), missing("owner")]);
    expect(parse(schema, { name: "a", owner: "b" })).toEqual({ name: "a", owner: "b", other: 1 });
    expect(errors(schema, { name: "a", owner: "b", id: null })).toEqual([missing("id")]);
    expect(parse(schema, { name: "a", owner: "b", id: "2" }).id).toBe(2);
  });

  it("composes", () => {
    const schema = partial(user, ["id"]);
    expect(omit(schema, ["id"])).toEqual(omit(user, ["id"]));
    expect(partial(schema)).toEqual(partial(user));
    expect(partial(schema, ["name"])).toEqual(partial(user, ["id", "name"]));
    expect(errors(extend(schema, { id: "str*" }), { name: "a" })).toEqual([missing("id")]);
    const twice = refine(
      refine(schema, () => "one", { needs: ["name"] }),
      () => "two",
      { needs: ["name"] },
    );
    expect(errors(pick(twice, ["name"]), { name: "a" })).toEqual([": one", ": two"]);
  });

  it("can be written as JSON Schema", () => {
    expect(toJsonSchema(partial(user, ["id"]))).toMatchObject({ required: ["name"] });
  });

  it("refuses to take keys away from under a transform", () => {
    expect(() => partial(transform(user, ({ name }) => name))).toThrow("Call partial before transform");
  });
});

it("extend adds keys and replaces those of the same name", () => {
  const schema = extend(user, { id: "str*", age: "int*" });
  expect(errors(schema, { id: "x", name: "a" })).toEqual([missing("age")]);
  expect(extend("hash*", { a: "int" })).toEqual(["hash*", { keys: { a: "int" } }]);
  expect(parse(extend("hash", { ["__proto__"]: "int" }), JSON.parse('{"__proto__":"1"}'))).toEqual({
    ["__proto__"]: 1,
  });
});

describe("refine and transform", () => {
  it("keep every check, in order", () => {
    const schema = ["one", "two", "three"].reduce((inner, text) => refine(inner, () => text, { needs: [] }), "hash*");
    expect(errors(schema, {})).toEqual([": one", ": two", ": three"]);
    expect(
      errors(
        refine(["int", { check: "$_ > 1", "clset|": [{ min: 5 }] }], () => true),
        3,
      ),
    ).toHaveLength(1);
    expect(
      errors(
        refine(["short", { "merge.normal.min_len": 1 }], () => true),
        "long",
      ),
    ).toHaveLength(1);
  });

  it("show an error at a field while others are wrong", () => {
    const schema = refine(user, ({ name }) => name !== "x", { message: "Taken", path: ["name"], needs: ["name"] });
    expect(errors(schema, { id: "?", name: "x" })).toEqual(["id: Not of type integer", "name: Taken"]);
  });

  it("do not ask about a value that has failed", () => {
    const spy = vi.fn(() => true);
    const twice = (schema) => refine(refine(schema, spy), spy);
    expect(errors(twice(["int", { min: 3 }]), 1)).toHaveLength(1);
    expect(errors(twice(["hash", { keys, req_keys: ["id"] }]), {})).toHaveLength(1);
    expect(errors(twice(partial(user, ["id"])), { id: "?", name: "a" })).toHaveLength(1);
    expect(errors(twice(partial(user, ["id"])), {})).toHaveLength(1);
    expect(errors(twice(transform(["int", { min: 3 }], String)), 1)).toHaveLength(1);
    expect(errors(transform(["any", { of: ["int"] }], spy), "?")).toHaveLength(1);
    expect(spy).not.toHaveBeenCalled();
  });

  it("run in the order of the calls", () => {
    const length = transform(
      refine(["str*", "default", "abc"], (text) => text !== "no"),
      (text) => text.length,
    );
    const schema = transform(
      refine(length, (count) => count > 1 || "Short"),
      (count) => count * 2,
    );
    expect([parse(schema, "abcd"), parse(schema, undefined)]).toEqual([8, 6]);
    expect(errors(schema, "a")).toEqual([": Short"]);
    expect(errors(schema, "no")).toHaveLength(1);
  });

  it("are not called for nil, even if a transform made it", () => {
    const spy = vi.fn(() => true);
    expect(parse(transform(refine("str", spy), spy), null)).toBe(null);
    for (const nil of [null, undefined]) {
      expect(
        parse(
          transform(
            refine(
              transform("str*", () => nil),
              spy,
            ),
            spy,
          ),
          "a",
        ),
      ).toBe(nil);
      expect(
        parse(
          transform(
            transform("str*", () => nil),
            spy,
          ),
          "a",
        ),
      ).toBe(nil);
    }
    expect(spy).not.toHaveBeenCalled();
  });

  it("keep the default and the star inside a named schema", () => {
    expect(
      parse(
        refine(
          transform("page", (page) => [page]),
          (list) => list.length === 1,
        ),
        undefined,
      ),
    ).toEqual([1]);
    expect(
      errors(
        refine(
          transform("owner", (name) => [name]),
          () => true,
        ),
        null,
      ),
    ).toEqual([missing("")]);
    expect(
      errors(
        refine(
          transform("owner", (name) => [name]),
          () => "No",
        ),
        "a",
      ),
    ).toEqual([": No"]);
  });

  it("may wait", async () => {
    const schema = refine(
      transform("int*", async (id) => ({ id })),
      async ({ id }) => id > 1 || "Unknown",
    );
    expect(await genValidator(schema, { async: true, returnType: "val" })("2")).toEqual({ id: 2 });
    expect(await genValidator(schema, { async: true, returnType: "str" })(1)).toBe("Unknown");
  });

  it("say what is wrong with their arguments", () => {
    expect(() => refine("int", "$_ > 1")).toThrow("refine takes a function");
    expect(() => refine("int", () => true, { mesage: "" })).toThrow('Did you mean "message"?');
    expect(() => transform({ a: "int" }, String)).toThrow("A schema is a type name");
  });
});
