import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { limits } from "../../../src/tools/input/limits.js";
import { built, folderWith } from "../cli/support.js";

vi.setConfig({ testTimeout: 300_000 });

const { jsonBytes, yamlBytes, yamlTokens, lineBytes, jsonDepth, yamlDepth, aliasCharacters } = limits;

const fill = (piece, bytes) => piece.repeat(Math.floor((bytes - 32) / piece.length));
const numbered = (count, piece) => Array.from({ length: count }, (_, index) => piece(1e6 + index)).join("");
const nested = (depth) => `${"[".repeat(depth)}${"]".repeat(depth)}`;
/** An anchor is enough to leave a file to the library. */
const tokens = (piece, each) => `&a [${piece.repeat(Math.floor((yamlTokens - 8) / each))}true]`;

function validate(name, text, schema) {
  const words = ["--max-old-space-size=512", built("cli.js"), "validate", schema, "--strict"];
  return spawnSync(process.execPath, [...words, join(folderWith({ [name]: text }), name)], { encoding: "utf8" });
}

/** The lists end in `true`, which this refuses, so that a place must be found. */
const noTrue = '["array", {of: ["any", {of: ["num", "str", "array", "hash"]}]}]';

test.each([
  ["records.json", () => `[${fill('{"id":12345,"name":"abc"},', jsonBytes)}true]`],
  ["numbers.json", () => `[${fill("1,", jsonBytes)}true]`],
  ["lines.json", () => `[${fill("\n", jsonBytes)}true]`],
  ["deep.json", () => `[${nested(jsonDepth - 1)},true]`],
  ["hashes.jsonl", () => `[${fill("{},", lineBytes)}true]`],
  ["numbers.yaml", () => `[${"1,".repeat(495_000)}true]`],
  ["anchored.yaml", () => tokens("1,", 2)],
  ["deep.yaml", () => `[${nested(yamlDepth - 1)},true]`],
  ["aliases.yaml", () => `[&a [${"1,".repeat(499)}],${"*a,".repeat(aliasCharacters / 1000)}true]`],
])("%s gets a verdict in 512 MiB", (name, write) => {
  const text = write();
  expect(validate(name, text, "array")).toMatchObject({ status: 0, stderr: "" });
  expect(validate(name, text, noTrue)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/:\d+:\d+: \[\d+\]: /),
  });
});

test.each([
  ["hashes.json", () => `[${fill("{},", jsonBytes)}true]`],
  ["lists.json", () => `[${fill("[[]],", jsonBytes)}true]`],
  ["keys.json", () => `{${numbered(jsonBytes / 13.1, (key) => `"k${key}":1,`)}"z":true}`],
  ["shapes.json", () => `[${numbered(jsonBytes / 15.1, (key) => `{"k${key}":1},`)}true]`],
  ["numbers.json5", () => `[${fill("1,", jsonBytes)}true,]`],
  ["escapes.json5", () => `['${fill("\\n", jsonBytes)}',true]`],
  ["unclosed.json", () => fill("[", jsonBytes)],
  ["lists.jsonl", () => `[${fill(`${nested(100)},`, lineBytes)}true]`],
  ["pairs.yaml", () => tokens("a: ,", 3)],
  ["hashes.yaml", () => tokens("{},", 3)],
  ["faults.yaml", () => tokens(",", 1)],
  ["items.yaml", () => `&a\n${"-\n".repeat(yamlTokens - 8)}`],
  ["lines.yaml", () => `&a\n- 1${fill("\n", yamlBytes)}- true`],
  ["text.yaml", () => `- >\n${fill(" a\n", yamlBytes)}- true`],
  ["documents.yaml", () => fill("--- [{},{},{},{}]\n", yamlBytes)],
  ["merges.yaml", () => `- &a {${numbered(100, (key) => `${key},`)}}\n${"- <<: *a\n".repeat(12_000)}- true`],
])("%s gets a verdict or a refusal in 512 MiB", (name, write) => {
  const { status, stderr } = validate(name, write(), name === "keys.json" ? '["hash", {keys: {z: "int"}}]' : noTrue);
  expect([0, 1, 2]).toContain(status);
  expect(stderr).toMatch(status === 2 ? /: (Too large for the memory|Nested deeper|Unexpected ,)/ : /^$/);
});
