const longestCompared = 64;

/** Edits between two words, where swapping neighbours counts as one. */
function distance(left: string, right: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const swapped = left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      current[column] = Math.min(
        (previous[column] ?? Infinity) + 1,
        (current[column - 1] ?? Infinity) + 1,
        (previous[column - 1] ?? Infinity) + (left[row - 1] === right[column - 1] ? 0 : 1),
        swapped ? (twoBack[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[right.length] ?? Infinity;
}

const simplify = (name: string): string => name.slice(0, longestCompared).toLowerCase().replace(/[_-]/g, "");

/** The candidate most like `name`, if any is close enough to be what was meant. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = simplify(name);
  let best: string | undefined;
  let bestCost = Math.max(1, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const offered = simplify(candidate);
    // "trim" for "Str::trim", or "minimum" for "min", is a likelier slip than the count of edits says.
    const related = offered.endsWith(`::${wanted}`) || (offered.length > 2 && wanted.startsWith(offered));
    const edits = distance(wanted, offered);
    const cost = related ? Math.min(edits, 1.5 - offered.length / 100) : edits;
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** ` Did you mean "x"?`, to end a message with, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const best = nearest(name, candidates);
  return best === undefined ? "" : ` Did you mean ${JSON.stringify(best)}?`;
}
