import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { build } from "esbuild";
import { bundle } from "../src/tools/bundle/index.js";

// One record of ten required keys and no others, with the same constraints for every contestant.
const roles = ["admin", "editor", "viewer"];
const handle = "^[a-z][a-z0-9_]*$";

const sahKeys = {
  id: ["int*", { min: 1 }],
  name: ["str*", { min_len: 1, max_len: 100 }],
  handle: ["str*", { match: handle }],
  age: ["int*", { between: [0, 130] }],
  score: "num*",
  active: "bool*",
  role: ["str*", { in: roles }],
  city: "str*",
  bio: ["str*", { max_len: 500 }],
  tags: ["array*", { of: "str*" }],
};

const properties = {
  id: { type: "integer", minimum: 1 },
  name: { type: "string", minLength: 1, maxLength: 100 },
  handle: { type: "string", pattern: handle },
  age: { type: "integer", minimum: 0, maximum: 130 },
  score: { type: "number" },
  active: { type: "boolean" },
  role: { type: "string", enum: roles },
  city: { type: "string" },
  bio: { type: "string", maxLength: 500 },
  tags: { type: "array", items: { type: "string" } },
};

const zod = `import * as z from "zod";
const record = z.strictObject({
  id: z.int().min(1), name: z.string().min(1).max(100), handle: z.string().regex(/${handle}/),
  age: z.int().min(0).max(130), score: z.number(), active: z.boolean(), role: z.enum(${JSON.stringify(roles)}),
  city: z.string(), bio: z.string().max(500), tags: z.array(z.string()),
});
export default (data) => record.parse(data);`;

const zodMini = `import * as z from "zod/mini";
const record = z.strictObject({
  id: z.int().check(z.gte(1)), name: z.string().check(z.minLength(1), z.maxLength(100)),
  handle: z.string().check(z.regex(/${handle}/)), age: z.int().check(z.gte(0), z.lte(130)), score: z.number(),
  active: z.boolean(), role: z.enum(${JSON.stringify(roles)}), city: z.string(),
  bio: z.string().check(z.maxLength(500)), tags: z.array(z.string()),
});
export default (data) => z.parse(record, data);`;

const valibot = (call: string): string => `import * as v from "valibot";
const record = v.strictObject({
  id: v.pipe(v.number(), v.integer(), v.minValue(1)), name: v.pipe(v.string(), v.minLength(1), v.maxLength(100)),
  handle: v.pipe(v.string(), v.regex(/${handle}/)),
  age: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(130)), score: v.number(), active: v.boolean(),
  role: v.picklist(${JSON.stringify(roles)}), city: v.string(), bio: v.pipe(v.string(), v.maxLength(500)),
  tags: v.array(v.string()),
});
export default (data) => v.${call}(record, data);`;

function ajv(): string {
  const compiler = new Ajv({ code: { source: true, esm: true } });
  const schema = { type: "object", properties, required: Object.keys(properties), additionalProperties: false };
  return standalone.default(compiler, compiler.compile(schema));
}

/** What an application ships that imports only `name` from `source`. */
async function shipped(source: string, name: string): Promise<string> {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} as default } from "contestant";` },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    plugins: [
      {
        name: "contestant",
        setup(context) {
          context.onResolve({ filter: /^contestant$/ }, ({ path }) => ({ path, namespace: "contestant" }));
          context.onLoad({ filter: /./, namespace: "contestant" }, () => ({ contents: source, resolveDir }));
        },
      },
    ],
  });
  return outputFiles[0]?.text ?? "";
}

/** A size counts only for code that works. */
async function assertWorks(contestant: string, code: string): Promise<void> {
  const validate = (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
  const good = {
    id: 1,
    name: "Ayu",
    handle: "ayu",
    age: 41,
    score: 0.5,
    active: true,
    role: "admin",
    city: "Solo",
    bio: "",
    tags: ["a"],
  };
  const accepts = (data: unknown): boolean => {
    try {
      return Boolean(validate(data));
    } catch {
      return false;
    }
  };
  const verdicts = [good, { ...good, age: 131 }, { ...good, handle: "A" }, { ...good, extra: 1 }, {}].map(accepts);
  assert.deepEqual(verdicts, [true, false, false, false, false], contestant);
}

/** The bytes that a validator of a ten-key record adds to an application, minified and gzipped. */
export async function measureBundleSizes(): Promise<{ contestant: string; bytes: number }[]> {
  const schemas = { record: ["hash*", { keys: sahKeys, "keys.req": true }] };
  const [lax, strict] = [(await bundle({ schemas })).code, (await bundle({ schemas, strict: true })).code];
  const contestants: [contestant: string, source: string, name: string][] = [
    ["sahc isX", lax, "isRecord"],
    ["sahc parseX", lax, "parseRecord"],
    ["sahc isX, strict", strict, "isRecord"],
    ["sahc parseX, strict", strict, "parseRecord"],
    ["Ajv standalone", ajv(), "default"],
    ["Valibot is", valibot("is"), "default"],
    ["Valibot parse", valibot("parse"), "default"],
    ["Zod Mini", zodMini, "default"],
    ["Zod", zod, "default"],
  ];
  const sizes: { contestant: string; bytes: number }[] = [];
  for (const [contestant, source, name] of contestants) {
    const code = await shipped(source, name);
    await assertWorks(contestant, code);
    sizes.push({ contestant, bytes: gzipSync(code, { level: 9 }).length });
  }
  return sizes;
}
