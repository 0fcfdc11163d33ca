import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildOptions, build, type Plugin, transform } from "esbuild";
import { ownParsers, parserNotices } from "./build/parsers.js";
import { withParsedTemplates } from "./build/templates.js";

/** Loads the sources with their templates parsed, and with what `ending` adds to each. */
const sources = (ending: (path: string) => string = () => ""): Plugin => ({
  name: "sources",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (!source.includes("js`")) return { contents: source + ending(path), loader: "ts" };
      const { code } = await transform(source, { loader: "ts", target: "node20" });
      return { contents: withParsedTemplates(code, path) + ending(path), loader: "ts" };
    });
  },
});

const common: BuildOptions = {
  bundle: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  packages: "external",
  external: ["node:*"],
  logLevel: "warning",
};

/** For Node, which takes about a millisecond for each module that it loads: the sources joined into a few. */
async function buildJoined(): Promise<void> {
  const entryPoints = {
    index: "src/index.ts",
    bundle: "src/tools/bundle/index.ts",
    cli: "src/tools/cli/main.ts",
    command: "src/tools/command/index.ts",
    "json-schema": "src/api/json-schema/index.ts",
    locale: "src/api/locale/index.ts",
    plugin: "src/tools/plugin/index.ts",
    runtime: "src/runtime/node.ts",
    rx: "src/api/rx/index.ts",
    sample: "src/api/sample/index.ts",
  };
  // esbuild makes a chunk for each set of entries that share code. If those that compile share it all, there are few.
  const compiles =
    /[\\/]src[\\/](?:tools[\\/](?:bundle|cli|command|plugin)|api[\\/](?:json-schema|locale|rx|sample))[\\/]/;
  const core = `\nexport {} from ${JSON.stringify(resolve(entryPoints.index))};`;
  await build({
    ...common,
    entryPoints,
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    // Reading the text is most of the time that an import takes. Names stay, for stack traces and generated code.
    minifyWhitespace: true,
    lineLimit: 120,
    plugins: [ownParsers, sources((path) => (compiles.test(path) ? core : ""))],
  });
}

/** For bundlers, which leave out whole modules far better than parts of one: a file for each source. */
async function buildModules(): Promise<void> {
  const apart: Plugin = {
    name: "apart",
    setup({ onResolve }) {
      onResolve({ filter: /^#system$|^\..*\.js$/ }, ({ path }) => ({ path, external: true, sideEffects: false }));
    },
  };
  const tools = ["command", "input"].map((name) => `src/tools/${name}`);
  const layers = ["api", "compiler", "importers", "languages", "messages", "model", "runtime", "targets", "vocabulary"];
  const folders = [...layers.map((name) => `src/${name}`), "schemas", "coerce-rules", "filter-rules", "default-rules"];
  await build({
    ...common,
    entryPoints: ["src/index.ts", ...[...folders, ...tools].map((folder) => `${folder}/**/*.ts`)],
    outdir: "dist/modules",
    plugins: [apart, sources()],
  });
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildJoined(), buildModules()]);
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });
chmodSync("dist/cli.js", 0o755);
const notices = [readFileSync("src/importers/json-schema/meta-schemas/NOTICE", "utf8"), ...parserNotices()];
writeFileSync("dist/NOTICE", notices.join("\n\n"));
