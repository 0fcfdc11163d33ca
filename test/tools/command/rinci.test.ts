import { describe, expect, test } from "vitest";
import { createSah } from "../../../src/index.js";
import { run } from "./support.js";

const serve = {
  v: 1.1,
  result_naked: 1,
  summary: "Serve files",
  "summary.alt.lang.id_ID": "Sajikan berkas",
  "x.owner": "web",
  tags: ["network"],
  features: { idempotent: 1, dry_run: 0 },
  args_rels: { choose_one: ["port", "socket"] },
  args: {
    action: {
      schema: ["str", { in: ["start", "stop"] }],
      req: 1,
      pos: 0,
      cmdline_aliases: { stop: { is_flag: 1, summary: "Stop it", code: (args) => (args.action = "stop") } },
    },
    roots: { schema: ["array*", { of: "str*" }], pos: 1, greedy: 1, "x.name.singular": "root" },
    port: {
      schema: ["int*", { default: 80 }],
      default: 8080,
      examples: [443, { value: 4000 }],
      description: "Low ports need rights.\n\nZero picks one.",
      cmdline_aliases: { p: {}, listen_on: {} },
    },
    socket: { schema: ["str*"], completion: ({ word }) => ({ words: [`${word}.sock`] }) },
    log: { schema: "bool", cmdline_aliases: { Q: { code: (args) => (args.log = 0) } } },
  },
  examples: [
    { summary: "Two roots", args: { action: "start", roots: ["a b", "c"], log: 0 } },
    { argv: ["stop"] },
    { src: "[[prog]] start &", src_plang: "bash" },
    { src: "serve()", src_plang: "perl" },
  ],
};

describe("arguments", () => {
  test.each([
    [["start"], {}],
    [["--stop"], { action: "stop" }],
    [["--action", "start", "--stop"], { action: "stop" }],
    [["--stop", "--action", "start"], {}],
    [["start", "--no-stop"], {}],
    [["start", "a", "b"], { roots: ["a", "b"] }],
    [["start", "--root", "a", "--roots", "b"], { roots: ["a", "b"] }],
    [["start", "-p1"], { port: 1 }],
    [["start", "--listen-on=2"], { port: 2 }],
    [["start", "--log", "-Q"], { log: false }],
    [["start", "--socket", "s"], { socket: "s" }],
  ])("%j", async (words, expected) => {
    expect((await run(serve, words)).values).toStrictEqual({ action: "start", port: 8080, ...expected });
  });

  test.each([
    [{ schema: "str*", slurpy: 1 }, ["a", "b"], "a b"],
    [{ schema: ["hash", { of: "int" }], slurpy: 1 }, ["a=1", "b=2"], { a: 1, b: 2 }],
    [{ schema: ["array", { of: "int" }] }, ["[1, 2]"], [1, 2]],
    [{ schema: ["array", { of: "int" }] }, ["1"], [1]],
    [{}, ["x"], "x"],
  ])("%j reads %j", async (it, words, expected) => {
    const { values } = await run({ v: 1.1, result_naked: 1, args: { it: { ...it, pos: 0 } } }, words);
    expect(values).toEqual({ it: expected });
  });

  test.each([
    [[], "ACTION: Required but not specified"],
    [["start", "-p", "x"], "--port: "],
    [["start", "-p1", "--listen-on=2"], "--port is given more than once"],
    [["start", "-p1", "--socket=s"], "socket"],
  ])("%j is refused", async (words, message) => {
    expect(await run(serve, words)).toMatchObject({ code: 100, stderr: expect.stringContaining(message) });
  });
});

test.each([
  [[200, "OK", "done"], 0, "done\n", ""],
  [[200, "OK", null], 0, "", ""],
  [[304, "Not modified"], 0, "", ""],
  [[404, "Not found", "unseen"], 104, "", "app: ERROR 404: Not found\n"],
  [[556], 255, "", "app: ERROR 556\n"],
  [[200, "OK", true, { "cmdline.exit_code": 3, "cmdline.result": "yes" }], 3, "yes\n", ""],
  ["bare", 200, "", expect.stringContaining('Or set "result_naked"')],
])("the result %j exits with %i", async (result, code, stdout, stderr) => {
  expect(await run({ v: 1.1 }, [], { action: () => result })).toMatchObject({ code, stdout, stderr });
});

test.each([{}, { v: 1.1, result_naked: 1 }])("with %j, a list is not an envelope", async (definition) => {
  const { code, stdout } = await run(definition, [], { action: () => [404, "x"] });
  expect([code, JSON.parse(stdout)]).toEqual([0, [404, "x"]]);
});

test.each([
  [{ v: 1 }, '"v" must be 1.1'],
  [{ args_as: "array" }, '"args_as" must be'],
  [{ deps: { prog: "git" } }, '"deps" is not supported'],
  [{ features: { dry_run: 1 } }, '"features.dry_run" is not supported'],
  [{ result: { stream: 1 } }, '"result.stream" is not supported'],
  [{ args: { a: { cmdline_src: "stdin" } } }, 'In the argument "a": The Rinci property "cmdline_src"'],
  [{ args: { a: { slurp: 1 } } }, 'Did you mean "slurpy"?'],
  [{ args: { one: { cmdline_aliases: { two: {} } }, two: {} } }, '--two is taken by "one"'],
])("the metadata %j is refused", async (metadata, message) => {
  await expect(run({ v: 1.1, ...metadata }, [])).rejects.toThrow(message);
});

test("help shows aliases, descriptions and examples", async () => {
  expect((await run(serve, ["--help"])).stdout).toMatchInlineSnapshot(`
    "app - Serve files

    Usage: app ACTION [ROOTS...] [OPTIONS]

    Arguments:
      ACTION  (one of start, stop)

    Options:
          --action TEXT    The same as ACTION
          --stop           Stop it
          --roots TEXT     The same as ROOTS
          --root TEXT      The same as --roots
      -p, --port INT       (default 8080; such as 443, 4000)
                           Low ports need rights.
                           Zero picks one.
          --listen-on INT  The same as --port
          --socket TEXT
          --log
      -Q                   Sets --log
      -h, --help           Show this help

    Examples:
      # Two roots
      app --action start --roots 'a b' --roots c --no-log
      app stop
      app start &
    "
  `);
});

test.each([
  ["app --l", "--listen-on\n--log\n"],
  ["app -p 4", "443\n4000\n"],
  ["app -Q", "-Q\n"],
  ["app --socket web", "web.sock\n"],
])("%j completes", async (line, expected) => {
  const env = { COMP_LINE: line, COMP_POINT: String(line.length) };
  expect((await run(serve, [], { env })).stdout).toBe(expected);
});

test("an async instance's rules are waited for", async () => {
  const isFree = async (name: string) => name !== "ayu" || "Is taken";
  const definition = { sah: createSah({ async: true }), args: { user: ["str*", { check: isFree }] } };
  expect((await run(definition, ["--user=budi"])).values).toEqual({ user: "budi" });
  expect(await run(definition, ["--user=ayu"])).toMatchObject({ code: 2, stderr: expect.stringContaining("Is taken") });
});
