import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { dateFromEpoch, dateFromText, timeZoneNamed } from "../../../src/runtime/time/index.js";

describe("dateFromText", () => {
  it.each([
    ["2024-02-29", "2024-02-29T00:00:00.000Z"],
    ["2000-02-29", "2000-02-29T00:00:00.000Z"],
    ["0000-02-29", "0000-02-29T00:00:00.000Z"],
    ["0099-12-31", "0099-12-31T00:00:00.000Z"],
    ["2024-05-06T07:08", "2024-05-06T07:08:00.000Z"],
    ["2024-05-06 07:08:09", "2024-05-06T07:08:09.000Z"],
    ["2024-05-06t07:08:09.5z", "2024-05-06T07:08:09.500Z"],
    ["2024-05-06T23:59:59,999999999Z", "2024-05-06T23:59:59.999Z"],
    ["2024-05-06T07:08:09+07", "2024-05-06T00:08:09.000Z"],
    ["2024-05-06T07:08:09-00:30", "2024-05-06T07:38:09.000Z"],
    ["2024-05-06 07:08:09 +0545", "2024-05-06T01:23:09.000Z"],
    ["20240506T070809Z", "2024-05-06T07:08:09.000Z"],
  ])("reads %s", (text, expected) => {
    expect(dateFromText(text)?.toISOString()).toBe(expected);
  });

  it.each([
    ...["2023-02-29", "1900-02-29", "2024-02-30", "2024-04-31", "2024-13-01", "2024-00-10", "2024-01-00"],
    ...["2024-01-01T24:00", "2024-01-01T10:60", "2024-01-01T23:59:60Z", "2024-01-01T10:00+24:00", "2024-01-01T"],
    ...["2024", "2024-01", "20240101", "1700000000", "2024-1-1", " 2024-01-01", "2024-01-01\n", "2024-01-01Z"],
    ...["-000000-01-01", "+275760-09-13T00:00:01Z", "+999999-01-01", "May 6, 2024", "", 2024, null],
  ])("refuses %j", (text) => {
    expect(dateFromText(text)).toBeUndefined();
  });

  it("reads back whatever toISOString writes", () => {
    const roundTrip = (date) => expect(dateFromText(date.toISOString())).toEqual(date);
    fc.assert(
      fc.property(fc.date({ noInvalidDate: true }), (date) => void roundTrip(date)),
      { seed: 1 },
    );
  });
});

describe("timeZoneNamed", () => {
  it.each([
    ["Asia/Jakarta", "2024-01-01", "2023-12-31T17:00:00.000Z"],
    ["Asia/Jakarta", "2024-01-01T00:00Z", "2024-01-01T00:00:00.000Z"],
    ["Europe/London", "2024-01-01T12:00:00.250", "2024-01-01T12:00:00.250Z"],
    ["America/New_York", "2024-03-10T01:59", "2024-03-10T06:59:00.000Z"],
    ["America/New_York", "2024-03-10T02:30", "2024-03-10T07:30:00.000Z"],
    ["America/New_York", "2024-03-10T03:00", "2024-03-10T07:00:00.000Z"],
    ["America/New_York", "2024-11-03T01:30", "2024-11-03T05:30:00.000Z"],
    ["America/New_York", "2024-11-03T02:00", "2024-11-03T07:00:00.000Z"],
    ["America/New_York", "0050-01-01", "0050-01-01T04:56:02.000Z"],
    ["Australia/Lord_Howe", "2024-10-06T02:15", "2024-10-05T15:45:00.000Z"],
    ["Pacific/Apia", "2011-12-30T12:00", "2011-12-30T22:00:00.000Z"],
    ["Asia/Tokyo", "+275760-09-13", "+275760-09-12T15:00:00.000Z"],
    ["America/New_York", "+275760-09-13", undefined],
    ["America/New_York", "2024-02-30", undefined],
  ])("in %s, reads %s", (name, text, expected) => {
    expect(dateFromText(text, timeZoneNamed(name))?.toISOString()).toBe(expected);
  });

  it.each(["Mars/Olympus", "", undefined])("refuses the name %j", (name) => {
    expect(() => timeZoneNamed(name)).toThrow(RangeError);
  });

  it("needs no Intl for UTC", () => {
    vi.stubGlobal("Intl", undefined);
    try {
      expect(dateFromText("1970-01-02", timeZoneNamed("UTC"))?.getTime()).toBe(86_400_000);
    } finally {
      vi.unstubAllGlobals();
    }
  });
});

describe("dateFromEpoch", () => {
  it.each([
    [1e8, 1e11],
    [1e11, 1e14],
    ["1700000000", 1_700_000_000_000],
    ["1700000000.001", 1_700_000_000_001],
  ])("reads %j", (value, expected) => {
    expect(dateFromEpoch(value)?.getTime()).toBe(expected);
  });

  it.each([0, 2024, 1e8 - 1, 1e11 + 1, 1.7e12, -1e9, Number.NaN, "1e9", "0x7fffffff", " 1700000000", 10n ** 9n, null])(
    "refuses %s",
    (value) => expect(dateFromEpoch(value)).toBeUndefined(),
  );
});
