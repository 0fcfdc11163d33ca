/** Each entry of a scanner's tables is one character: this code, plus its number. */
export const tableZero = 48;

/**
 * A test for a pattern from a ready-made deterministic automaton.
 *
 * The characters from `starts[n]` up to the next start are in the column `columns[n]`. Each of `rows` is a state, from
 * state 2 where a scan begins: its entries are the state that each column leads to, and column 0 is the end of the
 * text. State 0 refuses the text and state 1 accepts it. `pairs` makes one character of a surrogate pair.
 */
export function patternScanner(
  starts: readonly number[],
  columns: string,
  rows: readonly string[],
  pairs: boolean,
): (text: string) => boolean {
  const target = (row: number, column: number): number =>
    ((rows[(row >> 7) - 2] as string).charCodeAt(column) - tableZero) << 7;
  const columnOf = (run: number): number => columns.charCodeAt(run) - tableZero;
  // ASCII takes one load a character. A row is its state times 128, and the first two lead to themselves.
  const table = new Uint16Array((rows.length + 2) << 7).fill(128, 128);
  const accepts = new Uint8Array(rows.length + 2).fill(1, 1);
  for (let row = 256; row < table.length; row += 128) {
    for (let run = 0; (starts[run] as number) < 128; run++)
      table.fill(target(row, columnOf(run)), row + (starts[run] as number), row + 128);
    accepts[row >> 7] = Number(target(row, 0) === 128);
  }
  const scanAny = (text: string): boolean => {
    let row = 256;
    for (let index = 0; index < text.length && row > 128; index++) {
      const code = pairs ? (text.codePointAt(index) as number) : text.charCodeAt(index);
      if (code > 0xffff) index++;
      let run = starts.length - 1;
      if (code > 127) while ((starts[run] as number) > code) run--;
      row = code > 127 ? target(row, columnOf(run)) : (table[row | code] as number);
    }
    return accepts[row >> 7] === 1;
  };
  // Short ASCII text is the common case, and is done sooner without asking at each step whether it can stop.
  return (text) => {
    const { length } = text;
    if (length > 64) return scanAny(text);
    let row = 256;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127) return scanAny(text);
      row = table[row | code] as number;
    }
    return accepts[row >> 7] === 1;
  };
}
