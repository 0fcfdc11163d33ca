import { expect, test } from "vitest";
import { foldCase } from "../../../src/runtime/values/text.js";
import { accepts } from "../../support/validate.js";

test("two characters fold alike exactly if the engine takes them for one letter", () => {
  const cased = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code)).filter((character) =>
    /\p{Changes_When_Casemapped}/u.test(character),
  );
  const all = cased.join("");
  const families = new Map<string, string>();
  for (const one of cased) families.set(foldCase(one), (families.get(foldCase(one)) ?? "") + one);
  expect(cased.filter((one) => all.match(new RegExp(one, "giu"))?.join("") !== families.get(foldCase(one)))).toEqual(
    [],
  );
});

test.each([
  ["μ", "µ", true],
  ["s", "ſ", true],
  ["σ", "ς", true],
  ["ß", "ẞ", true],
  ["θ", "ϑ", true],
  ["ss", "ß", false],
  ["i", "ı", false],
  ["i", "İ", false],
  ["i\u0307", "İ", false],
])("every clause of a cistr agrees on whether %s is %s", (written, data, isSame) => {
  const clauses = [
    { is: written },
    { in: [written] },
    { has: written },
    { between: [written, written] },
    { match: `^${written}$` },
  ];
  expect(clauses.map((one) => accepts(["cistr", one], data))).toEqual(clauses.map(() => isSame));
  expect(accepts(["cistr", { uniq: true }], written + data)).toBe(!isSame && written !== "ss");
});
