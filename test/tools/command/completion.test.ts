import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runCommand } from "../../../src/tools/command/index.js";
import { built, folderWith, recorder } from "../cli/support.js";

const args = {
  file: { schema: "filename*", position: 0 },
  into: "dirname",
  size: ["str", { in: ["small", "extra large", "a:b", "it's $HOME"] }],
  module: "perl::modname",
};

const files = {
  "report.txt": "",
  "results/my notes.txt": "",
  "lib/Zebra/Stripes.pm": "",
  "lib/Zoo/Zebra.pm": "",
  "lib/Zoo/Zone/Warm.pm": "",
  "app.mjs": `import { runCommand } from "${pathToFileURL(built("command.js"))}";
    await runCommand({ name: "app", args: ${JSON.stringify(args)} }, () => { throw new Error("It ran"); });`,
};

const has = (program) => spawnSync(program, ["--version"]).status === 0;

/** Types each line, tabs and all, into an interactive bash, and gives the words that `app` then gets. */
async function typed(lines) {
  const cwd = folderWith(files);
  const env = {
    PATH: process.env.PATH,
    HOME: cwd,
    LANG: "C.UTF-8",
    TERM: "dumb",
    INPUTRC: "/dev/null",
    PERL5LIB: join(cwd, "lib"),
    NODE: process.execPath,
  };
  // In a session of its own, it cannot take over the terminal that the tests run in.
  const bash = spawn("bash", ["--norc", "-i"], { cwd, env, detached: true, stdio: ["pipe", "ignore", "ignore"] });
  const setup = ['app() { local IFS="|"; echo "$*" >> .words; }', `complete -C '"$NODE" app.mjs' app`];
  bash.stdin.end([...setup, ...lines.map((line) => `app ${line}`), "exit", ""].join("\n"));
  await once(bash, "close");
  return readFileSync(join(cwd, ".words"), "utf8").trimEnd().split("\n");
}

async function expectInBash(cases) {
  expect(await typed(cases.map(([line]) => line))).toEqual(cases.map(([, words]) => words));
}

test.runIf(has("bash"))("in bash, a filename completes to files and a dirname only to folders", () =>
  expectInBash([
    ["rep\tnext", "report.txt|next"],
    ["re\t", "re"],
    ["--into re\tnext", "--into|results/next"],
    ["--into=rep\t", "--into=rep"],
    ["res\t\t", "results/my notes.txt"],
  ]),
);

test.runIf(has("bash"))("in bash, flags and listed values complete, quoted as they need", () =>
  expectInBash([
    ["--si\tex\t", "--size|extra large"],
    ["--size=a:\t", "--size=a:b"],
    ['--size "it\t', "--size|it's $HOME"],
  ]),
);

test.runIf(has("bash") && has("perl"))("in bash, Perl modules complete across colons", () =>
  expectInBash([
    ["--module Zeb\t\t", "--module|Zebra::Stripes"],
    ["--module Zoo/Ze\t", "--module|Zoo/Zebra"],
  ]),
);

async function offered(definition, word, env = {}) {
  const [line, stdout] = [`app --it ${word}`, recorder()];
  const host = { argv: [], stdout, env: { ...env, COMP_LINE: line, COMP_POINT: String(line.length) } };
  await runCommand({ name: "app", args: { it: definition } }, () => expect.unreachable(), host);
  return stdout.text.split("\n").slice(0, -1);
}

test.each([
  [["int", { in: [1, 10, 2] }], "1", ["1", "10"]],
  [["str", { in: ["a", "b"], clset: { in: ["b", "c"] } }], "", ["b"]],
  [["str", { "!in": ["a"] }], "", []],
  [["str", { in: ["a\x1b[2J", "a\nb", "ab"] }], "", ["ab"]],
  [["array", { of: ["str", { in: ["a", "b"] }] }], "", ["a", "b"]],
  [["any", { of: [["str", { is: "auto" }], "bool", "int"] }], "", ["auto", "true", "false"]],
  [["str", { "x.completion": ["unheard_of", {}] }], "", []],
  [{ schema: "str", complete: async () => ["main", "next"] }, "m", ["main"]],
  [{ schema: "str", complete: () => Promise.reject(new Error("Offline")) }, "", []],
])("%j on %j offers %j", async (definition, word, expected) => {
  expect(await offered(definition, word)).toEqual(expected);
});

test.each([
  ["filename", "re", ["report.txt", "results/"]],
  ["filename", ".", [".hidden"]],
  ["filename", "~/rep", ["~/report.txt"]],
  ["filename", "gone/", []],
  ["dirname", "", ["lib/", "results/"]],
  ["filename_curdir", "re", ["report.txt"]],
  ["dirname_curdir", "re", ["results"]],
  ["pathname_curdir", "results/", []],
])("the hint %s on %j offers %j", async (hint, word, expected) => {
  const [before, folder] = [process.cwd(), folderWith({ ...files, ".hidden": "" })];
  process.chdir(folder);
  try {
    expect(await offered(["str", { "x.completion": hint }], word, { HOME: folder })).toEqual(expected);
  } finally {
    process.chdir(before);
  }
});

test.runIf(has("perl")).each([
  ["perl::distname", "File-Spec-Fu", ["File-Spec-Functions"]],
  ["perl::modprefix", "File/Spe", ["File/Spec/"]],
  ["perl::modnames", "File.Basen", ["File.Basename"]],
  [["str", { "x.completion": ["perl_modname", { ns_prefix: "File" }] }], "Basen", ["Basename"]],
])("%j on %j offers %j", async (schema, word, expected) => {
  expect(await offered(schema, word)).toEqual(expected);
});
