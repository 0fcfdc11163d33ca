import { buildSync } from "esbuild";
import { expect, it } from "vitest";

/** What an application ships that imports one name from the built package. */
function shipped(name, entry) {
  const stdin = { contents: `export { ${name} } from "${entry}";`, resolveDir: import.meta.dirname };
  return buildSync({ stdin, bundle: true, minify: true, write: false, format: "esm" }).outputFiles[0].text;
}

it("one helper of sahc/runtime comes without the others", () => {
  expect(shipped("readInteger", "sahc/runtime").length).toBeLessThan(1000);
});

it("sahc/locale comes without the compiler", () => {
  const compilerText = "This environment forbids eval";
  expect(shipped("genValidator", "sahc")).toContain(compilerText);
  expect(shipped("localize", "sahc/locale").includes(compilerText)).toBe(false);
});
