// Times one contestant on one schema of a corpus, and checks its every answer.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readCorpusEntry, spoil } from "../../scripts/corpus.js";
import { type RealContestant, realContestants } from "../race/real-contestants.js";
import { timeOnRequest } from "../timing.js";

const [name = "", corpus = "", folder = "", verdictFile] = process.argv.slice(2);
const { schema, lines } = readCorpusEntry(corpus, folder);
const documents: unknown[] = lines.map((line) => JSON.parse(line));
const compile = await (realContestants[name] as RealContestant)();

/** The contestant's validator, unless it refuses the schema or a valid document. */
function validatorOrNothing(): ((data: unknown) => boolean) | undefined {
  try {
    const validate = compile(schema);
    return documents.every((document) => validate(document)) ? validate : undefined;
  } catch (error) {
    if (name.startsWith("sahc")) throw error;
    return undefined;
  }
}

if (verdictFile === undefined) {
  const start = performance.now();
  assert.equal(compile(schema)(documents[0]), true);
  console.log(performance.now() - start);
  process.exit();
}
const validate = validatorOrNothing();
if (!validate) process.exit(name.startsWith("sahc") ? 1 : 0);

await timeOnRequest(() => {
  for (let index = 0; index < documents.length; index++)
    if (validate(documents[index]) !== true) throw new Error("A valid document was refused");
}, documents.length);

// Spoilt documents come last, so that the engine has been tuned to the real ones alone.
const verdicts: boolean[] = JSON.parse(readFileSync(verdictFile, "utf8"));
const wrong = verdicts.filter((valid, seed) => validate(spoil(lines[seed % lines.length] as string, seed)) !== valid);
if (wrong.length > 0) console.error(`${name} differs from Ajv on ${wrong.length} spoilt documents of ${folder}`);
process.exitCode = wrong.length > 0 && name.startsWith("sahc") ? 1 : 0;
