import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { createSah, genValidator, SchemaError } from "../../../src/index.js";
import { folderWith } from "../cli/support.js";
import { run } from "./support.js";

const pack = {
  version: "1.2.0",
  summary: "Pack files",
  args: {
    archive: { schema: "str*", position: 0, summary: "The archive" },
    sizes: { schema: ["array", { of: "int*" }], position: 1 },
    level: { schema: ["int*", { between: [1, 9], default: 6 }], short: "l", summary: "How hard to try" },
    method: ["str", { in: ["gzip", "zstd"], summary: "The method" }],
    dryRun: { schema: "bool", short: "n" },
    keep_times: ["bool*", { default: true }],
    tag: ["array", { of: "str*" }],
    meta: ["hash", { keys: { size: "int" } }],
  },
};

describe("values", () => {
  test.each([
    [[], {}],
    [["1", "-2"], { sizes: [1, -2] }],
    [["--sizes", "1", "--sizes=2"], { sizes: [1, 2] }],
    [["--level", "9"], { level: 9 }],
    [["-nl3"], { dryRun: true, level: 3 }],
    [["--dry-run=no"], { dryRun: false }],
    [["--no-keep-times"], { keep_times: false }],
    [["--tag", "007", "--tag=--x", "--tag", "", "--tag", "[1]"], { tag: ["007", "--x", "", "[1]"] }],
    [["--meta", "null"], { meta: null }],
    [["--meta", '{size: "3"}'], { meta: { size: 3 } }],
  ])("a.tar %j", async (words, expected) => {
    expect((await run(pack, ["a.tar", ...words])).values).toStrictEqual({
      archive: "a.tar",
      level: 6,
      keep_times: true,
      ...expected,
    });
  });

  test("an argument with a position also has a flag, and -- ends the flags", async () => {
    expect((await run(pack, ["--archive", "a"])).values.archive).toBe("a");
    expect((await run(pack, ["--", "--help"])).values.archive).toBe("--help");
  });

  test.each([
    ["date", "2024-03-01", new Date("2024-03-01")],
    ["duration", "1h 30m", 5400],
    ["bigint", "9007199254740993", 9007199254740993n],
    ["any", "[1]", "[1]"],
    [["any", { of: ["int", ["array", { of: "int" }]] }], "[1]", [1]],
    [["any", { of: ["int", "array"] }], "1", 1],
    [["array", { of: "hash" }], "{a: 1}", [{ a: 1 }]],
    ["array_from_json", "[1, 2]", [1, 2]],
    ["hash_from_json", '{"a": 1}', { a: 1 }],
    [["array", { of: "str", prefilters: ["Array::uniq"] }], "a", ["a"]],
    ["perl::modname", "Foo/Bar.pm", "Foo::Bar"],
  ])("%j reads %j", async (schema, word, value) => {
    expect(await run({ args: { it: schema } }, ["--it", word])).toMatchObject({ stderr: "", values: { it: value } });
  });

  test("names that objects have anyway are ordinary", async () => {
    const args = { constructor: "int", toString: "int", baseURLPath: "str" };
    expect((await run({ args }, ["--to-string", "1", "--base-url-path", "/"])).values).toEqual({
      toString: 1,
      baseURLPath: "/",
    });
  });

  test("an instance brings its names, and words are read even if it is strict", async () => {
    const sah = createSah({ strict: true, schemas: { percent: ["int", { between: [0, 100] }] } });
    expect((await run({ sah, args: { share: "percent*" } }, ["--share", "40"])).values).toEqual({ share: 40 });
  });
});

describe("a bad command line", () => {
  test.each([
    [[], ["ARCHIVE: Required but not specified"]],
    [
      ["a", "1", "x", "-l", "0"],
      ["SIZES[1]: Not of type integer", "--level: Must be between 1 and 9"],
    ],
    [["a", "--meta", "{size: []}"], ["--meta.size: Not of type integer"]],
    [["a", "--levle", "1"], ['Unknown option "--levle". Did you mean "--level"?']],
    [["a", "--level"], ["--level needs a value: --level INT."]],
    [
      ["a", "--method", "--dry-run"],
      ["--method needs a value. To give one that starts with a dash, write --method=--dry-run."],
    ],
    [["a", "-l1", "-l2"], ["--level is given more than once."]],
    [["a", "--archive", "b"], ["ARCHIVE is also given as --archive."]],
    [["a", "--dry-run=maybe"], ["--dry-run takes no value, other than true or false."]],
    [["a", "--meta", "{a: 1, a: 2}"], ['--meta takes JSON5. Duplicate key "a".']],
    [["a", "--\x1b[2J"], ['Unknown option "--\\u001b[2J".']],
  ])("%j does not reach the function", async (words, messages) => {
    const stderr = `${messages.map((message) => `app: ${message}\n`).join("")}Run "app --help" for usage.\n`;
    expect(await run(pack, words)).toEqual({ code: 2, values: undefined, stdout: "", stderr });
  });

  test("is reported in the reader's language", async () => {
    const message = genValidator("str*", { returnType: "str", lang: "id" })(null);
    expect((await run(pack, [], { env: { LANG: "id_ID.UTF-8" } })).stderr).toContain(`app: ARCHIVE: ${message}\n`);
  });

  test("a mere warning lets the function run", async () => {
    const args = { jobs: ["int", { max: 8, "max.err_level": "warn" }] };
    expect(await run({ args }, ["--jobs", "9"])).toMatchObject({
      code: 0,
      values: { jobs: 9 },
      stderr: "app: warning: --jobs: Must be at most 8\n",
    });
  });
});

describe("help and version", () => {
  test("help comes from the schemas, whatever else is on the line", async () => {
    expect(await run(pack, ["--nonsense", "-h"])).toEqual({
      code: 0,
      values: undefined,
      stderr: "",
      stdout: `app - Pack files

Usage: app ARCHIVE [SIZES...] [OPTIONS]

Arguments:
  ARCHIVE  The archive

Options:
      --archive TEXT     The same as ARCHIVE
      --sizes INT        The same as SIZES
  -l, --level INT        How hard to try (default 6)
      --method TEXT      The method (one of gzip, zstd)
  -n, --dry-run
      --[no-]keep-times  (default true)
      --tag TEXT         (may be repeated)
      --meta JSON
  -h, --help             Show this help
      --version          Show the version
`,
    });
  });

  test("--version needs no other argument", async () => {
    expect(await run(pack, ["--version"])).toEqual({ code: 0, values: undefined, stdout: "app 1.2.0\n", stderr: "" });
  });

  test("an argument may take -h, and --version if the command has none", async () => {
    const args = { host: { schema: "str", short: "h" }, version: "int" };
    expect((await run({ args }, ["-h", "here", "--version", "2"])).values).toEqual({ host: "here", version: 2 });
  });
});

describe("the function", () => {
  test.each([
    [undefined, ""],
    ["done", "done\n"],
    ["done\n", "done\n"],
    [0, "0\n"],
    [{ sizes: [1n] }, '{"sizes": ["1"]}\n'],
  ])("returning %o prints %j", async (result, stdout) => {
    expect(await run({}, [], { action: async () => result })).toMatchObject({ code: 0, stdout });
  });

  test("throwing gives the message and exit code 1, or the error itself under SAHC_DEBUG", async () => {
    const action = () => Promise.reject(new Error("No space"));
    expect(await run({}, [], { action })).toMatchObject({ code: 1, stdout: "", stderr: "app: No space\n" });
    expect(process.exitCode).toBeFalsy();
    await expect(run({}, [], { action, env: { SAHC_DEBUG: "1" } })).rejects.toThrow("No space");
  });
});

const at = (position, schema: any = "str") => ({ schema, position });

test.each([
  [{ name: undefined }, 'A command needs a "name".'],
  [{ summry: "" }, 'Did you mean "summary"?'],
  [{ args: { a: ["int", { mni: 1 }] } }, "At args.a.mni: "],
  [{ args: { a: { summary: "" } } }, 'In the argument "a": It needs a "schema".'],
  [{ args: { a: { schema: "int", pos: 0, position: 0 } } }, 'Give "pos" or "position", not both.'],
  [{ args: { a: { schema: "int", short: "ab" } } }, "one letter"],
  [{ args: { "a b": "int" } }, 'Use a name such as "dryRun".'],
  [{ args: { dryRun: "bool", dry_run: "bool" } }, '--dry-run is taken by "dryRun".'],
  [{ args: { help: "bool" } }, "--help is taken by the command itself."],
  [{ args: { a: at(1) } }, "Positions must count from 0"],
  [{ args: { a: at(0), b: at(0) } }, "Positions must count from 0"],
  [{ args: { a: at(0, "array"), b: at(1) } }, "takes all the rest"],
  [{ args: { a: at(0), b: at(1, "str*") } }, "It is required"],
])("the definition %j is refused", async (definition, message) => {
  const error = await run(definition, []).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SchemaError);
  expect(error.message).toContain(message);
});

test.each([
  [["a.txt", "b.txt", "--sort", "lines", "--top", "1", "--no-skip-blank"], 0, "      3 b.txt\n"],
  [["gone.txt"], 1, ""],
  [["a.txt", "--top", "0"], 2, ""],
])("the example, run with %j, exits with %i", (words, code, printed) => {
  const example = fileURLToPath(new URL("../../../examples/count-lines.mjs", import.meta.url));
  const cwd = folderWith({ "a.txt": "1\n2\n", "b.txt": "1\r\n\r\n3" });
  const { status, stdout } = spawnSync(process.execPath, [example, ...words], { cwd, encoding: "utf8" });
  expect([status, stdout]).toEqual([code, printed]);
});

test("an instance that reads forms leaves an empty word as it is", async () => {
  const { values } = await run({ ...pack, sah: createSah({ input: "form" }) }, ["a.tar", "--tag", ""]);
  expect(values.tag).toEqual([""]);
});
