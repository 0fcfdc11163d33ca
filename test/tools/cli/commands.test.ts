import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile, describeSchema, toJsonSchema } from "../../../src/index.js";
import { commands } from "../../../src/tools/cli/commands/index.js";
import { readLine } from "../../../src/tools/command/toolkit/bash.js";
import { sahc } from "./support.js";

const files = {
  "api.json": '{"age": ["int*", "max", 130, "summary", "Years"], "user": ["hash", {"keys": {"age": "age"}}]}',
};

async function output(...words: string[]) {
  const { code, stdout, stderr } = await sahc(words, { files });
  expect([code, stderr]).toEqual([0, ""]);
  return stdout;
}

describe("the frame", () => {
  test.each([...commands.keys()])("%s has help with an example", async (name) => {
    const help = await output(name, "--help");
    expect(help).toMatch(new RegExp(`^sahc ${name} - .*Examples:\\n  sahc ${name} `, "s"));
    expect(await output("help", name)).toBe(help);
    expect(await output("--help")).toContain(`\n  ${name} `);
  });

  test("each example in the help that needs no file runs", async () => {
    const pages: any[] = [];
    for (const name of commands.keys()) pages.push(await sahc([name, "--help"]));
    const examples = pages.flatMap(({ stdout }) => stdout.match(/(?<=^ {2})sahc .*/gm) ?? []);
    const standalone = examples.filter((line) => !/\.(?:json|ya?ml|m?js|ts)|[|>]/.test(line));
    expect(standalone.length).toBeGreaterThan(10);
    for (const line of standalone)
      expect(await sahc(readLine(`${line} `).words.slice(1)), line).toMatchObject({ code: 0, stderr: "" });
  });

  test("--version is that of the package", async () => {
    const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
    expect(await output("--version")).toBe(`${version}\n`);
  });

  test.each([
    [[], "sahc: Name a command: validate, "],
    [["valdate"], 'sahc: Unknown command "valdate". Did you mean "validate"?'],
    [["constructor"], 'sahc: Unknown command "constructor".'],
    [["--strict", "validate"], "sahc: Options go after the command: sahc validate --strict."],
    [["validate"], "sahc validate: SCHEMA is missing."],
    [["validate", "int", "--stirct"], 'sahc validate: Unknown option "--stirct". Did you mean "--strict"?'],
    [["validate", "int", "--data"], "sahc validate: --data needs a value: --data JSON."],
    [
      ["validate", "int", "--format", "jsno"],
      'sahc validate: --format must be one of text, json, github, not "jsno". Did you',
    ],
    [
      ["validate", "int", "--max-errors", "0"],
      'sahc validate: --max-errors must be a whole number from 1 up, not "0".',
    ],
    [
      ["validate", "int", "--lang", "french"],
      'sahc validate: --lang must be a language such as fr or id_ID, not "french".',
    ],
    [["compile", "int", "str"], 'sahc compile: Unexpected argument "str".'],
    [["list", "filter"], "sahc list: KIND must be one of "],
    [["show", "trim"], 'sahc: Nothing is called "trim". Did you mean "Str::trim"?'],
    [["filter", "Str::trm", "-t", "a"], "sahc: "],
  ])("%j is refused", async (words, start) => {
    const { code, stdout, stderr } = await sahc(words);
    expect([code, stdout, stderr.slice(0, start.length)]).toEqual([2, "", start]);
  });
});

describe("compile", () => {
  test("prints what the library compiles", async () => {
    const { preamble, result } = compile(["int*", { min: 1 }], {
      returnType: "val",
      target: "ts",
      name: "parse",
      indent: 4,
    });
    const flags = ["--return-type", "val", "--target", "ts", "--name", "parse", "--indent", "4"];
    expect(await output("compile", '["int*", {min: 1}]', ...flags)).toBe(`${preamble}${result}\n`);
  });

  test("gives an expression that runs", async () => {
    const code = await output("compile", "api.json#age", "--strict", "--form", "expr", "--data-term", "age");
    expect([130, 131, "1"].map(new Function("age", `return ${code}`) as any)).toEqual([true, false, false]);
  });

  test("says when it gives another form than the one asked for", async () => {
    const { stderr } = await sahc(["compile", "api.json#user", "--form", "expr", "-r", "obj"], { files });
    expect(stderr).toBe('sahc: This schema has no "expr" form, so this is its "sub" form.\n');
  });
});

describe("normalize", () => {
  test.each([
    [["int*"], ["int", { req: 1 }]],
    [['["int", "!in", [0]]'], ["int", { in: [0], "in.op": "not" }]],
    [["api.json#age"], ["int", { req: 1, max: 130, summary: "Years" }]],
    [
      ["api.json#age", "--resolve"],
      { type: "int", clauseSets: [{ req: 1, max: 130, summary: "Years" }], names: ["age"] },
    ],
  ])("%j", async (words, expected) => {
    expect(JSON.parse(await output("normalize", ...words))).toEqual(expected);
  });
});

describe("filter and coerce", () => {
  test.each([
    [["filter", "Str::trim", "-t", " a "], '"a"'],
    [["filter", "Str::trim, Str::upcase", "-t", " a "], '"A"'],
    [["filter", '["Str::trim", ["Str::upcase", {}]]', "-t", " a "], '"A"'],
    [["filter", "Str::trim", "-d", "[1]"], "[1]"],
    [["coerce", "duration", "-t", "1h 30m"], "5400"],
    [["coerce", "duration", "-t", "1h 30m", "--rule", "!From_str::human"], '"1h 30m"'],
    [["coerce", "int", "-t", "42"], "42"],
    [["coerce", "date", "-t", "2024-03-01 09:00", "--time-zone", "Asia/Jakarta"], '"2024-03-01T02:00:00.000Z"'],
  ])("%j gives %s", async (words, expected) => {
    expect(await output(...words)).toBe(`${expected}\n`);
  });

  test("a value that a filter refuses is an error, and the rest go on", async () => {
    const { code, stdout, stderr } = await sahc(["filter", "Str::trim,Str::check=max_len,2"], {
      stdin: '"abc"\n" ab "\n',
    });
    expect([code, stdout]).toEqual([1, '"ab"\n']);
    expect(stderr).toMatch(/^<stdin>:1:1: .*2/);
  });
});

describe("list and show", () => {
  test("list has each kind under its heading", async () => {
    expect((await output("list")).match(/^\S.*/gm)).toEqual([
      "Types:",
      "Named schemas:",
      "Filters:",
      "Coercion rules:",
      "Default-value rules:",
    ]);
  });

  test("list searches names and summaries, the user's too", async () => {
    expect(await output("list", "schemas", "--schemas", "api.json", "--search", "YEARS")).toBe(
      "Named schemas:\n  age  Years\n",
    );
  });

  test("list tells apart the coercion rules of one name", async () => {
    const listed = await output("list", "--search", "From_str::hms");
    expect(listed.match(/\(to \w+\)/g)?.sort()).toEqual(["(to duration)", "(to timeofday)"]);
  });

  test("every built-in name has a summary", async () => {
    const listed = JSON.parse(await output("list", "--format", "json"));
    expect(listed).toContainEqual({ kind: "types", name: "int", summary: "An integer" });
    expect(listed.filter(({ summary }) => !summary)).toEqual([]);
  });

  test("show gives a named schema's definition", async () => {
    expect(await output("show", "age", "--schemas", "api.json")).toBe(
      'age (named schema): Years\n  schema: ["int*", "max", 130, "summary", "Years"]\n',
    );
  });

  test("show gives a type's clauses", async () => {
    const [{ clauses }] = JSON.parse(await output("show", "int", "--format", "json"));
    expect(clauses).toContain("div_by");
    expect(clauses).not.toContain("min_len");
  });

  test("show gives each rule of a name", async () => {
    const rules = JSON.parse(await output("show", "From_str::hms", "--format", "json"));
    expect(rules.flatMap(({ types }) => types).sort()).toEqual(["duration", "timeofday"]);
  });
});

describe("describe and json-schema", () => {
  test("describe puts a schema into words", async () => {
    expect(await output("describe", '["int", {min: 1, max: 10}]')).toBe(
      "integer, must be at least 1, must be at most 10\n",
    );
  });

  test("describe takes a format and a language", async () => {
    const expected = describeSchema(["hash", { keys: { a: "int" } }], { format: "markdown", lang: "fr" });
    expect(await output("describe", '["hash", {keys: {a: "int"}}]', "--format", "markdown", "--lang", "fr")).toBe(
      `${expected.trimEnd()}\n`,
    );
  });

  test("json-schema takes a target and a side", async () => {
    const expected = toJsonSchema(["int", { default: 1 }], { target: "openapi-3.0", io: "output" });
    expect(
      JSON.parse(await output("json-schema", '["int", {default: 1}]', "--target", "openapi-3.0", "--io", "output")),
    ).toEqual(expected);
  });

  test("json-schema refuses what it cannot say, unless told to leave it out", async () => {
    const schema = '["int*", {check: "$_ ** 3 > $_ + 7"}]';
    expect(await sahc(["json-schema", schema])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^<schema>:1:11: /),
    });
    expect(JSON.parse(await output("json-schema", schema, "--unrepresentable", "ignore")).type).toBe("integer");
  });
});

describe("sample", () => {
  const shirt = '["hash*", {keys: {size: ["str*", {in: ["s", "m"], tags: ["data-parameter"]}]}}]';

  test.each([
    [["--overview"], '{"size":"s"}\n{"size":"m"}\n'],
    [["-n", "2", "--param", "size=m"], '{"size":"m"}\n{"size":"m"}\n'],
  ])("with %j prints a line of JSON a sample", async (flags, expected) => {
    expect(await output("sample", shirt, ...flags)).toBe(expected);
  });

  test("names the place of what cannot be met", async () => {
    expect(await sahc(["sample", '["int*", {min: 2, max: 1}]'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("no integer is at least 2 and at most 1"),
    });
  });
});

describe("completion", () => {
  test.each([
    ["sahc va", "validate\n"],
    ["sahc validate int --format j", "json\n"],
    ["sahc validate int --print", "--print-value\n"],
    ["sahc validate api", "api.json\n"],
    ["sahc validate timeofd", "timeofday\n"],
    ["sahc filter Str::upc", "upcase\n"],
    ["sahc nothing a", ""],
  ])("%j offers %j", async (line, expected) => {
    const env = { COMP_LINE: line, COMP_POINT: String(line.length) };
    expect(await sahc([], { files, env })).toEqual({ code: 0, stdout: expected, stderr: "" });
  });
});
