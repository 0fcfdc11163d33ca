import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { engineOf } from "../../../src/api/create-sah.js";
import { Printer } from "../../../src/compiler/print/index.js";
import { literal } from "../../../src/model/code/index.js";
import { typesOf } from "../../../src/tools/bundle/declarations.js";
import { entriesOf } from "../../../src/tools/bundle/entries.js";
import { bundle } from "../../../src/tools/bundle/index.js";
import { schemasWithData } from "../../support/schemas.js";
import { check, loose } from "../../support/validate.js";
import { api, compilers, projectWith, root, typeErrors } from "./support.js";

/** The type that a bundle declares for a schema, on one line. */
function typeOf(schema, name = "It", { schemas: others = {}, ...options }: any = {}) {
  const schemas = { it: schema, ...others };
  const engine = engineOf(loose.createSah({ schemas, ...options }));
  const compilation = engine.begin(engine.defaults);
  const { text } = typesOf(entriesOf(Object.keys(schemas), compilation), compilation);
  return new RegExp(`type ${name} = (.*?);\\n\\n`, "s").exec(text)?.[1].replace(/\s+/g, " ");
}

test.each<[any, string, string]>([
  ["int*", "number", "number | string"],
  ["str", "string | null | undefined", "string | number | null | undefined"],
  [["bool", { default: true }], "boolean", "boolean | 0 | 1 | string | null | undefined"],
  ["date*", "Date", "Date | string | number"],
  [["str*", { in: ["a", "5"] }], '"a" | "5"', '"a" | "5" | 5'],
  [["cistr*", { is: "a" }], "string", "string | number"],
  [["int*", { "!is": 1 }], "number", "number | string"],
  [["int*", { in: [1, -2] }], "1 | -2", "1 | -2 | string"],
  [["str*", { in: ["A"], prefilters: ["Str::upcase"] }], '"A"', "string | number"],
  [["str*", { in: ["a"], postfilters: ["Str::upcase"] }], "string", '"a"'],
  [["int", { forbidden: 1 }], "null | undefined", "null | undefined"],
  ["any", "unknown", "unknown"],
  [["any*", { of: ["bigint", "re"] }], "bigint | RegExp", "bigint | number | string | RegExp"],
  [["array*", { of: "timeofday" }], "(string | null | undefined)[]", "(string | null | undefined)[]"],
  [["array*", { elems: ["re*", "obj*"], len: 2 }], "[RegExp, object]", "[RegExp | string, object]"],
  [["array*", { elems: ["obj*"] }], "[object?, ...unknown[]]", "[object?, ...unknown[]]"],
  [["hash*", { of: "obj*" }], "{ [key: string]: object }", "{ [key: string]: object }"],
  [["hash*", { "keys.rest": "date*" }], "{ [key: string]: Date }", "{ [key: string]: Date | string | number }"],
  [["date", { default: 0, "default.on": "absent" }], "Date | null", "Date | string | number | null | undefined"],
  [["date*", { default: 0, "default.on": "absent" }], "Date", "Date | string | number | undefined"],
  [["hash*", { keys: {} }], "{ [key: string]: never }", "{ [key: string]: never }"],
  [["hash*", { keys: { "a-b": "obj" }, req_keys: ["a-b"] }], '{ "a-b": object | null; }', '{ "a-b": object | null; }'],
  [
    ["hash*", { keys: { a: "obj*" }, "keys.req": 1, "keys.strip": 1 }],
    "{ a: object; }",
    "{ a: object; [key: string]: unknown; }",
  ],
  [["array*", { of: "it" }], "It[]", "ItInput[]"],
  [["array", { of: "it*" }], "NonNullable<It>[] | null | undefined", "NonNullable<ItInput>[] | null | undefined"],
])("%j has the type %s and accepts %s", (schema, output, input) => {
  expect([typeOf(schema), typeOf(schema, "ItInput")]).toEqual([output, input]);
});

test("strict input has no lax forms", () => {
  expect(typeOf(["array*", { of: "date*" }], "ItInput", { strict: true })).toBe("Date[]");
});

test("a schema that changes the one it is based on is written out", () => {
  const schemas = { base: ["str*", { in: ["a", "b"] }] };
  expect(typeOf(["array*", { of: ["base", { in: ["a"] }] }], "It", { schemas })).toBe('"a"[]');
  expect(typeOf(["array*", { of: ["base", { summary: "x" }] }], "It", { schemas })).toBe("Base[]");
});

test("schemas that double at each level give types of linear size", async () => {
  const level = (index) => [
    `n${index}`,
    index ? ["hash*", { keys: { a: `n${index - 1}`, b: `n${index - 1}` } }] : "int",
  ];
  const sah = loose.createSah({ schemas: Object.fromEntries(Array.from({ length: 41 }, (_, index) => level(index))) });
  expect((await bundle({ sah, schemas: { top: "n40" } })).declarations?.length).toBeLessThan(20_000);
});

const usage = (from) => `
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isZip, isAnything, isExtract, checkUser, isUser, parseUser, parseError, parseDate, userSchema, ValidationError, type User, type UserInput } from "${from}";
declare const data: unknown;
const user: User = parseUser(data);
export const role: "admin" | "member" = user.role;
export const given: UserInput | undefined = isUser(data) ? data : undefined;
const result = checkUser(data);
export const name: string = result.valid ? result.value.name : result.errors[0]!.message;
export const standard: StandardSchemaV1<UserInput, User> = userSchema;
export const inferred: StandardSchemaV1.InferOutput<typeof userSchema>["name"] = "text";
export const path = data instanceof ValidationError ? [data.errors[0]?.path, data.stack] : undefined;
export const time: number = parseDate(data).at.getTime() + parseError(data).length;
export const refused = (text: string, list: string[], either: string | Date, anything: unknown) => [
  isZip(text) ? text.length : text.length,
  isExtract(list) ? list.length : list.length,
  isZip(either) ? either.length : typeof either === "string" && either.length,
  isAnything(anything) || (typeof anything === "string" && anything.length),
];
export const users: UserInput[] = [data].filter(isUser);
export const guard: (data: unknown) => data is UserInput = isUser;
// @ts-expect-error
export const age: number = user.age;
// @ts-expect-error
export const unchecked = result.value.name;
// @ts-expect-error
export const nameless: UserInput = { age: 1 };
`;

// Their types and validators have the names of globals and of helpers.
const awkward = {
  Date: ["hash*", { keys: { at: "date*" }, "keys.req": 1 }],
  error: "str*",
  validation_error: "str",
  object: ["hash", { keys: { toString: "int", data: "object*", class: "bytes" } }],
  bytes: "buf",
  zip: ["str*", { len: 5 }],
  anything: ["any", { check: "$_" }],
  extract: ["array*", { of: "str*", min_len: 1 }],
  non_nullable: "grove",
  finite: ["num", { check: "$_ > 1 && $_ ** 2 < 100" }],
  slow: ["str", { match: "^(a+)+$|\\bx*y" }],
};

const sourceOf = (value) => new Printer({ prefix: "" }).print(literal(value).node);

/** Every valid value must have the input type, and every final value the output type. */
function soundnessOf(cases, options) {
  const lines = cases.flatMap(([schema, values], index) =>
    values.flatMap((given, turn) => {
      const { valid, value } = check(schema, given, options);
      const declared = (suffix, type, one) =>
        `export const v${index}_${turn}${suffix}: types.${type} = ${sourceOf(one)};`;
      return valid ? [declared("a", `S${index}Input`, given), declared("b", `S${index}`, value)] : [];
    }),
  );
  expect(lines.length).toBeGreaterThan(cases.length);
  return lines.join("\n");
}

test("TypeScript output and declarations pass both compilers, and their types hold of real values", async () => {
  const numRuns = 8;
  const runs = [{}, { strict: true }].map((options, seed) => ({
    options,
    cases: fc.sample(schemasWithData, { seed, numRuns }),
  }));
  const files = { "use-ts.ts": usage("./api.js"), "use-mjs.ts": usage("./lib.mjs"), "use-cjs.cts": usage("./lib.cjs") };
  for (const [run, { options, cases }] of runs.entries()) {
    files[`values${run}.ts`] = `import type * as types from "./random${run}.js";\n${soundnessOf(cases, options)}`;
    for (const [index, [schema]] of cases.entries()) {
      const returnType = ["bool", "str", "obj", "val", "bool+val"][index % 5];
      const { preamble, result } = loose.compile(schema, { ...options, target: "ts", returnType });
      files[`compiled${run}_${index}.ts`] = `${preamble}export ${result}`;
    }
  }
  const folder = projectWith(files);
  symlinkSync(join(root, "node_modules/@standard-schema"), join(folder, "node_modules/@standard-schema"), "junction");
  const sah = loose.createSah({ schemas: { grove: ["array", { of: "grove" }] } });
  for (const out of ["api.ts", "lib.mjs", "lib.cjs"])
    await bundle({ sah, schemas: { ...api, ...awkward }, out: join(folder, out) });
  for (const [run, { options, cases }] of runs.entries()) {
    const schemas = Object.fromEntries(cases.map(([schema], index) => [`s${index}`, schema]));
    await bundle({ schemas, ...options, out: join(folder, `random${run}.ts`) });
  }
  const errors = await Promise.all(compilers.map((compiler) => typeErrors(folder, compiler)));
  expect(errors).toEqual(["", ""]);
});

test("TypeScript output with the helpers of the whole catalogue passes the strictest settings", async () => {
  const names = engineOf()
    .registry.schemaNames()
    .filter((name) => !name.includes("code"));
  const folder = projectWith({});
  const computed = ["str", { "match=": "$_", "in=": "[$_]" }];
  const everything = ["array", { elems: [...names, computed, "re", "duration", "date", ["obj", { can: "x" }]] }];
  await bundle({ schemas: { everything, ...api }, timeZone: "Asia/Jakarta", out: join(folder, "all.ts") });
  const flags =
    "noUncheckedIndexedAccess noImplicitOverride noImplicitReturns noUnusedLocals noUnusedParameters exactOptionalPropertyTypes noFallthroughCasesInSwitch noPropertyAccessFromIndexSignature erasableSyntaxOnly verbatimModuleSyntax declaration";
  const options = Object.fromEntries(flags.split(" ").map((flag) => [flag, true]));
  expect(await typeErrors(folder, "typescript", options)).toBe("");
});

test("an OpenAPI document gives TypeScript that checks, whatever its schemas are called", async () => {
  const names = [
    "Error",
    "Record",
    "Array",
    "Date",
    "object",
    "string",
    "finite",
    "int",
    "Validation",
    "ValidationError",
    "宠物",
    "猫",
  ];
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const own = (name) => ({
    type: "object",
    properties: { name: { const: name }, list: { type: "array", items: ref(name) } },
  });
  const schemas = {
    ...Object.fromEntries(names.map((name) => [name, own(name)])),
    Alias: ref("Error"),
    Either: { oneOf: names.map(ref) },
    Both: { allOf: [ref("Date"), { required: ["name"] }], description: "Ends */ early" },
    Never: false,
  };
  const folder = projectWith({
    "openapi.json": JSON.stringify({ openapi: "3.1.0", components: { schemas } }),
    "use.ts": `import { parseAlias } from "./api.js";
      export const name: "Error" | undefined = parseAlias({}).name;
      // @ts-expect-error
      export const wrong: number | undefined = parseAlias({}).name;`,
  });
  await bundle({ files: [join(folder, "openapi.json")], out: join(folder, "api.ts") });
  expect(await typeErrors(folder)).toBe("");
});

test("a TypeScript bundle that reads forms passes tsc, and does not narrow a form", async () => {
  const folder = projectWith({
    "use.ts": `import { isUser, parseUser } from "./api.js";
declare const form: Map<string, string>;
export const name: string = isUser(form) && form.has("name") ? parseUser(form).name : "";`,
  });
  const schemas = { ...api, lists: ["hash", { re_keys: { "^n\\d": "array" } }] };
  await bundle({ schemas, input: "form", out: join(folder, "api.ts") });
  expect(await typeErrors(folder)).toBe("");
});

test("the types of a module's bundle agree with those inferred from its schemas", async () => {
  const names = ["user", "brief", "patch", "rest", "staff", "even", "email"];
  const claims = names.flatMap((name) => {
    const type = `made.${name.replace(/^./, (first) => first.toUpperCase())}`;
    return [
      `true satisfies Agree<Infer<typeof written.${name}>, ${type}>;`,
      `true satisfies Agree<Mutable<Input<typeof written.${name}>>, ${type}Input>;`,
    ];
  });
  const folder = projectWith({
    "schemas.ts": `import { extend, omit, partial, pick, refine } from "sahc";
      export const email = "email*";
      export const user = ["hash*", { req_keys: ["name"], keys: {
        name: "str*", email, age: ["int", { min: 0 }], born: "date*", tags: ["array*", { of: "str*" }],
        role: ["str*", { in: ["admin", "member"], default: "member" }],
      } }] as const;
      export const isEven = (count: number) => count % 2 === 0;
      export const brief = pick(user, ["name", "role"]), patch = partial(user), rest = omit(user, ["name"]);
      export const staff = extend(user, { desk: "int*" }), even = refine("int*", isEven);`,
    "claims.ts": `import type { Infer, Input } from "sahc";
      import type * as made from "./made.js";
      import type * as written from "./schemas.js";
      type Mutable<T> = T extends Date ? T : T extends object ? { -readonly [K in keyof T]: Mutable<T[K]> } : T;
      type Agree<A, B> = 0 extends 1 & (A | B) ? false : [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false;
      false satisfies Agree<Infer<typeof written.user>, made.Patch>;
      ${claims.join("\n")}`,
  });
  await bundle({ files: [join(folder, "schemas.ts")], out: join(folder, "made.ts") });
  expect(await typeErrors(folder, "typescript", { skipLibCheck: true })).toBe("");
});
