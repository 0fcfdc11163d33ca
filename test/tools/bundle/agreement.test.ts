import fc from "fast-check";
import { expect, test } from "vitest";
import { examplesOf } from "../../../scripts/schema-examples.js";
import { engineOf } from "../../../src/api/create-sah.js";
import { Place } from "../../../src/model/errors/index.js";
import * as runtime from "../../../src/runtime/index.js";
import * as inlined from "../../../src/runtime/inlined.js";
import { bundle } from "../../../src/tools/bundle/index.js";
import { schemasWithData } from "../../support/schemas.js";
import { loose } from "../../support/validate.js";
import { exportsOf } from "./support.js";

function outcome(work) {
  try {
    return { value: work() };
  } catch (error: any) {
    return { name: error.name, message: error.message, errors: error.errors };
  }
}

/** Each validator of the bundle must give just what `genValidator` gives. */
async function expectAgreement(cases: [any, any[]][], options = {}, form: any = {}, others = {}) {
  const schemas = { ...others, ...Object.fromEntries(cases.map(([schema], index) => [`s${index}`, schema])) };
  const { code } = await bundle({ schemas, ...options, ...form });
  const bundled = exportsOf(code, form.out ? "ts" : "js");
  const sah = loose.createSah({ schemas, ...options });
  for (const [index, [schema, values]] of cases.entries()) {
    for (const [verb, returnType] of Object.entries({ is: "bool", explain: "str", check: "obj", parse: "val" })) {
      const results = (validate) => values.map((value) => outcome(() => validate(value)));
      const expected = results(sah.genValidator(`s${index}`, { returnType }));
      expect(results(bundled[`${verb}S${index}`]), JSON.stringify(schema)).toEqual(expected);
    }
  }
}

const asTypeScript = { out: "never-written.ts", check: true };
const numRuns = 15;

test.each([
  ["JavaScript", 1, {}, {}],
  ["minified, strict JavaScript", 2, { strict: true, maxErrors: 2 }, { minify: true }],
  ["TypeScript", 3, {}, asTypeScript],
])("%s agrees with genValidator on random schemas", (_form, seed, options, form) =>
  expectAgreement(fc.sample(schemasWithData, { seed, numRuns }), options, form),
);

test("schemas that share parts, recurse and overlap agree with genValidator", async () => {
  const shared = {
    tree: [
      "hash*",
      { keys: { n: ["int", { default: 1, min: 0, "min.err_level": "warn" }], kids: ["array", { of: "tree" }] } },
    ],
    either: ["any", { of: [["array", { of: "either", min_len: 2 }], ["array", { of: "either" }], "int"] }],
  };
  const cyclic: any = { kids: [] };
  cyclic.kids.push(cyclic);
  const values = [
    { kids: [{ n: "2" }, { n: -1 }, { n: "x" }] },
    { a: { kids: [{}] }, b: [[["1"]]] },
    [[[["x"]]]],
    [["1", 2]],
    cyclic,
  ];
  const schemas = ["tree", "either", ["hash", { keys: { a: "tree", b: "either*" } }], ["array", { of: "int" }]];
  await expectAgreement(
    schemas.map((schema) => [schema, values]),
    { maxDepth: 6 },
    {},
    shared,
  );
});

test("a sample of the catalogue agrees with genValidator on its examples, as TypeScript", async () => {
  const { registry } = engineOf();
  const names = registry
    .schemaNames()
    .filter((name, index) => index % 6 === 0 && outcome(() => loose.genValidator(name)).value);
  const cases = names.map((name): [any, any[]] => {
    const examples = examplesOf(registry.schema(name, new Place()).schema);
    return [name, examples.map((example) => example.value)];
  });
  expect(cases.flatMap(([, values]) => values).filter((value) => value !== undefined).length).toBeGreaterThan(50);
  await expectAgreement(cases, {}, asTypeScript);
});

test("the short helpers of bundles agree with those that they replace", () => {
  const digits = fc.string({ unit: fc.constantFrom(..."0019+- .e\n"), maxLength: 20 });
  const edges = fc.constantFrom("-0", "9007199254740991", "9007199254740992", "-9007199254740992", 2 ** 60, -0, "1\n");
  const text = fc.string({ unit: fc.constantFrom("a", "😀", "\ud83d", "\ude00") });
  fc.assert(
    fc.property(fc.oneof(digits, edges, fc.anything()), text, (value, characters) => {
      expect(inlined.readInteger(value)).toBe(runtime.readInteger(value));
      expect(inlined.textLength(characters)).toBe(runtime.textLength(characters));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
