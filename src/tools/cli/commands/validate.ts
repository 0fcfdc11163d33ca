import { type Check, checkData } from "../shared/check-data.js";
import {
  dataFlags,
  definitionFlags,
  filesOperand,
  jsonSchemaFlags,
  rxFlag,
  schemaOperand,
  settingFlags,
} from "../shared/flags.js";
import type { Subcommand } from "../shared/subcommand.js";
import { withSchema } from "../shared/workspace.js";

export const command: Subcommand = {
  description: "The exit code is 0 if all the data is valid, 1 if some is invalid, and 2 if anything else is wrong.",
  operands: [schemaOperand, filesOperand],
  flags: [
    ...dataFlags,
    { name: "print-value", short: "p", summary: "Write each valid value, cleaned, as a line of JSON" },
    rxFlag,
    ...jsonSchemaFlags,
    ...definitionFlags,
    ...settingFlags,
  ],
  examples: [
    `sahc validate '["int", {min: 1}]' --data 5`,
    "sahc validate order.json orders.jsonl --print-value > clean.jsonl",
    "sahc validate api.sah.json#user users/*.yaml --format json",
  ],
  async run(context) {
    const check = await withSchema(context, "reader", (sah, schema) => sah.genValidator(schema, { returnType: "obj" }));
    return checkData(context, check as Check, context.args.isOn("print-value") ?? false);
  },
};
