// A year is 365.25 days and a month a twelfth of that, as in Data::Sah.
const year = 31_557_600;
const month = 2_629_800;
const week = 604_800;
const day = 86_400;
const hour = 3600;
const minute = 60;

/** The seconds in a decimal `amount` of a unit. Scaling a whole number keeps 1.1 hours at exactly 3960. */
function secondsIn(amount: string, unit: number, exponent = 0): number {
  const [whole, fraction = ""] = amount.split(/[.,]/);
  const decimals = fraction.slice(0, 20);
  return (Number(whole + decimals) * unit) / 10 ** (decimals.length - exponent);
}

const finite = (seconds: number): number | undefined => (Number.isFinite(seconds) ? seconds : undefined);

const isoDuration =
  /^P(?!$)(?:([\d.,]+)Y)?(?:([\d.,]+)M)?(?:([\d.,]+)W)?(?:([\d.,]+)D)?(?:T(?!$)(?:([\d.,]+)H)?(?:([\d.,]+)M)?(?:([\d.,]+)S)?)?$/;
const isoUnits = [year, month, week, day, hour, minute, 1];

/** The seconds in an ISO 8601 duration such as `P1DT2H30M`, or `undefined`. */
export function secondsFromIsoDuration(text: unknown): number | undefined {
  const parts = typeof text === "string" && isoDuration.exec(text);
  if (!parts) return undefined;
  let seconds = 0;
  for (const [index, unit] of isoUnits.entries()) {
    const amount = parts[index + 1];
    if (amount === undefined) continue;
    if (!/^\d+(?:[.,]\d+)?$/.test(amount)) return undefined;
    seconds += secondsIn(amount, unit);
  }
  return finite(seconds);
}

/** The seconds in `H:MM` or `H:MM:SS`, or `undefined`. The hours may pass 24, and the seconds may have a fraction. */
export function secondsFromClock(text: unknown): number | undefined {
  const parts = typeof text === "string" && /^(\d+):([0-5]?\d)(?::([0-5]?\d(?:\.\d+)?))?$/.exec(text);
  return parts ? finite(Number(parts[1]) * hour + Number(parts[2]) * minute + Number(parts[3] ?? 0)) : undefined;
}

/** Each unit's names, its length in seconds, and a power of ten to scale that by. */
const wordUnits: readonly (readonly [names: RegExp, seconds: number, exponent?: number])[] = [
  [/^(?:s|secs?|seconds?)$/i, 1],
  // A capital M means months to some and minutes to others, so it is refused.
  [/^m$/, minute],
  [/^(?:mins?|minutes?)$/i, minute],
  [/^(?:h|hrs?|hours?)$/i, hour],
  [/^(?:d|days?)$/i, day],
  [/^(?:w|wks?|weeks?)$/i, week],
  [/^(?:mos?|mons?|months?)$/i, month],
  [/^(?:y|yrs?|years?)$/i, year],
  [/^(?:ms|msecs?|milliseconds?)$/i, 1, -3],
  [/^(?:[u\xb5]s|usecs?|microseconds?)$/i, 1, -6],
  [/^(?:ns|nsecs?|nanoseconds?)$/i, 1, -9],
];

/** The seconds in amounts with English units, such as `1h 30m` or `2 days and 1.5 hours`, or `undefined`. */
export function secondsFromWords(text: unknown): number | undefined {
  if (typeof text !== "string") return undefined;
  const term = /(\d+(?:\.\d+)?|\.\d+) *([a-z\xb5]+)(?:$|(?:,? +and +|, *| *)(?=[\d.]))/iy;
  let seconds = 0;
  do {
    const [, amount = "", name = ""] = term.exec(text) ?? [];
    const unit = wordUnits.find(([names]) => names.test(name));
    if (!unit) return undefined;
    seconds += secondsIn(amount, unit[1], unit[2]);
  } while (term.lastIndex < text.length);
  return finite(seconds);
}
