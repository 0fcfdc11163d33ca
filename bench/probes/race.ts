// Times one contestant on one workload, or under --expose-gc weighs it, and checks its every answer.
import assert from "node:assert/strict";
import type { Contestant } from "../race/shape.js";
import { seededRandom, type Workload, workloads } from "../race/workloads.js";
import { timeOnRequest } from "../timing.js";

const [name, title = "", scale = "1"] = process.argv.slice(2);
const { contestant }: { contestant: Contestant } = await import(
  new URL(`../contestants/${name}.js`, import.meta.url).href
);
const { task, shape, sample, spoil } = (workloads[title] as (scale: number) => Workload)(Number(scale));
const run = contestant(shape, task);
if (!run) process.exit();

const random = seededRandom();
// Larger documents are fewer, so that growth measures the validator and not the processor's caches.
const samples = Array.from({ length: 300 / Number(scale) }, () => sample(random));
const documents: unknown[] = samples.map(([document]) => JSON.parse(JSON.stringify(document)));
// Results are kept, so that no engine can skip building them.
const results: unknown[] = documents.map(() => undefined);

function round(): void {
  if (task === "verdict") {
    for (let index = 0; index < documents.length; index++)
      if (run?.(documents[index]) !== true) throw new Error("A valid document was refused");
  } else for (let index = 0; index < documents.length; index++) results[index] = run?.(documents[index]);
}

/** The bytes that a document allocates once warm. */
function weigh(collect: () => void): number {
  for (let turn = 0; turn < 200 * Number(scale); turn++) round();
  collect();
  const before = process.memoryUsage().heapUsed;
  for (let turn = 0; turn < Number(scale); turn++) round();
  return (process.memoryUsage().heapUsed - before) / (documents.length * Number(scale));
}

if (globalThis.gc) console.log(weigh(globalThis.gc));
else await timeOnRequest(round, documents.length);

for (const [index, [, expected]] of samples.entries()) {
  if (task === "errors") assert.equal((results[index] as unknown[]).length, expected);
  if (task === "parse") assert.deepEqual({ ...(results[index] as object) }, expected);
}
for (const document of spoil(documents[0] as Record<string, unknown>)) {
  let accepted = false;
  try {
    accepted = Boolean(run(JSON.parse(JSON.stringify(document))));
  } catch (error) {
    if (task !== "parse") throw error;
  }
  assert.equal(accepted, false, `${name} accepts ${JSON.stringify(document)}`);
}
