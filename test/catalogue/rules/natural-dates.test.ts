import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { loose } from "../../support/validate.js";

// A Wednesday.
beforeEach(() => void vi.setSystemTime(new Date("2031-05-14T10:20:30Z")));
afterEach(() => void vi.useRealTimers());

function read(text, rule = "From_str::natural", options = {}) {
  const [valid, date] = loose.genValidator(["date", { "x.coerce_rules": [rule] }], {
    returnType: "bool+val",
    ...options,
  })(text);
  return valid ? date.toISOString().replace(/(?:T00:00:00)?\.000Z/, "") : "refused";
}

it.each([
  ["now", "2031-05-14T10:20:30"],
  [" Today", "2031-05-14"],
  ["yesterday 17:30", "2031-05-13T17:30:00"],
  ["tomorrow at 5pm", "2031-05-15T17:00:00"],
  ["5pm tomorrow", "2031-05-15T17:00:00"],
  ["noon", "2031-05-14T12:00:00"],
  ["12am", "2031-05-14"],
  ["2 days ago", "2031-05-12T10:20:30"],
  ["5 mins ago", "2031-05-14T10:15:30"],
  ["in 3 hours", "2031-05-14T13:20:30"],
  ["3 weeks from now", "2031-06-04T10:20:30"],
  ["a month ago", "2031-04-14T10:20:30"],
  ["next week", "2031-05-21"],
  ["last month", "2031-04-01"],
  ["next year", "2032-01-01"],
  ["monday", "2031-05-12"],
  ["fri", "2031-05-16"],
  ["next sunday", "2031-05-25"],
  ["last wednesday", "2031-05-07"],
  ["next monday at 9:15am", "2031-05-19T09:15:00"],
  ["9 may 2030", "2030-05-09"],
])("reads %j", (text, expected) => expect(read(text)).toBe(expected));

it.each([
  "",
  "soon",
  "2 days",
  "in 2 days ago",
  "week",
  "13pm",
  "25:00",
  "next 5pm monday",
  "999999999 years ago",
  "constructor",
])("refuses %j", (text) =>
  expect([read(text), read(text, "From_str::natural_jakarta")]).toEqual(["refused", "refused"]),
);

it("goes by the days of its zone, and keeps to the end of a month", () => {
  vi.setSystemTime(new Date("2031-03-30T22:30:00Z"));
  const paris = { timeZone: "Europe/Paris" };
  expect(read("today", "From_str::natural_jakarta")).toBe("2031-03-30T17:00:00");
  expect(read("today", "From_str::natural_utc", paris)).toBe("2031-03-30");
  // The clocks went forward in between.
  expect(read("1 day ago", "From_str::natural", paris)).toBe("2031-03-29T23:30:00");
  expect(read("1 month ago")).toBe("2031-02-28T22:30:00");
});
