import { brief, didYouMean } from "../../../model/errors/index.js";
import { jsonText } from "../../command/toolkit/json-text.js";
import { CommandError, type Terminal } from "../../command/toolkit/terminal.js";
import { escapeForTerminal } from "../../input/index.js";
import { definitionFlags, formatFlag } from "../shared/flags.js";
import { completeNames, type Definition, definitionsOf, kinds, nouns } from "../shared/names.js";
import type { Subcommand } from "../shared/subcommand.js";
import { openWorkspace } from "../shared/workspace.js";

function pageOf({ kind, name, summary, details }: Definition, terminal: Terminal): string {
  const title = `${terminal.paint("stdout", "bold", name)} (${nouns[kind]})`;
  const facts = Object.entries(details()).filter(([, value]) => value !== undefined);
  return [
    summary ? `${title}: ${escapeForTerminal(summary)}` : title,
    ...facts.map(([label, value]) => {
      const text =
        label !== "schema" && isWords(value) ? escapeForTerminal(value.join(", ")) : jsonText(value, "indented");
      return `  ${terminal.paint("stdout", "cyan", `${label}:`)} ${text.replaceAll("\n", "\n  ")}`;
    }),
  ].join("\n");
}

const isWords = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

export const command: Subcommand = {
  operands: [
    {
      name: "NAME",
      summary: 'A type, a named schema or a rule, as "sahc list" gives them',
      required: true,
      complete: () => kinds.flatMap(completeNames),
    },
  ],
  flags: [formatFlag, ...definitionFlags],
  examples: ["sahc show posint", "sahc show Str::trim"],
  async run(context) {
    const { args, terminal } = context;
    const [name = ""] = args.operands;
    const { registry } = await openWorkspace(context, "project");
    const all = kinds.flatMap((kind) => definitionsOf(kind, registry));
    const found = all.filter((one) => one.name === name.replace(/\*$/, ""));
    if (found.length === 0) {
      const hint =
        didYouMean(
          name,
          all.map((one) => one.name),
        ) || ' Run "sahc list" for the names.';
      throw new CommandError(`Nothing is called ${brief(name)}.${hint}`);
    }
    if (args.text("format") === "json") {
      const records = found.map(({ details, ...rest }) => ({ ...rest, ...details() }));
      terminal.print("stdout", jsonText(records, "indented"));
    } else terminal.print("stdout", found.map((one) => pageOf(one, terminal)).join("\n\n"));
  },
};
