import { once } from "node:events";

/** The middle of some measurements. */
export const median = (values: readonly number[]): number =>
  values.toSorted((left, right) => left - right)[values.length >> 1] ?? NaN;

const [warmUpMilliseconds, stretchMilliseconds] = [300, 5];

/**
 * In a process that `takeTurns` started: warms `round` up, then times one short stretch of it on each request, until
 * there are no more. Each answer is in nanoseconds for one of the round's `units`.
 */
export async function timeOnRequest(round: () => void, units: number): Promise<void> {
  let repeats = 0;
  for (const start = performance.now(); performance.now() - start < warmUpMilliseconds; repeats++) round();
  repeats = Math.ceil((repeats * stretchMilliseconds) / warmUpMilliseconds);
  process.send?.("ready");
  while ((await once(process, "message"))[0] === "time") {
    const start = performance.now();
    for (let turn = 0; turn < repeats; turn++) round();
    process.send?.(((performance.now() - start) * 1e6) / repeats / units);
  }
  process.disconnect?.();
}
