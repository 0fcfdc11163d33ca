import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { runSahSuite } from "./sah.js";
import type { Tally } from "./suite.js";

const [given] = process.argv.slice(2);
const start = resolve(process.env.INIT_CWD ?? ".", given ?? "");
const candidates = [start, join(start, "sah-spectest"), join(start, "share", "spectest")];
const folder = candidates.find((candidate) => existsSync(join(candidate, "00-normalize_schema.json")));
if (given === undefined || folder === undefined) {
  console.error("Usage: npm run conformance -- DIR\nDIR is a copy of share/spectest from perlancar/perl-Sah.");
  process.exit(2);
}

const tallies: Tally[] = [runSahSuite(folder)];
for (const { title, total, failures } of tallies) {
  for (const failure of failures.slice(0, 30)) console.log(`FAIL ${failure}`);
  console.log(`${title}: ${total - failures.length} of ${total} cases pass`);
}
process.exitCode = tallies.some(({ total, failures }) => total === 0 || failures.length > 0) ? 1 : 0;
