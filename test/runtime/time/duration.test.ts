import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as time from "../../../src/runtime/time/index.js";

const { timeZoneNamed: _, unlessTimed: __, isTimeOfDay, ...readers } = time;

describe.each([
  {
    name: "secondsFromIsoDuration",
    reads: { "P1Y2M3W4DT5H6M7.5S": 38_995_567.5, P1M: 2_629_800, PT1M: 60, PT0S: 0, "PT1,1H": 3960, PT36H: 129_600 },
    refuses: ["P", "PT", "P1DT", "P1H", "PT1D", "P1D1Y", "P-1D", "P1.D", "P1.2.3D", "1D", `P${"9".repeat(400)}D`],
  },
  {
    name: "secondsFromClock",
    reads: { "1:30:00": 5400, "1:30": 5400, "100:00:01": 360_001, "0:00:01.25": 1.25 },
    refuses: ["1:60", "1:00:60", "90", "1:", ":30", "1:30.5", "-1:00", "1:00:00:00"],
  },
  {
    name: "secondsFromWords",
    reads: {
      "1h 30m": 5400,
      "1h30m": 5400,
      "2 days": 172_800,
      "90s": 90,
      "1.1 Hours": 3960,
      ".5d": 43_200,
      "500ms": 0.5,
      "9ms": 0.009,
      "1 year, 1 month and 1 week": 34_792_200,
    },
    refuses: ["", "90", "h", "1h 30", "1 parsec", "1M", "-1h", "1h,", "1h and", "1,5h", "in 1h", "1h ago"],
  },
  {
    name: "timeOfDayFromText",
    reads: { "9:05": "09:05:00", "09:05:07": "09:05:07", "0:0:0": "00:00:00", "23:59:59.000": "23:59:59" },
    refuses: ["24:00", "9:60", "9:05:60", "9", "9:05:07.5", "9:05 pm", "9:05\n"],
  },
])("$name", ({ name, reads, refuses }) => {
  it.each(Object.entries(reads))("reads %s", (text, expected) => expect(readers[name](text)).toBe(expected));
  it.each(refuses)("refuses %j", (text) => expect(readers[name](text)).toBeUndefined());
});

it("takes only HH:MM:SS as a final time of day", () => {
  const values = ["09:05:07", "23:59:59", "9:05:07", "09:05", "24:00:00", ["09:05:07"]];
  expect(values.filter(isTimeOfDay)).toEqual(["09:05:07", "23:59:59"]);
});

describe.each(Object.entries(readers))("%s", (_name, read) => {
  it("refuses whatever is not text or a number", () => {
    const others = fc
      .anything({ withNullPrototype: true, withBigInt: true })
      .filter((value) => typeof value === "object");
    fc.assert(
      fc.property(others, (value) => read(value) === undefined),
      { seed: 2 },
    );
  });

  it("refuses a long run of anything without backtracking over it", () => {
    for (const start of ["", "P", "PT", "1:", "1h", "2024-01-01T00:00:00."]) {
      for (const run of ["1", " ", "1s"]) expect(read(`${start}${run.repeat(100_000)}!`)).toBeUndefined();
    }
  });
});
