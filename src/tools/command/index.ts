import type { None } from "../../infer/basics.js";
import type { DefinitionsOf } from "../../infer/index.js";
import type { Named } from "../../infer/parameters.js";
import type { ArgumentDefinitions, CommandDefinition } from "./definition.js";
import { type CommandHost, runProgram } from "./run.js";

export type { ArgumentDefinition, CommandDefinition } from "./definition.js";
export type { CommandHost } from "./run.js";

type SchemasOf<Args> = { [Name in keyof Args]: Args[Name] extends { readonly schema: infer Own } ? Own : Args[Name] };

/** The final values of a command's `args`. For an instance's own names, pass its type too. */
export type CommandValues<Args, Instance = None> = Named<SchemasOf<Args>, false, "output", DefinitionsOf<Instance>>;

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
): Promise<number> {
  return runProgram(definition, action, host);
}
