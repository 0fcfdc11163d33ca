import type { Result } from "../../../runtime/results/report.js";
import { type Entry, InputError, readDocuments, type YamlTags } from "../../input/index.js";
import { dataSources } from "./data-sources.js";
import { jsonReporter, type Reporter, textReporter } from "./reporters.js";
import type { Context } from "./subcommand.js";
import { Tally } from "./tally.js";
import { withNumbersAsWritten } from "./written-numbers.js";

/** A function with the return type `obj`. It gives a promise if the instance of `--config` is async. */
export type Check = (data: unknown) => Result | Promise<Result>;

/** Milliseconds. A run that is over sooner shows no progress at all. */
const progressInterval = 100;

async function checkEntries(
  source: string,
  entries: readonly Entry[],
  check: Check,
  reporter: Reporter,
  tally: Tally,
): Promise<void> {
  for (const entry of entries) {
    if (entry instanceof InputError) {
      tally.unreadable++;
      reporter.unreadable(entry);
      continue;
    }
    const answer = check(entry.value);
    let result = answer instanceof Promise ? await answer : answer;
    if (result.value !== entry.value) {
      const written = withNumbersAsWritten(entry, result.value);
      if (!Object.is(written, entry.value)) result = await check(written);
    }
    if (result.valid) tally.valid++;
    else tally.invalid++;
    reporter.result(source, entry, result);
  }
}

/** Runs `check` on every value that the command line names after its first operand, and gives the exit code. */
export async function checkData(context: Context, check: Check, printsValues: boolean): Promise<number> {
  const { args, terminal } = context;
  const isForProgram = args.text("format") === "json";
  const reporter = (isForProgram ? jsonReporter : textReporter)(terminal, printsValues);
  const yamlTags = (args.text("yaml-tags") ?? "refuse") as YamlTags;
  const tally = new Tally();
  let shownAt = Date.now();
  for (const source of await dataSources(context, args.operands.slice(1))) {
    if (source instanceof InputError) {
      await checkEntries(source.source, [source], check, reporter, tally);
      continue;
    }
    const countBefore = tally.total;
    for await (const batch of readDocuments({ ...source, yamlTags })) {
      await checkEntries(source.name, batch.entries, check, reporter, tally);
      if (batch.format === "jsonl" && Date.now() - shownAt >= progressInterval) {
        terminal.showStatus(tally.progress(source.name, batch));
        shownAt = Date.now();
      }
      await terminal.flush();
      if (terminal.closed) {
        terminal.clearStatus();
        return tally.exitCode;
      }
    }
    // An empty JSON Lines file is valid, but it is also what a failed export leaves.
    if (tally.total === countBefore) terminal.complain(source.name, "warning: Holds no values");
  }
  terminal.clearStatus();
  if (terminal.isWatched("stderr") && !isForProgram && !printsValues) {
    terminal.print("stderr", terminal.paint("stderr", tally.exitCode === 0 ? "green" : "red", String(tally)));
  }
  return tally.exitCode;
}
