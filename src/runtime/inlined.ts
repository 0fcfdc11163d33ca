// The helpers that bundles inline. Those below replace their namesakes, which are faster but longer.
export * from "./node.js";

/** Reads an `int`. Text past 2^53 − 1 is refused rather than rounded. */
export function readInteger(value: unknown): number | undefined {
  // Adding zero turns −0 into 0.
  const number =
    typeof value === "string" && /^[+-]?\d+$/.test(value) && Number.isSafeInteger(+value) ? +value + 0 : value;
  return Number.isInteger(number) ? (number as number) : undefined;
}

/** The number of code points in `text`. */
export function textLength(text: string): number {
  let length = 0;
  for (const _ of text) length++;
  return length;
}
