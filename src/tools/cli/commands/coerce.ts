import { type Check, checkData } from "../shared/check-data.js";
import { configFlag, dataFlags, filesOperand, settingFlags } from "../shared/flags.js";
import { completeNames } from "../shared/names.js";
import { readRules } from "../shared/rule-list.js";
import type { Subcommand } from "../shared/subcommand.js";
import { openWorkspace } from "../shared/workspace.js";

export const command: Subcommand = {
  description:
    "Each result is a line of JSON. A value that no rule converts is written as it is: " +
    'to have it refused, use "sahc validate TYPE --print-value". The exit code is 1 if a rule refuses a value.',
  operands: [
    { name: "TYPE", summary: "The type to convert to", required: true, complete: () => completeNames("types") },
    filesOperand,
  ],
  flags: [
    {
      name: "rule",
      value: "RULES",
      repeats: true,
      summary: "Coercion rules to add, or with ! before the name to leave out",
      complete: () => completeNames("coerce-rules"),
    },
    ...dataFlags,
    configFlag,
    ...settingFlags,
  ],
  examples: [
    "sahc coerce duration --text '1h 30m'",
    "sahc coerce date --text '2024-03-01 09:00' --time-zone Asia/Jakarta",
  ],
  async run(context) {
    const { args } = context;
    const { sah } = await openWorkspace(context, "reader");
    const rules = args.texts("rule").flatMap(readRules);
    return checkData(context, sah.genCoercer(args.operands[0], { rules, returnType: "obj" }) as Check, true);
  },
};
