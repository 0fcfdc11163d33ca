import { engineOf } from "../../api/create-sah.js";
import type { Compilation } from "../../compiler/engine.js";
import { brief, SchemaError } from "../../model/errors/index.js";
import { type OptionReaders, readOptions } from "../../model/options/index.js";
import { type CommandDefinition, optionWhere, readCommand, textsOption } from "./definition.js";
import { type Parameter, parametersOf, positional } from "./parameters.js";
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
  readonly command: CommandDefinition;
  readonly syntax: Syntax;
  readonly help: Flag;
  readonly parameters: readonly Parameter[];
  readonly compilation: Compilation;
}

const exitCodes = { done: 0, failed: 1, misused: 2 } as const;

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
  const parameters = parametersOf(command.args ?? {}, [helpFlag, ...version], compilation);
  const flags = parameters.map(({ flag }) => flag);
  const help = flags.some(({ short }) => short === helpFlag.short) ? { ...helpFlag, short: undefined } : helpFlag;
  const operands = positional(parameters).flatMap(({ operand }) => operand ?? []);
  return {
    command,
    syntax: { ...command, operands, flags: [...flags, help, ...version] },
    help,
    parameters,
    compilation,
  };
}

/** The values of a command line, or the exit code if it has been answered or refused. */
function interpret(program: Program, words: readonly string[], terminal: Terminal): Record<string, unknown> | number {
  const { command, syntax, help, parameters, compilation } = program;
  const tokens = tokensOf(words, syntax);
  if (asksFor(tokens, help) || asksFor(tokens, versionFlag)) {
    if (asksFor(tokens, help)) terminal.print("stdout", helpOf(syntax, terminal));
    else terminal.printPage(`${command.name} ${command.version}`);
    return exitCodes.done;
  }
  try {
    const { values, errors, warnings } = readValues(parameters, new Arguments(tokens, syntax), compilation);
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
  const terminal = new Terminal({ stdout, stderr, env });
  if (isCompleting(env)) {
    await answerBash(argv, env, terminal, (before, current) => candidatesFor(program.syntax, before, current, env));
  }
  const outcome = isCompleting(env) ? exitCodes.done : interpret(program, argv, terminal);
  let code = typeof outcome === "number" ? outcome : exitCodes.done;
  try {
    await terminal.flush();
    if (typeof outcome !== "number") printResult(await action(outcome), terminal);
    await terminal.flush();
  } catch (error) {
    if (env.SAHC_DEBUG) throw error;
    for (const line of messageOf(error).split("\n")) terminal.complain(program.command.name, line);
    await terminal.flush();
    code = exitCodes.failed;
  }
  // A code that the action set itself stands.
  if (own.argv === undefined && code !== exitCodes.done) process.exitCode = code;
  return code;
}
