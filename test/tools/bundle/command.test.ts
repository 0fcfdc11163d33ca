import { spawn } from "node:child_process";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { built, folderWith, sahc } from "../cli/support.js";
import { exportsOf, projectWith } from "./support.js";

const count = (min) => JSON.stringify({ count: ["int*", { min }] });
const load = (folder, name = "out.js") => exportsOf(readFileSync(join(folder, name), "utf8"));

it("writes a bundle by its flags alone, whatever the language of the environment", async () => {
  const folder = folderWith({ "api.json": count(1) });
  const words = ["bundle", "api.json", "-o", "new/out.js", "--strict", "--minify"];
  expect(await sahc(words, { folder, env: { LANG: "fr_FR.UTF-8" } })).toEqual({ code: 0, stdout: "", stderr: "" });
  expect([0, "1"].map((value) => load(folder, "new/out.js").explainCount(value))).toEqual([
    "Must be at least 1",
    "Not of type integer",
  ]);
  await sahc([...words, "--lang", "fr"], { folder });
  expect(load(folder, "new/out.js").explainCount(0)).toMatch(/^Doit .* 1$/);
});

it("with --check exits with 1 for each stale file, and with 0 once they are written", async () => {
  const folder = folderWith({ "api.json": count(1) });
  const run = (...flags) => sahc(["bundle", "api.json", "-o", "out.js", ...flags], { folder });
  const complaint = (file) => `${file}: Is not up to date. Run the command without --check.\n`;
  expect(await run("--check")).toEqual({ code: 1, stdout: "", stderr: complaint("out.js") + complaint("out.d.ts") });
  await run();
  expect((await run("--check")).code).toBe(0);
  writeFileSync(join(folder, "api.json"), count(2));
  expect(await run("--check")).toMatchObject({ code: 1, stderr: complaint("out.js") });
});

it("with --rx reads Rx", async () => {
  const folder = folderWith({ "api.yaml": "count: //int" });
  await sahc(["bundle", "api.yaml", "-o", "out.js", "--rx"], { folder });
  expect([1, "1"].map((value) => load(folder).isCount(value))).toEqual([true, false]);
});

it.each([
  [["api.json"], "Name the file to write"],
  [["-o", "out.js"], "FILE is missing"],
  [["api.json", "-o", "out.js", "--check", "--watch"], "--check cannot be combined with --watch"],
  [["api.json", "-o", "out.py"], "sahc: out.py: The name must end in"],
  [["api.json", "-o", "out.py", "--watch"], "sahc: out.py: The name must end in"],
  [["api.json", "bad.json", "-o", "out.js"], 'bad.json:1:2: "count" is already defined in api.json'],
])("exits with 2 for %j", async (words, message) => {
  const { code, stderr } = await sahc(["bundle", ...words], { files: { "api.json": count(1), "bad.json": count(2) } });
  expect(stderr).toContain(message);
  expect(code).toBe(2);
});

/** Starts a watch. The function that it gives saves a file as editors do, and waits for what the command then says. */
async function watching(folder, file, ...flags) {
  const child = spawn(process.execPath, [built("cli.js"), "bundle", file, "-o", "out.js", "--watch", ...flags], {
    cwd: folder,
  });
  onTestFinished(() => void child.kill());
  let said = "";
  child.stderr.on("data", (chunk) => {
    said += chunk;
  });
  const hearing = (message) => vi.waitFor(() => expect(said).toContain(message), { timeout: 40_000, interval: 20 });
  await hearing("out.js is up to date");
  return (name, text, message = "out.js is up to date") => {
    said = "";
    writeFileSync(join(folder, "saving"), text);
    renameSync(join(folder, "saving"), join(folder, name));
    return hearing(message);
  };
}

it("with --watch follows a file through a mistake, which leaves the bundle alone", async () => {
  const folder = folderWith({ "api.json": count(1) });
  const save = await watching(folder, "api.json");
  await save("api.json", '{"count": "itn"}', 'api.json:1:2: At schema "count": Unknown type "itn"');
  expect(load(folder).explainCount(0)).toBe("Must be at least 1");
  await save("api.json", count(2));
  expect(load(folder).explainCount(0)).toBe("Must be at least 2");
});

it("with --watch follows what the --config module imports", async () => {
  const folder = projectWith({
    "api.json": '{"count": "base"}',
    "least.js": "export default 1;",
    "sah.js":
      'import { createSah } from "sahc"; import min from "./least.js"; export default createSah({ schemas: { base: ["int", { min }] } });',
  });
  const save = await watching(folder, "api.json", "--config", "sah.js", "--strict");
  await save("least.js", "export default 7;");
  expect([0, "8"].map((value) => load(folder).explainCount(value))).toEqual([
    "Must be at least 7",
    "Not of type integer",
  ]);
});

it("with --watch follows a file that a JSON Schema refers to, even while it is missing", async () => {
  const folder = folderWith({ "api.json": '{"$ref": "a.json"}', "a.json": '{"minimum": 1}' });
  const save = await watching(folder, "api.json", "--json-schema");
  await save("a.json", '{"$ref": "b.json"}', '"b.json", which is no file');
  await save("b.json", '{"minimum": 2}');
  expect(load(folder).explainApi(0)).toBe("Must be at least 2");
});

it("with --watch follows what a module of schemas imports, through a mistake", async () => {
  const folder = folderWith({
    "api.ts": 'import min from "./least.js"; export const count = ["int", { min }];',
    "least.ts": "export default 1;",
  });
  const save = await watching(folder, "api.ts");
  await save("least.ts", "export default ;", "least.ts:1:16: Cannot be loaded");
  await save("least.ts", "export default 7;");
  expect(load(folder).explainCount(0)).toBe("Must be at least 7");
});
