// Checks the package as users get it: packed, and installed elsewhere from the archive and from a git URL.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inTemporaryFolder, root, writeFiles } from "./user-project.js";

const run = (folder: string, program: string, ...words: string[]): string =>
  execFileSync(program, words, { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const show = (program: string, ...words: string[]): unknown =>
  execFileSync(join(root, "node_modules/.bin", program), words, { stdio: "inherit" });

const manifest: { exports: object } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `sahc${path.slice(1)}`);

const use = (load: string): string => `
  for (const entry of ${JSON.stringify(entries)}) if (Object.keys(${load}(entry)).length === 0) throw new Error(entry);
  const { genValidator } = ${load}("sahc");
  console.log(genValidator(["int*", { min: 1 }], { returnType: "str" })(0), genValidator("dirname::exists")("."));`;

function tryInstalling(project: string, source: string): void {
  writeFiles(project, {
    "package.json": "{}",
    "use.mjs": use("await import"),
    "use.cjs": use("require"),
    "api.sah.json": '{ "mail": "email*" }',
  });
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error", source);
  for (const file of ["use.mjs", "use.cjs"]) assert.equal(run(project, "node", file), "Must be at least 1 true\n");
  run(project, join(project, "node_modules/.bin/sahc"), "bundle", "api.sah.json", "-o", "api.cjs");
  assert.equal(run(project, "node", "-p", 'require("./api.cjs").explainMail("x")'), "Must be an email address\n");
}

/** A repository of the files as they are now, committed or not. */
function copyAsRepository(folder: string): void {
  const files = run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", ".");
  run(folder, "git", "-c", "user.name=sahc", "-c", "user.email=sahc@example.invalid", "commit", "-qm", "Copy");
}

inTemporaryFolder((folder) => {
  run(root, "npm", "pack", "--loglevel=error", "--pack-destination", folder);
  const archive = join(folder, readdirSync(folder)[0] as string);
  show("publint", "--strict", archive);
  // The package is ESM alone, which Node's `require` loads since 20.19.
  show("attw", archive, "--profile", "esm-only", "--format", "table-flipped", "--no-emoji");
  tryInstalling(join(folder, "from-archive"), archive);
  copyAsRepository(join(folder, "repository"));
  tryInstalling(join(folder, "from-git"), `git+${pathToFileURL(join(folder, "repository"))}`);
  console.log("ok: installed from the archive and from git, by import, require and the command");
});
