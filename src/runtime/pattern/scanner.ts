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
  const target = (state: number, column: number): number => (rows[state - 2] as string).charCodeAt(column) - tableZero;
  const lookUp = (state: number, code: number): number => {
    let run = starts.length - 1;
    while ((starts[run] as number) > code) run--;
    return target(state, columns.charCodeAt(run) - tableZero);
  };
  // ASCII takes one load a character. An entry is its state times 128, and 1 until it is first needed.
  const table = new Uint16Array((rows.length + 2) << 7).fill(1);
  return (text) => {
    let row = 256;
    for (let index = 0; index < text.length; index++) {
      let code = text.charCodeAt(index);
      let next = code < 128 ? (table[row | code] as number) : 1;
      if (next < 256) {
        if (next === 1) {
          if (pairs) code = text.codePointAt(index) as number;
          if (code > 0xffff) index++;
          next = lookUp(row >> 7, code) << 7;
          if (code < 128) table[row | code] = next;
        }
        if (next < 256) return next > 0;
      }
      row = next;
    }
    return target(row >> 7, 0) === 1;
  };
}
