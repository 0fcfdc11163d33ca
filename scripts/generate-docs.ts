import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { rulesPage } from "./docs/rules-page.js";
import { schemasPage } from "./docs/schemas-page.js";

// Usage: tsx scripts/generate-docs.ts [--check] [FOLDER]
const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
const folder = positionals[0] ?? fileURLToPath(new URL("../docs", import.meta.url));

for (const [name, text] of Object.entries({ "rules.md": rulesPage(), "schemas.md": schemasPage() })) {
  const file = join(folder, name);
  if (!values.check) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, "utf8").replaceAll("\r\n", "\n") !== text) {
    console.error(`${name} is stale. Run: npx tsx scripts/generate-docs.ts`);
    process.exitCode = 1;
  }
}
