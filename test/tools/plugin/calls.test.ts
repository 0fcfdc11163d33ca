import { join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { precompiler } from "../../../src/tools/plugin/rewrite.js";
import { exportsOf } from "../bundle/support.js";
import { folderWith } from "../cli/support.js";
import { application, builders } from "./support.js";

const imports = 'import { genValidator, extend, omit, partial, pick, refine, transform } from "sahc";\n';

async function outcome(code, files = {}) {
  const watched: string[] = [];
  const host = {
    resolve: async (specifier, importer) =>
      specifier.startsWith(".") ? resolve(importer, "..", specifier) : undefined,
    watch: (file) => watched.push(file),
  };
  return { ...(await precompiler()(imports + code, join(folderWith(files), "main.tsx"), host)), watched };
}

const shared = {
  "a.ts": "export const three = 3; export default [1, 3]; export enum Count { One = 1, Two, Three }",
  "b.tsx":
    'export * from "./b.tsx"; export * from "./a.ts"; export { default as pair } from "./a.ts"; export * as all from "./a.ts"; export const view = <p />;',
  "c.json": '{"limits": {"max": 3}}',
  "d.ts": 'export { genValidator } from "sahc";',
};

describe("a schema is worked out from", () => {
  it.each([
    ["arithmetic", 'genValidator(["int", { max: -(1 - 2 ** 2) }])'],
    ["templates and computed keys", 'const end = "ax"; genValidator([`int`, { [`m${end}`]: 3 }])'],
    ["spreads", 'const a = { max: 9 }, b = ["int"]; genValidator([...b, { ...a, max: 3 }])'],
    [
      "type syntax",
      'const a = ["int", { max: 3 as number }] as const satisfies unknown; type A = typeof a[1]; genValidator(a!)',
    ],
    ["patterns", 'const { a: [, max] } = { a: [1, 3] }; genValidator(["int", { max }])'],
    ["the nearest scope", 'const max = 9; { const max = 3; genValidator(["int", { max }]) }'],
    ["an enum in an inner scope", 'const E = { a: 9 }; { enum E { a = 3 } genValidator(["int", { max: E.a }]) }'],
    ["a function that only returns", 'const upTo = (max, type = "int") => [type, { max }]; genValidator(upTo(3))'],
    ["an import", 'import { three as max } from "./a.ts"; genValidator(["int", { max }])'],
    ["an imported enum", 'import { Count } from "./a.ts"; genValidator(["int", { max: Count.Three }])'],
    [
      "re-exports",
      'import { pair, three, all } from "./b.tsx"; genValidator(["int", { max: pair[1] + three - all.three }])',
    ],
    ["a namespace", 'import * as b from "./b.tsx"; genValidator(["int", { max: b.all.default[1] }])'],
    ["JSON", 'import c from "./c.json" with { type: "json" }; genValidator(["int", c.limits])'],
    [
      "a namespace of sahc",
      'import * as s from "sahc"; s.genValidator(s.pick(["hash", { keys: { a: ["int", { max: 3 }] } }], ["a"]))',
    ],
    ["a re-export of sahc", 'import { genValidator as g } from "./d.ts"; g(["int", { max: 3 }])'],
    [
      "a list that is only read",
      'const a = [3]; a.map(String); a.includes(1); for (const b of a) f(b, a.length, ...a); genValidator(["int", { max: a[0] }])',
    ],
    ["a frozen list that is handed on", 'const a = Object.freeze([3]); f(a); genValidator(["int", { max: a[0] }])'],
    ["any test of refine", 'import { test } from "package"; genValidator(refine(["int", { max: 3 }], test(1)))'],
  ])("%s", async (_name, code) => {
    const { changed, warnings, errors } = await outcome(code, shared);
    expect([warnings, errors]).toEqual([[], []]);
    expect(changed?.code).toContain("Must be at most 3");
  });
});

describe("a call is left alone", () => {
  const schema = 'const list = [1]; const a = ["int", { in: list }]; genValidator(a);';
  it.each([
    ['let a = "int"; genValidator(a)', '"a" is not declared with const'],
    ['genValidator(["int", { max: Date.now() }])', "the result of this call is known only at run time"],
    ["genValidator(process.env.TYPE)", '"process" is known only at run time'],
    ['import { a } from "package"; genValidator(a)', '"package" is no script or JSON file of this build'],
    ['import { nothing } from "./b.tsx"; genValidator(nothing)', 'no export "nothing" was found'],
    ["const a = [b], b = [a]; genValidator(a)", "defined by itself"],
    ["const f = () => f(); genValidator(f())", "too deep"],
    ['genValidator(["int", { get max() { return 1; } }])', "getter"],
    ['["int"].map(genValidator)', "used as a value"],
    [`${schema} a[1].max = 1`, "is changed"],
    [`${schema} delete (a[1] as any).in`, "is changed"],
    [`${schema} [list[0]] = [2]`, "is changed"],
    [`${schema} ({ x: list[0] } = y)`, "is changed"],
    [`${schema} list[0]++`, "is changed"],
    [`${schema} list.push(2)`, "may change"],
    [`${schema} list.forEach((x, i, all) => all.pop())`, "may change"],
    [`${schema} Object.assign(a[1], b)`, "may change"],
    [`${schema} const b = a; b[1].max = 1`, "is changed"],
    [`${schema} const [, clauses] = a; clauses.max = 1`, "is changed"],
    [`${schema} const b = { ...a[1] }; b.in.pop()`, "may change"],
    [`${schema} const b = { list }; b.list.pop()`, "may change"],
    [`${schema} for (const part of a) part.max = 1`, "is changed"],
    [`${schema} refine(a, f)[1].in.pop()`, "may change"],
    [`${schema} const get = () => list`, "may change"],
    [`${schema} <Menu items={list} />`, "may change"],
    ['const a = [1]; a.pop(); const b = Object.freeze(a); genValidator(["int", { in: b }])', "may change"],
    ['import { s, list } from "./e.ts"; list.pop(); genValidator(s)', "may change"],
    ['import * as e from "./e.ts"; f(e); genValidator(e.s)', "may change"],
    ['import { s } from "./e.ts"; import "./patch.ts"; genValidator(s)', /may change.*patch\.ts:1:32/],
  ])("%s", async (code, reason) => {
    const { changed, warnings } = await outcome(code, {
      ...shared,
      "e.ts": 'export const list = [1]; export const s = ["int", { in: list }];',
      "patch.ts": 'import { list } from "./e.ts"; list.push(2);',
    });
    expect([changed, warnings.length]).toEqual([undefined, 1]);
    expect(warnings[0].text).toMatch(reason);
  });

  it("in silence if it is not sahc's", async () => {
    expect(await outcome('(genValidator) => genValidator("itn"); type T = typeof genValidator;')).toEqual({
      warnings: [],
      errors: [],
      watched: [],
    });
  });
});

it.each([
  ['genValidator(["hash", { keys: {\n a: "int",\n b: "itn" } }])', 4, '"itn"'],
  ['const a = ["int",\n "mn", 1];\ngenValidator(["any", { of: ["str", a] }])', 3, '"mn"'],
  ['genValidator(\npick(["hash", { keys: {} }], ["a"]))', 3, 'no key "a"'],
  ['\ngenValidator("int", { strcit: true })', 3, '"strcit"'],
  ['genValidator(["int", {\n check: async () => true }])', 3, "async"],
])("places the fault of %j", async (code, line, text) => {
  expect((await outcome(code)).errors).toMatchObject([{ line, text: expect.stringContaining(text) }]);
});

it("keeps directives, the application's names, and what an imported module does as it loads", async () => {
  const folder = application({
    "a.ts": 'import { log } from "./log.ts"; log.push("loaded"); export const type = "int*";',
    "log.ts": "export const log = [];",
    "main.ts": `"use client"\n${imports} import { type } from "./a.ts"
      export { log } from "./log.ts"; export const sahc$0 = genValidator(type), isText = genValidator("str*");`,
  });
  const { code } = await builders.esbuild(folder, { precompile: true });
  const { log, sahc$0, isText } = exportsOf(code);
  expect([code.slice(0, 12), log, sahc$0("a"), isText("a")]).toEqual(['"use client"', ["loaded"], false, true]);
});
