import type { Plugin as EsbuildPlugin } from "esbuild";
import {
  createEsbuildPlugin,
  createRollupPlugin,
  createVitePlugin,
  createWebpackPlugin,
  type UnpluginOptions,
} from "unplugin";
import { flagOption, type OptionReaders, readOptions } from "../../model/options/index.js";
import { bundle } from "../bundle/bundle.js";
import { type BundleOptions, bundleReaders } from "../bundle/options.js";
import { isStale, replaceAll } from "../bundle/output.js";
import { forEsbuild, forRollup, forWebpack } from "./bundlers.js";

/** The options of the plugin. Those of `bundle` mean the same here. */
export interface PluginOptions extends Omit<BundleOptions, "files" | "schemas" | "out" | "check" | "minify"> {
  /** Writes the types of `api.sah.json` to `api.sah.d.json.ts`, where TypeScript looks for them. Default `false`. */
  readonly declarations?: boolean | undefined;
  /** Replaces each call of `genValidator` whose arguments are known by its generated code. Default `false`. */
  readonly precompile?: boolean | undefined;
}

const { files, schemas, out, check, minify, ...sharedReaders } = bundleReaders;
const readers: OptionReaders<PluginOptions> = { ...sharedReaders, declarations: flagOption, precompile: flagOption };

/** Vite adds these queries by itself. One of the user's, such as `?raw`, asks for something other than validators. */
const schemaFile = /(\.sah)\.(json5?|ya?ml|toml)(?:[?&](?:import|[tv]=\w+))*$/i;

function pluginFor(given: PluginOptions | undefined): UnpluginOptions {
  const { declarations, precompile, ...options } = readOptions(given, readers);
  const filter = { id: schemaFile };
  return {
    name: "sahc",
    // Vite reads any .json file as JSON. It is given an empty one, and the code goes in once it is done with that.
    enforce: "post",
    load: { filter, handler: () => "{}" },
    transform: {
      filter,
      async handler(_placeholder, id) {
        const file = id.replace(schemaFile, "$1.$2");
        // Before anything can fail, so that mending the file builds again.
        this.addWatchFile(file);
        const result = await bundle({ ...options, files: [file] });
        for (const input of result.inputs.slice(1)) this.addWatchFile(input);
        const [typeFile, text] = [file.replace(schemaFile, "$1.d.$2.ts"), result.declarations as string];
        if (declarations && isStale(typeFile, text)) replaceAll([[typeFile, text]]);
        return { code: result.code, map: { version: 3, sources: [], names: [], mappings: "" } };
      },
    },
    esbuild: { loader: "js", onLoadFilter: /\.(?:sah|SAH)\.\w+$/ },
  };
}

/** Rollup and Vite take a list where they take a plugin. Two are needed, as one runs first and the other last. */
function withPrecompiling(schemaFiles: { name: string }, options: PluginOptions | undefined): { name: string } {
  return options?.precompile ? Object.assign([forRollup(), schemaFiles], { name: schemaFiles.name }) : schemaFiles;
}

/** Makes `import { isUser } from "./api.sah.json"` give the bundle of that file, and can precompile `genValidator`. */
const plugin = {
  /** The plugin for Vite and Vitest. */
  vite: (options?: PluginOptions): { name: string } =>
    withPrecompiling(createVitePlugin(pluginFor)(options) as { name: string }, options),
  /** The plugin for Rollup. */
  rollup(options?: PluginOptions): { name: string } {
    const schemaFiles = createRollupPlugin(pluginFor)(options) as { name: string; transform: object };
    // Rollup has no `enforce`, and its JSON plugin must see the placeholder, not the code.
    const transform =
      typeof schemaFiles.transform === "function" ? { handler: schemaFiles.transform } : schemaFiles.transform;
    return withPrecompiling(Object.assign(schemaFiles, { transform: { ...transform, order: "post" } }), options);
  },
  /** The plugin for esbuild. */
  esbuild(options?: PluginOptions): EsbuildPlugin {
    const schemaFiles = createEsbuildPlugin(pluginFor)(options);
    return {
      name: schemaFiles.name,
      setup(build) {
        if (options?.precompile) forEsbuild(build);
        return schemaFiles.setup(build);
      },
    };
  },
  /** The plugin for webpack 5. */
  webpack(options?: PluginOptions): { apply(compiler: object): void } {
    const schemaFiles = pluginFor(options);
    return createWebpackPlugin(() => (options?.precompile ? [forWebpack(), schemaFiles] : [schemaFiles]))();
  },
};

export default plugin;
