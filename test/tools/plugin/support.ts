import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import webpack from "webpack";
import sahc from "../../../src/tools/plugin/index.js";
import { folderWith } from "../cli/support.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** A folder with these files, and with the built package installed. */
export function application(files) {
  const folder = folderWith(files);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/sahc"), "junction");
  return folder;
}

/** The options of esbuild for the `main.ts` of a folder. */
export const esbuildOptions = (folder, options): esbuild.BuildOptions & { write: false } => ({
  absWorkingDir: folder,
  entryPoints: ["main.ts"],
  outfile: "out.js",
  bundle: true,
  write: false,
  sourcemap: "external",
  format: "esm",
  logLevel: "silent",
  alias: { "@app": "./lib" },
  plugins: [sahc.esbuild(options)],
});

const stripped = (code, file) => esbuild.transform(code, { loader: "ts", sourcemap: true, sourcefile: file });

/** Each builds the `main.ts` of a folder, in which `@app` is an alias of `lib`. */
export const builders: Record<string, (folder, options) => Promise<{ code: string; map: any; warnings: string[] }>> = {
  async esbuild(folder, options) {
    const { outputFiles, warnings } = await esbuild.build(esbuildOptions(folder, options));
    return {
      code: outputFiles[1].text,
      map: JSON.parse(outputFiles[0].text),
      warnings: warnings.map(({ location: at, text }: any) => `${at.file}:${at.line}:${at.column + 1}: ${text}`),
    };
  },
  async vite(folder, options) {
    const warnings: string[] = [];
    const [{ output }]: any = await vite.build({
      root: folder,
      configFile: false,
      logLevel: "silent",
      resolve: { alias: { "@app": join(folder, "lib") } },
      plugins: [sahc.vite(options)],
      build: {
        write: false,
        sourcemap: true,
        minify: false,
        lib: { entry: "main.ts", formats: ["es"] },
        rolldownOptions: { onwarn: ({ message }) => warnings.push(message) },
      },
    });
    return { code: output[0].code, map: output[0].map, warnings };
  },
  async rollup(folder, options) {
    const warnings: string[] = [];
    // What Rollup's plugins for packages, aliases, TypeScript and JSON do.
    const usual = {
      name: "usual",
      async resolveId(specifier, importer) {
        if (!importer) return null;
        // The package says `"sideEffects": false`.
        if (specifier.startsWith("."))
          return { id: join(importer, "..", specifier), moduleSideEffects: !importer.startsWith(root) };
        if (specifier.startsWith("@app")) return specifier.replace("@app", join(folder, "lib"));
        const stdin = { contents: `import ${JSON.stringify(specifier)}`, resolveDir: join(importer, "..") };
        const { metafile } = await esbuild.build({
          stdin,
          bundle: true,
          write: false,
          metafile: true,
          tsconfigRaw: "{}",
          logLevel: "silent",
        });
        return { id: join(process.cwd(), metafile.inputs["<stdin>"].imports[0].path), moduleSideEffects: false };
      },
      load: (id) => (id.endsWith(".ts") ? stripped(readFileSync(id, "utf8"), id) : null),
      transform: (code, id) =>
        id.endsWith(".json")
          ? { code: `export default ${JSON.stringify(JSON.parse(code))}`, map: { mappings: "" } }
          : null,
    };
    const build = await rollup({
      input: join(folder, "main.ts"),
      plugins: [sahc.rollup(options), usual as any],
      onwarn: ({ message, plugin }) => plugin && warnings.push(message),
    });
    const [{ code, map }] = (await build.generate({ sourcemap: true })).output;
    return { code, map, warnings };
  },
  async webpack(folder, options) {
    const loaders = folderWith({
      "typescript.cjs": `const { transformSync } = require(${JSON.stringify(join(root, "node_modules/esbuild"))});
        module.exports = function (code, map) {
          const inline = map ? "\\n//# sourceMappingURL=data:application/json;base64," + Buffer.from(JSON.stringify(map)).toString("base64") : "";
          const result = transformSync(code + inline, { loader: "ts", sourcemap: true, sourcefile: this.resourcePath });
          this.callback(null, result.code, JSON.parse(result.map));
        };`,
    });
    const compiler = webpack({
      mode: "production",
      context: folder,
      entry: "./main.ts",
      devtool: "source-map",
      experiments: { outputModule: true },
      output: { path: join(folder, "out"), filename: "main.js", library: { type: "module" } },
      optimization: { minimize: false },
      performance: false,
      resolve: { alias: { "@app": join(folder, "lib") } },
      module: { rules: [{ test: /\.ts$/, loader: join(loaders, "typescript.cjs") }] },
      plugins: [sahc.webpack(options)],
    });
    const stats: any = await new Promise((done, fail) =>
      compiler.run((error, all) => (error ? fail(error) : done(all))),
    );
    const [errors, warnings] = ["errors", "warnings"].map((kind) =>
      stats.compilation[kind].map(({ message }) => message),
    );
    if (errors.length > 0) throw new Error(errors.join("\n"));
    const read = (name) => readFileSync(join(folder, "out", name), "utf8");
    return { code: read("main.js"), map: JSON.parse(read("main.js.map")), warnings };
  },
};
