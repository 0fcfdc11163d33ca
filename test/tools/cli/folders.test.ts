import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, sahc } from "./support.js";

const holdingOne = (...names) => Object.fromEntries(names.map((name) => [name, "1"]));
const tree = holdingOne(
  ...["b.yaml", "a.json", "Z.YML", "notes.txt", ".github/ci.yml", "sub/c.json", "sub/deep/d.yaml", "[id]/e.json"],
  ...["node_modules/p/f.json", "sub/node_modules/g.json", ".git/h.json"],
);

async function read(operands, options: any = { files: tree }) {
  const { stdout } = await sahc(["validate", "int", "--format", "json", ...operands], options);
  const records = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  return records.map(({ source, unreadable }) => (unreadable ? `${source}: ${unreadable}` : source));
}

test.each([
  [["."], [".github/ci.yml", "Z.YML", "[id]/e.json", "a.json", "b.yaml", "sub/c.json", "sub/deep/d.yaml"]],
  [
    ["sub/", "a.json"],
    ["sub/c.json", "sub/deep/d.yaml", "a.json"],
  ],
  [["**/*.json"], ["[id]/e.json", "a.json", "sub/c.json"]],
  [["**/*.{yml,yaml}"], [".github/ci.yml", "b.yaml", "sub/deep/d.yaml"]],
  [["*.txt"], ["notes.txt"]],
  [["[id]"], ["[id]/e.json"]],
  [["\\[id\\]/*.json"], ["[id]/e.json"]],
  [["node_modules/p"], ["node_modules/p/f.json"]],
  [["node_modules/p/*.json"], ["node_modules/p/f.json"]],
  [
    ["./sub/c.json", "sub", "sub/**"],
    ["./sub/c.json", "sub/deep/d.yaml"],
  ],
  [
    ["*.xml", "gone/*", "a.json"],
    ["*.xml: No file matches", "gone/*: No file matches", "a.json"],
  ],
])("%j stands for %j", async (operands, expected) => {
  expect(await read(operands)).toEqual(expected);
});

test("a name that exists is not a glob", async () => {
  expect(await read(["a[1].json"], { files: holdingOne("a[1].json", "a1.json") })).toEqual(["a[1].json"]);
});

test("a glob may be absolute, or lead upwards", async () => {
  const folder = folderWith(tree);
  expect(await read([`${folder}/sub/*.json`, "../*.yaml"], { folder: join(folder, "sub") })).toEqual([
    `${folder}/sub/c.json`,
    "../b.yaml",
  ]);
});

test.each([".", "**/*.json"])("%s reads links to files, and follows none to folders", async (operand) => {
  const folder = folderWith(holdingOne("sub/a.json"));
  const links = { "sub/up": "..", "link.json": "sub/a.json", "broken.json": "gone", "self.json": "self.json" };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
  expect(await read([operand], { folder })).toEqual([
    "broken.json: No such file",
    "link.json",
    "self.json: Its symbolic links form a loop",
    "sub/a.json",
  ]);
});

test.skipIf(!process.getuid?.()).each([".", "**/*.json"])(
  "%s reports a folder that it cannot read",
  async (operand) => {
    const folder = folderWith(holdingOne("a.json", "shut/b.json"));
    chmodSync(join(folder, "shut"), 0);
    const found = await read([operand], { folder });
    chmodSync(join(folder, "shut"), 0o700);
    expect(found).toEqual(["shut: No permission to read it", "a.json"]);
  },
);

test("finding nothing is trouble, and standard input is not read in its place", async () => {
  expect(await sahc(["validate", "int", "*.json"], { stdin: "1" })).toEqual({
    code: 2,
    stdout: "",
    stderr: "*.json: No file matches\n",
  });
});

test("a glob that leads upwards also finds the files of the current folder", async () => {
  const folder = join(folderWith(holdingOne("a.json", "sub/b.json")), "sub");
  expect(await read(["../**/*.json"], { folder })).toEqual(["../a.json", "../sub/b.json"]);
});

test.each(["(group)", "[id]", "{a,b}", "!a", "a\\b", "a\nb"])(
  "globs find the files in a folder called %j",
  async (name) => {
    for (const glob of ["**/*.json", "./*/*.json", `${name}/*.json`]) {
      expect(await read([glob], { files: holdingOne(`${name}/x.json`) })).toEqual([`${name}/x.json`]);
    }
  },
);
