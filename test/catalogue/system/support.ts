import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { check } from "../../support/validate.js";

export const hasPerl = spawnSync("perl", ["-e", "1"]).status === 0;

/** Makes a folder for this test. A key that ends in a slash is a folder, and `{ link }` is a symbolic link. */
export function folder(entries = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "sahc-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries<any>(entries)) {
    const path = join(root, name);
    mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (typeof content.link === "string") symlinkSync(content.link, path);
    else if (!name.endsWith("/")) writeFileSync(path, content);
  }
  return root;
}

/** Makes a folder the current directory until the test ends. */
export function enter(entries = {}) {
  const [before, root] = [process.cwd(), folder(entries)];
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
  return root;
}

/** Entries for `folder` with nothing in them. */
export const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

/** Sets environment variables until the test ends. */
export function setEnvironment(variables) {
  for (const [name, value] of Object.entries<any>(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** The final value, or `{ error }` with the first message. */
export function outcome(schema, data, options = {}) {
  const { valid, value, errors } = check(schema, data, options);
  return valid ? value : { error: errors[0].message };
}
