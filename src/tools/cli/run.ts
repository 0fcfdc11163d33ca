import { createRequire } from "node:module";
import { didYouMean } from "../../model/errors/suggest.js";
import { answerBash, candidatesFor, isCompleting } from "../command/toolkit/complete.js";
import { complainOfUsage, helpOf, type Row, section } from "../command/toolkit/help.js";
import { Arguments, asksFor, looksLikeFlag, tokensOf, UsageError } from "../command/toolkit/parse.js";
import { type Flag, helpFlag, type Syntax, versionFlag } from "../command/toolkit/syntax.js";
import { Terminal } from "../command/toolkit/terminal.js";
import { commands } from "./commands/index.js";
import { reportFailure } from "./shared/failure.js";
import { exitCodes, type Host, type Subcommand } from "./shared/subcommand.js";
import { WorkflowTerminal } from "./shared/workflow-terminal.js";

const mainSyntax: Syntax = {
  name: "sahc",
  summary: "Validate data against Sah schemas, and compile them to JavaScript and TypeScript",
  description: 'Run "sahc COMMAND --help" for the options of a command.',
  operands: [{ name: "COMMAND", summary: "", required: true, complete: () => [...commands.keys()] }],
  flags: [helpFlag, { ...versionFlag, short: "v" }],
  examples: [`sahc validate '["int", {min: 1}]' --data 5`, "sahc validate api.sah.json#order orders.jsonl"],
};

async function load(name: string): Promise<Subcommand & Syntax> {
  const listing = commands.get(name);
  if (!listing) throw new UsageError(`Unknown command ${JSON.stringify(name)}.${didYouMean(name, commands.keys())}`);
  const { command } = await listing.load();
  return { ...command, name: `sahc ${name}`, summary: listing.summary, flags: [...command.flags, helpFlag] };
}

function mainHelp(terminal: Terminal): string {
  const rows = [...commands].map(([name, { summary }]): Row => [name, summary]);
  return helpOf(mainSyntax, terminal, section(terminal, "Commands", rows));
}

function runWithoutCommand(words: readonly string[], terminal: Terminal): number {
  const named = words.find((word) => commands.has(word));
  if (named) throw new UsageError(`Options go after the command: sahc ${named} ${words[0]}.`);
  const args = new Arguments(tokensOf(words, mainSyntax), mainSyntax);
  if (args.isOn("help")) terminal.print("stdout", mainHelp(terminal));
  else if (args.isOn("version")) terminal.print("stdout", createRequire(import.meta.url)("sahc/package.json").version);
  else throw new UsageError(`Name a command: ${[...commands.keys()].join(", ")}.`);
  return exitCodes.valid;
}

async function dispatch(words: readonly string[], host: Host, terminal: Terminal): Promise<number> {
  const [name, ...rest] = words;
  if (name === "help") return dispatch([...rest.slice(0, 1), "--help"], host, terminal);
  if (name === undefined || looksLikeFlag(name)) return runWithoutCommand(words, terminal);
  const command = await load(name);
  const tokens = tokensOf(rest, command);
  if (asksFor(tokens, helpFlag)) {
    terminal.print("stdout", helpOf(command, terminal));
    return exitCodes.valid;
  }
  const args = new Arguments(tokens, command);
  const missing = command.operands.slice(args.operands.length).find(({ required }) => required);
  if (missing) throw new UsageError(`${missing.name} is missing.`);
  return (await command.run({ args, host, terminal })) ?? exitCodes.valid;
}

/** Chosen before the words are checked, because a complaint about them may quote a file's name. */
function terminalFor(words: readonly string[], host: Host): Terminal {
  const format: Flag = { name: "format", value: "FORMAT", summary: "" };
  const chosen = tokensOf(words, { ...mainSyntax, flags: [format] })
    .flatMap((token) => (typeof token !== "string" && token.flag === format ? [token.value] : []))
    .at(-1);
  return chosen === "github" ? new WorkflowTerminal(host) : new Terminal(host);
}

/** Runs the `sahc` command on the words after its name, and gives its exit code. It never throws. */
export async function run(words: readonly string[], host: Host): Promise<number> {
  const terminal = terminalFor(words, host);
  try {
    let code: number = exitCodes.valid;
    if (isCompleting(host.env)) {
      await answerBash(words, host.env, terminal, async ([name, ...before], current) =>
        candidatesFor(name === undefined ? mainSyntax : await load(name), before, current, host.env),
      );
    } else code = await dispatch(words, host, terminal);
    await terminal.flush();
    return code;
  } catch (error) {
    const [name = ""] = words;
    if (error instanceof UsageError)
      complainOfUsage(terminal, commands.has(name) ? `sahc ${name}` : "sahc", [error.message]);
    else reportFailure(error, terminal);
    // The exit code already says that something failed.
    await terminal.flush().catch(() => {});
    return exitCodes.trouble;
  }
}
