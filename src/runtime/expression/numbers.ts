import { isWhole, type Numeric, numbersIn } from "./values.js";

/** `abs(number)` */
export function exprAbsolute(number: Numeric): Numeric {
  if (typeof number === "number") return Math.abs(number);
  return number < 0n ? -number : number;
}

/** `floor(number)`, `ceil(number)` and `int(number)`. */
export function exprWhole(number: Numeric, way: "floor" | "ceil" | "trunc"): Numeric {
  return typeof number === "bigint" ? number : Math[way](number) + 0;
}

/** Moves the decimal point in the digits themselves: multiplying 1.005 by 100 would fall short of 100.5. */
function movePoint(number: number, places: number): number {
  const [digits, exponent] = number.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** `round(number, decimals)`. Halves go away from zero. */
export function exprRound(number: Numeric, decimals = 0): Numeric {
  if (!Number.isInteger(decimals) || Math.abs(decimals) > 100) throw new RangeError("Expected -100 to 100 decimals");
  if (isWhole(number) && decimals >= 0) return number;
  if (typeof number === "bigint") {
    const unit = 10n ** BigInt(-decimals);
    return ((number + (number < 0n ? -unit : unit) / 2n) / unit) * unit;
  }
  if (!Number.isFinite(number)) return number;
  return Math.sign(number) * movePoint(Math.round(movePoint(Math.abs(number), decimals)), -decimals) + 0;
}

/** `min(...)` and `max(...)` of numbers and arrays of numbers. Nil if there are none, and NaN if one is. */
export function exprExtreme(which: "min" | "max", ...values: unknown[]): Numeric | null {
  let best: Numeric | null = null;
  for (const number of numbersIn(values)) {
    if (best === null || Number.isNaN(number) || (which === "min" ? number < best : number > best)) best = number;
  }
  return best;
}

// No composite below 2^64 passes the Miller–Rabin test for all of these.
const witnesses = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (let rest = exponent, square = base; rest > 0n; rest >>= 1n, square = (square * square) % modulus) {
    if (rest & 1n) result = (result * square) % modulus;
  }
  return result;
}

function passesFor(witness: number, candidate: bigint): boolean {
  let exponent = candidate - 1n;
  while (exponent % 2n === 0n) exponent /= 2n;
  let power = powerModulo(BigInt(witness), exponent, candidate);
  if (power === 1n) return true;
  for (; exponent < candidate - 1n; exponent *= 2n, power = (power * power) % candidate) {
    if (power === candidate - 1n) return true;
  }
  return false;
}

/** `is_prime(number)`, exact below 2^64. */
export function exprIsPrime(number: Numeric): boolean {
  if (!isWhole(number) || number < 2) return false;
  if (number >= 2 ** 64) throw new RangeError("Expected a number below 2 ** 64");
  if (number < 2 ** 24) {
    const small = Number(number);
    for (let factor = 2; factor * factor <= small; factor++) if (small % factor === 0) return false;
    return true;
  }
  return witnesses.every((witness) => passesFor(witness, BigInt(number)));
}
