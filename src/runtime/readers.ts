import { readRegExp } from "./pattern/index.js";
import {
  dateFromEpoch,
  dateFromText,
  isTimeOfDay,
  secondsFromClock,
  secondsFromIsoDuration,
  secondsFromWords,
  timeOfDayFromText,
  type Zone,
} from "./time/index.js";
import { isDate, isRegExp } from "./values/objects.js";
import { readNumber } from "./values/scalars.js";

/** Reads a `date`. */
export function readDate(value: unknown, zone?: Zone): Date | undefined {
  return isDate(value) ? value : (dateFromEpoch(value) ?? dateFromText(value, zone));
}

/** Reads a `duration`. */
export function readDuration(value: unknown): number | undefined {
  const seconds =
    readNumber(value) ?? secondsFromIsoDuration(value) ?? secondsFromClock(value) ?? secondsFromWords(value);
  return seconds !== undefined && seconds >= 0 ? seconds : undefined;
}

/** Reads a `timeofday`. */
export function readTimeOfDay(value: unknown): string | undefined {
  return isTimeOfDay(value) ? (value as string) : timeOfDayFromText(value);
}

/** Reads an `re`. */
export function readPatternText(value: unknown): RegExp | undefined {
  const result = readRegExp(value);
  return isRegExp(result) ? result : undefined;
}

/** The date at any number of epoch seconds, as a user's time parser gives them. */
export function dateFromSeconds(seconds: unknown): Date | undefined {
  const date = typeof seconds === "number" ? new Date(Math.round(seconds * 1000)) : undefined;
  return isDate(date) ? date : undefined;
}
