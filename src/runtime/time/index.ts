export { dateFromEpoch, dateFromText, unlessTimed } from "./date.js";
export { secondsFromClock, secondsFromIsoDuration, secondsFromWords } from "./duration.js";
export { isTimeOfDay, timeOfDayFromText } from "./time-of-day.js";
export { timeZoneNamed, type Zone } from "./zone.js";
