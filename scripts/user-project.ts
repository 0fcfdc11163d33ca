import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The project's own folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** The packages of the newest and the oldest TypeScript that users may have. */
export const compilers = ["typescript", "typescript-5.9"] as const;

/** One of `compilers`. */
export type Compiler = (typeof compilers)[number];

/** The settings of a strict project that checks the declarations of its dependencies too. */
export const userOptions = {
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: [],
  strict: true,
  skipLibCheck: false,
  noEmit: true,
};

/** Writes files, by their paths in `folder`. */
export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Runs `work` in a temporary folder, which is removed afterwards. */
export function inTemporaryFolder<Result>(work: (folder: string) => Result): Result {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sahc-")));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs `work` in a temporary project of these files, with the built sahc and `packages` as its dependencies. */
export function inUserProject<Result>(
  files: Readonly<Record<string, string>>,
  work: (folder: string) => Result,
  packages: readonly string[] = [],
): Result {
  return inTemporaryFolder((folder) => {
    writeFiles(folder, { "package.json": '{ "type": "module" }', ...files });
    for (const name of ["sahc", ...packages]) {
      const link = join(folder, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(name === "sahc" ? root : join(root, "node_modules", name), link, "junction");
    }
    return work(folder);
  });
}

/** Checks all TypeScript files in `folder`. `options` are laid over `userOptions`. */
export function typeCheck(folder: string, compiler: Compiler, options: object = {}): { ok: boolean; output: string } {
  writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions: { ...userOptions, ...options } }) });
  const words = [join(root, "node_modules", compiler, "bin/tsc"), "--pretty", "false"];
  const { status, stdout, stderr, error } = spawnSync(process.execPath, words, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (error) throw error;
  return { ok: status === 0, output: stdout + stderr };
}
