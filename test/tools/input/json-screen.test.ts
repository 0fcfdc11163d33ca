import fc from "fast-check";
import { expect, test } from "vitest";
import { scanJson } from "../../../src/tools/input/json-scanner.js";
import { mayLoseDigits, parseJson, parseScreened } from "../../../src/tools/input/json-screen.js";
import { read } from "./support.js";

const space = fc.constantFrom("", "", "", " ", "\t ");
const string = fc
  .array(fc.constantFrom("a", "\\u0061", ":", '\\"', "\\\\", " ", "é", "1e-400", "9007199254740993"), { maxLength: 2 })
  .map((parts) => `"${parts.join("")}"`);
const digits = fc.string({ unit: fc.constantFrom(..."0012359"), minLength: 1, maxLength: 18, size: "max" });
const number = fc
  .tuple(
    fc.constantFrom("0", "-1", "9"),
    fc.oneof(fc.constant(""), digits),
    fc.nat(24),
    fc.constantFrom("", "", "", "", "e5", "E-99", "e308", "E+400", "e-320", "E-0400"),
  )
  .map(([first, rest, point, exponent]) => {
    const split = first === "0" ? 0 : point;
    return `${first}${rest.slice(0, split)}${split < rest.length ? `.${rest.slice(split)}` : ""}${exponent}`;
  });
const { value: json } = fc.letrec<{ value: string }>((tie) => {
  const padded = fc.tuple(space, tie("value"), space).map((parts) => parts.join(""));
  const pair = fc.tuple(string, space, fc.constant(":"), padded).map((parts) => parts.join(""));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(string, number, fc.constantFrom("true", "null")),
      fc.array(padded, { maxLength: 3 }).map((items) => `[${items}]`),
      fc.array(pair, { maxLength: 4 }).map((pairs) => `{${pairs}}`),
    ),
  };
});

function outcome(parse, text) {
  try {
    return { value: parse(text, "json") };
  } catch ({ message, offset }: any) {
    return { message, offset };
  }
}

test("the screen and the scanner together give what the scanner gives alone", () => {
  const seen = new Set();
  fc.assert(
    fc.property(json, (text) => {
      const exact = outcome(scanJson, text);
      seen.add(exact.message?.match(/Duplicate|lose|large|small/)[0] ?? "read");
      expect(outcome(parseJson, text)).toEqual(exact);
    }),
    { seed: 3, numRuns: 3000 },
  );
  expect([...seen].sort()).toEqual(["Duplicate", "large", "lose", "read", "small"]);
});

test("so they do when many lines are screened at once", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(json, { maxLength: 5 }), async (lines) => {
      const expected = lines.map((line, index) => {
        const { value, message, offset } = outcome(scanJson, line);
        return message ? `a.jsonl:${index + 1}:${offset + 1}: ${message}` : value;
      });
      expect(await read({ text: `${lines.join("\n")}\n`, name: "a.jsonl" })).toEqual(expected);
    }),
    { seed: 4, numRuns: 400 },
  );
});

test.each([
  '{"at": "2024-01-02T03:04:05Z", "url": "https://example.com"}',
  '{"a" : {"b" : [1, {"c": null}]}, "note": "Prix : 3"}',
  '{"json": "{\\"a\\":1}"}',
  '{"id": "1234567890123456789", "uuid": "5c1e-4000-9a2b", "ratio": 0.30000000000000004}',
])("ordinary data needs no scanner: %s", (text) => {
  expect(mayLoseDigits(text)).toBe(false);
  expect(parseScreened(text)).toEqual(JSON.parse(text));
});
