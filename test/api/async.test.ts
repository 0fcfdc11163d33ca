import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { bundle } from "../../src/tools/bundle/index.js";
import { contentOf, forCases, restartIds } from "../support/cases/index.js";
import { loose } from "../support/validate.js";

const isFree = async (name) => (await pause(name === "ann" ? 5 : 0, name !== "ann")) || "Is taken";
const name = ["str*", { min_len: 3, check: isFree }];
const options = { async: true, returnType: "obj" };
const linesOf = ({ errors }) => errors.map(({ path, message }) => `${path.join(".")}: ${message}`);

it("gives errors in the schema's order, to each of several calls in flight", async () => {
  const check = loose.genValidator(["hash", { keys: { names: ["array", { of: name }], age: "int" } }], options);
  const results = await Promise.all([check({ names: ["ann", "b"], age: "x" }), check({ names: ["bob"], age: "1" })]);
  expect(linesOf(results[0])).toEqual([
    "names.0: Is taken",
    "names.1: Length must be at least 3",
    "age: Not of type integer",
  ]);
  expect(results[1]).toMatchObject({ valid: true, value: { names: ["bob"], age: 1 } });
});

it("always gives a promise", async () => {
  await expect(loose.genValidator(["hash", { keys: {}, "keys.restrict": 0 }], { async: true })({})).resolves.toBe(true);
  await expect(loose.genValidator("int", { async: true, returnType: "val" })("x")).rejects.toThrow(
    "Not of type integer",
  );
  await expect(loose.genValidator(name, { async: true })["~standard"].validate("bob")).resolves.toEqual({
    value: "bob",
  });
});

it("asks no rule about a value that has failed", async () => {
  const run = vi.fn(async () => true);
  const sah = loose.createSah({ clauses: { free: run }, functions: { free: run }, ...options });
  const short = ["str", { min_len: 3 }];
  for (const schema of [
    ["str", { min_len: 3, free: 1 }],
    ["str", { min_len: 3, check: "free($_)", postfilters: [run] }],
    ["str", { clset: { check: () => false }, check: run }],
    ["all", { of: [short, ["str", { check: run }]] }],
  ])
    expect((await sah.genValidator(schema)("a")).errors).toHaveLength(1);
  expect(run).not.toHaveBeenCalled();
});

it.each([
  { check: "down($_)" },
  { "!check": "down($_)" },
  { "!exists": ["str", { check: "down($_)" }] },
  { prefilters: ["down"] },
])("a rejection is an error at its path: %j", async (clauses) => {
  const down = () => Promise.reject(new Error("Down"));
  const sah = loose.createSah({ functions: { down }, filters: { down }, ...options });
  expect(linesOf(await sah.genValidator(["hash", { keys: { a: ["array", clauses] } }])({ a: ["x"] }))).toEqual([
    "a: Down",
  ]);
});

it("waits in exists, and refuses a promise in a block, where it cannot wait", async () => {
  const sah = loose.createSah({ functions: { big: async (number) => number > 5 }, async: true });
  const exists = sah.genValidator(["array", { check_exists: "big($_)" }]);
  expect([await exists([1, 9]), await exists([1, 2])]).toEqual([true, false]);
  expect(await sah.genValidator(["array", { check: "len(grep({ big($_) }, $_)) > 0" }])([1])).toBe(false);
});

it("works in withParams", async () => {
  const greet = loose.withParams([name], (text) => `Hello, ${text}`, { async: true });
  await expect(greet("bob")).resolves.toBe("Hello, bob");
  await expect(greet("ann")).rejects.toThrow("Is taken");
});

it("works in a bundle", async () => {
  const folder = mkdtempSync(join(tmpdir(), "sahc-"));
  try {
    writeFileSync(join(folder, "rules.mjs"), 'export const free = async (name) => name !== "ann";');
    const rules = await import(join(folder, "rules.mjs"));
    const sah = loose.createSah({ modules: { "./rules.mjs": { ...rules } } });
    const out = join(folder, "out.mjs");
    const schemas = { name: ["str*", { check: rules.free }], team: ["array", { exists: "name" }] };
    await bundle({ schemas, sah, async: true, resolveDir: folder, out });
    const { isName, isTeam, parseName, nameSchema } = await import(out);
    expect([await isTeam(["ann"]), await isTeam(["ann", "bob"])]).toEqual([false, true]);
    expect([await isName("ann"), await parseName(5)]).toEqual([false, "5"]);
    expect(await nameSchema["~standard"].validate("bob")).toEqual({ value: "bob" });
  } finally {
    rmSync(folder, { recursive: true });
  }
});

it("gives the verdicts and values of a synchronous validator, on drawn schemas with users' rules", async () => {
  const cases: any[] = [];
  forCases(60, {}, (drawn) => cases.push(drawn));
  let valid = 0;
  for (const { definitions, schema, options: own, values } of cases) {
    const sah = loose.createSah(definitions);
    const [now, later] = [false, true].map((async) =>
      sah.genValidator(schema, { ...own, async, returnType: "bool+val" }),
    );
    for (const data of values) {
      restartIds();
      const [verdict, value] = now(data);
      restartIds();
      const result = await later(data);
      expect(result[0]).toBe(verdict);
      if (verdict) expect(contentOf(result[1])).toEqual(contentOf(value));
      valid += Number(verdict);
    }
  }
  expect(valid).toBeGreaterThan(100);
});
