import assert from "node:assert/strict";
import { genJsonSchemaValidator } from "../../src/api/json-schema/index.js";
import { compileWithAjv } from "../ajv.js";
import { corpusNames, readCorpusEntry, spoil } from "../corpus.js";
import type { Tally } from "./suite.js";
import { tally } from "./suite.js";

const mutationsOfEach = 2000;

/** Checks that the documents of a corpus are valid, and that spoilt ones get Ajv's verdicts. */
export function runCorpus(corpus: string): Tally[] {
  const entries = corpusNames(corpus).map((name) => {
    const { schema, lines } = readCorpusEntry(corpus, name);
    const [is, check] = [
      genJsonSchemaValidator(schema, { formats: false }),
      genJsonSchemaValidator(schema, { formats: false, returnType: "obj" }),
    ];
    const judge = (data: unknown, expected: boolean): void => {
      const { valid, errors } = check(data);
      assert.ok(is(data) === expected && valid === expected, `expected ${expected}: ${JSON.stringify(errors[0])}`);
    };
    return { name, lines, judge, ajv: compileWithAjv(schema) };
  });
  type Case = (typeof entries)[number] & { readonly index: number };
  const casesOf = (count: (entry: (typeof entries)[number]) => number): Case[] =>
    entries.flatMap((entry) => Array.from({ length: count(entry) }, (_, index) => ({ ...entry, index })));
  const nameOf = ({ name, index }: Case): string => `${name} ${index}`;
  return [
    tally(
      "Real documents",
      casesOf(({ lines }) => lines.length),
      nameOf,
      ({ lines, index, judge }) => judge(JSON.parse(lines[index] as string), true),
    ),
    tally(
      "Spoilt documents, against Ajv",
      casesOf(() => mutationsOfEach),
      nameOf,
      ({ lines, index, judge, ajv }) => {
        const data = spoil(lines[index % lines.length] as string, index);
        judge(data, ajv(data) === true);
      },
    ),
  ];
}
