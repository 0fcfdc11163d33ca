import { buildNfa, type Membership, type Place } from "../../runtime/pattern/nfa.js";
import type { Program } from "../../runtime/pattern/program.js";
import { lastCodePoint, type Ranges, touches } from "../../runtime/pattern/ranges.js";
import { tableZero } from "../../runtime/pattern/scanner.js";

/** A deterministic automaton, in the form that `patternScanner` takes. */
export interface Table {
  readonly starts: readonly number[];
  readonly columns: string;
  readonly rows: readonly string[];
}

const mostStates = 78;
const mostSets = 30;
const mostRuns = 78;

const entry = (value: number): string => String.fromCharCode(tableZero + value);

/** Cuts all characters into runs, and gives one column to the runs that are in the same sets. */
function alphabetOf(sets: readonly Ranges[]): Omit<Table, "rows"> & { readonly memberships: readonly Membership[] } {
  const cuts = new Set([0]);
  for (const ranges of sets) for (const [first, last] of ranges) cuts.add(first).add(last + 1);
  cuts.delete(lastCodePoint + 1);
  const starts = [...cuts].sort((one, other) => one - other);
  const masks = [-1];
  const memberships: Membership[] = [[]];
  let columns = "";
  for (const start of starts) {
    const mask = sets.reduce((bits, ranges) => bits * 2 + Number(touches(ranges, start)), 0);
    if (!masks.includes(mask)) {
      masks.push(mask);
      memberships.push(sets.map((ranges) => touches(ranges, start)));
    }
    columns += entry(masks.indexOf(mask));
  }
  return { starts, columns, memberships };
}

/** The whole deterministic automaton of a program, if it is small and all its sets are known. */
export function tableOf({ term, sets }: Program): Table | undefined {
  const known = sets.map(({ ranges }) => ranges).filter((ranges) => ranges !== undefined);
  if (known.length < sets.length || sets.length > mostSets) return undefined;
  const { starts, columns, memberships } = alphabetOf(known);
  if (starts.length > mostRuns) return undefined;
  const { begin, step, keyOf } = buildNfa(term, false, () => () => false);
  if (!keyOf) return undefined;

  const states: { readonly threads: Place[]; readonly taken: Membership }[] = [{ threads: begin(), taken: [] }];
  const numbers = new Map<string, number>();
  const rows: string[] = [];
  for (const { threads, taken } of states) {
    if (states.length > mostStates) return undefined;
    let row = "";
    for (const membership of memberships) {
      const result = step(threads, taken, membership, 0);
      if (result.matched || result.threads.length === 0) {
        row += entry(Number(result.matched));
        continue;
      }
      const key = keyOf(result, membership);
      if (!numbers.has(key)) numbers.set(key, states.push({ threads: result.threads, taken: membership }) + 1);
      row += entry(numbers.get(key) as number);
    }
    rows.push(row);
  }
  return { starts, columns, rows };
}
