/** The sum of the digits, each times the weight for its distance from the end. */
function weightedSum(digits: string, weight: (distance: number) => number): number {
  return [...digits].reduce((sum, digit, index) => sum + Number(digit) * weight(digits.length - index), 0);
}

/** Digits, with the check digit of an EAN added. */
export const completeEan = (body: string): string =>
  body + (weightedSum(body, (distance) => (distance % 2 ? 7 : 9)) % 10);

/** Nine digits, with the check digit of an ISBN-10 added. */
export const completeIsbn10 = (body: string): string =>
  body + "0123456789X".charAt(weightedSum(body, (distance) => 10 - distance) % 11);

/** The digits of an EAN, or one of the two refusals. */
export function readEan(text: string, length: number, wrongLength: unknown, wrongCheck: unknown): unknown {
  const digits = text.replace(/\D+/g, "");
  if (digits.length !== length) return wrongLength;
  return completeEan(digits.slice(0, -1)) === digits ? digits : wrongCheck;
}

/** The digits of an ISBN, converted to `length` if that is given, or one of the refusals. */
export function readIsbn(
  text: string,
  length: number | undefined,
  refusals: Readonly<Record<"digits" | "prefix" | "check" | "noShortForm", unknown>>,
): unknown {
  const digits = text.replace(/[^\dXx]+/g, "").toUpperCase();
  const body = digits.slice(0, -1);
  if (/^\d{9}[\dX]$/.test(digits)) {
    if (completeIsbn10(body) !== digits) return refusals.check;
    return length === 13 ? completeEan(`978${body}`) : digits;
  }
  if (!/^\d{13}$/.test(digits)) return refusals.digits;
  if (!/^97[89]/.test(digits)) return refusals.prefix;
  if (completeEan(body) !== digits) return refusals.check;
  if (length !== 10) return digits;
  return digits.startsWith("978") ? completeIsbn10(body.slice(3)) : refusals.noShortForm;
}
