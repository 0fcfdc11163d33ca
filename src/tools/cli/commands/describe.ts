import { definitionFlags, jsonSchemaFlags, langFlag, schemaOperand } from "../shared/flags.js";
import type { Subcommand } from "../shared/subcommand.js";
import { withSchema } from "../shared/workspace.js";

export const command: Subcommand = {
  operands: [schemaOperand],
  flags: [
    { name: "format", value: "FORMAT", choices: ["text", "markdown"], summary: "How to write it" },
    langFlag,
    ...jsonSchemaFlags,
    ...definitionFlags,
  ],
  examples: [
    `sahc describe '["int", {min: 1, max: 10}]'`,
    "sahc describe api.sah.json#user --format markdown --lang fr",
  ],
  async run(context) {
    const format = context.args.text("format");
    const options = format === undefined ? {} : { format };
    context.terminal.printPage(
      await withSchema(context, "reader", (sah, schema) => sah.describeSchema(schema, options)),
    );
  },
};
