import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));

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
