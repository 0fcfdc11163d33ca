import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { run } from "../../../src/tools/cli/run.js";

/** A file of the built package. */
export const built = (name) => fileURLToPath(new URL(`../../../dist/${name}`, import.meta.url));

/** A stream that keeps what is written to it, in `text`. */
export function recorder(isTTY = false) {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      recording.text += chunk;
      done();
    },
  });
  const recording = Object.assign(stream, { text: "", isTTY });
  return recording;
}

/** A new folder with these files in it. It is removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "sahc-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries<any>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the command in this process. With `files` or `folder`, it runs in that folder, which is also its home. */
export async function sahc(words: string[], options: any = {}) {
  const { stdin = "", env = {}, files, folder = folderWith(files), terminal = false, ...rest } = options;
  const [stdout, stderr] = [recorder(terminal), recorder(terminal)];
  const input = typeof stdin === "string" || stdin instanceof Uint8Array ? Readable.from([Buffer.from(stdin)]) : stdin;
  const before = process.cwd();
  process.chdir(folder);
  try {
    const host = { stdin: input, stdout, stderr, env: { HOME: folder, ...env }, platform: "linux", ...rest };
    return { code: await run(words, host), stdout: stdout.text, stderr: stderr.text };
  } finally {
    process.chdir(before);
  }
}
