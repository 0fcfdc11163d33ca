import type { None } from "../../infer/basics.js";
import type { DefinitionsOf } from "../../infer/index.js";
import type { Named } from "../../infer/parameters.js";
import type { ArgumentDefinitions, CommandDefinition, RinciArguments, RinciMetadata } from "./definition.js";
import type { RinciValues } from "./rinci/value-types.js";
import { type CommandHost, runProgram } from "./run.js";

export type { ArgumentDefinition, CommandDefinition, RinciMetadata } from "./definition.js";
export type { CommandHost } from "./run.js";

type SchemasOf<Args> = { [Name in keyof Args]: Args[Name] extends { readonly schema: infer Own } ? Own : Args[Name] };

/** The final values of a command's `args`. For an instance's own names, pass its type too. */
export type CommandValues<Args, Instance = None> = Named<SchemasOf<Args>, false, "output", DefinitionsOf<Instance>>;

/**
 * Makes a command line of a function that has Rinci metadata. `action` returns `[status, message, result]`, unless the
 * metadata has `result_naked`. Gives Perinci::CmdLine's exit code: 0 for success, or else the status less 300.
 */
export function runCommand<const Args extends RinciArguments = None, Instance extends object = None>(
  metadata: RinciMetadata<Args & RinciArguments, Instance>,
  action: (values: RinciValues<Args, Instance>) => unknown,
  host?: CommandHost,
): Promise<number>;
/**
 * Makes a command line of a function: flags, positions, validation, `--help`, `--version` and bash completion.
 * `action` gets the final values, and what it returns is printed.
 *
 * Gives the exit code: 0, 1 if `action` throws, or 2 for a bad command line. Unless `host` has its own `argv`, that
 * becomes the process's. A bad definition rejects with a `SchemaError`.
 */
export function runCommand<const Args extends ArgumentDefinitions = None, Instance extends object = None>(
  // The constraint is repeated because it alone gives the parameter of a `complete` function its type.
  definition: CommandDefinition<Args & ArgumentDefinitions, Instance>,
  action: (values: CommandValues<Args, Instance>) => unknown,
  host?: CommandHost,
): Promise<number>;
export function runCommand(definition: unknown, action: unknown, host?: CommandHost): Promise<number> {
  return runProgram(definition, action, host);
}
