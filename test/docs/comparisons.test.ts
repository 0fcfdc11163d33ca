import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { genJsonSchemaValidator } from "../../src/api/json-schema/index.js";
import * as sahc from "../../src/index.js";
import { blocksOf } from "./blocks.js";

const imported = { ...sahc, genJsonSchemaValidator, Ajv, z };
const AsyncFunction = (async () => {}).constructor;
const refused = "an error";
const badSchema = "a schema error";

/** The rows of every table that has a column for `peer`, each as a hash of heading to cell. */
function rowsOf(markdown, peer) {
  return markdown.match(/(^\|.*\n)+/gm).flatMap((table) => {
    const lines = table.trim().split("\n");
    const [headings, , ...rows] = lines.map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
    if (!headings.some((heading) => heading.startsWith(peer))) return [];
    return rows.map((cells) => Object.fromEntries(headings.map((heading, index) => [heading, cells[index]])));
  });
}

/** Gives the values of a cell's pieces of code, which see what the page's examples declare. */
function readerOf(markdown) {
  const examples = blocksOf(markdown).filter(({ language }) => language === "ts");
  const source = examples.map(({ text }) => text.replace(/^import .*|^.*\/\/ throws .*/gm, "")).join("\n");
  const { code } = transformSync(source, { loader: "ts" });
  return (cell) => {
    if (cell === refused || cell === badSchema) return [cell];
    const pieces = [...cell.matchAll(/`([^`]+)`/g)].map(([, piece]) => piece);
    return new AsyncFunction(...Object.keys(imported), `${code}\nreturn [${pieces}];`)(...Object.values(imported));
  };
}

function throughZod(schema, input) {
  const { success, data } = schema.safeParse(input);
  return success ? data : refused;
}

function throughAjv(schema, input) {
  try {
    return new Ajv().validate(schema, input) ? input : refused;
  } catch {
    return badSchema;
  }
}

function throughSahc(generate, schema, input, strict) {
  try {
    return generate(schema, { returnType: "val", strict })(input);
  } catch (error) {
    if (error instanceof sahc.ValidationError) return refused;
    if (error instanceof sahc.SchemaError) return badSchema;
    throw error;
  }
}

describe.each([
  ["Zod", "from-zod.md", throughZod],
  ["Ajv", "from-ajv.md", throughAjv],
])("the tables that compare with %s", (peer, page, throughPeer) => {
  const markdown = readFileSync(new URL(`../../docs/guides/${page}`, import.meta.url), "utf8");
  const read = readerOf(markdown);

  test.each(rowsOf(markdown, peer).map((row) => [Object.values(row).join(" | "), row]))("%s", async (_name, row) => {
    expect.hasAssertions();
    const shared = row["JSON Schema"];
    const lax = row["sahc, not strict"];
    const theirs = await read(shared ?? row[peer]);
    const [ours, ...otherWays] = await read(shared ?? lax ?? row.sahc);
    const generate = shared ? genJsonSchemaValidator : sahc.genValidator;
    const expectResults = (input, fromPeer, fromSahc) => {
      for (const schema of theirs) expect(throughPeer(schema, input), peer).toEqual(fromPeer);
      expect(throughSahc(generate, ours, input, !lax), "sahc").toEqual(fromSahc);
    };

    if ("Both accept" in row) {
      for (const input of await read(row["Both accept"])) {
        const value = throughPeer(theirs[0], input);
        expect([refused, badSchema]).not.toContain(value);
        expectResults(input, value, value);
      }
      for (const input of await read(row["Both refuse"])) expectResults(input, refused, refused);
    } else if ("Input" in row) {
      const [input] = await read(row.Input);
      const [fromPeer] = await read(row["Both give"] ?? row[`${peer} gives`]);
      const [fromSahc] = await read(row["Both give"] ?? row["sahc gives"]);
      expectResults(input, fromPeer, fromSahc);
    } else {
      const [expected] = await read(row["Both give"]);
      for (const result of [...theirs, ours, ...otherWays]) expect(result).toEqual(expected);
    }
  });
});
