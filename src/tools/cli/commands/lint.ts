import { existsSync } from "node:fs";
import { engineOf } from "../../../api/create-sah.js";
import { escapeForTerminal } from "../../../messages/terminal-text.js";
import { isPlainObject } from "../../../model/code/index.js";
import { SchemaError } from "../../../model/errors/index.js";
import { mistakesIn } from "../../../targets/lint/index.js";
import { UsageError } from "../../command/toolkit/parse.js";
import { InputError } from "../../input/index.js";
import { isJsonSchema, openFile } from "../../schema-files/schema-file.js";
import { definitionFlags, jsonSchemaFlags, schemaOperand, settingFlags } from "../shared/flags.js";
import { type Context, exitCodes, type Subcommand } from "../shared/subcommand.js";
import { openWorkspace, type Workspace } from "../shared/workspace.js";

/** The names in an operand that is a whole file of named schemas. */
function namesIn(operand: string, { args }: Context): string[] {
  if (args.isOn("json-schema") || !/[./\\]/.test(operand) || !existsSync(operand)) return [];
  const file = openFile(operand);
  return isPlainObject(file.document.value) && !isJsonSchema(file) ? Object.keys(file.document.value) : [];
}

/** A mistake as a fault of the schema, with its file, line and column where it has them. */
function located(mistake: SchemaError, { placing }: Workspace): SchemaError | InputError {
  try {
    return placing(() => {
      throw mistake;
    });
  } catch (error) {
    return error instanceof InputError ? error : mistake;
  }
}

async function findingsIn(operand: string | undefined, context: Context): Promise<string[]> {
  const names = operand === undefined ? [] : namesIn(operand, context);
  // To choose one schema of a file is to load them all.
  const workspace = await openWorkspace(context, "project", names.length > 0 ? `${operand}#${names[0]}` : operand);
  let schemas: unknown[] = names.length > 0 ? names : [workspace.schema];
  if (operand === undefined) schemas = [...workspace.registry.extensions.schemas.keys()];
  if (schemas.length === 0) throw new UsageError("Name a SCHEMA, or give named schemas with --schemas or --config.");
  return workspace
    .placing(() => mistakesIn(engineOf(workspace.sah), schemas))
    .map(({ message, place }) => located(new SchemaError(message, place), workspace))
    .map((fault) => (fault instanceof InputError ? fault.message : escapeForTerminal(fault.message)))
    .sort(new Intl.Collator("en", { numeric: true }).compare);
}

export const command: Subcommand = {
  description:
    "A file of named schemas is checked whole. With no SCHEMA, those of --schemas and --config are. " +
    "The exit code is 0 if nothing is found, 1 if something is, and 2 if anything else is wrong.",
  operands: [{ ...schemaOperand, required: false, repeats: true }],
  flags: [
    ...jsonSchemaFlags,
    ...definitionFlags,
    ...settingFlags.filter(({ name }) => name !== "lang" && !name.startsWith("max-")),
  ],
  examples: [
    `sahc lint '["int", {min: 1, max: 10}]'`,
    "sahc lint schemas/*.sah.json",
    "sahc lint --config sah.config.js",
  ],
  async run(context) {
    const { operands } = context.args;
    const printed = new Set<string>();
    for (const operand of operands.length > 0 ? operands : [undefined]) {
      for (const line of await findingsIn(operand, context)) {
        if (!printed.has(line)) context.terminal.print("stdout", line);
        printed.add(line);
      }
    }
    return printed.size > 0 ? exitCodes.invalid : exitCodes.valid;
  },
};
