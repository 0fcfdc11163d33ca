import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));

// Users' programs, and code that `compile` wrote for them, import these names. A line may be added but never removed.
it("every entry exports the names on record", async () => {
  const lines = [];
  for (const [path, { node, default: file }] of Object.entries<any>(exports)) {
    if (file === undefined) continue;
    const names = Object.keys(await import(`../../${node?.default ?? file}`));
    lines.push(...names.sort().map((name) => `sahc${path.slice(1)} ${name}\n`));
  }
  await expect(lines.join("")).toMatchFileSnapshot("__snapshots__/exports.txt");
});
