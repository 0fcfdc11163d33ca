import { expect, it } from "vitest";
import { sahc } from "./support.js";

it.each(["3.10", "1.0", "+1", "1_000", "0xFF", "1e3"])(
  "keeps the TOML number %s as written in text",
  async (number) => {
    const files = { "a.toml": `[tool]\npython = [${number}]\n` };
    const schema = '["hash", {of: ["hash", {of: ["array", {of: "str"}]}]}]';
    const { stdout } = await sahc(["validate", schema, "a.toml", "--print-value"], { files });
    expect(JSON.parse(stdout)).toEqual({ tool: { python: [number] } });
  },
);
