import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blocksOf, commandsOf, moduleOf } from "./blocks.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const names = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" });
const pages = ["README.md", ...names.map((name) => `docs/${name}`)].filter((name) => name.endsWith(".md"));
let project = "";

// The examples run in a project that has sahc installed.
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "sahc-docs-"));
  const modules = join(project, "node_modules");
  mkdirSync(join(modules, ".bin"), { recursive: true });
  for (const name of readdirSync(join(root, "node_modules"))) {
    if (!name.startsWith(".")) symlinkSync(join(root, "node_modules", name), join(modules, name));
  }
  symlinkSync(root, join(modules, "sahc"));
  symlinkSync(join(root, "dist", "cli.js"), join(modules, ".bin", "sahc"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
});
afterAll(() => rmSync(project, { recursive: true }));

function shell(command, cwd) {
  const PATH = [join(project, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  return new Promise((resolve) => {
    const child = execFile(
      "bash",
      ["-c", `exec 2>&1\n${command}`],
      { cwd, env: { PATH, HOME: cwd } },
      (error, output) => resolve({ failed: error !== null, output }),
    );
    child.stdin.end();
  });
}

async function runPage(name, markdown) {
  const folder = join(project, name.replace(/\W/g, "-"));
  mkdirSync(folder);
  const code = [];
  for (const { language, text, file, ignored } of blocksOf(markdown)) {
    if (ignored) continue;
    if (file) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    } else if (language === "ts" || language === "js") code.push(text);
    else if (language === "console") {
      for (const { command, output } of commandsOf(text)) {
        const printed = (await shell(command, folder)).output.trimEnd();
        expect(printed && `${printed}\n`, command).toMatch(output);
      }
    }
  }
  if (code.length === 0) return;
  const script = transformSync(moduleOf(code), { loader: "ts", target: "node20" }).code;
  writeFileSync(join(folder, "page.mjs"), script);
  const { failed, output } = await shell("node page.mjs", folder);
  if (failed) throw new Error(output);
}

const withoutBlocks = (markdown) => markdown.replace(/^(`{3,})[\s\S]*?^\1$/gm, "");
const anchorsOf = (markdown) =>
  [...withoutBlocks(markdown).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

describe.each(pages)("%s", (page) => {
  const markdown = readFileSync(join(root, page), "utf8");

  test.concurrent("has examples that do what they say", () => runPage(page, markdown));

  test("links only to files and headings that exist", () => {
    const prose = withoutBlocks(markdown).replace(/`[^`\n]*`/g, "");
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, target, anchor]) => {
      const file = target ? join(root, dirname(page), target) : join(root, page);
      return !existsSync(file) || (anchor && !anchorsOf(readFileSync(file, "utf8")).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test.each([
  ["value", "```ts\n1 + 1; // => 3\n```\n"],
  ["error", "```ts\nJSON.parse('{'); // throws No such words\n```\n"],
  ["output", "```console\n$ echo one\ntwo\n```\n"],
])("an example with the wrong %s fails", async (name, markdown) => {
  await expect(runPage(name, markdown)).rejects.toThrow();
});

test("the index lists every page", () => {
  const index = readFileSync(join(root, "docs/README.md"), "utf8");
  const listed = pages.filter((page) => !page.endsWith("README.md")).map((page) => page.slice("docs/".length));
  expect(listed.filter((page) => !index.includes(`](${page})`))).toEqual([]);
});
