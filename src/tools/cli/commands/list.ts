import { didYouMean } from "../../../model/errors/index.js";
import { type Row, section } from "../../command/toolkit/help.js";
import { jsonText } from "../../command/toolkit/json-text.js";
import { UsageError } from "../../command/toolkit/parse.js";
import { definitionFlags, formatFlag } from "../shared/flags.js";
import { definitionsOf, headings, isKind, kinds } from "../shared/names.js";
import type { Subcommand } from "../shared/subcommand.js";
import { openWorkspace } from "../shared/workspace.js";

export const command: Subcommand = {
  operands: [{ name: "KIND", summary: `Only one of ${kinds.join(", ")}`, complete: () => kinds }],
  flags: [
    { name: "search", short: "s", value: "TEXT", summary: "Only those with this text in their name or summary" },
    formatFlag,
    ...definitionFlags,
  ],
  examples: ["sahc list filters", "sahc list schemas --search path"],
  async run(context) {
    const { args, terminal } = context;
    const [only] = args.operands;
    if (only !== undefined && !isKind(only)) {
      throw new UsageError(
        `KIND must be one of ${kinds.join(", ")}, not ${JSON.stringify(only)}.${didYouMean(only, kinds)}`,
      );
    }
    const { registry } = await openWorkspace(context, "project");
    const sought = (args.text("search") ?? "").toLowerCase();
    const found = (only ? [only] : kinds)
      .flatMap((kind) => definitionsOf(kind, registry))
      .filter(({ name, summary }) => `${name}\n${summary}`.toLowerCase().includes(sought));
    if (args.text("format") === "json") {
      const records = found.map(({ kind, name, summary, types }) => ({ kind, name, summary, types }));
      terminal.print("stdout", jsonText(records, "indented"));
      return;
    }
    const sections = kinds.flatMap((kind) => {
      const rows = found
        .filter((one) => one.kind === kind)
        .map(({ name, summary, types }): Row => [name, types ? `${summary} (to ${types.join(", ")})` : summary]);
      return section(terminal, headings[kind], rows);
    });
    if (sections.length > 0) terminal.print("stdout", sections.join("\n\n"));
  },
};
