import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildFiles } from "./files.js";

const [given, ...others] = process.argv.slice(2);
if (!given || given.startsWith("-") || others.length > 0) {
  console.error("Name one folder to write to: npm run playground:build -- DIR");
  process.exit(2);
}

// npm runs a script in the package's folder, and tells where it was called from.
const folder = resolve(process.env.INIT_CWD ?? "", given);
const files = await buildFiles();
try {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of files) writeFileSync(join(folder, name), content);
  console.log(`Wrote ${[...files.keys()].join(", ")} to ${folder}`);
} catch (error) {
  console.error(`Cannot write to ${folder}: ${(error as Error).message}`);
  process.exitCode = 1;
}
