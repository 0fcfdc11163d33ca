import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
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
  metafile: true,
  minifyWhitespace: true,
  minifySyntax: true,
  loader: { ".html": "copy", ".svg": "copy" },
  plugins: [forBrowsers],
} satisfies BuildOptions;

/** The licences of all that is bundled, which ask to go wherever it goes. */
function noticeFor(inputs: readonly string[]): Uint8Array {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path) ?? []));
  const licences = [inPlayground(".."), ...folders].flatMap((folder) => {
    const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    return files.map((file) => `${name}\n\n${readFileSync(join(folder, file), "utf8")}`);
  });
  const metaSchemas = readFileSync(inPlayground("../src/importers/json-schema/meta-schemas/NOTICE"), "utf8");
  return Buffer.from([...licences, metaSchemas].join("\n\n"));
}

/** Builds the playground in memory, and gives its files by name. They refer to each other by relative paths alone. */
export async function buildFiles(): Promise<Map<string, Uint8Array>> {
  const entryPoints = { index: "index.html", icon: "icon.svg", style: "styles/index.css", page: "page/main.ts" };
  const builds = await Promise.all([
    build({ ...common, entryPoints, format: "esm", minifyIdentifiers: true }),
    // The worker keeps its names, since generated code calls each helper by the name of its function.
    build({ ...common, entryPoints: { worker: "worker/main.ts" }, format: "iife" }),
  ]);
  const outputs = builds.flatMap(({ outputFiles }) => outputFiles);
  const inputs = builds.flatMap(({ metafile }) =>
    Object.keys(metafile.inputs).map((path) => resolve(inPlayground(""), path)),
  );
  return new Map(outputs.map(({ path, contents }) => [basename(path), contents])).set("NOTICE.txt", noticeFor(inputs));
}
