import { jsonText } from "../../command/toolkit/json-text.js";
import { definitionFlags, jsonSchemaFlags, langFlag, schemaOperand } from "../shared/flags.js";
import type { Subcommand } from "../shared/subcommand.js";
import { withSchema } from "../shared/workspace.js";

export const command: Subcommand = {
  operands: [schemaOperand],
  flags: [
    {
      name: "target",
      value: "TARGET",
      choices: ["draft-2020-12", "draft-07", "openapi-3.0", "openai"],
      summary: "The dialect",
    },
    { name: "io", value: "SIDE", choices: ["input", "output"], summary: "Whether it is of given or of final values" },
    {
      name: "unrepresentable",
      value: "ACTION",
      choices: ["throw", "ignore"],
      summary: "What to do where JSON Schema cannot say the same",
    },
    langFlag,
    ...jsonSchemaFlags,
    ...definitionFlags,
  ],
  examples: [`sahc json-schema '["str*", {min_len: 1}]'`, "sahc json-schema api.sah.json#user --target openapi-3.0"],
  async run(context) {
    const { args, terminal } = context;
    const options = { target: args.text("target"), io: args.text("io"), unrepresentable: args.text("unrepresentable") };
    const exported = await withSchema(context, "project", (sah, schema) => sah.toJsonSchema(schema, options));
    terminal.print("stdout", jsonText(exported, "indented"));
  },
};
