import { modulo } from "../values/scalars.js";
import { integerOf, isWhole, type Numeric, numbersIn } from "./values.js";

// Adding 0 to a result turns −0 into 0, which is the only zero that the language has.

const mostBits = 4096;

const tooLarge = (): RangeError => new RangeError(`An exact number would have more than ${mostBits} bits`);

function bounded(number: bigint): bigint {
  if (BigInt.asIntN(mostBits + 1, number) !== number) throw tooLarge();
  return number;
}

function areExact(left: Numeric, right: Numeric): boolean {
  return (typeof left === "bigint" || typeof right === "bigint") && isWhole(left) && isWhole(right);
}

/** `left + right` */
export function exprAdd(left: Numeric, right: Numeric): Numeric {
  return areExact(left, right) ? BigInt(left) + BigInt(right) : Number(left) + Number(right);
}

/** `left - right` */
export function exprSubtract(left: Numeric, right: Numeric): Numeric {
  return areExact(left, right) ? BigInt(left) - BigInt(right) : Number(left) - Number(right);
}

/** `left * right` */
export function exprMultiply(left: Numeric, right: Numeric): Numeric {
  return areExact(left, right) ? bounded(BigInt(left) * BigInt(right)) : Number(left) * Number(right) + 0;
}

/** `left / right`, with its fraction. */
export function exprDivide(left: Numeric, right: Numeric): Numeric {
  if (Number(right) === 0) throw new RangeError("Division by zero");
  if (areExact(left, right) && BigInt(left) % BigInt(right) === 0n) return BigInt(left) / BigInt(right);
  return Number(left) / Number(right) + 0;
}

/** `left % right`: both are cut to whole numbers, and the result has the sign of `right`. */
export function exprModulo(left: Numeric, right: Numeric): Numeric {
  const dividend = integerOf(left);
  const divisor = integerOf(right);
  if (Number(divisor) === 0) throw new RangeError("Division by zero");
  if (typeof dividend === "number" && typeof divisor === "number") return modulo(dividend, divisor) + 0;
  const exact = BigInt(divisor);
  return ((BigInt(dividend) % exact) + exact) % exact;
}

/** `base ** exponent` */
export function exprPower(base: Numeric, exponent: Numeric): Numeric {
  if (!areExact(base, exponent) || exponent < 0) return Number(base) ** Number(exponent) + 0;
  if (Math.log2(Math.abs(Number(base))) * Number(exponent) > mostBits) throw tooLarge();
  return bounded(BigInt(base) ** BigInt(exponent));
}

/** `left <=> right`: −1, 0 or 1, or NaN if either is NaN. */
export function exprCompare(left: Numeric, right: Numeric): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left <= right ? 0 : Number.NaN;
}

function shifted(number: bigint, places: bigint): bigint {
  if (places > mostBits) throw tooLarge();
  return bounded(number << places);
}

/** A bitwise operator, on whole numbers of any width in two's complement. */
export function exprBits(left: Numeric, operator: "&" | "|" | "^" | "<<" | ">>", right: Numeric): Numeric {
  const first = BigInt(integerOf(left));
  const second = BigInt(integerOf(right));
  let result: bigint;
  if (operator === "&") result = first & second;
  else if (operator === "|") result = first | second;
  else if (operator === "^") result = first ^ second;
  else result = shifted(first, operator === "<<" ? second : -second);
  return Number.isSafeInteger(Number(result)) ? Number(result) : result;
}

/** `sum(...)`: the total of numbers and arrays of numbers. */
export function exprSum(...values: unknown[]): Numeric {
  return numbersIn(values).reduce(exprAdd, 0);
}
