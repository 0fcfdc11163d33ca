import { textLength } from "../values/text.js";
import { checkSize, exprList, exprText } from "./values.js";

const longestRepetition = 100_000;

/** `left . right`, and text with variables in it. */
export function exprConcatenate(...parts: string[]): string {
  let text = "";
  for (const part of parts) text += part;
  checkSize(text.length);
  return text;
}

/** `text x times` */
export function exprRepeat(text: string, times: number): string {
  if (text === "" || !(times >= 1)) return "";
  if (textLength(text) * Math.trunc(times) > longestRepetition) {
    throw new RangeError(`Repeated text would be longer than ${longestRepetition} characters`);
  }
  return text.repeat(times);
}

/** `join(separator, array)` */
export function exprJoin(separator: string, array: unknown): string {
  const parts = exprList(array).map(exprText);
  checkSize(parts.reduce((length, part) => length + separator.length + part.length, -separator.length));
  return parts.join(separator);
}

/** `split(separator, text)`. The separator is plain text; an empty one splits into code points. */
export function exprSplit(separator: string, text: string): string[] {
  checkSize(text.length);
  return separator === "" || text === "" ? [...text] : text.split(separator);
}

/** Where the code point `count` places after the UTF-16 unit `start` begins. */
function advance(text: string, start: number, count: number): number {
  let index = start;
  for (let rest = count; rest >= 1 && index < text.length; rest--) {
    index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  }
  return index;
}

/** `substr(text, start, length)`, in code points. A negative number counts from the end. */
export function exprSubstring(text: string, start: number, length = Number.POSITIVE_INFINITY): string {
  const size = textLength(text);
  const from = Math.trunc(start) + (start <= -1 ? size : 0);
  const to = Math.trunc(length) + (length <= -1 ? size : from);
  return text.slice(advance(text, 0, from), advance(text, 0, to));
}

/** `index(text, part, start)`, in code points; −1 if the part is not there. */
export function exprIndex(text: string, part: string, start = 0): number {
  const index = text.indexOf(part, advance(text, 0, start));
  return index < 0 ? -1 : textLength(text.slice(0, index));
}
