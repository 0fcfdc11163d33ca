import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueTables } from "../../scripts/catalogue-types.js";
import { examplesOf } from "../../scripts/schema-examples.js";
import { inUserProject, root, typeCheck } from "../../scripts/user-project.js";
import { engineOf } from "../../src/api/create-sah.js";
import { Place } from "../../src/model/errors/index.js";
import { dataFor, schemas } from "../support/schemas.js";
import { check, loose } from "../support/validate.js";

const { registry } = engineOf();

/** The narrowest type of a value, as text. */
function typeOf(value) {
  if (Array.isArray(value)) return `[${Array.from(value, typeOf)}]`;
  if (typeof value === "function") return "(() => unknown)";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number" && !Number.isFinite(value)) return "number";
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  const builtIn = [Date, RegExp, Uint8Array].find((type) => value instanceof type);
  if (builtIn) return builtIn.name;
  return `{ ${Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${typeOf(member)}`)} }`;
}

/** For valid data, claims that it is an `Input` and that its final value is an `Infer`. */
function claimsAbout(schema, data, options = {}) {
  const { valid, value } = check(schema, data, { ...options, allowEval: true });
  if (!valid) return [];
  const [written, settings] = [typeOf(schema), typeOf(options)];
  const final = `Holds<Infer<${written}>, ${typeOf(value)}>`;
  // The input type leaves out the keys that are dropped, and TypeScript refuses a hash of nothing else.
  if (written.includes("keys.strip")) return [final];
  return [final, `Holds<Input<${written}, ${settings}>, ${typeOf(data)}>`];
}

/** The claims that the compiler refutes. */
function refuted(claims) {
  const lines = [
    'import type { Infer, Input } from "sahc"; type Holds<Type, Value extends Type> = Value;',
    ...[...new Set(claims)].map((claim, index) => `type Claim${index} = ${claim};`),
  ];
  const { output } = inUserProject({ "claims.ts": lines.join("\n") }, (folder) =>
    typeCheck(folder, "typescript", { skipLibCheck: true }),
  );
  const errors = output.split("\n").filter((line) => /^\S/.test(line));
  return errors.map((error) => `${lines[Number(/\((\d+),/.exec(error)?.[1]) - 1]} ${error}`);
}

describe("the catalogue's types", () => {
  it("come from tables that are up to date (scripts/catalogue-types.ts writes them)", () => {
    for (const [path, text] of catalogueTables()) expect(readFileSync(`${root}${path}`, "utf8")).toBe(text);
  });

  it("are known for every name, and hold for its examples", () => {
    const claims = registry.schemaNames().flatMap((name) => {
      const examples = examplesOf(registry.schema(name, new Place()).schema);
      const known = `Holds<false, unknown extends Infer<"${name}*"> ? true : false>`;
      return [known, ...examples.flatMap(({ value }) => claimsAbout(name, value))];
    });
    expect(claims.length).toBeGreaterThan(600);
    // The one false claim shows that the others could fail.
    expect(refuted([...claims, 'Holds<Infer<"email">, 1>'])).toEqual([expect.stringContaining('<"email">, 1>')]);
  });

  it("rightly assume that no built-in coercion rule gives null", () => {
    const results = registry.rules("coerce").flatMap(({ name, types = "str" }) => {
      const coerce = loose.genCoercer([types].flat()[0], { rules: [name], returnType: "obj" });
      return ["", "null", "undef", 0, []].map((data) => [name, coerce(data).value]);
    });
    expect(results.filter(([, value]) => value == null)).toEqual([]);
  });
});

describe("the types of random schemas", () => {
  it("hold for all that the validator accepts and gives", () => {
    const seed = Number(process.env.TYPES_SEED ?? 4);
    // To TypeScript every object has a toString, so an optional key of that name cannot be missing.
    const usable = schemas.filter((schema) => !JSON.stringify(schema).includes("toString"));
    const claims = fc.sample(usable, { seed, numRuns: 400 }).flatMap((schema, index) => {
      const samples = fc.sample(dataFor(schema), { seed: seed + index, numRuns: 8 });
      return samples.flatMap((data) => claimsAbout(schema, data, { strict: index % 4 === 0 }));
    });
    expect(claims.length).toBeGreaterThan(1000);
    expect(refuted(claims)).toEqual([]);
  });
});
