// Biome finds circles between files, not between folders, and dependency-cruiser cannot read with TypeScript 7.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const catalogue = ["schemas", "coerce-rules", "filter-rules", "default-rules"];

/** From the bottom up. A folder imports only from those before it. */
const layers = [
  ...["runtime", "model", "infer", "messages", "languages", "vocabulary"],
  ...catalogue,
  ...["compiler", "targets", "importers", "api", "index.ts", "tools"],
];

/** The folders of a path, with the catalogue's beside those of `src`. */
const partsOf = (path: string): string[] => path.replace(/^src\//, "").split("/");

const faults: string[] = [];
/** Between the children of each folder, of which its own files count as one: an import that shows each arrow. */
const arrows = new Map<string, Map<string, string>>();

function note(file: string, imported: string): void {
  const [from, to] = [partsOf(file), partsOf(imported)];
  if (layers.indexOf(from[0] as string) < layers.indexOf(to[0] as string)) faults.push(`${file} imports ${imported}`);
  const depth = from.findIndex((part, index) => part !== to[index]);
  const childOf = (parts: string[]): string => parts.slice(0, Math.min(depth + 1, parts.length - 1)).join("/");
  const [source, target] = [childOf(from), childOf(to)];
  if (depth > 0 && source !== target) arrows.set(source, (arrows.get(source) ?? new Map()).set(target, file));
}

const cleared = new Set<string>();

function findCircles(folder: string, trail: readonly string[]): void {
  if (cleared.has(folder)) return;
  for (const [target, file] of arrows.get(folder) ?? []) {
    if (trail.includes(target)) faults.push(`${file} closes the circle ${[...trail, folder, target].join(" → ")}`);
    else findCircles(target, [...trail, folder]);
  }
  cleared.add(folder);
}

for (const name of readdirSync("src")) if (!layers.includes(name)) faults.push(`src/${name} is in no layer`);
for (const top of ["src", ...catalogue]) {
  for (const name of readdirSync(top, { recursive: true, encoding: "utf8" }).filter((one) => one.endsWith(".ts"))) {
    const file = `${top}/${name.replaceAll("\\", "/")}`;
    for (const [, path = ""] of readFileSync(file, "utf8").matchAll(/(?:from |import\(?\s?)"(\.[^"]*|#system)"/g)) {
      note(file, path === "#system" ? "src/api/system/node.ts" : posix.join(file, "..", path.replace(/js$/, "ts")));
    }
  }
}
for (const folder of arrows.keys()) findCircles(folder, []);

for (const fault of faults) console.error(`Layers: ${fault}.`);
process.exitCode = faults.length > 0 ? 1 : 0;
