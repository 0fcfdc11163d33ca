// npm run bench -- [SECTION...] [CORPUS] [--only TITLE] [--rounds N] [--charts FOLDER]. Prints Markdown.

import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { alternating, buildProbes, probe, timed } from "./probe.js";
import type { Choices } from "./sections/choices.js";
import { files } from "./sections/files.js";
import { real } from "./sections/real.js";
import { growth, race } from "./sections/uniform.js";
import { figure, heading, ratio, row } from "./table.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    rounds: { type: "string", default: "3" },
    charts: { type: "string" },
  },
});
const rounds = Number(options.rounds);

function startup(): void {
  heading("ms", "sahc", "Ajv", "against Ajv");
  for (const [name, title, count] of [
    ["compile", "a new schema to its first verdict", 3 * rounds],
    ["startup", "import to first verdict", 10 * rounds],
  ] as const) {
    const [own = NaN, ajv = NaN] = alternating(["sahc", "ajv"], (library) => probe(name, [library]), count);
    row(title, figure(own), figure(ajv), ratio(ajv / own));
  }
}

async function params(): Promise<void> {
  const [own = NaN, hand = NaN] = await timed("params", [["sahc"], ["hand"]], rounds);
  console.log(`withParams: ${figure(own)} ns a call; by hand: ${figure(hand)} ns; ${ratio(own / hand)} the time.`);
}

function cache(): void {
  console.log(
    `Live heap after each 20,000 of 100,000 schemas: ${probe<number[]>("cache", [], ["--expose-gc"]).map(figure).join(", ")} MB.`,
  );
}

async function types(): Promise<void> {
  heading("type check of 100 schemas", "ms", "instantiations");
  const { measureTypeCheck } = await import("./type-check.js");
  for (const { contestant, milliseconds, instantiations } of await measureTypeCheck())
    row(contestant, figure(milliseconds), figure(instantiations));
}

async function sizes(): Promise<void> {
  heading("minified and gzipped", "bytes");
  const { measureBundleSizes } = await import("./bundle-size.js");
  for (const { contestant, bytes } of await measureBundleSizes()) row(contestant, bytes.toLocaleString("en"));
  const { applicationLibraries, applicationSize, importSize } = await import("./application-size.js");
  for (const names of ["formatErrors, ValidationError", "pick, omit, partial, extend, refine, transform"])
    row(names, (await importSize(names)).toLocaleString("en"));
  console.log();
  heading("schemas", ...applicationLibraries, "sahc without the plugin");
  for (const count of [1, 10, 50]) {
    const bytes: number[] = [];
    for (const library of applicationLibraries) bytes.push(await applicationSize(library, count));
    bytes.push(await applicationSize("sahc", count, false));
    row(String(count), ...bytes.map((size) => size.toLocaleString("en")));
  }
}

async function lines(): Promise<void> {
  const { measureJsonLines } = await import("./json-lines.js");
  const { bareSeconds, sahcSeconds, peakMegabytes } = await measureJsonLines(2 ** 30);
  const times = `${figure(sahcSeconds)} s; the bare loop: ${figure(bareSeconds)} s; ${ratio(sahcSeconds / bareSeconds)} the time`;
  console.log(`1 GB of JSON Lines: ${times}, at a peak of ${figure(peakMegabytes)} MB.`);
}

const sections: Record<string, (choices: Choices) => void | Promise<void>> = {
  real,
  race,
  growth,
  startup,
  params,
  cache,
  types,
  sizes,
  lines,
  files,
};
const named = positionals.filter((name) => Object.hasOwn(sections, name));
const [corpus, ...others] = positionals.filter((name) => !named.includes(name));
if (others.length > 0 || (corpus !== undefined && !existsSync(corpus)) || !(rounds >= 1)) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(sections).join("|")}]... [CORPUS] [--only TITLE] [--rounds N] [--charts FOLDER]`,
  );
  process.exit(2);
}
buildProbes();
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : Object.keys(sections)) {
  console.log();
  await sections[name]?.({ only: options.only, rounds, corpus, charts: options.charts });
}
