import { type ChildProcess, execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { median } from "./timing.js";

const here = fileURLToPath(new URL(".", import.meta.url));

/** A file beside the compiled probes, which git ignores. */
export function builtFile(name: string): string {
  mkdirSync(`${here}.built`, { recursive: true });
  return `${here}.built/${name}`;
}

/** Compiles the probes, so that each runs in plain Node against the built package, as a user's program would. */
export function buildProbes(): void {
  buildSync({
    absWorkingDir: here,
    entryPoints: ["probes/*.ts", "contestants/*.ts"],
    outdir: ".built",
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
}

/** Runs a probe in a process of its own, and gives what it printed. */
export function probe<Result>(name: string, values: readonly string[] = [], flags: readonly string[] = []): Result {
  return JSON.parse(
    execFileSync(process.execPath, [...flags, `${here}.built/probes/${name}.js`, ...values], { encoding: "utf8" }),
  );
}

/** The next message of a child, or `undefined` if it ends without one. A child that fails ends the benchmark. */
async function answerOf(child: ChildProcess): Promise<unknown> {
  const done = new AbortController();
  const ended = once(child, "close", { signal: done.signal }).then(([code]) => {
    if (code !== 0) throw new Error(`A probe failed: ${child.spawnargs.slice(1).join(" ")}`);
    return [];
  });
  const [message] = await Promise.race([once(child, "message", { signal: done.signal }), ended]);
  done.abort();
  return message;
}

const stretches = 60;

/**
 * Times a probe once for each list of arguments, each in a process of its own, and gives each one's best stretch: NaN
 * if it has nothing to time. Only one runs at a time, for a few milliseconds, so that a slow spell hits them all.
 */
async function takeTurns(name: string, entrants: readonly (readonly string[])[]): Promise<number[]> {
  const running = new Map<number, ChildProcess>();
  const best = entrants.map(() => NaN);
  try {
    for (const [index, values] of entrants.entries()) {
      const child = fork(`${here}.built/probes/${name}.js`, values, { execArgv: [] });
      if (await answerOf(child)) running.set(index, child);
    }
    for (let stretch = 0; stretch <= stretches; stretch++) {
      for (const [index, child] of running) {
        child.send(stretch < stretches ? "time" : "stop");
        const time = await answerOf(child);
        if (typeof time === "number" && !(time >= (best[index] as number))) best[index] = time;
      }
    }
    return best;
  } finally {
    for (const child of running.values()) child.kill();
  }
}

/** The best time for each name over several rounds. They take turns, so that a slow spell hits them all. */
export function alternating(names: readonly string[], measure: (name: string) => number, count: number): number[] {
  const laps = Array.from({ length: count }, () => names.map(measure));
  return names.map((_, index) => Math.min(...laps.map((lap) => lap[index] ?? NaN)));
}

/** The median, over several sets of processes, of each entrant's time. */
export async function timed(name: string, entrants: readonly (readonly string[])[], rounds: number): Promise<number[]> {
  const laps: number[][] = [];
  while (laps.length < rounds) laps.push(await takeTurns(name, entrants));
  return entrants.map((_, index) => median(laps.map((lap) => lap[index] ?? NaN)));
}
