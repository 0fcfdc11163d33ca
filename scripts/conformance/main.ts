import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { runBundledSuite } from "./bundled.js";
import { runCatalogSuite } from "./catalog.js";
import { runRxSuite } from "./rx.js";
import { runSahSuite } from "./sah.js";
import type { Tally } from "./suite.js";

const usage = `Usage: npm run conformance -- DIR
DIR is a copy of share/spectest from perlancar/perl-Sah, or a folder that holds one as sah-spectest.
Where DIR also holds catalog-examples.json or rx-spec.json, those suites run too.`;

const [given] = process.argv.slice(2);
const start = resolve(process.env.INIT_CWD ?? ".", given ?? "");
const candidates = [start, join(start, "sah-spectest"), join(start, "share", "spectest")];
const folder = candidates.find((candidate) => existsSync(join(candidate, "00-normalize_schema.json")));
if (given === undefined || folder === undefined) {
  console.error(usage);
  process.exit(2);
}

const tallies: Tally[] = [runSahSuite(folder), await runBundledSuite(folder)];
for (const [name, run] of Object.entries({ "catalog-examples.json": runCatalogSuite, "rx-spec.json": runRxSuite })) {
  if (existsSync(join(start, name))) tallies.push(run(join(start, name)));
  else console.log(`Not run: there is no ${name} in ${start}`);
}
for (const { title, total, failures } of tallies) {
  for (const failure of failures.slice(0, 30)) console.log(`FAIL ${failure}`);
  console.log(`${title}: ${total - failures.length} of ${total} cases pass`);
}
process.exitCode = tallies.some(({ total, failures }) => total === 0 || failures.length > 0) ? 1 : 0;
