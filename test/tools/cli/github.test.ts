import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, sahc } from "./support.js";

const github = (words, options = {}) => sahc(["validate", "--format", "github", ...words], options);

test("errors, warnings and unreadable files are annotations", async () => {
  const schema = '["hash", {keys: {a: "int", b: ["int", {min: 1, "min.err_level": "warn"}]}}]';
  expect(await github([schema, "-d", "1", ".", "gone.json"], { files: { "a.yaml": "a: x\nb: 0\n" } })).toEqual({
    code: 2,
    stdout:
      "::error::<data>:1:1: Not of type hash\n" +
      "::error file=a.yaml,line=1,col=4::a.yaml:1:4: a: Not of type integer\n" +
      "::warning file=a.yaml,line=2,col=4::a.yaml:2:4: b: Must be at least 1\n",
    stderr: "::error file=gone.json::gone.json: No such file\n",
  });
});

test("a fault in the schema is an annotation", async () => {
  const { stderr } = await github(["s.json", "-d", "1"], { files: { "s.json": '["int", {"mni": 1}]' } });
  expect(stderr).toMatch(/^::error file=s.json,line=1,col=10::s.json:1:10: At mni/);
});

test("a file is named from the root of the repository", async () => {
  const root = folderWith({ "app/a.json": "[]" });
  const { stdout } = await github(["int", "a.json"], { folder: join(root, "app"), env: { GITHUB_WORKSPACE: root } });
  expect(stdout).toBe("::error file=app/a.json,line=1,col=1::a.json:1:1: Not of type integer\n");
});

test("a file's name stays in its field", async () => {
  const { stdout } = await github(["int", "."], { files: { "a,line=9::%0A\n::b##[c].json": "[]" } });
  expect(stdout).toBe(
    "::error file=a%2Cline=9%3A%3A%250A%0A%3A%3Ab\\u0023#[c].json,line=1,col=1" +
      "::a,line=9::%250A\\n::b\\u0023#[c].json:1:1: Not of type integer\n",
  );
});

test.each(["::notice::x", " \u200b::notice::x", "a\r\n::notice::x", "a ###[notice]x"])(
  "%j starts no command on any line",
  async (text) => {
    const data = JSON.stringify({ [text]: text });
    const files = { [`${text}.jsonl`]: "", [`${text}.json`]: data, [`${text}.yaml`]: `[${data}` };
    for (const words of [
      ["any", ".", "-p"],
      ['["hash", {keys: {}}]', "."],
      [text, "."],
      ["any", `--${text}`],
    ]) {
      const { stdout, stderr } = await github(words, { files });
      expect(stdout + stderr).not.toBe("");
      expect(stdout + stderr).not.toMatch(/^[\s\u200b]*::notice|##\[/m);
    }
  },
);

test("a printed value is still the same JSON", async () => {
  const { stdout } = await github(["str", "-p", "--text", "\\##[group]"]);
  expect(JSON.parse(stdout)).toBe("\\##[group]");
});
