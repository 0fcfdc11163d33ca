import type { Zone } from "./zone.js";

// Both forms capture year, month, day, hour, minute, second, fraction and offset.
const extendedForm =
  /^(\d{4}|[-+]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z| ?[-+]\d\d(?::?\d\d)?)?)?$/i;
// Without a time, this form would be bare digits, which might be an epoch.
const basicForm = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?(Z|[-+]\d\d(?:\d\d)?)?$/i;

/** The start of a day in UTC, or NaN if the calendar has no such day. */
function midnightOf(year: number, month: number, day: number): number {
  // `Date.UTC` would read a year below 100 as one of the 1900s.
  const date = new Date(0);
  const time = date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && !Object.is(year, -0) ? time : Number.NaN;
}

/** Milliseconds since midnight, or NaN if no clock shows this. */
function clockTime(hour: number, minute: number, second: number): number {
  return hour < 24 && minute < 60 && second < 60 ? (hour * 3600 + minute * 60 + second) * 1000 : Number.NaN;
}

/** The milliseconds in `Z`, `+07`, `-0330` or `+05:45`. */
function offsetOf(text: string): number {
  const digits = text.replace(/\D/g, "");
  return (text.includes("-") ? -1 : 1) * clockTime(Number(digits.slice(0, 2)), Number(digits.slice(2)), 0);
}

/**
 * Reads an ISO 8601 calendar date, with or without a time. Text without an offset is in `zone`, or else in UTC.
 * Digits past the millisecond are dropped. Returns `undefined` for anything else.
 */
export function dateFromText(text: unknown, zone?: Zone): Date | undefined {
  const parts = typeof text === "string" && (extendedForm.exec(text) ?? basicForm.exec(text));
  if (!parts) return undefined;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", offset] = parts;
  const wallClock =
    midnightOf(Number(year), Number(month), Number(day)) +
    clockTime(Number(hour), Number(minute), Number(second)) +
    Number(fraction.slice(0, 3).padEnd(3, "0"));
  if (Number.isNaN(wallClock)) return undefined;
  const date = new Date(offset ? wallClock - offsetOf(offset) : (zone?.(wallClock) ?? wallClock));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/**
 * Reads epoch seconds, as a number or decimal text. Only 10^8 to 10^11 (the years 1973 to 5138) will do, so that
 * a year or a count of milliseconds is refused rather than misread.
 */
export function dateFromEpoch(value: unknown): Date | undefined {
  const seconds = typeof value === "string" && /^\d+(?:\.\d+)?$/.test(value) ? Number(value) : value;
  if (typeof seconds !== "number" || !(seconds >= 1e8 && seconds <= 1e11)) return undefined;
  return new Date(Math.round(seconds * 1000));
}

/** Gives `undefined` for a date with a time of day, and else `value`. A day may start in `zone` or in UTC. */
export function unlessTimed<Value>(value: Value, zone?: Zone): Value | undefined {
  if (!(value instanceof Date)) return value;
  if (Number.isNaN(value.getTime())) return undefined;
  const day = 86_400_000;
  const time = value.getTime();
  const midnight = Math.floor(time / day) * day;
  const isStart = time === midnight || zone?.(midnight) === time || zone?.(midnight + day) === time;
  return isStart ? value : undefined;
}
