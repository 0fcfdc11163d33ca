import { dateFromText, type Zone } from "../time/index.js";
import { isDate } from "../values/objects.js";
import { readNumber } from "../values/scalars.js";

/** The date at any count, as a number or text, of `unit` milliseconds since 1970. */
export function dateFromCount(value: unknown, unit: number): Date | undefined {
  const date = new Date(Math.round((readNumber(value) ?? Number.NaN) * unit));
  return isDate(date) ? date : undefined;
}

const weekday = /^(?:sun|mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?)(?:day)?,? /;
const dayForms = [
  /^(?<day>\d\d?) (?<month>[a-z]{3,9}),? (?<year>\d{4})/,
  /^(?<month>[a-z]{3,9}) (?<day>\d\d?),? (?<year>\d{4})/,
  /^(?<year>\d{4})\/(?<month>\d\d?)\/(?<day>\d\d?)/,
];
const clock = /^(?:,? (\d\d?)(:\d\d(?::\d\d)?)(?: ?([ap])m)?(?: (gmt|utc?|z)?([-+]\d\d:?\d\d)?(?: \([^()]*\))?)?)?$/;
const monthNames = "january february march april may june july august september october november december";

function monthNumber(month: string): number {
  return Number(month) || monthNames.split(" ").findIndex((name) => name.startsWith(month)) + 1;
}

const twoDigits = (number: number | string): string => String(number).padStart(2, "0");

/**
 * Reads the dates of mail and HTTP headers and of `Date`'s own `toString`, and English ones such as `May 9, 2031`.
 * Unlike `Date.parse`, it knows nothing of the host's zone and refuses a day that the calendar lacks.
 */
export function dateFromEnglish(text: string, zone?: Zone): Date | undefined {
  const words = text.toLowerCase().replace(/ +/g, " ").replace(weekday, "");
  const found = dayForms.map((form) => form.exec(words)).find(Boolean);
  const time = found && clock.exec(words.slice(found[0].length));
  if (!time) return dateFromText(text, zone);
  const { year, month = "", day = "" } = found.groups as Record<string, string>;
  const [, hour = "0", minutes = ":00", half, universal, offset] = time;
  if (half && (Number(hour) < 1 || Number(hour) > 12)) return undefined;
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : hour;
  const calendar = `${year}-${twoDigits(monthNumber(month))}-${twoDigits(day)}`;
  return dateFromText(`${calendar}T${twoDigits(hours)}${minutes}${offset ?? (universal ? "Z" : "")}`, zone);
}
