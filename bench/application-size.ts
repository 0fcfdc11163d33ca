import assert from "node:assert/strict";
import { rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import sahc from "../src/tools/plugin/index.js";
import { builtFile } from "./probe.js";

/** One kind of field: a valid value, and its schema for sahc, Valibot and Zod Mini with a limit that varies. */
type Kind = (limit: number) => [value: unknown, sah: string, valibot: string, zodMini: string];

const kinds: readonly Kind[] = [
  (limit) => [
    "a",
    `["str*", { max_len: ${limit} }]`,
    `v.pipe(v.string(), v.maxLength(${limit}))`,
    `z.string().check(z.maxLength(${limit}))`,
  ],
  () => ["ayu@example.com", '"email*"', "v.pipe(v.string(), v.email())", "z.email()"],
  (limit) => [
    1,
    `["int*", { max: ${limit} }]`,
    `v.pipe(v.number(), v.integer(), v.maxValue(${limit}))`,
    `z.int().check(z.lte(${limit}))`,
  ],
  () => [true, '"bool*"', "v.boolean()", "z.boolean()"],
  () => [["a"], '["array*", { of: "str*" }]', "v.array(v.string())", "z.array(z.string())"],
];
const words = "name email age title status owner count label phone total notes city level".split(" ");

/** The fields of the application's record number `index`: three for the first, and up to seven. */
const fieldsOf = (index: number): [string, ReturnType<Kind>][] =>
  Array.from({ length: 3 + (index % 5) }, (_, place) => [
    words[(index * 5 + place) % words.length] as string,
    (kinds[(index + place) % kinds.length] as Kind)(100 + index * 7),
  ]);

const libraries = {
  sahc: [
    'import { genValidator } from "sahc";',
    (keys: string) => `genValidator(["hash*", { keys: ${keys}, "keys.req": true }], { returnType: "val" })`,
  ],
  Valibot: ['import * as v from "valibot";', (keys: string) => `v.parser(v.strictObject(${keys}))`],
  "Zod Mini": ['import * as z from "zod/mini";', (keys: string) => `z.strictObject(${keys})`],
} as const;

/** The libraries in the comparison. */
export const applicationLibraries = Object.keys(libraries) as (keyof typeof libraries)[];

/** What a browser gets of a module, minified. */
async function shipped(source: string, precompile: boolean): Promise<string> {
  const file = builtFile(`application-${process.pid}.js`);
  writeFileSync(file, source);
  try {
    const { outputFiles } = await build({
      entryPoints: [file],
      bundle: true,
      minify: true,
      write: false,
      format: "esm",
      // The project's own settings would lead into its sources.
      tsconfigRaw: {},
      plugins: precompile ? [sahc.esbuild({ precompile })] : [],
    });
    return outputFiles[0]?.text ?? "";
  } finally {
    rmSync(file);
  }
}

const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;

/** The gzipped bytes of an application that parses `count` records, and works. */
export async function applicationSize(
  library: keyof typeof libraries,
  count: number,
  precompile = true,
): Promise<number> {
  const [head, write] = libraries[library];
  const column = applicationLibraries.indexOf(library) + 1;
  const records = Array.from({ length: count }, (_, index) => fieldsOf(index));
  const parsers = records.map((fields) => write(`{ ${fields.map(([key, kind]) => `${key}: ${kind[column]}`)} }`));
  const code = await shipped(`${head}\nexport default [${parsers}];`, precompile);
  const built = (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
  for (const [index, fields] of records.entries()) {
    const parse = built[index].parse ?? built[index];
    const good = Object.fromEntries(fields.map(([key, [value]]) => [key, value]));
    assert.deepEqual(parse(good), good);
    assert.throws(() => parse({}));
  }
  return gzipped(code);
}

/** The gzipped bytes that importing some names of sahc costs. */
export const importSize = async (names: string): Promise<number> =>
  gzipped(await shipped(`export { ${names} } from "sahc";`, false));
