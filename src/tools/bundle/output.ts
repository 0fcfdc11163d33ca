import { randomUUID } from "node:crypto";
import { chmodSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BundleError } from "./bundle-error.js";

/** What the name of the output asks for. */
export interface Target {
  readonly format: "esm" | "cjs" | "ts" | "declarations";
  /** Where the declarations of JavaScript output go. */
  readonly declarationFile?: string;
}

/** Reads the extension of `out`. */
export function targetOf(out: string | undefined): Target {
  if (out === undefined) return { format: "esm" };
  if (/\.d(?:\.(?:json5?|ya?ml|toml))?\.[cm]?ts$/i.test(out)) return { format: "declarations" };
  if (/\.m?ts$/i.test(out)) return { format: "ts" };
  const [, stem, kind] = /^(.*)\.([cm]?)js$/is.exec(out) ?? [];
  if (kind === undefined) throw new BundleError(`${out}: The name must end in .js, .mjs, .cjs or .ts.`);
  const letter = kind.toLowerCase();
  return { format: letter === "c" ? "cjs" : "esm", declarationFile: `${stem}.d.${letter}ts` };
}

const reasons: Readonly<Record<string, string>> = {
  EISDIR: "It is a folder",
  ENOTDIR: "A part of its path is a file",
  EEXIST: "A part of its path is a file",
  EACCES: "No permission",
  EPERM: "No permission",
  EROFS: "The file system is read-only",
  ENOSPC: "The disk is full",
};

function about<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new BundleError(`${file}: Cannot be written: ${reasons[code] ?? message}.`, { cause });
  }
}

/** The file behind any symbolic links, so that writing keeps them. */
function realFile(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return resolve(file);
  }
}

/** Whether a file lacks `text`. A checkout may have changed its line endings, which is no difference. */
export function isStale(file: string, text: string): boolean {
  return about(file, () => {
    const status = statSync(file, { throwIfNoEntry: false });
    if (status && !status.isFile() && !status.isDirectory()) throw new Error("It is not an ordinary file");
    return !status || readFileSync(file, "utf8").replace(/^\uFEFF|\r(?=\n)/g, "") !== text;
  });
}

/** Refuses to write over a file that the bundle is made from. */
export function refuseInputs(files: Iterable<string>, inputs: readonly string[]): void {
  const sources = new Set(inputs.map(realFile));
  for (const file of files)
    if (sources.has(realFile(file)))
      throw new BundleError(`${file}: The bundle is made from this file, so it cannot go there.`);
}

/** Writes all the files beside their places and only then moves them in, so that no reader sees half of one. */
export function replaceAll(files: readonly (readonly [file: string, text: string])[]): void {
  const moves = files.map(([file, text]) => {
    const place = realFile(file);
    return {
      file,
      text,
      place,
      temporary: join(dirname(place), `.${basename(place).slice(0, 40)}.${randomUUID()}.tmp`),
    };
  });
  const started: string[] = [];
  try {
    for (const { file, text, place, temporary } of moves)
      about(file, () => {
        mkdirSync(dirname(place), { recursive: true });
        started.push(temporary);
        writeFileSync(temporary, text, { flag: "wx", flush: true });
        const old = statSync(place, { throwIfNoEntry: false });
        if (old) chmodSync(temporary, old.mode);
      });
    // The code is first in the list and moves last, so that a failure here still leaves it as it was.
    for (const { file, place, temporary } of moves.toReversed()) about(file, () => renameSync(temporary, place));
  } finally {
    for (const temporary of started) rmSync(temporary, { force: true });
  }
}
