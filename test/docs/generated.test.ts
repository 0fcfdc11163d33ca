import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";

function check(...folder) {
  const words = ["--import", "tsx", "scripts/generate-docs.ts", "--check", ...folder];
  const { status, stderr } = spawnSync(process.execPath, words, { encoding: "utf8" });
  return { status, stderr };
}

describe("the lists of rules and schemas", () => {
  it("are up to date", () => {
    expect(check()).toEqual({ status: 0, stderr: "" });
  });

  it("fail the check once edited", () => {
    const folder = mkdtempSync(join(tmpdir(), "sahc-lists-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync("docs", folder, { recursive: true });
    appendFileSync(join(folder, "rules.md"), "More");
    expect(check(folder)).toEqual({ status: 1, stderr: expect.stringContaining("rules.md is stale") });
  });
});
