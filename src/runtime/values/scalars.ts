// A reader gives the final value for an exact or a lax form, and `undefined` for anything else.

/** Reads an `int`. Text past 2^53 − 1 is refused rather than rounded. */
export function readInteger(value: unknown): number | undefined {
  if (typeof value !== "string") return Number.isInteger(value) ? (value as number) : undefined;
  // Up to nine plain digits fit 32 bits, where the sum is quick.
  let number = 0;
  for (let index = 0; index < 9; ) {
    const digit = value.charCodeAt(index) ^ 48;
    if (digit > 9) break;
    number = (number * 10 + digit) | 0;
    if (++index === value.length) return number;
  }
  // Adding zero turns −0 into 0.
  return /^[+-]?\d+$/.test(value) && Number.isSafeInteger(+value) ? +value + 0 : undefined;
}

/** Reads a `num`. */
export function readNumber(value: unknown): number | undefined {
  const number =
    typeof value === "string" && /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(value) ? +value : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** Reads a `num` that is to become an `int`, so text past 2^53 − 1 is refused rather than rounded. */
export function readSafeNumber(value: unknown): number | undefined {
  const number = readNumber(value);
  return typeof value === "string" && Math.abs(number ?? 0) > Number.MAX_SAFE_INTEGER ? undefined : number;
}

/** Reads a `float`. */
export function readFloat(value: unknown): number | undefined {
  if (typeof value !== "string") return typeof value === "number" ? value : undefined;
  if (/^[+-]?nan$/i.test(value)) return NaN;
  if (/^[+-]?inf(?:inity)?$/i.test(value)) return value[0] === "-" ? -Infinity : Infinity;
  return readNumber(value);
}

/** Reads a `bigint`. Converting text takes more than linear time, so it may have at most 100,000 digits. */
export function readBigint(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  const readable = typeof value === "string" ? /^[+-]?\d{1,100000}$/.test(value) : Number.isSafeInteger(value);
  return readable ? BigInt(value as string | number) : undefined;
}

/** Reads a `str`. */
export function readString(value: unknown): string | undefined {
  return typeof value === "string" ? value : Number.isFinite(value) ? String(value) : undefined;
}

/** Reads a `bool`. */
export function readBoolean(value: unknown): boolean | undefined {
  if (value === true || value === "true" || value === 1) return true;
  if (value === false || value === "false" || value === 0) return false;
  if (typeof value !== "string") return undefined;
  return /^(?:1|true|yes|on)$/i.test(value) ? true : /^(?:0|false|no|off)$/i.test(value) ? false : undefined;
}

/** The remainder with the sign of the divisor, of two numbers or two bigints. */
export function modulo<Integer extends number | bigint>(dividend: Integer, divisor: Integer): Integer {
  const remainder = (dividend as number) % (divisor as number);
  return (remainder && remainder < 0 !== divisor < 0 ? remainder + (divisor as number) : remainder) as Integer;
}
