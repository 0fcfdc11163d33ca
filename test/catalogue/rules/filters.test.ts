import { describe, expect, it } from "vitest";
import { accepts, check, deepFreeze, explain, load, loose, parse } from "../../support/validate.js";

/** What one filter makes of a value, which the validator and its source code must agree on. */
function filtered(rule, data, options = {}) {
  const schema = ["any", { prefilters: [rule] }];
  const result = check(schema, deepFreeze(data), options);
  expect(load(loose.compile(schema, { returnType: "obj", ...options }))(data)).toEqual(result);
  return result.valid ? result.value : { refused: result.errors[0].message };
}

describe("filters that change a value", () => {
  it.each([
    ["Str::trim", "\t tea \n", "tea"],
    ["Str::ltrim", "\t tea \n", "tea \n"],
    ["Str::rtrim", "\t tea \n", "\t tea"],
    ...["downcase", "lc", "lowercase"].map((name) => [`Str::${name}`, "THÉ", "thé"]),
    ...["upcase", "uc", "uppercase"].map((name) => [`Str::${name}`, "thé", "THÉ"]),
    ["Str::lcfirst", "ÉTÉ", "éTÉ"],
    ["Str::ucfirst", "𐐨b", "𐐀b"],
    ["Str::ucfirst", "", ""],
    ["Str::remove_whitespace", " a\tb\u00a0c\n", "abc"],
    ["Str::remove_nondigit", "+62 (21) 55-0", "6221550"],
    ["Str::remove_non_latin_alphanum", "thé_4 U", "th4U"],
    ["Str::underscore_non_latin_alphanum", "a 🍵b", "a__b"],
    ["Str::underscore_non_latin_alphanums", "a 🍵b!", "a_b_"],
    ["Str::oneline", "a\r\nb\n\nc\u2028", "a b  c "],
    ["Str::ensure_trailing_newline", "tea", "tea\n"],
    ["Str::ensure_trailing_newline", "tea\n", "tea\n"],
    ["Str::ensure_trailing_newline", "", ""],
    ["Str::remove_comment", "a = 1  # one # two\r\nb // c #", "a = 1\r\nb // c"],
    [["Str::remove_comment", { style: "cpp" }], "a # b // c\nd", "a # b\nd"],
    [["Str::replace_map", { map: { uk: "gb" } }], "uk", "gb"],
    [["Str::replace_map", { map: { uk: "gb" } }], "ukulele", "ukulele"],
    [["Str::replace_map", { map: { uk: null } }], "uk", "uk"],
    [["Str::replace_map", { map: { 0: "none" } }], 0, "none"],
    [["Str::replace_map", { map: {} }], "constructor", "constructor"],
    [["Str::replace_map", { map: JSON.parse('{"__proto__": "safe"}') }], "__proto__", "safe"],
    [["Str::wrap", { columns: 8 }], "one two three  four\n\nfive", "one two\nthree\nfour\n\nfive"],
    ["Str::wrap=columns,4", "🍵🍵🍵🍵🍵 a", "🍵🍵🍵\n🍵🍵\na"],
    ["Str::wrap", `${"x".repeat(69)} y z`, `${"x".repeat(69)} y\nz`],
    [["Str::try_center", { width: 4 }], "🍵", " 🍵  "],
    ["Array::arrayify", "tea", ["tea"]],
    ["Array::arrayify", ["tea"], ["tea"]],
    ["Array::remove_undef", [0, null, , "", undefined], [0, ""]],
    ["Array::uniq", [7, "7", { a: 1, b: 2 }, 7, { b: 2, a: 1 }, null, undefined], [7, "7", { a: 1, b: 2 }, null]],
    ["Array::uniqstr", [7, "7", "7.0", "a", "A"], [7, "7.0", "a", "A"]],
    ["Array::uniqnum", ["7.0", 7, "a", "b", "a"], ["7.0", "a", "b"]],
    ["Float::ceil", -0.5, 0],
    ["Float::ceil", 4.01, 5],
    ["Float::floor", -4.01, -5],
    ["Float::round", 2.5, 2],
    ["Float::round", -3.5, -4],
    ["Float::round", 2.51, 3],
    ["Float::round", Infinity, Infinity],
    [["Float::floor", { nearest: 0.1 }], 0.3, 0.3],
    [["Float::ceil", { nearest: 0.01 }], 0.07, 0.07],
    [["Float::ceil", { nearest: 0.25 }], 1.26, 1.5],
    [["Float::round", { nearest: 0.01 }], 1.015, 1.02],
    [["Float::round", { nearest: 1e-7 }], 3.3e-7, 3e-7],
    [["Float::round", { nearest: 500 }], 1260, 1500],
    [["Float::round", { nearest: 0.01 }], 1e308, 1e308],
    ["JSON::decode", '{"a": [1]}', { a: [1] }],
    ["JSON::decode_str", "null", null],
    ["Str::try_decode_json", "[1]", [1]],
    ["Str::try_decode_json", "[1", "[1"],
    ["Str::maybe_convert_to_re", "/a+/", /a+/u],
    ["Str::maybe_convert_to_re", "/usr/bin", "/usr/bin"],
    ["Str::maybe_eval", "() => 1", "() => 1"],
  ])("%j makes of %j: %j", (rule, data, expected) => {
    expect(filtered(rule, data)).toStrictEqual(expected);
  });

  it("pass over other kinds of value", () => {
    expect(["Str::ltrim", "Array::uniq", "Float::ceil", "JSON::decode"].map((rule) => filtered(rule, true))).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });

  it.each(["Array::uniq", "Array::remove_undef", "Array::arrayify"])(
    "%s keeps an array that needs no change",
    (rule) => {
      const list = [1, 2];
      expect(filtered(rule, list)).toBe(list);
    },
  );

  it("give a fresh copy of a replacement that is a container", () => {
    const replace = loose.genFilter([["Str::replace_map", { map: { none: [] } }]]);
    replace("none").push(1);
    expect(replace("none")).toEqual([]);
  });

  it("refuse cyclic data rather than throw", () => {
    const list = [];
    list.push(list);
    expect(explain(["array", { prefilters: ["Array::uniq"] }], list)).toBe("Nested too deeply, or cyclic");
  });
});

describe("filters that check a value", () => {
  it.each([
    [["Str::check", { min_len: 2 }], "ab", "🍵", "Length must be at least 2"],
    [["Str::check", { min_len: 1, max_len: 1 }], "🍵", "ab", "Length must be at most 1"],
    [["Str::check", { match: "\\A\\d+\\z" }], "42", "4x", "Must match regex pattern \\A\\d+\\z"],
    [["Str::check", { in: ["a", "b"] }], "b", "c", 'Must be one of "a", "b"'],
    ["Str::check_lowercase", "thé 2", "thÉ", "Must be in lower case"],
    ["Str::check_uppercase", "THÉ 2", "THé", "Must be in upper case"],
    ["Str::check_oneline", "a\tb", "a\n", "Must not contain a line break"],
    [["Str::try_center", { width: 2 }], "ab", "abc", "Length must be at most 2"],
    ["Array::check_uniq", [1, "1"], [[1], [1]], "Must not contain duplicates"],
    [["Array::check_uniq", { reverse: 1 }], [1, 1], [], "Must contain a duplicate"],
    ["Array::check_uniqstr", ["a", "A"], [1, "1"], "Must not contain duplicates"],
    [["Array::check_uniqstr", { ci: true }], ["A", "b"], ["a", "A"], "Must not contain duplicates"],
    ["Array::check_uniqnum", ["1", 2], ["1e1", 10], "Must not contain duplicates"],
    ["Float::check_int", -4, 4.5, "Must be a whole number"],
    ["Float::check_has_fraction", -4.5, 4, "Must not be a whole number"],
    ["JSON::check_decode", "null", "nil", "String is not a valid JSON text"],
    ["JSON::check_decode_array", "[]", "{}", "Must be the JSON text of an array"],
    ["JSON::check_decode_hash", "{}", "null", "Must be the JSON text of a hash"],
    ["JSON::decode", 1, "{", "String is not a valid JSON text"],
    ["Str::maybe_convert_to_re", "a(", "/a(/", "Must be a regex pattern"],
  ])("%j lets %j through and refuses %j", (rule, good, bad, refused) => {
    expect([filtered(rule, good), filtered(rule, bad)]).toEqual([good, { refused }]);
  });
});

describe("a prefilter of numbers", () => {
  it("sees numeric text, which cannot slip past it", () => {
    expect(parse(["int", { prefilters: ["Float::floor"] }], "7.9")).toBe(7);
    expect(parse(["float", { prefilters: ["Float::floor"] }], "7.9")).toBe(7);
    expect(accepts(["num", { prefilters: ["Float::check_int"] }], "7.9")).toBe(false);
  });

  it("leaves text to the type check if it is no safe number, or under strict", () => {
    const schema = ["int", { prefilters: ["Float::floor"] }];
    const errors = [explain(schema, "x"), explain(schema, "9007199254740993"), explain(schema, "7", { strict: true })];
    expect(errors).toEqual(Array(3).fill("Not of type integer"));
  });
});

describe("Re::re_from_str", () => {
  it.each([
    [{}, "/^a.c$/is", "A\nC", "xabc"],
    [{}, "qr(a+)", "baa", "b"],
    [{}, "a.(c)", "xa.(c)", "abc"],
    [{}, "qr/a/", "qr/a/", "a"],
    [{ always_quote: 1 }, "/a+/", "/a+/", "aa"],
    [{ anchored: 1 }, "a.", "a.", "a.b"],
    [{ case_insensitive: 1 }, "a.", "A.", "Ab"],
    [{ case_insensitive: 1 }, "/a./i", "Ab", "A"],
  ])("with %j makes of %s a pattern that finds %j but not %j", (args, text, found, missed) => {
    const pattern = filtered(["Re::re_from_str", args], text);
    expect([pattern.test(found), pattern.test(missed)]).toEqual([true, false]);
  });
});

describe("a bad argument", () => {
  it.each([
    ["Str::replace_map", /needs the argument "map"/],
    [["Str::wrap", { colums: 4 }], /Did you mean "columns"/],
    [["Str::wrap", { columns: 1 }], /prefilters\[0\]: Str::wrap: "columns" must be from 2/],
    [["Str::try_center", { width: 1e10 }], /"width" must be from 0 to 100000/],
    [["Str::remove_comment", { style: "lisp" }], /"style" must be "shell" or "cpp"/],
    [["Str::check", { match: "(" }], /Invalid pattern/],
    [["Float::round", { nearest: 0 }], /"nearest" must be greater than 0/],
  ])("%j is a SchemaError", (rule, message) => {
    expect(() => loose.genFilter([rule])).toThrow(message);
    expect(() => loose.genFilter([rule])).toThrow(loose.SchemaError);
  });
});
