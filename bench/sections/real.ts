import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileWithAjv } from "../../scripts/ajv.js";
import { corpusNames, readCorpusEntry, spoil } from "../../scripts/corpus.js";
import type { Bar } from "../chart.js";
import { chartOf } from "../chart.js";
import { alternating, builtFile, probe, timed } from "../probe.js";
import { figure, geometricMean, heading, ratio, row } from "../table.js";
import type { Choices } from "./choices.js";

const peers = ["Ajv", "tjs", "TypeBox", "schemasafe"];
const spoiltDocuments = 500;

/** Writes Ajv's verdicts on spoilt documents to a file, for the contestants to check theirs against. */
function writeVerdicts(corpus: string, name: string): string {
  const { schema, lines } = readCorpusEntry(corpus, name);
  const validate = compileWithAjv(schema, {});
  const verdicts = Array.from({ length: spoiltDocuments }, (_, seed) =>
    validate(spoil(lines[seed % lines.length] as string, seed)),
  );
  const file = builtFile("verdicts.json");
  writeFileSync(file, JSON.stringify(verdicts));
  return file;
}

/** Races on each schema of a corpus of real documents. */
export async function real({ corpus, only, rounds, charts }: Choices): Promise<void> {
  if (corpus === undefined) return console.log("Name a corpus folder to race on real documents.");
  const ratios = ["against the fastest peer", "all errors, against Ajv", "first verdict, against Ajv"];
  heading("ns a document", "sahc", ...peers, ...ratios);
  const bars: Bar[] = [];
  const results: number[][] = [];
  for (const title of corpusNames(corpus).filter((name) => name.includes(only))) {
    const verdicts = writeVerdicts(corpus, title);
    const entrants = ["sahc, all errors", "Ajv, all errors", "sahc", ...peers];
    const [ownReport = NaN, ajvReport = NaN, ...times] = await timed(
      "real",
      entrants.map((name) => [name, corpus, title, verdicts]),
      rounds,
    );
    const starts = alternating(["sahc", "Ajv"], (name) => probe("real", [name, corpus, title]), rounds);
    const [[own = NaN], [ownStart = NaN, ajvStart = NaN]] = [times, starts];
    const best = Math.min(...times.slice(1).filter(Number.isFinite));
    const result = [best / own, ajvReport / ownReport, ajvStart / ownStart];
    results.push(result);
    row(title, ...times.map(figure), ...result.map(ratio));
    bars.push({ title, peer: peers[times.indexOf(best, 1) - 1] ?? "", ratio: best / own });
  }
  const means = ratios.map((_, index) => geometricMean(results.map((result) => result[index] as number)));
  row("geometric mean", "", ...peers.map(() => ""), ...means.map(ratio));
  if (charts) writeFileSync(join(charts, "real-documents.svg"), chartOf(bars, "schema"));
}
