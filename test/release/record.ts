// Records the built package as the release that package.json names: `npx tsx test/release/record.ts`.
// First make its folder in fixtures/, with copies of the files that are written by hand (`byHand`), and add to them
// what the release brings. The folders of earlier releases stay as they are.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, writeFiles } from "../../scripts/user-project.js";
import { fixtures, observe, runOn } from "./releases.js";
import { runtimeProgram } from "./runtime-types.js";

const byHand = ["schemas.sah.json", "inputs.json", "shop.sah.json", "orders.json", "command-lines.json", "program.ts"];

const { version, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const folder = join(fixtures, version);
if (existsSync(join(folder, "record.json"))) throw new Error(`${version} is already on record.`);
const missing = byHand.filter((name) => !existsSync(join(folder, name)));
if (missing.length > 0) throw new Error(`${folder} lacks ${missing.join(", ")}.`);

const lineByLine = (hash: object): string =>
  `{\n${Object.entries(hash)
    .map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`)
    .join(",\n")}\n}`;

writeFiles(folder, {
  ...runOn<Record<string, string>>(version, "store.mjs"),
  "runtime-portable.ts": runtimeProgram(join(root, exports["./runtime"].types)),
  "runtime-node.ts": runtimeProgram(join(root, exports["./runtime"].node.types)),
});

const { names, results } = observe(version);
const crashes = Object.entries(results).filter(([, result]) => Object(result).crash);
if (crashes.length > 0) throw new Error(`These fixtures do not work: ${JSON.stringify(crashes)}`);
const lists = Object.fromEntries(Object.entries(names).map(([group, list]) => [group, list.join(" ")]));
writeFiles(folder, { "record.json": `{"names": ${lineByLine(lists)},\n"results": ${lineByLine(results)}}\n` });
