import { jsonText } from "../../command/toolkit/json-text.js";
import { completePath } from "../../command/toolkit/paths.js";
import { type Imported, importFiles } from "../../schema-files/json-schemas.js";
import { openOperand } from "../../schema-files/schema-file.js";
import { importFlags, jsonSchemaOptionsFrom } from "../shared/flags.js";
import type { Subcommand } from "../shared/subcommand.js";

/** What a schema file holds: a lone schema, or a hash of name to schema that starts with the entries. */
function contentOf({ schemas, entries }: Imported): unknown {
  if (schemas.size === 0) return entries[0]?.[1];
  const own = entries.map(([wanted, schema]) => {
    if (schema === wanted) return [wanted, schemas.get(wanted)];
    let name = wanted;
    for (let count = 2; schemas.has(name); count++) name = `${wanted}_${count}`;
    return [name, schema];
  });
  return Object.fromEntries([...own, ...schemas]);
}

export const command: Subcommand = {
  description: "The result is a schema file. With --strict, it has the verdicts of the document.",
  operands: [
    {
      name: "FILE",
      summary: "A JSON Schema or an OpenAPI document, or FILE#NAME for one of its schemas",
      required: true,
      complete: completePath,
    },
  ],
  flags: importFlags,
  examples: ["sahc import user.schema.json > user.sah.json", "sahc import openapi.yaml#Pet"],
  async run({ args, terminal }) {
    const file = openOperand(args.operands[0] as string);
    const imported = importFiles([file], { ...jsonSchemaOptionsFrom(args), wanted: "text" });
    terminal.print("stdout", jsonText(contentOf(imported), "indented"));
  },
};
