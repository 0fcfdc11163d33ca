import assert from "node:assert/strict";
import { parse } from "acorn";
import fc from "fast-check";
import { describe, it } from "vitest";
import { check, load, loose } from "../../support/validate.js";

const { compile, genValidator, SchemaError } = loose;
const pieces = [
  '"',
  "'",
  "`",
  "\\",
  "${",
  "}",
  "*/",
  "//",
  "\n",
  "\u2028",
  "</script>",
  "__proto__",
  "$$hole0",
  "{value}",
  "$&",
  "\ud800",
  "\0",
  "globalThis.escaped = 1",
  ";",
  "constructor",
];
const anyText = fc.oneof(
  fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join("")),
  fc.string({ unit: "binary" }),
);
const soupOf = (tokens) =>
  fc.oneof(
    anyText,
    fc.array(fc.constantFrom(...tokens), { maxLength: 8 }).map((parts) => parts.join("")),
  );

function compilesOrIsRefused(schema, data) {
  try {
    assert.equal(typeof genValidator(schema)(data), "boolean");
    assert.equal(typeof genValidator(schema, { returnType: "str" })(data), "string");
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
  }
}

describe("any text", () => {
  it("stays data in a key, a value, a message and a summary", () => {
    fc.assert(
      fc.property(anyText, anyText, anyText, (key, value, message) => {
        const field = ["str*", { is: value, "is.err_msg": message, default: value }];
        const schema = ["hash", { summary: message, keys: { [key]: field } }];
        const source = compile(schema, { returnType: "obj", comment: true });
        parse(source.preamble + source.result, { ecmaVersion: 2023, sourceType: "module" });
        assert.doesNotMatch(source.preamble + source.result, /<\/script/);
        for (const validator of [load(source), (data) => check(schema, data)]) {
          assert.deepEqual(Object.entries(validator({}).value), [[key, value]]);
          const [issue] = validator({ [key]: `${value}!` }).errors;
          // An empty message would read as success in `str`, so the usual one stands in.
          assert.deepEqual(
            [issue.path, issue.message],
            [[key], message || check(["str", { is: value }], `${value}!`).errors[0].message],
          );
        }
        assert.equal("escaped" in globalThis, false);
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  it("as a pattern gives a validator or a SchemaError", () => {
    const patterns = soupOf([..."a()[]{}|*+?^$.-,1<>=!:", "\\", "(?", "\\p{", "\\x{", "[:", "\\Q", "\\k"]);
    fc.assert(
      fc.property(patterns, anyText, (match, data) => compilesOrIsRefused(["str", { match }], data)),
      { seed: 4, numRuns: 500 },
    );
  });

  it("as an expression gives a validator or a SchemaError", () => {
    const expressions = soupOf(["$_", "1", "'a'", "len(", ...'()[]{},+-*/%!?:.<"', "==", "&&", " x ", "=>", "map("]);
    const property = (text, data) => {
      compilesOrIsRefused(["any", { check: text }], data);
      compilesOrIsRefused(["int", { "min=": text }], 1);
    };
    fc.assert(fc.property(expressions, fc.jsonValue(), property), { seed: 5, numRuns: 500 });
  });
});

describe("any value", () => {
  const types = ["int", "str", "date", "array", "hash", "any", "all", "obj", "bigint", "buf", "bool"];
  const names =
    "of keys re_keys elems in is min between match mod if clset clause prop check default prefilters x.coerce_rules req_keys dep_any has uniq name tags base_v merge.add.in min.op in.err_msg".split(
      " ",
    );
  const words = fc.constantFrom(...types, ...names, "len", "Str::trim", "and");
  const junk = fc.anything({
    key: words,
    values: [
      words,
      fc.integer(),
      fc.double(),
      fc.boolean(),
      fc.constantFrom(null, undefined, 1n, Symbol.iterator, /a/, new Date(0), Math.abs),
    ],
    maxDepth: 3,
    maxKeys: 3,
  });

  it("as a schema or a clause's argument gives a validator or a SchemaError", () => {
    const key = fc
      .tuple(fc.constantFrom("", "", "", "!"), fc.constantFrom(...names), fc.constantFrom("", "", "", "|", "&", "="))
      .map((parts) => parts.join(""));
    const schemas = fc.oneof(junk, { weight: 5, arbitrary: fc.tuple(fc.constantFrom(...types), key, junk) });
    fc.assert(fc.property(schemas, junk, compilesOrIsRefused), {
      seed: 6,
      numRuns: 3000 * Number(process.env.PROPERTY_SCALE ?? 1),
    });
  });
});
