/** The result of running one suite. */
export interface Tally {
  readonly title: string;
  readonly total: number;
  /** A line for each case that failed. */
  readonly failures: readonly string[];
  /** The share of the cases that must pass. Default all. */
  readonly share?: number;
  /** How many must pass, in place of a share. */
  readonly least?: number;
}

/** Runs each case. One fails by throwing. */
export function tally<Case>(
  title: string,
  cases: readonly Case[],
  nameOf: (one: Case) => string,
  run: (one: Case) => void,
): Tally {
  const failures = cases.flatMap((one) => {
    try {
      run(one);
      return [];
    } catch (error) {
      return [`${nameOf(one)}: ${error instanceof Error ? error.message : error}`];
    }
  });
  return { title, total: cases.length, failures };
}
