import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Bar } from "../chart.js";
import { chartOf } from "../chart.js";
import { probe, timed } from "../probe.js";
import { workloads } from "../race/workloads.js";
import { figure, geometricMean, heading, ratio, row } from "../table.js";
import type { Choices } from "./choices.js";

const contestants = { sahc: "sahc", ajv: "Ajv", arktype: "ArkType", zod: "Zod", sury: "Sury", typebox: "TypeBox" };
const titlesWith = (only: string): string[] => Object.keys(workloads).filter((title) => title.includes(only));

/** Races on made-up documents that all have one shape. */
export async function race({ only, rounds, charts }: Choices): Promise<void> {
  const labels = Object.values(contestants);
  heading("ns a document", ...labels, "against the fastest peer", "against Ajv");
  const overAjv: number[] = [];
  const bars: Bar[] = [];
  for (const title of titlesWith(only)) {
    const times = await timed(
      "race",
      Object.keys(contestants).map((name) => [name, title]),
      rounds,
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
  if (charts) writeFileSync(join(charts, "performance.svg"), chartOf(bars, "workload"));
}

/** Times and weighs each workload at ten times its size. */
export async function growth({ only, rounds }: Choices): Promise<void> {
  heading("at ten times the size", "time", "bytes allocated a document");
  // With a young generation this large, nothing is collected while a round is weighed.
  const flags = ["--expose-gc", "--min-semi-space-size=64", "--max-semi-space-size=64"];
  const weighed = (title: string, scale: string): number => Math.round(probe("race", ["sahc", title, scale], flags));
  for (const title of titlesWith(only)) {
    const [small = NaN, large = NaN] = await timed(
      "race",
      ["1", "10"].map((scale) => ["sahc", title, scale]),
      rounds,
    );
    row(title, ratio(large / small), `${weighed(title, "1")} → ${weighed(title, "10")}`);
  }
}
