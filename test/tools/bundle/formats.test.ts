import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { genSampleData } from "../../../src/api/sample/index.js";
import { bundle } from "../../../src/tools/bundle/index.js";
import { formatNames } from "../../../src/vocabulary/clauses/format.js";
import { exportsOf, projectWith, typeErrors } from "./support.js";

test("a bundle holds only the formats that it uses", async () => {
  const { code } = await bundle({ schemas: { contact: ["str*", { format: "email" }] } });
  expect(code).toContain("isEmailText");
  expect(code).not.toMatch(/isIdnEmailText|Punycode|isUriText|isDateText/);
});

test("every format works in a bundle, which passes the type checker", async () => {
  const texts: any = ["array*", { elems: formatNames.map((format) => ["str*", { format }]) }];
  const folder = projectWith({});
  await bundle({ schemas: { texts }, out: join(folder, "texts.ts") });
  const { isTexts } = exportsOf(readFileSync(join(folder, "texts.ts"), "utf8"), "ts");
  const [good] = genSampleData(texts, { count: 1, seed: 1 });
  expect([isTexts(good), isTexts(formatNames.map(() => "( "))]).toEqual([true, false]);
  expect(await typeErrors(folder, "typescript", { noUncheckedIndexedAccess: true, noUnusedLocals: true })).toBe("");
});
