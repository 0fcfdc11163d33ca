import { afterEach, describe, expect, it, vi } from "vitest";
import { accepts, check, load, loose, parse } from "../../support/validate.js";

const using = (type, ...rules) => [type, { "x.coerce_rules": rules }];

/** The final value or the first error, which the validator and its source code must agree on. */
function outcome(schema, data, options = {}) {
  const result = check(schema, data, options);
  expect(load(loose.compile(schema, { returnType: "obj", ...options }))(data)).toEqual(result);
  return result.valid ? result.value : { refused: result.errors[0].message };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe("coercion rules", () => {
  it.each([
    ["array", "From_str::comma_sep", " a, b c ,,d, ", ["a", "b c", "", "d"]],
    ["array", "From_str::comma_sep", "", []],
    ["array", "From_str::comma_sep", 7, ["7"]],
    ["array", "From_str::comma_sep", ["a,b"], ["a,b"]],
    ["str", "From_str::to_lower", "THÉ", "thé"],
    ["str", "From_str::to_upper", "thé", "THÉ"],
    ["num", "From_str::percent", "1.1%", 0.011],
    ["num", "From_str::percent", "1.1", 1.1],
    ["int", "From_str::percent", "-300%", -3],
    ["int", "From_str::percent", "50%", { refused: "Not of type integer" }],
    ["float", "From_str::as_percent", "7 %", 0.07],
    ["float", "From_str::as_percent", 7, 0.07],
    ["float", "From_str::share", "1", 1],
    ["float", "From_str::share", "1%", 0.01],
    ["float", "From_str::share", 100.5, { refused: "Must be a share from 0 to 1, or from 0% to 100%" }],
    ["str", "From_str::to_ean13", 2004718305523, "2004718305523"],
    ["str", "From_str::to_ean13", "2004718305532", { refused: "The check digit is wrong" }],
    ["str", "From_str::to_ean8", "2031459", { refused: "Must have 8 digits" }],
    ["str", "From_str::to_isbn", "08044X9572", { refused: "Must have 10 or 13 digits" }],
    ["str", "From_str::to_isbn13", "2004718305523", { refused: "An ISBN of 13 digits must start with 978 or 979" }],
    [
      "str",
      "From_str::to_isbn10",
      "9791090636071",
      { refused: "Only an ISBN that starts with 978 has a form with 10 digits" },
    ],
    ["date", "From_float::epoch_ms", 1_700_000_000_123, new Date(1_700_000_000_123)],
    ["date", "From_float::epoch_ms", "1700000000", new Date(1_700_000_000)],
    ["date", "From_float::epoch_ms", "1970-01-02", new Date(86_400_000)],
    ["date", "From_float::epoch_ms", 9e15, { refused: "Not of type date" }],
    ...["", "_local", "_jakarta"].flatMap((zone) => [
      ["datetime", `From_float::epoch_always${zone}`, -1.5, new Date(-1500)],
      ["datetime", `From_float::epoch${zone}`, 1e9, new Date(1e12)],
      ["datetime", `From_float::epoch${zone}`, 2031, { refused: "Not of type date and time" }],
    ]),
  ])("to %s by %s: %j gives %j", (type, rule, data, expected) => {
    expect(outcome(using(type, rule), data)).toEqual(expected);
  });

  it("allow only one reading of a number as a date", () => {
    expect(() => loose.genValidator(using("date", "From_float::epoch_ms", "From_float::epoch"))).toThrow(
      "From_float::epoch_ms cannot be used beside From_float::epoch",
    );
  });

  it("run under strict when the schema names them", () => {
    expect(parse(using("array", "From_str::comma_sep"), "a,b", { strict: true })).toEqual(["a", "b"]);
  });

  it.each([
    ["!From_str::common_words", [true, false, false]],
    ["!From_float::zero_one", [false, true, true]],
    [
      ["From_str::common_words", { ci: 0 }],
      [true, true, false],
    ],
    ["From_str::common_words", [true, true, true]],
  ])("of bool can be changed: with %j, 1, yes and YES give %j", (rule, verdicts) => {
    expect([1, "yes", "YES"].map((data) => accepts(using("bool", rule), data))).toEqual(verdicts);
  });
});

describe("From_str::date_parse", () => {
  const read = (text) => outcome(using("date", "From_str::date_parse"), text, { timeZone: "Asia/Tokyo" });

  it.each([
    ["Fri, 09 May 2031 16:30:05 GMT", "2031-05-09T16:30:05Z"],
    ["9 May 2031 16:30 -0330", "2031-05-09T20:00:00Z"],
    ["Fri May 09 2031 16:30:05 GMT+0700 (Western Indonesia Time)", "2031-05-09T09:30:05Z"],
    ["Tuesday, September 9, 2031 12:30 am", "2031-09-08T15:30:00Z"],
    ["Sept 9, 2031, 4:30PM UTC", "2031-09-09T16:30:00Z"],
    ["2031/5/9", "2031-05-08T15:00:00Z"],
    ["2031-05-09T16:30Z", "2031-05-09T16:30:00Z"],
  ])("reads %s", (text, iso) => {
    expect(read(text)).toEqual(new Date(iso));
  });

  it.each(["February 30, 2031", "Maybe 9, 2031", "May 9, 2031 13:00 pm", "May 9, 2031 4:30 XYZ", "5/9/2031", "room 1"])(
    "refuses %s",
    (text) => {
      expect(read(text)).toEqual({ refused: "Not of type date" });
    },
  );
});

describe("Date::now", () => {
  it("is the time of each call", () => {
    const withDefault = loose.genDefaultValue(["Date::now"]);
    vi.useFakeTimers({ now: 5000 });
    const first = withDefault(null);
    vi.setSystemTime(9000);
    expect([first, withDefault(undefined), withDefault(123)]).toEqual([new Date(5000), new Date(9000), 123]);
  });
});

describe("the code of a stage", () => {
  it.each([
    ["VALIDATOR", () => loose.createSah().genValidator(["int", { min: 417 }]), "417"],
    ["FILTER", () => loose.genFilter(["Str::ltrim"]), "trimStart()"],
    ["COERCER", () => loose.genCoercer("array", { rules: ["From_str::comma_sep"] }), "splitAtCommas"],
    ["DEFAULT_VALUE", () => loose.genDefaultValue(["Date::now"]), "new Date()"],
  ])("goes to standard error only under LOG_SAH_%s_CODE", (purpose, make, fragment) => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    vi.stubEnv(`LOG_SAH_${purpose}_CODE`, "0");
    make();
    expect(log).not.toHaveBeenCalled();
    vi.stubEnv(`LOG_SAH_${purpose}_CODE`, "1");
    make();
    expect(log).toHaveBeenCalledWith(expect.stringContaining(fragment));
  });
});
