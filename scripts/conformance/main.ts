import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { runBundledSuite } from "./bundled.js";
import { runCatalogSuite } from "./catalog.js";
import { runCorpus } from "./corpus.js";
import { runJsonSchemaSuite } from "./json-schema.js";
import { runPerlSchemas } from "./perl-schemas.js";
import { runRxSuite } from "./rx.js";
import { runSahSuite } from "./sah.js";
import type { Tally } from "./suite.js";

const usage = `Usage: npm run conformance -- DIR
DIR is a copy of share/spectest from perlancar/perl-Sah, or a folder that holds one as sah-spectest.
Where DIR also holds catalog-examples.json, perl-schemas-in-use.jsonl, rx-spec.json or json-schema-suite,
those suites run too.
So does a folder corpus beside DIR, of real schemas with their documents.`;

const [given] = process.argv.slice(2);
const start = resolve(process.env.INIT_CWD ?? ".", given ?? "");
const candidates = [start, join(start, "sah-spectest"), join(start, "share", "spectest")];
const folder = candidates.find((candidate) => existsSync(join(candidate, "00-normalize_schema.json")));
if (given === undefined || folder === undefined) {
  console.error(usage);
  process.exit(2);
}

const tallies: Tally[] = [runSahSuite(folder), await runBundledSuite(folder)];
const others = {
  "catalog-examples.json": runCatalogSuite,
  "perl-schemas-in-use.jsonl": runPerlSchemas,
  "rx-spec.json": runRxSuite,
  "json-schema-suite": runJsonSchemaSuite,
  "../corpus": runCorpus,
};
for (const [name, run] of Object.entries(others)) {
  if (existsSync(join(start, name))) tallies.push(...[await run(join(start, name))].flat());
  else console.log(`Not run: there is no ${name} in ${start}`);
}
for (const { title, total, failures, share = 1, least = share * total } of tallies) {
  const isEnough = total > 0 && total - failures.length >= least;
  for (const failure of failures.slice(0, 30)) console.log(`${isEnough ? "Allowed" : "FAIL"} ${failure}`);
  console.log(`${title}: ${total - failures.length} of ${total} cases pass`);
  if (!isEnough) process.exitCode = 1;
}
