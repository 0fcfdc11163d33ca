import { Place } from "../../../model/errors/index.js";
import { jsonText } from "../../command/toolkit/json-text.js";
import { definitionFlags, schemaOperand } from "../shared/flags.js";
import type { Subcommand } from "../shared/subcommand.js";
import { openWorkspace } from "../shared/workspace.js";

export const command: Subcommand = {
  description: "The result is [type, clauses]. Schemas inside the clauses stay as they are written.",
  operands: [schemaOperand],
  flags: [
    { name: "resolve", summary: "Follow names to the built-in type, and print the clause sets that apply" },
    ...definitionFlags,
  ],
  examples: [`sahc normalize '["int*", "!in", [0, 13]]'`, "sahc normalize posint --resolve"],
  async run(context) {
    const { args, terminal } = context;
    const [operand] = args.operands;
    const { sah, registry, schema, placing } = await openWorkspace(context, "project", operand);
    // A file's named schema is wanted as it is defined there, not as a mention of its name.
    const isFromFile = typeof schema === "string" && schema !== operand && registry.extensions.schemas.has(schema);
    const written = isFromFile ? registry.schema(schema, new Place()).schema : schema;
    const result = placing(() => (args.isOn("resolve") ? sah.resolveSchema(schema) : sah.normalizeSchema(written)));
    terminal.print("stdout", jsonText(result, "indented"));
  },
};
