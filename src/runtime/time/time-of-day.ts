/** Whether `value` is a time of day in its final form, `00:00:00` to `23:59:59`. */
export function isTimeOfDay(value: unknown): boolean {
  return typeof value === "string" && /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(value);
}

/** Turns a time such as `9:05` into `HH:MM:SS`. A fraction of a second would be lost, so only zeros are read. */
export function timeOfDayFromText(text: unknown): string | undefined {
  const parts = typeof text === "string" && /^(\d\d?):(\d\d?)(?::(\d\d?)(?:\.0+)?)?$/.exec(text);
  if (!parts) return undefined;
  const time = [parts[1], parts[2], parts[3]].map((part = "") => part.padStart(2, "0")).join(":");
  return isTimeOfDay(time) ? time : undefined;
}
