import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build, type Plugin } from "esbuild";

const inPlayground = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Swaps the two modules that need Node for ones that do not. */
const forBrowsers: Plugin = {
  name: "for-browsers",
  setup({ onResolve }) {
    onResolve({ filter: /^#system$/ }, () => ({ path: inPlayground("../src/api/system/portable.ts") }));
    onResolve({ filter: /^\.\/memory\.js$/ }, ({ importer }) =>
      basename(importer) === "json-tokens.ts" ? { path: inPlayground("worker/memory.ts") } : undefined,
    );
  },
};

const common = {
  absWorkingDir: inPlayground(""),
  outdir: "out",
  write: false,
  bundle: true,
  target: "es2022",
  minify: true,
  loader: { ".html": "copy", ".svg": "copy" },
  plugins: [forBrowsers],
} satisfies BuildOptions;

/** Builds the playground in memory, and gives its files by name. They refer to each other by relative paths alone. */
export async function buildFiles(): Promise<Map<string, Uint8Array>> {
  const entryPoints = { index: "index.html", icon: "icon.svg", style: "styles/index.css", page: "page/main.ts" };
  const builds = await Promise.all([
    build({ ...common, entryPoints, format: "esm" }),
    build({ ...common, entryPoints: { worker: "worker/main.ts" }, format: "iife" }),
  ]);
  return new Map(builds.flatMap(({ outputFiles }) => outputFiles.map((file) => [basename(file.path), file.contents])));
}
