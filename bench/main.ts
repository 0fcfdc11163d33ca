// npm run bench -- [SECTION...] [--only WORKLOAD] [--rounds N] [--chart FILE]. Prints Markdown.
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { type Bar, chartOf } from "./chart.js";
import { buildProbes, probe, takeTurns } from "./probe.js";
import { workloads } from "./race/workloads.js";
import { median } from "./timing.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    rounds: { type: "string", default: "3" },
    chart: { type: "string" },
  },
});
const rounds = Number(options.rounds);
const titles = Object.keys(workloads).filter((title) => title.includes(options.only));
const contestants = { sahc: "sahc", ajv: "Ajv", arktype: "ArkType", zod: "Zod", sury: "Sury", typebox: "TypeBox" };

const figure = (value: number): string =>
  Number.isNaN(value) ? "–" : Number(value.toPrecision(3)).toLocaleString("en");
const ratio = (value: number): string => `${value.toFixed(2)}×`;
const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

function heading(...cells: string[]): void {
  row(...cells);
  row(...cells.map((_, index) => (index === 0 ? "---" : "---:")));
}

/** The best time for each name over several rounds. They take turns, so that a slow spell hits them all. */
function alternating(names: readonly string[], measure: (name: string) => number, count: number): number[] {
  const laps = Array.from({ length: count }, () => names.map(measure));
  return names.map((_, index) => Math.min(...laps.map((lap) => lap[index] ?? NaN)));
}

/** The median, over several sets of processes, of each entrant's time. */
async function timed(name: string, entrants: readonly (readonly string[])[]): Promise<number[]> {
  const laps: number[][] = [];
  while (laps.length < rounds) laps.push(await takeTurns(name, entrants));
  return entrants.map((_, index) => median(laps.map((lap) => lap[index] ?? NaN)));
}

async function race(): Promise<void> {
  const labels = Object.values(contestants);
  heading("ns a document", ...labels, "against the fastest peer", "against Ajv");
  const overAjv: number[] = [];
  const bars: Bar[] = [];
  for (const title of titles) {
    const times = await timed(
      "race",
      Object.keys(contestants).map((name) => [name, title]),
    );
    const [own = NaN, ajv = NaN] = times;
    const best = Math.min(...times.slice(1).filter(Number.isFinite));
    overAjv.push(ajv / own);
    row(title, ...times.map(figure), ratio(best / own), ratio(ajv / own));
    bars.push({ title, peer: labels[times.indexOf(best, 1)] ?? "", ratio: best / own });
  }
  row(
    "geometric mean",
    ...labels.map(() => ""),
    ratio(geometricMean(bars.map((bar) => bar.ratio))),
    ratio(geometricMean(overAjv)),
  );
  if (options.chart) writeFileSync(options.chart, chartOf(bars));
}

async function growth(): Promise<void> {
  heading("at ten times the size", "time", "bytes allocated a document");
  // With a young generation this large, nothing is collected while a round is weighed.
  const flags = ["--expose-gc", "--min-semi-space-size=64", "--max-semi-space-size=64"];
  const weighed = (title: string, scale: string): number => Math.round(probe("race", ["sahc", title, scale], flags));
  for (const title of titles) {
    const [small = NaN, large = NaN] = await timed(
      "race",
      ["1", "10"].map((scale) => ["sahc", title, scale]),
    );
    row(title, ratio(large / small), `${weighed(title, "1")} → ${weighed(title, "10")}`);
  }
}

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
  const [own = NaN, hand = NaN] = await timed("params", [["sahc"], ["hand"]]);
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
}

async function lines(): Promise<void> {
  const { measureJsonLines } = await import("./json-lines.js");
  const { bareSeconds, sahcSeconds, peakMegabytes } = await measureJsonLines(2 ** 30);
  const times = `${figure(sahcSeconds)} s; the bare loop: ${figure(bareSeconds)} s; ${ratio(sahcSeconds / bareSeconds)} the time`;
  console.log(`1 GB of JSON Lines: ${times}, at a peak of ${figure(peakMegabytes)} MB.`);
}

const sections: Record<string, () => void | Promise<void>> = {
  race,
  growth,
  startup,
  params,
  cache,
  types,
  sizes,
  lines,
};
const unknown = positionals.find((name) => !Object.hasOwn(sections, name));
if (unknown !== undefined || titles.length === 0 || !(rounds >= 1)) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(sections).join("|")}]... [--only WORKLOAD] [--rounds N] [--chart FILE]`,
  );
  process.exit(2);
}
buildProbes();
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(sections)) {
  console.log();
  await sections[name]?.();
}
