import { readFile } from "node:fs/promises";
import { dirname, extname } from "node:path";
import type { PartialMessage, PluginBuild } from "esbuild";
import type { UnpluginOptions } from "unplugin";
import { type Host, scriptFile } from "./calls/modules.js";
import { type Notice, type Outcome, placeOf, precompiler } from "./rewrite.js";

const name = "sahc:precompile";
const mention = "genValidator";

const inWords = (notice: Notice): string => `${placeOf(notice)}: ${notice.text}`;

function report({ changed, warnings, errors }: Outcome, warn: (text: string) => void): Outcome["changed"] {
  for (const warning of warnings) warn(inWords(warning));
  if (errors.length > 0) throw new Error(errors.map(inWords).join("\n"));
  return changed;
}

/** The part of Rollup's context that is used. Vite has the same. */
interface RollupContext {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  addWatchFile(file: string): void;
  warn(text: string): void;
}

/** Precompiles in Rollup and Vite. */
export function forRollup(): { name: string } {
  const precompile = precompiler();
  /** The modules whose generated code depends on each file. */
  const dependents = new Map<string, Set<string>>();
  let server: { moduleGraph: { onFileChange(file: string): void } } | undefined;
  async function handler(this: RollupContext, code: string, id: string): Promise<Outcome["changed"]> {
    // Rollup knows of filters only since 4.40.
    if (!scriptFile.test(id) || !code.includes(mention)) return undefined;
    const host: Host = {
      resolve: async (specifier, importer) => {
        const found = await this.resolve(specifier, importer);
        return found && !found.external ? found.id.replace(/\?[tv]=\w+$/, "") : undefined;
      },
      watch: (file) => {
        this.addWatchFile(file);
        dependents.set(file, (dependents.get(file) ?? new Set<string>()).add(id));
      },
    };
    return report(await precompile(code, id, host), (text) => this.warn(text));
  }
  const plugin = {
    name,
    enforce: "pre",
    transform: { filter: { id: scriptFile, code: mention }, handler },
    configureServer(given: typeof server): void {
      server = given;
    },
    // Vite's server does not transform a module again for a change to one that it imports, even if that is watched.
    watchChange(file: string): void {
      for (const id of dependents.get(file) ?? []) server?.moduleGraph.onFileChange(id.replace(/\?.*/, ""));
    },
  };
  return plugin;
}

/** Precompiles in webpack, ahead of the loaders. */
export function forWebpack(): UnpluginOptions {
  const precompile = precompiler();
  return {
    name,
    enforce: "pre",
    transform: {
      filter: { id: scriptFile, code: mention },
      async handler(code, id) {
        const native = this.getNativeBuildContext?.();
        const resolve = Object(native).loaderContext.getResolve({ dependencyType: "esm" });
        const host: Host = {
          resolve: async (specifier, importer) => (await resolve(dirname(importer), specifier)) || undefined,
          watch: (file) => this.addWatchFile(file),
        };
        return report(await precompile(code, id, host), (text) => this.warn(text));
      },
    },
  };
}

const asMessage = ({ file, line, column, text }: Notice): PartialMessage => ({
  text,
  location: { file, line, column: column - 1 },
});

/** Precompiles in esbuild. A module without a call is left to the other plugins. */
export function forEsbuild(build: PluginBuild): void {
  const precompile = precompiler();
  build.onLoad({ filter: scriptFile, namespace: "file" }, async ({ path }) => {
    const code = await readFile(path, "utf8");
    if (!code.includes(mention)) return undefined;
    const watchFiles: string[] = [];
    const { changed, warnings, errors } = await precompile(code, path, {
      async resolve(specifier, importer) {
        const from = { importer, resolveDir: dirname(importer) };
        const found = await build.resolve(specifier, { ...from, kind: "import-statement" });
        return found.namespace === "file" && !found.external && !found.suffix ? found.path : undefined;
      },
      watch: (file) => watchFiles.push(file),
    });
    const result = { watchFiles, warnings: warnings.map(asMessage), errors: errors.map(asMessage) };
    if (!changed) return result;
    const contents = `${changed.code}\n//# sourceMappingURL=${changed.map.toUrl()}`;
    return { ...result, contents, loader: build.initialOptions.loader?.[extname(path)] ?? "default" };
  });
}
