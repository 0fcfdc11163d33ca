import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { portableSchemas } from "../../../schemas/index.js";
import { examplesOf } from "../../../scripts/schema-examples.js";

it("a browser build imports nothing of Node, and judges the examples of all portable schemas", () => {
  const { outputFiles } = buildSync({
    entryPoints: ["dist/modules/src/index.js"],
    bundle: true,
    platform: "browser",
    globalName: "sahc",
    // Without this, the paths in tsconfig.json would choose Node's half of the catalogue.
    tsconfigRaw: "{}",
    write: false,
    logLevel: "error",
  });
  const { text } = outputFiles[0];
  expect(text).not.toMatch(/["']node:/);

  const { genValidator } = runInNewContext(`${text}; sahc`, { TextEncoder });
  const wrong = Object.entries(portableSchemas).flatMap(([name, definition]) =>
    examplesOf(definition)
      .filter(({ value, valid }) => genValidator(name)(value) !== valid)
      .map(({ value }) => [name, value]),
  );
  expect(wrong).toEqual([]);
});
