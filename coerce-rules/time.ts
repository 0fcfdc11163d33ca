import { type Code, call, js } from "../src/model/code/index.js";
import { zoneArguments } from "../src/model/options/index.js";
import { dateFromCount, dateFromEnglish } from "../src/runtime/rules/dates.js";
import { dateFromNatural } from "../src/runtime/rules/natural-dates.js";
import {
  dateFromEpoch,
  dateFromText,
  secondsFromClock,
  secondsFromIsoDuration,
  secondsFromWords,
  timeOfDayFromText,
} from "../src/runtime/time/index.js";
import { readNumber } from "../src/runtime/values/scalars.js";
import { families } from "../src/vocabulary/data-types/index.js";
import { defineCoerceRule, type RuleContext } from "../src/vocabulary/definition/rules.js";

/** A default rule that reads text. */
const reading = <const Name extends string, const Type extends "duration" | "timeofday">(
  name: Name,
  types: Type,
  summary: string,
  read: (value: unknown) => unknown,
) =>
  ({
    name,
    types,
    summary,
    takes: "string",
    byDefault: true,
    coerce: ({ data }: RuleContext): Code => call(read, data),
  }) as const;

/** A rule that reads a count since 1970. A number has only one reading, so these shut each other out. */
const epochRule = <const Name extends string>(name: Name, summary: string, coerce: (context: RuleContext) => Code) =>
  ({
    name,
    types: families.dates,
    summary,
    takes: ["number", "string"],
    precludes: [/^From_float::epoch/],
    coerce,
  }) as const;

/** A rule that reads dates told from the present, in `timeZone` or else in that of the options. */
const naturalRule = <const Name extends string>(name: Name, summary: string, timeZone?: string) =>
  ({
    name,
    types: families.dates,
    summary,
    takes: "string",
    priority: 60,
    precludes: [/^From_str::natural/],
    coerce: ({ data, options }: RuleContext): Code =>
      call(dateFromNatural, data, ...zoneArguments({ ...options, timeZone: timeZone ?? options.timeZone })),
  }) as const;

const plausibleSeconds = ({ data }: RuleContext): Code => call(dateFromEpoch, data);
const anySeconds = ({ data }: RuleContext): Code => js`${dateFromCount}(${data}, 1000)`;

/** The rules of the date and time types. The default ones are how those types read their lax forms. */
export const timeRules = [
  defineCoerceRule({
    name: "From_float::epoch",
    types: families.dates,
    summary: "Epoch seconds from 10^8 to 10^11",
    takes: ["number", "string"],
    byDefault: true,
    coerce: plausibleSeconds,
  }),
  epochRule("From_float::epoch_always", "Epoch seconds of any size and sign", anySeconds),
  epochRule(
    "From_float::epoch_ms",
    "Epoch milliseconds of any size and sign, as Date.now() gives them",
    ({ data }) => js`${dateFromCount}(${data}, 1)`,
  ),
  // In Perl these set the zone of the resulting object. A Date has none, so only the names are left to keep.
  epochRule("From_float::epoch_local", "Another name for From_float::epoch", plausibleSeconds),
  epochRule("From_float::epoch_jakarta", "Another name for From_float::epoch", plausibleSeconds),
  epochRule("From_float::epoch_always_local", "Another name for From_float::epoch_always", anySeconds),
  epochRule("From_float::epoch_always_jakarta", "Another name for From_float::epoch_always", anySeconds),
  defineCoerceRule({
    name: "From_str::iso8601",
    types: families.dates,
    summary: "ISO 8601 text, in the zone of the timeZone option unless it has an offset",
    takes: "string",
    byDefault: true,
    coerce: ({ data, options }) => call(dateFromText, data, ...zoneArguments(options)),
  }),
  defineCoerceRule({
    name: "From_str::date_parse",
    types: families.dates,
    summary: "ISO 8601 text, the dates of HTTP and mail headers, and forms such as May 9, 2031 4:30 pm and 2031/5/9",
    takes: "string",
    coerce: ({ data, options }) => call(dateFromEnglish, data, ...zoneArguments(options)),
  }),
  naturalRule(
    "From_str::natural",
    "Words such as tomorrow at 5pm and 2 days ago, and all that From_str::date_parse reads",
  ),
  naturalRule("From_str::natural_local", "Another name for From_str::natural"),
  naturalRule("From_str::natural_utc", "From_str::natural in UTC", "UTC"),
  naturalRule("From_str::natural_jakarta", "From_str::natural in the time of Jakarta", "Asia/Jakarta"),
  reading("From_float::seconds", "duration", "A number of seconds, as text", readNumber),
  reading("From_str::iso8601", "duration", "ISO 8601 text such as PT1H30M", secondsFromIsoDuration),
  reading("From_str::hms", "duration", "Clock text such as 1:30:00", secondsFromClock),
  reading("From_str::human", "duration", "Words such as 1h 30m", secondsFromWords),
  reading("From_str::hms", "timeofday", "Clock text such as 9:05", timeOfDayFromText),
] as const;
