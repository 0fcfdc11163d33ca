/** The middle of some measurements. */
export const median = (values: readonly number[]): number =>
  values.toSorted((left, right) => left - right)[values.length >> 1] ?? NaN;

/** Nanoseconds that one call of `round` takes once warm: the best of twelve stretches of about 25 ms. */
export function nanosecondsOf(round: () => void): number {
  let repeats = 0;
  for (const start = performance.now(); performance.now() - start < 250; repeats++) round();
  repeats = Math.ceil(repeats / 10);
  const stretches = Array.from({ length: 12 }, () => {
    const start = performance.now();
    for (let turn = 0; turn < repeats; turn++) round();
    return ((performance.now() - start) * 1e6) / repeats;
  });
  return Math.min(...stretches);
}
