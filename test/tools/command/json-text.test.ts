import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonText } from "../../../src/tools/command/toolkit/json-text.js";

test.each(["line", "indented"] as const)(
  "JSON data reads back the same from the layout %s, with no control character",
  (layout) => {
    fc.assert(
      fc.property(fc.json({ stringUnit: "binary", maxDepth: 3 }), (text) => {
        // The bigint takes it off the quick path.
        for (const extra of ["1", 1n]) {
          const printed = jsonText([JSON.parse(text), extra], layout);
          expect(JSON.parse(printed)).toEqual([JSON.parse(text), "1"]);
          expect(printed.replaceAll("\n", "")).not.toMatch(/[\p{Control}\p{Bidi_Control}]/u);
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  },
);

test.each([
  [undefined, "null"],
  [{ a: undefined, b: [undefined] }, '{"b":[null]}'],
  [[-0, Infinity, /a/i], '[-0,"Infinity","/a/i"]'],
  [Uint8Array.of(0xff, 1), '{"hex":"ff01"}'],
  [new Set([1]), "[1]"],
])("%o is %s", (value, text) => {
  expect(jsonText(value)).toBe(text);
});

test("a value that contains itself is refused", () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(() => jsonText(loop)).toThrow("The value contains itself");
});
