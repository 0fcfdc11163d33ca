import { execFile } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync, transformSync } from "esbuild";
import { folderWith } from "../cli/support.js";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

export const api = {
  user: [
    "hash*",
    {
      summary: "Someone who can sign in",
      keys: {
        name: ["str*", { prefilters: ["Str::trim"], min_len: 1, summary: "The full name" }],
        age: ["int", { between: [0, 130] }],
        role: ["str*", { in: ["admin", "member"], default: "member" }],
        home: "address",
      },
      "keys.req": true,
    },
  ],
  address: ["hash", { keys: { zip: ["str*", { match: "^\\d{5}$" }] } }],
};

/** The exports of a bundle's text, which may be TypeScript. */
export function exportsOf(code, loader: any = "js") {
  const module = { exports: {} as any };
  const require = (name) => process.getBuiltinModule(name);
  new Function("module", "require", `"use strict";${transformSync(code, { format: "cjs", loader }).code}`)(
    module,
    require,
  );
  return module.exports;
}

/** What is left of a bundle in an application that imports only `name`. */
export function shaken(code, name, extension = "js") {
  const folder = folderWith({ [`bundle.${extension}`]: code });
  const stdin = { contents: `export { ${name} } from "./bundle.${extension}";`, resolveDir: folder };
  const options = { bundle: true, minify: true, write: false, format: "esm", external: ["node:*"] } as any;
  return buildSync({ stdin, ...options }).outputFiles?.[0].text;
}

/** A folder with these files, in which this package is installed. */
export function projectWith(files) {
  const folder = folderWith({ "node_modules/.keep": "", "package.json": '{ "type": "module" }', ...files });
  symlinkSync(root, join(folder, "node_modules", "sahc"), "junction");
  return folder;
}

/** Runs Node in a folder. */
export const node = (folder, ...words): Promise<{ code: number; output: string }> =>
  new Promise((done) =>
    execFile(process.execPath, words, { cwd: folder, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      done({ code: Number(error?.code ?? 0), output: stdout + stderr }),
    ),
  );

export const compilers = ["typescript", "typescript-5.9"];

/** What `tsc --strict` finds wrong in the files of a folder. */
export async function typeErrors(folder, compiler = "typescript", options = {}) {
  const compilerOptions = {
    strict: true,
    skipDefaultLibCheck: true,
    noEmit: true,
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    ...options,
  };
  const config = `${compiler}.json`;
  writeFileSync(join(folder, config), JSON.stringify({ compilerOptions, include: ["*"] }));
  const { code, output } = await node(folder, join(root, "node_modules", compiler, "bin", "tsc"), "-p", config);
  return code === 0 ? "" : output || `exit code ${code}`;
}
