import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const script = fileURLToPath(new URL("stalls.mjs", import.meta.url));
const tooDeep = "maxDepth ×1";

it.each([
  ["patterns", ["match ×1", "match ×1", "valid", "refused ×1"]],
  ["uniq", ["valid", "uniq ×1", tooDeep, "uniq ×1"]],
  ["depth", ["valid", tooDeep, tooDeep, "valid", tooDeep, tooDeep, tooDeep, tooDeep, tooDeep, tooDeep]],
  ["errors", ["type ×100", "valid"]],
  ["overlap", ["valid", "of ×1", "valid", "valid", "type "]],
  ["width", ["valid", "keys ×1", "valid", "type ×1", "valid", "of ×1"]],
  ["schemas", ["type ×1", "valid", "valid", "SchemaError", "SchemaError", "SchemaError"]],
])("hostile input gets an answer in 512 MB: %s", (name, answers) => {
  const output = execFileSync(process.execPath, ["--max-old-space-size=512", script, name], {
    encoding: "utf8",
    timeout: 55_000,
  });
  expect(JSON.parse(output)).toEqual(answers);
});
