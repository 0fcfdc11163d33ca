import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { shop } from "../../messages/order.js";
import { loose } from "../../support/validate.js";

const linesOf = (schema, options = {}, schemas = {}) =>
  loose.createSah({ schemas }).describeSchema(schema, options).split("\n");
const keysOf = (length, inner) => Object.fromEntries(Array.from({ length }, (_, index) => [`k${index}`, inner(index)]));

describe("text", () => {
  test.each([
    [["int", { min: 1, max: 10 }], "integer, must be at least 1, must be at most 10"],
    ["int*", "integer, required"],
    [["int*", { default: 3 }], "integer, defaults to 3"],
    [["int", { forbidden: 1 }], "integer, must be null or absent"],
    [["int", { req: 0, ok: 1, tags: ["a"] }], "integer"],
    [["int", { req: 1, "req.err_level": "warn" }], "integer, must not be null (only a warning)"],
    [["int", { "min=": "$_ - 1" }], "integer, must be at least $_ - 1"],
    [["int", { min: 1, "min.err_msg": "No" }], "integer, must be at least 1"],
    [["int", { min: 1, max: 6, ".human": "A throw" }], "integer, a throw"],
    [["int", { examples: [1, { value: 2 }, { value: "x", valid: 0 }] }], "integer, for example 1 or 2"],
    [
      ["int", { if: [{ min: 9 }, { div_by: 2 }] }],
      "integer, if it meets the condition (must be at least 9): must be divisible by 2",
    ],
    [["str", { len: 1, "len.human": "Foo::Bar only" }], "text, Foo::Bar only"],
    [["cistr", { is: "a" }], 'text, case is ignored, must be "a"'],
    [
      ["str", { postfilters: ["Str::upcase"], prefilters: [["Str::replace_map", { map: { a: "b" } }]] }],
      'text, first passed through Str::replace_map {"map": {"a": "b"}} (replace a whole value that is a key of a map), finally passed through Str::upcase (convert to upper case)',
    ],
    [
      ["date", { "x.default_value_rules": ["Date::now"] }],
      "date, takes its default from Date::now (the current time, as a Date)",
    ],
    [
      ["duration", { "x.coerce_rules": ["!From_str::human"] }],
      "duration, not converted by From_str::human (words such as 1h 30m)",
    ],
    [["hash", { keys: {} }], "hash, length must be 0"],
  ])("%j", (schema, text) => {
    expect(loose.describeSchema(schema)).toBe(text);
  });

  test("tells a key's presence from its being null", () => {
    const keys = { a: "int*", b: "int*", c: "int", "d d": ["int*", { default: 1 }] };
    expect(linesOf(["hash", { keys, req_keys: ["a", "c", "d d"], "keys.strip": true }])).toEqual([
      "hash, other keys are dropped",
      "  a: integer, required",
      "  b: integer, optional, must not be null",
      "  c: integer, required, may be null",
      '  "d d": integer, optional, defaults to 1',
    ]);
  });

  test.each([
    [{}, true],
    [{ "keys.restrict": 0 }, false],
    [{ "re_keys.restrict": 0 }, false],
    [{ "keys.restrict": 0, "re_keys.restrict": 1 }, true],
    [{ "keys.restrict": 1, "re_keys.restrict": 0 }, true],
  ])("says of other keys what the validator does, with %j", (attributes, closed) => {
    const schema = ["hash", { keys: { a: "int" }, re_keys: { "^x": "int" }, ...attributes }];
    expect(loose.genValidator(schema)({ other: 1 })).toBe(!closed);
    expect(linesOf(schema)[0]).toBe(closed ? "hash, no other keys are allowed" : "hash, other keys are allowed");
  });

  test("numbers positions with ordinals", () => {
    const schema = ["array", { elems: ["int", "str"], of: "bool", "of.start": 2 }];
    const labels = (lang) =>
      linesOf(schema, { lang })
        .slice(1)
        .map((line) => line.split(/\s?[:：]/)[0].trim());
    expect(labels("en")).toEqual(["1st element", "2nd element", "each element from the 3rd on"]);
    expect(labels("fr")).toEqual(["1er élément", "2e élément", "chaque élément à partir du 3e"]);
    expect(labels("id")).toEqual(["elemen pertama", "elemen ke-2", "setiap elemen mulai dari yang ke-3"]);
    expect(labels("zh")).toEqual(["第1个元素", "第2个元素", "从第3个起的每个元素"]);
  });

  test("outlines a condition on members", () => {
    const open = (keys) => ({ keys, "keys.restrict": 0 });
    expect(linesOf(["hash", { if: [open({ kind: ["str", { is: "a" }] }), { req_keys: ["n"] }, false] }])).toEqual([
      "hash",
      "  if it meets this: other keys are allowed",
      '    kind: text, optional, must be "a"',
      '  then: must have the key "n"',
      "  otherwise: no value is accepted here",
    ]);
  });

  test("defines a recursive schema once", () => {
    const tree = ["array*", { of: ["tree", { max_len: 2 }] }];
    expect(linesOf("tree", {}, { tree })).toEqual([
      "tree: array, required",
      "  each element: tree (see its definition), must not be null, length must be at most 2",
    ]);
  });

  test("defines apart a derived schema that changes its base", () => {
    const point = ["hash", { keys: { x: "int" } }];
    expect(
      linesOf(["array", { elems: ["point", "point*", ["point", { "keys.strip": true }]] }], {}, { point }),
    ).toEqual([
      "array",
      "  1st element: point (see its definition)",
      "  2nd element: point (see its definition), must not be null",
      "  3rd element: point #2 (see its definition)",
      "",
      "point: hash, no other keys are allowed",
      "  x: integer, optional",
      "",
      "point #2: hash, other keys are dropped",
      "  x: integer, optional",
    ]);
  });

  test("tells in place the parts that are added to a name without any", () => {
    expect(linesOf(["list", { of: "int" }], {}, { list: ["array", { min_len: 1 }] })).toEqual([
      "list (array), length must be at least 1",
      "  each element: integer",
    ]);
  });

  test("ends where a schema adds itself to itself", () => {
    const nest = ["array", { of: ["nest", { elems: ["nest"] }] }];
    expect(linesOf("nest", {}, { nest }).filter((line) => /^\S/.test(line))).toEqual(["nest: array", "nest #2: array"]);
  });

  test("grows with the schemas as written, not with their uses", () => {
    const schemas = {
      ...keysOf(300, (index) => ["array", { elems: [`k${index + 1}`, `k${index + 1}`] }]),
      k300: "int",
    };
    expect(linesOf("k0", {}, schemas)).toHaveLength(300 * 4 - 1);
  });

  test("stops after 20,000 parts", () => {
    const lines = linesOf(["hash", { keys: keysOf(20_001, () => "negint") }]);
    expect([lines.length, lines.at(-1)]).toEqual([40_003, "The description stops here, after 20000 parts"]);
  });

  test("escapes control characters", () => {
    expect(linesOf(["str", { summary: "a\x1b[2J", description: "b\n\nc", match: "\n" }])).toEqual([
      "text, must match regex pattern \\n",
      "  > a\\u001b[2J",
      "  > b",
      "  >",
      "  > c",
    ]);
  });

  test("gives a user's rule its own summary", () => {
    const filters = { "My::shout": { summary: "Make it loud", run: String } };
    const sah = loose.createSah({ filters, locales: { fr: { "Make it loud": "Crie" } } });
    const schema = ["str", { prefilters: ["My::shout"] }];
    expect(sah.describeSchema(schema, { lang: "fr" })).toBe("texte, passe d’abord par My::shout (crie)");
  });

  test("refuses an unknown format", () => {
    expect(() => loose.describeSchema("int", { format: "markdwn" })).toThrow('Did you mean "markdown"?');
  });
});

describe("Markdown", () => {
  const format = "markdown";

  test("of a realistic order is as recorded", async () => {
    await expect(`${linesOf("order", { format }, shop).join("\n")}\n`).toMatchFileSnapshot("__snapshots__/order.md");
  });

  test("keeps plain code spans and escapes the rest", () => {
    const inner = ["int", { description: "Use `a_b`, not `<b>`\nor [x](y) | *z*" }];
    expect(linesOf(["hash", { summary: "1. # <i>", keys: { "a|b": inner } }], { format })).toEqual([
      "1\\. \\# &lt;i&gt;",
      "",
      "hash, no other keys are allowed",
      "",
      "| Field | Type | Rules | Description |",
      "| --- | --- | --- | --- |",
      '| \\["a&#124;b"\\] | integer | optional | Use `a_b`, not \\`&lt;b&gt;\\` or \\[x\\](y) &#124; \\*z\\* |',
    ]);
  });

  test.each([
    ["See https://example.com/a_b?c=1.", "See `https://example.com/a_b?c=1`."],
    ["(WWW.example.com) or ftp://é.example", "(`WWW.example.com`) or `ftp://`é.example"],
    ["Ask ayu@example.com, or @ayu", "Ask `ayu@example.com`, or `@ayu`"],
    ["`a`www.example.com`b`", "`a` `www.example.com` `b`"],
    ["`https://example.com` at 3 @ 5", "`https://example.com` at 3 @ 5"],
  ])("makes no link of %s", (summary, line) => {
    expect(linesOf(["int", { summary }], { format })[0]).toBe(line);
  });

  test("makes no link of a key or an argument", () => {
    const keys = { "www.example.com": ["str", { is: "https://example.com", default: "ayu@example.com" }] };
    const text = linesOf(["hash", { keys }], { format }).join("\n");
    expect(text.replace(/`[^`]+`/g, "")).not.toContain("example");
  });

  test("has no HTML, no link and whole rows, whatever the schema's text", () => {
    const piece = fc.constantFrom(
      "|",
      "\\",
      "`",
      "\n",
      "\r",
      "<b>",
      "[a](b)",
      "# ",
      "- ",
      "```",
      "    ",
      "a",
      "\u2028",
    );
    const text = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(""));
    const property = fc.property(text, text, (one, other) => {
      const notes = { name: `n${one}`, summary: `${other}s`, description: one };
      const inner = ["str", { ...notes, is: one, min_len: 1, "min_len.human": other }];
      const lines = linesOf(["hash", { ...notes, keys: { [other]: inner } }], { format });
      expect(lines.join("\n").replace(/\\./g, "x")).not.toMatch(/[<>[\r\u2028]|^(#|- |```| {4})/m);
      expect(lines.filter((line) => line.includes("|")).map((line) => line.split("|").length)).toEqual([6, 6, 6]);
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });
});
