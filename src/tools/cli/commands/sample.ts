import { overviewList, sampleList } from "../../../api/sample/generate.js";
import { jsonText } from "../../command/toolkit/json-text.js";
import { UsageError } from "../../command/toolkit/parse.js";
import {
  definitionFlags,
  integerFlag,
  jsonSchemaFlags,
  schemaOperand,
  settingFlags,
  settingsFrom,
} from "../shared/flags.js";
import type { Subcommand } from "../shared/subcommand.js";
import { withSchema } from "../shared/workspace.js";

function readParameter(written: string): [name: string, value: string] {
  const [name = "", value] = written.split(/=(.*)/s);
  if (value === undefined) throw new UsageError(`--param must be NAME=VALUE, not ${JSON.stringify(written)}.`);
  return [name, value];
}

export const command: Subcommand = {
  description: "Each sample is a line of JSON. The same seed always gives the same samples.",
  operands: [schemaOperand],
  flags: [
    { name: "count", short: "n", value: "N", summary: "How many samples (default 5)" },
    { name: "seed", value: "SEED", summary: "Any number or text (default 0)" },
    {
      name: "param",
      short: "p",
      value: "NAME=VALUE",
      repeats: true,
      summary: "Fix a key that is tagged data-parameter",
    },
    { name: "invalid", summary: "Make near misses instead" },
    { name: "overview", summary: "Make one sample for each combination of the data parameters" },
    ...jsonSchemaFlags,
    ...definitionFlags,
    ...settingFlags,
  ],
  examples: ["sahc sample 'email*' --count 3", "sahc sample api.sah.json#user --param role=admin --seed 7"],
  async run(context) {
    const { args, terminal } = context;
    const params = Object.fromEntries(args.texts("param").map(readParameter));
    const shared = { ...settingsFrom(args), params, seed: args.text("seed") };
    const [count, invalid] = [integerFlag(args, "count", 0), args.isOn("invalid")];
    if (args.isOn("overview") && (count !== undefined || invalid)) {
      throw new UsageError("--overview cannot be used with --count or --invalid.");
    }
    const samples = await withSchema(context, "project", (sah, schema) =>
      args.isOn("overview")
        ? overviewList(schema, { ...shared, sah })
        : sampleList(schema, { ...shared, sah, count, invalid }),
    );
    for (const sample of samples) terminal.print("stdout", jsonText(sample));
  },
};
