import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const flags =
  "disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync";

/** Starts the Chromium that is on PATH, without the requests that it would make on its own. */
export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  return chromium.launch({
    executablePath: candidates.find((file) => existsSync(file)) ?? assert.fail("There is no chromium on PATH."),
    args: flags.split(" ").map((flag) => `--${flag}`),
  });
}
