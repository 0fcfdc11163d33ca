import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "esbuild";

const { resolve } = createRequire(import.meta.url);

const lazyAcorn = `const acorn = () => require(${JSON.stringify(resolve("acorn"))});
export const parseExpressionAt = (...values) => acorn().parseExpressionAt(...values);
export const tokenizer = (...values) => acorn().tokenizer(...values);`;

/** Spares `import "sahc"` the search for acorn and astring by taking them in, and sets acorn up only at its first use. */
export const ownParsers: Plugin = {
  name: "own-parsers",
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^astring$/ }, () => ({ path: resolve("astring").replace(/\.js$/, ".mjs") }));
    onResolve({ filter: /^acorn$/ }, ({ importer }) =>
      /[\\/]src[\\/]tools[\\/]/.test(importer) ? undefined : { path: "acorn", namespace: "lazy" },
    );
    onLoad({ filter: /^acorn$/, namespace: "lazy" }, () => ({ contents: lazyAcorn, resolveDir: "." }));
  },
};

/** The licences of what that takes in. */
export const parserNotices = (): string[] =>
  ["acorn", "astring"].map((name) => `${name}\n\n${readFileSync(join(dirname(resolve(name)), "../LICENSE"), "utf8")}`);
