import { statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";

/** Milliseconds. Looking again and again, unlike events, also sees files that are replaced, deleted or remote. */
const interval = 150;

function stateOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "missing";
  }
}

/** Runs `work` now, and again whenever one of the files has changed, until `signal` is aborted. */
export async function watch(
  filesOf: () => Promise<readonly string[]>,
  work: () => Promise<void>,
  signal: AbortSignal | undefined,
): Promise<void> {
  while (!signal?.aborted) {
    const files = await filesOf();
    const state = (): string => files.map(stateOf).join(" ");
    // Taken first, so that a change during the work is not missed.
    const before = state();
    await work();
    while (!signal?.aborted && state() === before) await pause(interval);
    // An editor may save in several steps.
    await pause(interval / 3);
  }
}
