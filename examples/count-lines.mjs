#!/usr/bin/env node
// Try: node examples/count-lines.mjs --help
import { readFileSync } from "node:fs";
import { runCommand } from "sahc/command";

await runCommand(
  {
    name: "count-lines",
    version: "1.0.0",
    summary: "Count the lines of files",
    examples: ["count-lines README.md docs/*.md --sort lines --top 3"],
    args: {
      files: { schema: ["array*", { of: "filename*" }], position: 0, summary: "The files to read" },
      matching: { schema: "re", short: "m", summary: "Count only the lines that match this pattern" },
      sort: { schema: ["str*", { in: ["name", "lines"], default: "name" }], summary: "The order of the list" },
      top: { schema: ["int", { min: 1 }], summary: "List only this many files" },
      skipBlank: { schema: ["bool*", { default: true }], summary: "Leave out blank lines" },
    },
  },
  ({ files, matching, sort, top, skipBlank }) => {
    const counts = (line) => (!skipBlank || line.trim() !== "") && (matching?.test(line) ?? true);
    const linesOf = (file) => readFileSync(file, "utf8").match(/.*\r?\n|.+$/g) ?? [];
    return files
      .map((file) => ({ file, lines: linesOf(file).filter((line) => counts(line.replace(/\r?\n$/, ""))).length }))
      .sort((left, right) => (sort === "lines" ? right.lines - left.lines : left.file.localeCompare(right.file)))
      .slice(0, top)
      .map(({ file, lines }) => `${String(lines).padStart(7)} ${file}`)
      .join("\n");
  },
);
