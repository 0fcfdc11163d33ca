import { Refusal } from "./input-error.js";

/** Any decimal of this many digits survives the trip through a double, unless it is out of range. */
export const safeDigits = 15;
/** This many digits identify any double. */
const identifyingDigits = 17;
/** The most that `toPrecision` gives. */
const mostDigits = 100;

/** The digits of a decimal, without its sign, point, exponent, and leading and trailing zeros. */
function significantDigits(decimal: string): string {
  const digits = decimal.replace(/[eE].*|\D/g, "");
  const start = digits.search(/[1-9]/);
  if (start < 0) return "";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(start, end);
}

/** Whether rounding `value` to as many digits gives `digits`. C breaks a tie towards even, JavaScript upwards. */
function roundsTo(value: number, digits: string): boolean {
  if (digits.length > mostDigits) return false;
  if (significantDigits(value.toPrecision(digits.length)) === digits) return true;
  return significantDigits(value.toPrecision(mostDigits)) === `${digits}5`;
}

/** Whether `value`, the double nearest to a decimal, `0x` or `0o` literal, fails to hold a digit that was written. */
export function losesDigits(literal: string, value: number): boolean {
  if (!Number.isFinite(value)) return true;
  const printed = String(value);
  if (printed === literal) return false;
  if (/^[-+]?0[xo]/i.test(literal)) return BigInt(literal.replace(/^[-+]/, "")) !== BigInt(Math.abs(value));
  const digits = significantDigits(literal);
  if (digits === significantDigits(printed)) return false;
  // A long whole number is an identifier more often than a measurement, and would be written back as another.
  if (digits.length > identifyingDigits && !/[.eE]/.test(literal)) return true;
  return value === 0 || !roundsTo(value, digits);
}

/** Refuses a literal that `value` does not hold. */
export function checkNumber(literal: string, value: number, offset: number): void {
  if (!losesDigits(literal, value)) return;
  const inRange = Number.isFinite(value) && value !== 0;
  const fault = inRange
    ? "would lose digits"
    : `is too ${value === 0 ? "small" : "large"} and would be read as ${value}`;
  throw new Refusal(`This number ${fault}. Put it in quotes to keep it as text`, offset);
}
