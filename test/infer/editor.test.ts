import { join } from "node:path";
import ts from "typescript-5.9";
import { describe, expect, it } from "vitest";
import { root, userOptions } from "../../scripts/user-project.js";
import { engineOf } from "../../src/api/create-sah.js";
import { typeNames } from "../../src/vocabulary/data-types/index.js";

// The file is never written. Inside the package, "sahc" means its own built declarations.
const file = join(root, "test/infer/edited.ts");
const { options } = ts.convertCompilerOptionsFromJson(userOptions, root);
let text = "";
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ""),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? "")),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Opens `source`, and gives the position of the cursor, which is written ‸. */
function open(source) {
  const whole = `import { createSah, genValidator, type Infer, type Input, type Schema, withParams } from "sahc"; ${source}`;
  text = whole.replace("‸", "");
  return whole.indexOf("‸");
}

const completions = (source) =>
  service.getCompletionsAtPosition(file, open(source), {})?.entries.map(({ name }) => name.replaceAll('"', ""));
const hover = (source) =>
  ts.displayPartsToString(service.getQuickInfoAtPosition(file, open(source))?.displayParts).replace(/\s+/g, " ");

describe("an editor", () => {
  it("completes every built-in clause, and no name that is none", () => {
    const clauses = new Set(typeNames.flatMap((type) => [...engineOf().registry.clausesOf(type).keys()]));
    const offered = completions('const schema: Schema = ["int", { ‸ }];');
    const isPlain = (name) => !name.includes(".");
    expect(offered.filter(isPlain).sort()).toEqual([...clauses].filter(isPlain).sort());
  });

  it.each([
    ['genValidator(["hash*", { ‸ }])', "keys.req"],
    ['genValidator(["hash*", { keys: { a: ["array", { of: ["str", { req: true, ‸ }] }] } }])', "min_len"],
    ['createSah({ schemas: { id: ["int", { ‸ }] } })', "between"],
    ['withParams([["int", { ‸ }]], () => 1)', "between"],
    ['withParams({ age: ["int", { ‸ }] }, () => 1)', "between"],
    ['genValidator("‸")', "net::ipv4*"],
    ['genValidator(["hash", { keys: { a: "‸" } }])', "str*"],
    ['genValidator(["str", { prefilters: ["‸"] }])', "Str::trim"],
    ['genValidator("int", { returnType: "‸" })', "val"],
  ])("completes %s with %s", (source, name) => {
    expect(completions(source)).toContain(name);
  });

  const user = `["hash*", { keys: {
    name: ["str*", { prefilters: ["Str::trim"], min_len: 1 }],
    age: ["int", { between: [0, 130] }],
    role: ["str*", { in: ["admin", "member"], default: "member" }],
    pets: ["array*", { of: ["hash*", { keys: { fed: ["bool", { default: false }] } }] }],
  }, "keys.req": true }]`;

  it("shows a final value as a plain object type, in the schema's order", () => {
    expect(hover(`const ‸user = genValidator(${user}, { returnType: "val" })(0);`)).toBe(
      'const user: { name: string; age?: number | null | undefined; role: "admin" | "member"; pets: { fed: boolean; }[]; }',
    );
  });

  it("shows the input as one too", () => {
    expect(hover(`const user = ${user} as const; type ‸Given = Input<typeof user, { strict: true }>;`)).toBe(
      'type Given = { name: string; age?: number | null | undefined; role?: "admin" | "member" | null | undefined; ' +
        "pets: readonly { fed?: boolean | null | undefined; }[]; }",
    );
  });
});
