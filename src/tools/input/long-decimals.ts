/**
 * Programs print doubles with 16 or 17 digits, so data is full of long decimals that lose nothing. `losesDigits`
 * parses and prints each of them, which costs more than reading the line. This clears them by arithmetic instead.
 */
const zero = 0x30;
const point = 0x2e;
const minus = 0x2d;

/** The powers of ten that a double holds exactly. */
const powersOfTen = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** The upper 26 bits of a double. Products of such halves are exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** What rounding takes from `left * right`, exactly (Dekker's product). */
function productError(left: number, right: number): number {
  const leftUpper = upperHalf(left);
  const rightUpper = upperHalf(right);
  const leftLower = left - leftUpper;
  const rightLower = right - rightUpper;
  const upperError = leftUpper * rightUpper - left * right;
  return upperError + leftUpper * rightLower + leftLower * rightUpper + leftLower * rightLower;
}

/**
 * Whether the text from `start` to `end` is a decimal of at most 17 digits, with no exponent, that some double is
 * within half a unit of, in its last place. `false` only means that this could not be shown.
 */
export function isPrintedDouble(text: string, start: number, end: number): boolean {
  // Without its point the decimal is the integer `high + low`, and each of the two is exact.
  let high = 0;
  let low = 0;
  let lowScale = 1;
  let places = 0;
  for (let index = text.charCodeAt(start) === minus ? start + 1 : start; index < end; index++) {
    const code = text.charCodeAt(index);
    const digit = code - zero;
    if (code === point) places = end - index - 1;
    else if (digit < 0 || digit > 9 || lowScale === 1e8) return false;
    else if (high < 1e8) high = high * 10 + digit;
    else {
      low = low * 10 + digit;
      lowScale *= 10;
    }
  }
  const scale = powersOfTen[places];
  if (scale === undefined) return false;
  high *= lowScale;

  const estimate = (high + low) / scale;
  const shortfall = high - estimate * scale + low - productError(estimate, scale);
  const nearest = estimate + shortfall / scale;
  // The margin is far above the rounding in these steps, and leaves ties to the exact check.
  return Math.abs(shortfall - (nearest - estimate) * scale) < 0.4999;
}
