import { describe, expect, it } from "vitest";
import { check, load, loose, parse } from "../../support/validate.js";

/** The final value or the first error, which the validator and its source code must agree on. */
function outcome(schema, data) {
  const result = check(schema, data);
  expect(load(loose.compile(schema, { returnType: "obj" }))(data)).toEqual(result);
  return result.valid ? result.value : result.errors[0].message;
}

const using = (type, rule) => [type, { "x.coerce_rules": [rule] }];
const [noInteger, noNumber] = [outcome("int", "?"), outcome("float", "?")];

it.each([
  ["int", "convert_en_dow_name_to_num", { Mo: 1, SUNDAY: 7, 3: 3, senin: noInteger, constructor: noInteger }],
  ["int", "convert_id_dow_name_to_num", { "Jum'at": 5, mg: 7, mon: noInteger }],
  ["int", "convert_en_or_id_dow_name_to_num", { tue: 2, Selasa: 2 }],
  ["int", "convert_en_month_name_to_num", { Sept: 9, december: 12, mei: noInteger }],
  ["int", "convert_id_month_name_to_num", { AGT: 8, pebruari: 2, aug: noInteger }],
  ["int", "convert_en_or_id_month_name_to_num", { may: 5, mei: 5 }],
  ["int", "tz_offset_strings", { UTC: 0, "-00": 0, "GMT+700": 25200, "-05:30": -19800, 60: 60, "": noInteger }],
  ["float", "suffix_datasize", { "2 KB": 2048, "1.1ki": 1100, "3b": 3, "1e3": 1000, "1e": noNumber, "1ib": noNumber }],
  ["float", "suffix_filesize", { "1.5G": 1.5 * 2 ** 30, "1EB": 2 ** 60, "-1k": noNumber }],
  ["float", "num_en", { "-12,345.5": -12345.5, "1,000e2": 1e5, ".5": 0.5, "1,23": noNumber, "1,000 kg": noNumber }],
])("to %s by From_str::%s", (type, rule, expected) => {
  const schema = using(type, `From_str::${rule}`);
  expect(Object.fromEntries(Object.keys(expected).map((text) => [text, outcome(schema, text)]))).toEqual(expected);
});

it.each([
  ["Array::check_elems_numeric_sorted", [[], [2, "2", "10"]], [[2, 1], ["a"], [1, null]], "ascending order"],
  ["Array::check_elems_numeric_reverse_sorted", [[2, 2, -1]], [[1, 2]], "descending order"],
  ["Array::check_elems_numeric_monotonically_increasing", [[1, 1.5]], [[1, 1]], "strictly ascending"],
  ["Array::check_elems_numeric_monotonically_decreasing", [[1.5, 1]], [[1, 1]], "strictly descending"],
  [
    "Array::check_elems_int_contiguous",
    [[-1, 0, 1]],
    [
      [1, 3],
      [2, 1],
      [0.5, 1.5],
    ],
    "consecutive",
  ],
  ["IntRange::check_int_range", ["7", "-9--2 , 9 - 10"], ["", "1,", " 1", "1,10-9", "1-2-3"], "such as 1,3-5"],
  ["IntRange::check_uint_range", ["0,2-2"], ["-1", "0--0"], "from 0 up"],
  ["IntRange::check_simple_int_range", ["-1-2"], ["1", "1-2,3-4"], "such as 3-5"],
  ["IntRange::check_simple_uint_range", ["1-2"], ["-1-2"], "from 0 up"],
])("%s keeps %j and refuses %j", (rule, kept, refused, words) => {
  const schema = ["any", { prefilters: [rule] }];
  for (const data of kept) expect(outcome(schema, data)).toEqual(data);
  for (const data of refused) expect(outcome(schema, data)).toContain(words);
});

it("Str::replace_dashes_with_underscores replaces each dash", () => {
  expect(outcome(["str", { prefilters: ["Str::replace_dashes_with_underscores"] }], "a--b-c")).toBe("a__b_c");
});

describe("the old spelling of a coercion rule", () => {
  it.each([
    ["str", "str_tolower", "TEA", "tea"],
    ["str", "str_to_upper", "tea", "TEA"],
    ["array", "str_comma_sep", "a,b", ["a", "b"]],
    ["date", "float_epoch_always", 1, new Date(1000)],
    ["date", "!float_epoch", 1e9, "Not of type date"],
  ])("to %s: %s", (type, rule, data, expected) => {
    expect(outcome(using(type, rule), data)).toEqual(expected);
  });

  it("is only for the rule's own types", () => {
    expect(() => parse(using("int", "str_tolower"), 1)).toThrow('Unknown coercion rule "str_tolower"');
  });
});

it("a user's own schemas and rules hide these names", () => {
  const sah = loose.createSah({ schemas: { true: "str" }, coerceRules: { str_tolower: () => "mine" } });
  expect(sah.genValidator(using("true", "str_tolower"), { returnType: "val" })("TEA")).toBe("mine");
});

it.each([
  ["prefilters", "filters"],
  ["x.coerce_rules", "coerceRules"],
  ["x.default_value_rules", "defaultRules"],
])("an unknown rule in %s says how to add one", (clause, option) => {
  expect(() => parse(["str", { [clause]: ["Shop::code"] }], "")).toThrow(`To add it, use createSah({ ${option} }).`);
});
