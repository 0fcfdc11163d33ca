import fc from "fast-check";
import { expect, it } from "vitest";
import { builtins } from "../../../src/languages/expression/functions.js";
import { precedence } from "../../../src/languages/expression/syntax.js";
import { Fault } from "../../../src/model/errors/fault.js";
import { exprTruth } from "../../../src/runtime/expression/index.js";
import { functionOf } from "../../support/evaluate.js";
import { read } from "./support.js";

const operators = [...precedence.flat(), "**"];
const atoms = ["$_", "0", "1", "-2", "2.5", "1e308", "nan", "undef", "true", "'0'", "'a'", '"$_!"', "{}", "[1, 'b']"];
const marks = [..."()[]{},?:!~'\"\\$", "=>", "$a", "map({", "usort({", "len(", "rand(", "9007199254740993"];

const soup = fc.array(fc.constantFrom(...operators, ...atoms, ...marks), { maxLength: 8 }).map((all) => all.join(" "));

const { sentence } = fc.letrec((tie) => {
  const part = tie("sentence");
  const form = (write, ...choices) => fc.tuple(part, part, part, ...choices).map((parts) => write(...parts));
  const functions = [...builtins()].filter(([name]) => name !== "rand" && name !== "now");
  return {
    sentence: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...atoms, "$_", "$_", "9007199254740993"),
      form((a, b, _, operator) => `(${a} ${operator} ${b})`, fc.constantFrom(...operators)),
      form((a, b, _, operator) => `(${a} ${operator} ${b})`, fc.constantFrom("&&", "||", "//", "^^")),
      form((a, b, c, [name, { most }]) => `${name}(${[a, b, c].slice(0, most)})`, fc.constantFrom(...functions)),
      form((a, _b, _c, operator) => `${operator}${a}`, fc.constantFrom(..."!~+-")),
      form((a, b, c, name) => `${name}({ ${a} }, [${b}, ${c}])`, fc.constantFrom("map", "grep", "usort")),
      form((a, b, c) => `(${a} ? ${b} : ${c})`),
      form((a, b, c) => `(${a} <= ${b} ne ${c})`),
      form((a, b, c) => `{a => ${a}, 1 => ${b}}[${c}]`),
    ),
  };
});

const revoked = Proxy.revocable({}, {});
revoked.revoke();
const awkward = [revoked.proxy, Symbol("s"), () => 1, new Date(NaN), undefined];
const data = fc.anything({
  withBigInt: true,
  withDate: true,
  withTypedArray: true,
  withNullPrototype: true,
  maxDepth: 2,
});

function readOrFault(text) {
  try {
    return read(text);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

it.each([
  [
    "text",
    fc.oneof(
      fc.string(),
      fc.string({ unit: "binary" }).map((text) => `"$_${text}"`),
    ),
  ],
  ["soup of tokens", soup],
  ["sentence", sentence],
])("turns any %s into a fault, or into code that never throws", (_name, texts) => {
  const property = fc.property(texts, data, (text, value) => {
    const expression = readOrFault(text);
    if (!expression) return;
    const [compute, check] = [functionOf(expression.value), functionOf(expression.holds)];
    for (const topic of awkward) {
      compute(topic);
      expect(check(topic)).toBeTypeOf("boolean");
    }
    expect(check(value)).toBe(exprTruth(compute(value)));
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

it("folds to what the generated code gives", () => {
  const property = fc.property(sentence, fc.constantFrom(0, 3, -1.5, "0", "ab", [2, 1]), (text, topic) => {
    const expression = readOrFault(text);
    const folded = readOrFault(`map({ ${text} }, [${JSON.stringify(topic)}])[0]`);
    expect(folded?.constant?.value).toEqual(expression && functionOf(expression.value)(topic));
  });
  fc.assert(property, { seed: 4, numRuns: 1500 });
});
