import { engineOf } from "../../src/api/create-sah.js";
import { TypeWriter } from "../../src/targets/typescript/index.js";
import { numberedEntriesOf } from "../../src/tools/bundle/entries.js";
import type { Subject } from "./subject.js";

/** The declarations of what the validator gives and what it accepts, for the schema and the named ones with it. */
export function typesOf({ sah, schema, names }: Subject): string {
  const engine = engineOf(sah);
  const compilation = engine.begin(engine.defaults);
  const unnamed = schema === names[0] ? [] : [["Data", schema] as const];
  const entries = numberedEntriesOf([...unnamed, ...names.map((name) => [name, name] as const)], compilation);
  const named = new Set(names.map((name) => compilation.resolve(name)));
  const writer = new TypeWriter(
    compilation,
    entries.filter((entry) => named.has(entry.schema)),
    [],
  );
  const declarations = (side: "input" | "output"): string =>
    entries.map((entry) => `type ${entry.names[side]} = ${writer.definition(entry.schema, side)};`).join("\n\n");
  const sides = [`// The cleaned value\n${declarations("output")}`, `// What is accepted\n${declarations("input")}`];
  return [...sides, ...writer.aliases].join("\n\n");
}
