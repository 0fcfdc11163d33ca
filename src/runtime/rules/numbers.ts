import { readNumber } from "../values/scalars.js";

/** The nearest integer. Of two that are equally near it is the even one, as in Perl's `sprintf`. */
export function roundHalfEven(number: number): number {
  const rounded = Math.round(number);
  return rounded - number === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

const directions = { up: Math.ceil, down: Math.floor, nearest: roundHalfEven };

/** Rounds to a multiple of `step` as one would on paper: 0.3 is a multiple of 0.1, whatever binary fractions say. */
export function roundToStep(number: number, step: number, direction: keyof typeof directions): number {
  const steps = number / step;
  if (!(Math.abs(steps) < 2 ** 52)) return number;
  const nearestHalf = Math.round(steps * 2) / 2;
  const isNoise = Math.abs(steps - nearestHalf) <= Math.abs(steps) * Number.EPSILON;
  const count = directions[direction](isNoise ? nearestHalf : steps);
  const [digits = "", exponent] = step.toExponential().split("e");
  const decimals = digits.slice(2).length - Number(exponent);
  // Adding zero turns −0 into 0.
  return (decimals > 0 && decimals <= 100 ? Number((count * step).toFixed(decimals)) : count * step) + 0;
}

/** Moves the decimal point, since dividing would make 0.011000000000000001 of 1.1. */
function hundredthOf(number: number): number {
  const [digits, exponent] = number.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) - 2}`);
}

const hasPercentSign = (value: unknown): value is string => typeof value === "string" && value.endsWith("%");

/** Reads a percentage as a fraction. Unless `needsSign`, a bare number is one too. */
export function readPercentage(value: unknown, needsSign: boolean): number | undefined {
  if (needsSign && !hasPercentSign(value)) return undefined;
  const number = readNumber(hasPercentSign(value) ? value.slice(0, -1).trimEnd() : value);
  return number === undefined ? undefined : hundredthOf(number);
}

/** Reads a share: a bare number up to 1 is a fraction, and any other a percentage. */
export function readShare(value: unknown, outOfRange: unknown): unknown {
  const number = readNumber(value);
  const share = number !== undefined && number <= 1 ? number : readPercentage(value, false);
  return share !== undefined && (share < 0 || share > 1) ? outOfRange : share;
}
