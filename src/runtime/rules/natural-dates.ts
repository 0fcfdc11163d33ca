import type { Zone } from "../time/zone.js";
import { dateFromEnglish } from "./dates.js";

const day = 86_400_000;
const weekdays = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const clock = /(?:^| )(?:at )?(noon|midnight|\d\d?(?::\d\d){0,2} ?[ap]m|\d\d?(?::\d\d){1,2})(?: |$)/;

/** A wall-clock time moved by whole days, weeks, months or years. A day that the month lacks becomes its last. */
function moved(wallClock: number, count: number, unit: string): number {
  if (unit === "day" || unit === "week") return wallClock + count * (unit === "day" ? day : 7 * day);
  const date = new Date(wallClock);
  const dayOfMonth = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count * (unit === "year" ? 12 : 1) + 1, 0);
  return date.setUTCDate(Math.min(dayOfMonth, date.getUTCDate()));
}

/** The wall-clock start of the day that some words name, or NaN. */
function dayNamed(words: string, today: number): number {
  const near = ["yesterday", "today", "tomorrow"].indexOf(words || "today");
  if (near !== -1) return today + (near - 1) * day;
  const [, turn, noun = ""] = /^(?:(last|this|next) )?([a-z]+)$/.exec(words) ?? [];
  const count = turn === "last" ? -1 : turn === "next" ? 1 : 0;
  const date = new Date(today);
  const weekday = weekdays.findIndex((name) => name === noun || name.slice(0, 3) === noun);
  if (weekday !== -1) return today + (7 * count + weekday - ((date.getUTCDay() + 6) % 7)) * day;
  if (!turn || !["day", "week", "month", "year"].includes(noun)) return Number.NaN;
  if (noun === "month") date.setUTCDate(1);
  if (noun === "year") date.setUTCMonth(0, 1);
  return moved(date.getTime(), count, noun);
}

/** The epoch time that some words name, or NaN. */
function timeNamed(words: string, now: number, zone: Zone): number {
  if (words === "now") return now;
  // A zone only goes from clocks to epoch time. Its offset near the present is found by trying it twice.
  const guess = 2 * now - zone(now);
  const wallClock = now + guess - zone(guess);
  const [, ahead, digits, unit = "", way] =
    /^(in )?(\d{1,9}|an?) (sec|min|second|minute|hour|day|week|month|year)s?( ago| from now)?$/.exec(words) ?? [];
  if (Boolean(ahead) !== Boolean(way)) {
    const count = (digits?.startsWith("a") ? 1 : Number(digits)) * (way === " ago" ? -1 : 1);
    const seconds = { sec: 1, min: 60, hou: 3600 }[unit.slice(0, 3)];
    const target = seconds ? Number.NaN : moved(wallClock, count, unit);
    return seconds ? now + count * seconds * 1000 : target && zone(target);
  }
  const time = clock
    .exec(words)?.[1]
    ?.replace("noon", "12:00")
    .replace("midnight", "0:00")
    .replace(/^\d+(?= ?[ap]m)/, "$&:00");
  const sinceMidnight = time ? Number(dateFromEnglish(`jan 1 1970 ${time}`)) : 0;
  const target = dayNamed(words.replace(clock, ""), Math.floor(wallClock / day) * day) + sinceMidnight;
  return target && zone(target);
}

/** Reads a date that is told from the present, such as "tomorrow at 5pm" or "2 days ago", or as `dateFromEnglish` does. */
export function dateFromNatural(text: string, zone: Zone = (wallClock) => wallClock): Date | undefined {
  const words = text.trim().toLowerCase().replace(/ +/g, " ");
  const date = new Date(words === "" ? Number.NaN : timeNamed(words, Date.now(), zone));
  return Number.isNaN(date.getTime()) ? dateFromEnglish(text, zone) : date;
}
