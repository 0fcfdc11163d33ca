import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { built, folderWith, sahc } from "./support.js";

/** Runs a shell line in which `sahc` is the built command. */
function shell(line, files = {}) {
  const folder = folderWith(files);
  const env = { PATH: process.env.PATH, HOME: folder, NODE: process.execPath, CLI: built("cli.js") };
  const { status, stdout, stderr } = spawnSync("bash", ["-c", `sahc() { "$NODE" "$CLI" "$@"; }; ${line}`], {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

test("a closed pipe ends an endless input quietly", () => {
  expect(shell('yes 1 2>/dev/null | sahc validate int -p | head -n 2; exit "${PIPESTATUS[1]}"')).toEqual({
    status: 0,
    stdout: "1\n1\n",
    stderr: "",
  });
});

test("a closed pipe keeps the verdict so far", () => {
  expect(shell('yes [] 2>/dev/null | sahc validate int | head -n 1; exit "${PIPESTATUS[1]}"')).toEqual({
    status: 1,
    stdout: "<stdin>:1:1: Not of type integer\n",
    stderr: "",
  });
});

test("a slow reader gets all the output", () => {
  expect(shell("seq 50000 | sahc validate int -p | (sleep 0.3; tail -n 1)").stdout).toBe("50000\n");
});

test.runIf(existsSync("/dev/full"))("a full disk is a failure", () => {
  const { status, stderr } = shell("sahc validate int -d 1 -p > /dev/full");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^sahc: Cannot write the output: ENOSPC[^\n]*\n$/)]);
});

describe("--config", () => {
  test("brings its schemas, rules and defaults, which flags override", () => {
    const config = `import { createSah } from "${pathToFileURL(built("index.js"))}";
      export const sah = createSah({
        strict: true,
        filters: { "My::double": (value) => value * 2 },
        schemas: { doubled: ["int", { postfilters: ["My::double"] }] },
      });`;
    const line = "sahc validate doubled -c sah.mjs -p -d 2 -t 3; sahc validate doubled -c sah.mjs -p -t 3 --no-strict";
    expect(shell(line, { "sah.mjs": config })).toEqual({
      status: 0,
      stdout: "4\n6\n",
      stderr: "<text>:1:1: Not of type integer\n",
    });
  });

  test.each([
    [{}, "sah.mjs: No such file\n"],
    [{ "sah.mjs": "export default {};" }, "sah.mjs: Exports no instance. Write: export default createSah({ … })\n"],
    [{ "sah.mjs": 'throw new Error("No database");' }, "sah.mjs: Cannot be loaded: No database\n"],
    [{ "sah.mjs": "export default { genValidator() {} };" }, expect.stringContaining("another copy of sahc")],
  ])("%j is refused", async (files, stderr) => {
    expect(await sahc(["validate", "int", "-c", "sah.mjs", "-d", "1"], { files })).toEqual({
      code: 2,
      stdout: "",
      stderr,
    });
  });
});
