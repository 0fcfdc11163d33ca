#!/usr/bin/env node
import { existsSync, realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { run } from "./run.js";

const [, script = "", ...words] = process.argv;
process.exitCode = await run(words, process);

// A module of the user's may have left a timer or a connection open, which must not keep the command from ending.
// A program that imports this file ends when it will.
if (existsSync(script) && realpathSync(script) === fileURLToPath(import.meta.url)) {
  setInterval(() => {
    if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
  }, 100).unref();
}
