import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { applicationSize, importSize } from "../../bench/application-size.js";

/** What an application ships that imports one name from the built package. */
function shipped(name, entry) {
  const stdin = { contents: `export { ${name} } from "${entry}";`, resolveDir: import.meta.dirname };
  const options = { bundle: true, minify: true, write: false, format: "esm", tsconfigRaw: {} } as const;
  return buildSync({ stdin, ...options }).outputFiles[0].text;
}

it("one helper of sahc/runtime comes without the others", () => {
  expect(shipped("readInteger", "sahc/runtime").length).toBeLessThan(1000);
});

it("sahc/locale comes without the compiler", () => {
  const compilerText = "This environment forbids eval";
  expect(shipped("genValidator", "sahc")).toContain(compilerText);
  expect(shipped("localize", "sahc/locale").includes(compilerText)).toBe(false);
});

it.each([
  ["formatErrors, ValidationError", 1500],
  ["pick, omit, partial, extend, refine, transform", 5000],
  ["genValidator", 140_000],
])("importing %s costs at most %i bytes, gzipped", async (names, most) => {
  expect(await importSize(names)).toBeLessThanOrEqual(most);
});

it("genValidator comes without descriptions, the linter or a parser of JavaScript", () => {
  const [alone, all] = [shipped("genValidator", "sahc"), shipped("createSah, js", "sahc")];
  for (const text of ["filter.Str::trim", "markdown", "ecmaVersion", "is never reached"])
    expect([all.includes(text), alone.includes(text)], text).toEqual([true, false]);
});

it("a precompiled record of three keys with an email is at most 3.5 KB, gzipped", async () => {
  expect(await applicationSize("sahc", 1)).toBeLessThanOrEqual(3500);
});
