import { Offsets } from "./offsets.js";

/** A place in a text. Both count from 1, and a column is a UTF-16 unit, as in editors. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Gives the position of any offset in a text. The lines are found once, on first use. */
export function positionsIn(text: string): (offset: number) => Position {
  let starts: Offsets | undefined;
  return (offset) => {
    starts ??= lineStarts(text);
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts.get(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts.get(low) + 1 };
  };
}

function lineStarts(text: string): Offsets {
  const starts = new Offsets();
  starts.push(0);
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}
