import { randomUUID } from "node:crypto";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { isBuiltin, SourceMap, type SourceMapping } from "node:module";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type BuildFailure, build, type Plugin, transform } from "esbuild";
import { quote } from "../../model/code/index.js";
import { messageOf } from "../command/toolkit/terminal.js";
import { InputError, unreadable } from "../input/input-error.js";
import { libraryFile } from "./own-files.js";

/** A module of the user's that has been run. */
export interface LoadedModule {
  readonly file: string;
  readonly exports: Readonly<Record<string, unknown>>;
  readonly isCommonJs: boolean;
}

/** Whether a file is JavaScript or TypeScript. */
export const isModule = (file: string): boolean => /\.[cm]?[jt]s$/i.test(file);

/** Leaves installed packages to Node. "sahc" is this copy, whose templates and instances no other would know. */
const packages: Plugin = {
  name: "packages",
  setup(context) {
    context.onResolve({ filter: /^[^.]/ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
      if (pluginData || isAbsolute(path) || isBuiltin(path)) return undefined;
      const found =
        path === "sahc"
          ? libraryFile()
          : (await context.resolve(path, { kind, resolveDir, importer, pluginData: true })).path;
      if (path !== "sahc" && !/[\\/]node_modules[\\/].*\.[cm]?js$/.test(found)) return undefined;
      return { path: kind === "require-call" ? found : pathToFileURL(found).href, external: true };
    });
  },
};

/** Lets each file keep its own place, though all run as one. */
const places: Plugin = {
  name: "places",
  setup(context) {
    context.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
      const text = readFileSync(path, "utf8");
      if (!/import\.meta|__dirname|__filename/.test(text)) return undefined;
      const [filename, folder] = [quote(path), quote(dirname(path))];
      const define = {
        "import.meta.url": quote(pathToFileURL(path).href),
        "import.meta.filename": filename,
        "import.meta.dirname": folder,
        __filename: filename,
        __dirname: folder,
      };
      const options = { define, loader: path.endsWith("ts") ? "ts" : "js", sourcemap: "inline" } as const;
      // A syntax error is left for the build to report.
      return transform(text, { ...options, sourcefile: path }).then(
        ({ code }) => ({ contents: code }),
        () => undefined,
      );
    });
  },
};

function realFileOf(file: string): string {
  try {
    if (statSync(file).isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    return realpathSync(file);
  } catch (error) {
    throw new InputError(file, unreadable(error).message);
  }
}

/** Joins modules and the project's files that they import into one script, without running any. */
async function join(files: readonly string[]) {
  const [paths, folder] = [files.map(realFileOf), resolve(".")];
  const contents = paths.map((path, index) => `export * as module${index} from ${quote(path)};`).join("\n");
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    outfile: "joined.js",
    bundle: true,
    write: false,
    metafile: true,
    sourcemap: "external",
    sourcesContent: false,
    format: "esm",
    platform: "node",
    conditions: [],
    target: `node${process.versions.node}`,
    banner: {
      js: `import { createRequire as $createRequire } from "node:module"; const require = $createRequire(${quote(paths[0] as string)});`,
    },
    logLevel: "silent",
    plugins: [packages, places],
  }).catch((error: Partial<BuildFailure>) => {
    const [first] = error.errors ?? [];
    if (!first) throw error;
    const { file = files[0] as string, line, column = 0 } = first.location ?? {};
    throw new InputError(file, `Cannot be loaded: ${first.text}`, line ? { line, column: column + 1 } : undefined);
  });
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  const inputs = Object.entries(metafile.inputs).filter(([file]) => file !== "<stdin>");
  const formats = new Map(inputs.map(([file, { format }]) => [resolve(file), format]));
  return { code: textOf(".js"), map: textOf(".map"), paths, formats };
}

/** Modules and the files that they import, short of packages. `undefined` while one of them is broken. */
export const filesBehind = (files: readonly string[]): Promise<string[] | undefined> =>
  join(files).then(
    ({ formats }) => [...formats.keys()],
    () => undefined,
  );

/** The files in which a change may change modules. While they are broken: the `earlier` ones, and where the fault is. */
export const filesToWatch = (files: readonly string[], earlier: readonly string[]): Promise<string[]> =>
  join(files).then(
    ({ formats }) => [...formats.keys()],
    (error) => [...new Set([...earlier, ...(error instanceof InputError ? [error.source] : [])])],
  );

/** What a script threw, at the last place in the user's files that it came through. */
function thrownAt(error: unknown, script: string, map: string, file: string): InputError {
  const reason = `Cannot be loaded: ${messageOf(error)}`;
  const [, line, column] = new RegExp(`${script}:(\\d+):(\\d+)`).exec(String(Object(error).stack)) ?? [];
  if (!line) return new InputError(file, reason);
  const entry = new SourceMap(JSON.parse(map)).findEntry(Number(line) - 1, Number(column) - 1) as SourceMapping;
  if (entry.originalSource === undefined) return new InputError(file, reason);
  const position = { line: entry.originalLine + 1, column: entry.originalColumn + 1 };
  return new InputError(relative(".", decodeURIComponent(entry.originalSource)), reason, position);
}

/**
 * Runs JavaScript or TypeScript modules afresh, with all that they import. They run together, so what two of them
 * import is one value. `inputs` gets the absolute path of each of the project's files.
 */
export async function loadModules(files: readonly string[], inputs: Set<string> = new Set()): Promise<LoadedModule[]> {
  if (files.length === 0) return [];
  const { code, map, paths, formats } = await join(files);
  for (const file of formats.keys()) inputs.add(file);
  // Node runs the same text only once, so each run has a name of its own.
  const script = `sahc-${randomUUID()}`;
  const text = Buffer.from(`${code}\n//# sourceURL=${script}`).toString("base64");
  const loaded = await import(`data:text/javascript;base64,${text}#${script}`).catch((error: unknown) => {
    throw thrownAt(error, script, map, files[0] as string);
  });
  return files.map((file, index) => ({
    file,
    exports: loaded[`module${index}`],
    isCommonJs: formats.get(paths[index] as string) === "cjs",
  }));
}
