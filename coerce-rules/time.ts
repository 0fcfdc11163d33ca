import { call, js } from "../src/code/index.js";
import { families } from "../src/data-types/index.js";
import { zoneArguments } from "../src/options/index.js";
import { type CoerceRuleDefinition, defineCoerceRule } from "../src/rules/definitions.js";
import { readNumber } from "../src/runtime/scalars.js";
import {
  dateFromEpoch,
  dateFromText,
  secondsFromClock,
  secondsFromIsoDuration,
  secondsFromWords,
  timeOfDayFromText,
} from "../src/runtime/time/index.js";

function reading(
  name: string,
  types: NonNullable<CoerceRuleDefinition["types"]>,
  summary: string,
  read: (value: unknown) => unknown,
): CoerceRuleDefinition {
  return defineCoerceRule({ name, types, summary, byDefault: true, coerce: ({ data }) => js`${read}(${data})` });
}

/** The default rules, by which the date and time types read their lax forms. */
export const timeRules: readonly CoerceRuleDefinition[] = [
  reading("From_float::epoch", families.dates, "Epoch seconds from 10^8 to 10^11", dateFromEpoch),
  defineCoerceRule({
    name: "From_str::iso8601",
    types: families.dates,
    summary: "ISO 8601 text, in the zone of the timeZone option unless it has an offset",
    byDefault: true,
    coerce: ({ data, options }) => call(dateFromText, data, ...zoneArguments(options)),
  }),
  reading("From_float::seconds", "duration", "A number of seconds, as text", readNumber),
  reading("From_str::iso8601", "duration", "ISO 8601 text such as PT1H30M", secondsFromIsoDuration),
  reading("From_str::hms", "duration", "Clock text such as 1:30:00", secondsFromClock),
  reading("From_str::human", "duration", "Words such as 1h 30m", secondsFromWords),
  reading("From_str::hms", "timeofday", "Clock text such as 9:05", timeOfDayFromText),
];
