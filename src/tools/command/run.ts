import { engineOf } from "../../api/create-sah.js";
import type { Compilation } from "../../compiler/engine.js";
import { brief, Place, SchemaError } from "../../model/errors/index.js";
import { type OptionReaders, readOptions } from "../../model/options/index.js";
import type { ResolvedSchema } from "../../vocabulary/definition/index.js";
import { type Command, optionWhere, readCommand, textsOption } from "./definition.js";
import { exampleLines } from "./examples.js";
import { flagsOf, type Parameter, parametersOf, positional } from "./parameters.js";
import { exitCodeOf, type Outcome, openEnvelope } from "./rinci/envelope.js";
import { answerBash, candidatesFor, isCompleting } from "./toolkit/complete.js";
import { complainOfUsage, helpOf } from "./toolkit/help.js";
import { jsonText } from "./toolkit/json-text.js";
import { readersLanguage } from "./toolkit/language.js";
import { Arguments, asksFor, tokensOf, UsageError } from "./toolkit/parse.js";
import { type Flag, helpFlag, type Syntax, versionFlag } from "./toolkit/syntax.js";
import { type Environment, messageOf, type OutputStream, Terminal } from "./toolkit/terminal.js";
import { readValues } from "./values.js";

/** What a command runs with in place of the process's own, as in a test. */
export interface CommandHost {
  /** The words after the command's name. */
  readonly argv?: readonly string[] | undefined;
  readonly env?: Environment | undefined;
  readonly stdout?: OutputStream | undefined;
  readonly stderr?: OutputStream | undefined;
}

/** A definition, made ready to run. */
interface Program {
  readonly command: Command;
  readonly relations: ResolvedSchema | undefined;
  readonly exitCodes: typeof usualCodes;
  readonly syntax: Syntax;
  readonly help: Flag;
  readonly parameters: readonly Parameter[];
  readonly compilation: Compilation;
}

const usualCodes = { done: 0, failed: 1, misused: 2 };
const rinciCodes = { done: 0, failed: exitCodeOf(500), misused: exitCodeOf(400) };

const isStream = (value: unknown): boolean =>
  typeof Object(value).write === "function" && typeof Object(value).on === "function";

const hostReaders: OptionReaders<CommandHost> = {
  argv: textsOption,
  env: optionWhere("a hash of environment variables", (value) => typeof value === "object" && value !== null),
  stdout: optionWhere("a writable stream", isStream),
  stderr: optionWhere("a writable stream", isStream),
};

function programOf(given: unknown, env: Environment): Program {
  const command = readCommand(given);
  const engine = engineOf(command.sah);
  // Every word is text, so a strict instance could take nothing else.
  const compilation = engine.begin({
    ...engine.defaults,
    strict: false,
    lang: readersLanguage(engine.defaults.lang, env),
  });
  const version = command.version === undefined ? [] : [versionFlag];
  const parameters = parametersOf(command, [helpFlag, ...version], compilation);
  const flags = parameters.flatMap(flagsOf);
  const help = flags.some(({ short }) => short === helpFlag.short) ? { ...helpFlag, short: undefined } : helpFlag;
  const operands = positional(parameters).flatMap(({ operand }) => operand ?? []);
  const examples = command.examples?.flatMap((example) => exampleLines(example, command.name, parameters));
  return {
    command,
    relations: command.args_rels && compilation.resolve(["hash", command.args_rels], new Place().at("args_rels")),
    exitCodes: command.v === undefined ? usualCodes : rinciCodes,
    syntax: { ...command, examples, operands, flags: [...flags, help, ...version] },
    help,
    parameters,
    compilation,
  };
}

/** The values of a command line, or the exit code if it has been answered or refused. */
async function interpret(
  program: Program,
  words: readonly string[],
  terminal: Terminal,
): Promise<Record<string, unknown> | number> {
  const { command, syntax, help, parameters, relations, exitCodes, compilation } = program;
  const tokens = tokensOf(words, syntax);
  if (asksFor(tokens, help) || asksFor(tokens, versionFlag)) {
    if (asksFor(tokens, help)) terminal.print("stdout", helpOf(syntax, terminal));
    else terminal.printPage(`${command.name} ${command.version}`);
    return exitCodes.done;
  }
  try {
    const { values, errors, warnings } = await readValues(
      parameters,
      relations,
      new Arguments(tokens, syntax),
      compilation,
    );
    for (const warning of warnings) terminal.complain(command.name, `warning: ${warning}`);
    if (errors.length === 0) return values;
    complainOfUsage(terminal, command.name, errors);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    complainOfUsage(terminal, command.name, [error.message]);
  }
  return exitCodes.misused;
}

/** Text is the program's own, so it is printed as it is, colours and all. */
function printResult(result: unknown, terminal: Terminal): void {
  if (result === undefined || result === "") return;
  terminal.print("stdout", typeof result === "string" ? result.replace(/\n$/, "") : jsonText(result, "indented"));
}

/** `runCommand`, without its types. */
export async function runProgram(definition: unknown, action: unknown, host?: unknown): Promise<number> {
  const own = readOptions(host, hostReaders);
  const { argv = process.argv.slice(2), env = process.env, stdout = process.stdout, stderr = process.stderr } = own;
  const program = programOf(definition, env);
  if (typeof action !== "function") throw new SchemaError(`Expected a function to run, not ${brief(action)}.`);
  const { command, exitCodes } = program;
  const terminal = new Terminal({ stdout, stderr, env });
  if (isCompleting(env)) {
    await answerBash(argv, env, terminal, (before, current) => candidatesFor(program.syntax, before, current, env));
  }
  const outcome = isCompleting(env) ? exitCodes.done : await interpret(program, argv, terminal);
  const complain = (text: string): void => {
    for (const line of text.split("\n")) terminal.complain(command.name, line);
  };
  let code = typeof outcome === "number" ? outcome : exitCodes.done;
  try {
    await terminal.flush();
    if (typeof outcome !== "number") {
      const result: unknown = await action(outcome);
      const ending: Outcome = command.v === undefined || command.result_naked ? { code, result } : openEnvelope(result);
      printResult(ending.result, terminal);
      if (ending.complaint !== undefined) complain(ending.complaint);
      code = ending.code;
    }
    await terminal.flush();
  } catch (error) {
    if (env.SAHC_DEBUG) throw error;
    complain(messageOf(error));
    await terminal.flush();
    code = exitCodes.failed;
  }
  // A code that the action set itself stands.
  if (own.argv === undefined && code !== exitCodes.done) process.exitCode = code;
  return code;
}
