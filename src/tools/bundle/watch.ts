import { statSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { build } from "esbuild";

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

/** A module and the files that it imports, short of packages. `undefined` while one of them is broken. */
export async function filesBehind(module: string): Promise<string[] | undefined> {
  try {
    const options = { bundle: true, write: false, metafile: true, format: "esm", platform: "node" } as const;
    const absWorkingDir = resolve(".");
    const { metafile } = await build({
      ...options,
      absWorkingDir,
      entryPoints: [resolve(module)],
      packages: "external",
      logLevel: "silent",
    });
    return Object.keys(metafile.inputs).map((file) => resolve(file));
  } catch {
    return undefined;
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
