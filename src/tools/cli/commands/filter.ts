import { type Check, checkData } from "../shared/check-data.js";
import { configFlag, dataFlags, filesOperand, settingFlags } from "../shared/flags.js";
import { completeNames } from "../shared/names.js";
import { readRules } from "../shared/rule-list.js";
import type { Subcommand } from "../shared/subcommand.js";
import { openWorkspace } from "../shared/workspace.js";

export const command: Subcommand = {
  description: "Each result is a line of JSON. The exit code is 1 if a filter refuses a value.",
  operands: [
    {
      name: "FILTERS",
      summary: "A filter's name, several joined by commas, or a JSON5 list as in prefilters",
      required: true,
      complete: () => completeNames("filters"),
    },
    filesOperand,
  ],
  flags: [...dataFlags, configFlag, ...settingFlags],
  examples: ["sahc filter Str::trim,Str::upcase --text ' hello '", "sahc filter Str::trim names.jsonl"],
  async run(context) {
    const { sah } = await openWorkspace(context, "reader");
    const check = sah.genFilter(readRules(context.args.operands[0] ?? ""), { returnType: "obj" });
    return checkData(context, check as Check, true);
  },
};
