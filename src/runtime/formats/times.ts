// The grammars of RFC 3339: section 5.6, and appendix A for durations.

const fullDate = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const fullTime = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;
const duration =
  /^P(?!$)(?:\d+W|(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;

const twoDigits = (text: string, start: number): number =>
  (text.charCodeAt(start) - 48) * 10 + text.charCodeAt(start + 1) - 48;
const minutesAt = (text: string, start: number): number => twoDigits(text, start) * 60 + twoDigits(text, start + 3);

/** Whether `text` is a day of the calendar, such as `2024-02-29`. */
export function isDateText(text: string): boolean {
  if (!fullDate.test(text)) return false;
  const day = twoDigits(text, 8);
  if (day <= 28) return true;
  const month = twoDigits(text, 5);
  if (month !== 2) return day < 31 || (month !== 4 && month !== 6 && month !== 9 && month !== 11);
  // A year that ends a century is a leap year if the count of centuries divides by four.
  return day === 29 && (twoDigits(text, 2) || twoDigits(text, 0)) % 4 === 0;
}

/** Whether `text` is a time of day with its offset, such as `08:30:00+07:00`. */
export function isTimeText(text: string): boolean {
  if (!fullTime.test(text)) return false;
  if (text[6] !== "6") return true;
  // A leap second comes only in the last minute of a day in UTC.
  const sign = text[text.length - 6];
  const offset = sign === "+" || sign === "-" ? minutesAt(text, text.length - 5) : 0;
  return (minutesAt(text, 0) + (sign === "-" ? offset : -offset) + 1) % 1440 === 0;
}

/** Whether `text` is a date and a time, such as `2024-02-29T08:30:00Z`. */
export function isDateTimeText(text: string): boolean {
  return (text[10] === "T" || text[10] === "t") && isDateText(text.slice(0, 10)) && isTimeText(text.slice(11));
}

/** Whether `text` is a duration, such as `P1DT12H`. */
export function isDurationText(text: string): boolean {
  return duration.test(text);
}
