/** The first and last code of a run of characters. */
export type Range = readonly [first: number, last: number];

/** A set of characters, as runs that are sorted and apart. */
export type Ranges = readonly Range[];

export const lastCodePoint = 0x10ffff;

/** The characters of all the runs given, which may overlap. */
export function union(ranges: readonly Range[]): Ranges {
  if (ranges.length < 2) return ranges;
  const merged: [number, number][] = [];
  for (const [first, last] of ranges.toSorted((one, other) => one[0] - other[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

/** Every other character. */
export function complement(ranges: Ranges): Ranges {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of ranges) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  if (next <= lastCodePoint) gaps.push([next, lastCodePoint]);
  return gaps;
}

/** Whether some character from `first` to `last` is in the set. */
export function touches(ranges: Ranges, first: number, last: number = first): boolean {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const range = ranges[middle] as Range;
    if (range[1] < first) low = middle + 1;
    else if (range[0] > last) high = middle;
    else return true;
  }
  return false;
}

/** Runs from text that gives the two ends of each: `"09af"`. */
export function rangesOf(ends: string): Ranges {
  const ranges: Range[] = [];
  for (let index = 0; index < ends.length; index += 2) {
    ranges.push([ends.charCodeAt(index), ends.charCodeAt(index + 1)]);
  }
  return ranges;
}

/** Whether `code` is half of a UTF-16 pair. */
export const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

/** One character in the source of a RegExp, with a backslash if it is among `special`. */
export function printCharacter(code: number, special: string, unicode: boolean): string {
  if (code >= 0x20 && code < 0x7f) {
    const character = String.fromCharCode(code);
    return special.includes(character) ? `\\${character}` : character;
  }
  if (code >= 9 && code <= 13) return `\\${"tnvfr"[code - 9]}`;
  const digits = code.toString(16);
  if (code <= 0xff) return `\\x${digits.padStart(2, "0")}`;
  // Without braces, two surrogates in a row would be read as one character.
  return code > 0xffff || (unicode && isSurrogate(code)) ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`;
}

/** Runs as they are written between brackets. */
export function printRanges(ranges: Ranges, unicode: boolean): string {
  const print = (code: number): string => printCharacter(code, "\\[]^-", unicode);
  return ranges.map(([first, last]) => (first === last ? print(first) : `${print(first)}-${print(last)}`)).join("");
}
