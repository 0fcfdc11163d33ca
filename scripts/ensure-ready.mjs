// Installs and builds whatever is missing or stale. It is plain JavaScript because it runs before any install.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const sourceFolders = ["src", "schemas", "coerce-rules", "filter-rules", "default-rules"];

function newestChange(folder) {
  const names = readdirSync(folder, { recursive: true });
  return Math.max(...names.map((name) => statSync(join(folder, name)).mtimeMs));
}

const run = (command) => execSync(command, { stdio: ["ignore", process.stderr, process.stderr] });

if (!existsSync("node_modules/.bin/tsx")) run("npm ci --include=dev --no-audit --no-fund");
const built = statSync("dist/types/src/index.d.ts", { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (sourceFolders.some((folder) => newestChange(folder) > built)) run("npm run --silent build");
