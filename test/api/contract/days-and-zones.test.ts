import { expect, test } from "vitest";
import { loose } from "../../support/validate.js";

test.each([
  ["2030-07-01", "UTC", true],
  ["2030-07-01T00:00:00.000Z", "UTC", true],
  ["2030-07-01T12:30:00Z", "UTC", false],
  ["2030-07-01T00:00:00.001Z", "UTC", false],
  [1_909_094_400, "UTC", true],
  [1_909_094_401, "UTC", false],
  ["2030-07-01", "Asia/Tokyo", true],
  ["2030-06-30T15:00:00Z", "Asia/Tokyo", true],
  ["2030-07-01T12:30", "Asia/Tokyo", false],
  ["1960-07-01", "America/New_York", true],
  // The clocks skipped this midnight.
  ["2018-11-04", "America/Sao_Paulo", true],
])("a datenotime reads %s in %s: %s", (data, timeZone, isValid) => {
  expect(loose.genValidator("datenotime", { timeZone })(data)).toBe(isValid);
});

test("a rule that a datenotime names cannot bring in a time", () => {
  const isDay = loose.genValidator(["datenotime", { "x.coerce_rules": ["From_str::date_parse"] }]);
  expect(["May 9, 2031", "May 9, 2031 4:30 pm"].map((text) => isDay(text))).toEqual([true, false]);
});

test.each(["Asia/Kolkata", "Asia/Calcutta", "US/Pacific", "Etc/GMT+5", "EST5EDT", "EST", "CET", "GB", "utc"])(
  "%s is a time zone",
  (timeZone) => {
    expect(loose.genValidator("date", { timeZone })("2030-07-01")).toBe(true);
  },
);

test.each([
  ["BST", 'Did you mean "Europe/London" or "Asia/Dhaka"?'],
  ["pst", 'Did you mean "America/Los_Angeles"?'],
  ["CEST", 'Did you mean "Europe/Paris"?'],
  ["SystemV/EST5", "Use an IANA name"],
])("%s is no time zone", (timeZone, advice) => {
  expect(() => loose.genValidator("date", { timeZone })).toThrow(advice);
});
