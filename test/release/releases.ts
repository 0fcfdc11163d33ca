import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { inUserProject, root } from "../../scripts/user-project.js";

/** What a build offers and does: lists of names, which may grow, and results, which may not change. */
export interface Observation {
  names: Record<string, string[]>;
  results: Record<string, unknown>;
}

/** The folder that has a folder of fixtures for each release. */
export const fixtures = join(root, "test/release/fixtures");

/** The versions that later commits are held to. */
export const releases = readdirSync(fixtures);

/** A release's fixtures, by file name. */
export function filesOf(release: string): Record<string, string> {
  const folder = join(fixtures, release);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

/** What `script` prints in a project of a release's fixtures. Vitest and tsx would take `#system` from the source. */
export function runOn<Printed>(release: string, script: string): Printed {
  const files = filesOf(release);
  for (const [name, text] of Object.entries(files)) {
    if (!/(?<!\.d)\.ts$/.test(name)) continue;
    files[name.replace(/ts$/, "js")] = transformSync(text, { loader: "ts", target: "node20" }).code;
  }
  files[script] = readFileSync(join(root, "test/release", script), "utf8");
  return inUserProject(files, (cwd) => {
    // The command would otherwise follow the language and the catalogues of whoever runs this.
    const env = { ...process.env, LC_ALL: "C", XDG_CONFIG_HOME: cwd, FORCE_COLOR: undefined };
    return JSON.parse(execFileSync(process.execPath, [script], { cwd, env, encoding: "utf8" }));
  });
}

/** Tries the built package on a release's fixtures. */
export const observe = (release: string): Observation => runOn(release, "observe.mjs");
