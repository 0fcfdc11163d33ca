// Checks the type tests in test/infer/cases against the built declarations, as a user's project would.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, inUserProject, root, typeCheck } from "./user-project.js";

/** Schemas too large to keep written out. Each file reads the innermost or last value. */
function largeCases(): Record<string, string> {
  const nest = (wrap: (inner: string, level: number) => string, length = 15): string =>
    Array.from({ length }).reduce<string>((inner, _, level) => wrap(inner, level), '"int*"');
  const keys = Array.from({ length: 300 }, (_, index) => `key${index}`);
  const fields = keys.map((key, index) => `${key}: ["${index % 2 ? "int" : "str"}*", { summary: "${key}" }]`);
  const cases: Record<string, [schema: string, path: string]> = {
    hashes: [nest((inner) => `["hash*", { keys: { a: ${inner}, b: "str" }, req_keys: ["a"] }]`), ".a".repeat(15)],
    arrays: [nest((inner) => `["array*", { of: ${inner} }]`), "[0]!".repeat(15)],
    flat: [nest((inner) => `["array*", "of", ${inner}, "min_len", 1]`), "[0]!".repeat(15)],
    tuples: [nest((inner) => `["array*", { elems: ["str", ${inner}], min_len: 2 }]`), "[1]".repeat(15)],
    unions: [nest((inner, level) => `["any*", { of: [["int*", { min: ${level} }], ${inner}] }]`), ""],
    chains: [nest((inner) => `["all*", { of: ["str*", ${inner}] }]`), ""],
    mixed: [
      nest(
        (inner) => `["any*", { of: [["hash*", { keys: { a: ["array*", { of: ${inner} }] }, "keys.req": true }]] }]`,
        5,
      ),
      ".a[0]!".repeat(5),
    ],
    "implied-keys": [`["hash*", { keys: { ${fields} }, "keys.req": true }]`, ".key299"],
    "listed-keys": [`["hash*", { keys: { ${fields} }, req_keys: ${JSON.stringify(keys)} }]`, ".key299"],
    choices: [
      `["hash*", { keys: { a: ["str*", { in: ${JSON.stringify(keys)} }] }, "keys.req": 1 }]`,
      ".a.indexOf('k')",
    ],
  };
  const files = Object.entries(cases).map(([name, [schema, path]]) => [
    `large-${name}.ts`,
    `import { genValidator, type Input } from "sahc";
    import { typeOf } from "./support.js";
    const parse = genValidator(${schema}, { returnType: "val" });
    typeOf(parse(0)${path}).is<number>();
    const accepted: Input<typeof parse> = parse(0);
    // @ts-expect-error
    const refused: Input<typeof parse> = true;`,
  ]);
  return Object.fromEntries(files);
}

const cases = join(root, "test/infer/cases");
const written = readdirSync(cases).map((name) => [name, readFileSync(join(cases, name), "utf8")]);
const files = { ...Object.fromEntries(written), ...largeCases() };
const settings = {
  "strict, with declarations": { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out" },
  "strictest, for a bundler": {
    module: "preserve",
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipDefaultLibCheck: true,
  },
};

for (const compiler of compilers) {
  for (const [name, options] of Object.entries(settings)) {
    const { ok, output } = inUserProject(files, (folder) => typeCheck(folder, compiler, options), [
      "@standard-schema/spec",
    ]);
    console.log(`${ok ? "ok" : "FAILED"}: ${Object.keys(files).length} files, ${compiler}, ${name}\n${output}`.trim());
    if (!ok) process.exitCode = 1;
  }
}
