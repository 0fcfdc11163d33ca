import { join } from "node:path";
import { expect, test } from "vitest";
import { genValidator } from "../../../src/index.js";
import { configurationFolder } from "../../../src/tools/cli/shared/catalogues.js";
import { sahc } from "./support.js";

const words = ["validate", '["int", {min: 1}]', "-d", "0"];
const builtIn = (lang) => genValidator(["int", { min: 1 }], { returnType: "str", lang })(0);
const locale = ".config/sahc/locale";
const messageUnder = async (options, flags: string[] = []) =>
  (await sahc([...words, ...flags], options)).stdout.slice("<data>:1:1: ".length, -1);

test.each([
  [{ LANG: "fr_FR.UTF-8" }, [], "fr"],
  [{ LANG: "fr_FR.UTF-8", LC_ALL: "id_ID" }, [], "id"],
  [{ LANG: "fr_FR.UTF-8" }, ["--lang", "zh_CN"], "zh"],
])("under %j, %j speaks %s", async (env, flags, lang) => {
  expect(builtIn(lang)).not.toBe("Must be at least 1");
  expect(await messageUnder({ env }, flags)).toBe(builtIn(lang));
});

test.each(["C", "C.UTF-8", "sw_KE", "not a language", ""])("LANG=%j gives English", async (LANG) => {
  expect(await messageUnder({ env: { LANG } })).toBe("Must be at least 1");
});

test.each([
  [{ "de.json": '{"atLeast": "Mindestens {value}"}' }, "Mindestens 1"],
  [{ "de.json": '{"atLeast": "de"}', "de_AT.yaml": "atLeast: de-AT\n" }, "de-AT"],
  [{ "de.json": '{"atLeast": "de"}', "de-AT.json": '{"atMost": "de-AT"}' }, "de"],
  [{ "C.json": '{"atLeast": "for all"}', "fr.json": "broken" }, "for all"],
  [{ "de.mjs": "export default { atLeast: ({ value }) => `ab ${value}` };" }, "ab 1"],
  [{ "de.json~": "an editor's backup", "README.md": "" }, "Must be at least 1"],
])("the catalogues %j give %j", async (catalogues, message) => {
  const files = Object.fromEntries(Object.entries(catalogues).map(([name, text]) => [`${locale}/${name}`, text]));
  expect(await messageUnder({ files, env: { LANG: "de_AT.UTF-8" } })).toBe(message);
});

test("a bad catalogue is named with its place", async () => {
  const { code, stderr } = await sahc([...words, "--lang", "de"], {
    files: { [`${locale}/de.json`]: '{"atLeast": 1}' },
  });
  expect(code).toBe(2);
  expect(stderr).toMatch(/de\.json:1:13: The message "atLeast" must be text that is not empty\n$/);
});

test("compiled code does not depend on who compiles it", async () => {
  const compile = ["compile", '["int", {min: 1}]', "-r", "str"];
  const personal = { env: { LANG: "fr_FR" }, files: { [`${locale}/C.json`]: '{"atLeast": "mine"}' } };
  expect((await sahc(compile, personal)).stdout).toContain('"Must be at least 1"');
  expect((await sahc([...compile, "--lang", "id"])).stdout).toContain(builtIn("id"));
});

test.each([
  ["linux", {}, "/home/ayu/.config"],
  ["linux", { XDG_CONFIG_HOME: "/etc/mine" }, "/etc/mine"],
  ["linux", { XDG_CONFIG_HOME: "relative" }, "/home/ayu/.config"],
  ["darwin", {}, "/home/ayu/Library/Application Support"],
  ["win32", { APPDATA: "/roaming" }, "/roaming"],
])("on %s with %j the configuration is under %s", (platform, env, parent) => {
  expect(configurationFolder({ platform, env: { HOME: "/home/ayu", ...env } })).toBe(join(parent, "sahc"));
});
