import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { build, type Plugin, transform } from "esbuild";
import { withParsedTemplates } from "./build/templates.js";

// Node takes about a millisecond for each module that it loads, so the sources are joined into a few.
const entryPoints = {
  index: "src/index.ts",
  bundle: "src/tools/bundle/index.ts",
  cli: "src/tools/cli/main.ts",
  command: "src/tools/command/index.ts",
  "json-schema": "src/api/json-schema/index.ts",
  locale: "src/api/locale/index.ts",
  plugin: "src/tools/plugin/index.ts",
  runtime: "src/runtime/index.ts",
  "runtime-node": "src/runtime/node.ts",
  rx: "src/api/rx/index.ts",
  sample: "src/api/sample/index.ts",
  "system-node": "src/api/system/node.ts",
  "system-portable": "src/api/system/portable.ts",
};

/** esbuild makes a chunk for each set of entries that share code. If those that compile share it all, there are few. */
const sharesCore = /[\\/]src[\\/](?:tools[\\/](?:bundle|cli|command|plugin)|api[\\/](?:json-schema|rx|sample))[\\/]/;

const sources: Plugin = {
  name: "sources",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const core = sharesCore.test(path) ? `\nexport {} from ${JSON.stringify(resolve(entryPoints.index))};` : "";
      const source = readFileSync(path, "utf8");
      if (!source.includes("js`")) return { contents: source + core, loader: "ts" };
      const { code } = await transform(source, { loader: "ts", target: "node20" });
      return { contents: withParsedTemplates(code) + core, loader: "ts" };
    });
  },
};

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints,
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "node20",
  packages: "external",
  external: ["#system", "node:*"],
  plugins: [sources],
  logLevel: "warning",
});
// Bundles take their helpers from here. With a file for each module, they get none that they do not use.
await build({
  entryPoints: ["src/runtime/**/*.ts"],
  outdir: "dist/helpers",
  format: "esm",
  target: "es2022",
  logLevel: "warning",
});
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });
chmodSync("dist/cli.js", 0o755);
copyFileSync("src/importers/json-schema/meta-schemas/NOTICE", "dist/NOTICE");
