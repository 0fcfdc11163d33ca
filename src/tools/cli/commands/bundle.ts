import { execFile } from "node:child_process";
import { dirname } from "node:path";
import { bundle } from "../../bundle/bundle.js";
import { filesBehind, filesToWatch } from "../../bundle/load-modules.js";
import { refuseInputs, targetOf } from "../../bundle/output.js";
import { commandFile } from "../../bundle/own-files.js";
import { filesOfSchemas, modulesIn } from "../../bundle/schemas.js";
import { watch } from "../../bundle/watch.js";
import { UsageError } from "../../command/toolkit/parse.js";
import { completePath } from "../../command/toolkit/paths.js";
import type { Flag } from "../../command/toolkit/syntax.js";
import { escapeForTerminal } from "../../input/index.js";
import { reportFailure } from "../shared/failure.js";
import {
  codeFlags,
  configFlag,
  jsonSchemaFlags,
  jsonSchemaOptionsFrom,
  rxFlag,
  settingFlags,
  settingsFrom,
} from "../shared/flags.js";
import { type Context, exitCodes, type Subcommand } from "../shared/subcommand.js";
import { openWorkspace } from "../shared/workspace.js";

const buildFlags: readonly Flag[] = [
  {
    name: "out",
    short: "o",
    value: "OUT",
    summary: "The file to write: .js, .mjs or .cjs, each with declarations, or .ts",
    complete: completePath,
  },
  { name: "minify", summary: "Minify JavaScript output" },
  configFlag,
  rxFlag,
  ...jsonSchemaFlags,
  ...settingFlags,
  ...codeFlags,
];

/** Bundles once, and gives the files that were out of date. */
async function build(context: Context, out: string): Promise<string[]> {
  const { args } = context;
  const config = args.text("config");
  if (config !== undefined) refuseInputs([out], (await filesBehind([config])) ?? [config]);
  const { sah } = await openWorkspace(context, "project");
  const [check, minify, rx] = ["check", "minify", "rx"].map((name) => args.isOn(name));
  const resolveDir = config === undefined ? undefined : dirname(config);
  const given = { ...settingsFrom(args), ...jsonSchemaOptionsFrom(args) };
  const { stale, warnings } = await bundle({ ...given, files: args.operands, out, check, minify, rx, sah, resolveDir });
  for (const warning of warnings) context.terminal.print("stderr", warning);
  return stale;
}

/** Node never unloads a module, so only a new process sees all changes, and is rid of what the last run left behind. */
async function buildApart({ args, terminal }: Context): Promise<boolean> {
  const flags = buildFlags.flatMap(({ name, value }) => {
    const given = value === undefined ? [args.isOn(name)] : args.texts(name);
    return given.filter((one) => one !== undefined).map((one) => `--${name}=${one}`);
  });
  const words = [...process.execArgv, commandFile(), "bundle", ...flags, "--", ...args.operands];
  return new Promise((done) =>
    execFile(process.execPath, words, (error, _output, complaints) => {
      for (const line of complaints.split("\n").filter(Boolean)) terminal.print("stderr", escapeForTerminal(line));
      done(error === null);
    }),
  );
}

async function keepBuilding(context: Context, out: string): Promise<void> {
  const { args, host, terminal } = context;
  const config = args.text("config");
  // No change to a file could mend a bad name.
  targetOf(out);
  const roots = [...(config === undefined ? [] : [config]), ...modulesIn(args.operands)];
  let modules = roots;
  const filesOf = async (): Promise<string[]> => {
    if (roots.length > 0) modules = await filesToWatch(roots, modules);
    return [...(await filesOfSchemas({ ...jsonSchemaOptionsFrom(args), files: args.operands })), ...modules];
  };
  const work = async (): Promise<void> => {
    try {
      const succeeded = roots.length === 0 ? await build(context, out) : await buildApart(context);
      if (succeeded) terminal.print("stderr", `${escapeForTerminal(out)} is up to date. Watching for changes.`);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      reportFailure(error, terminal);
    }
    await terminal.flush();
  };
  await watch(filesOf, work, host.signal);
}

export const command: Subcommand = {
  operands: [
    {
      name: "FILE",
      summary:
        "A hash of name to schema, a module that exports schemas, a JSON Schema or an OpenAPI document. The files may refer to each other",
      required: true,
      repeats: true,
      complete: completePath,
    },
  ],
  flags: [
    ...buildFlags.slice(0, 1),
    { name: "check", summary: "Write nothing, and exit with 1 if OUT is not up to date" },
    {
      name: "watch",
      short: "w",
      summary: "Write OUT again whenever a FILE, the --config module or what they import changes",
    },
    ...buildFlags.slice(1),
  ],
  examples: [
    "sahc bundle api.sah.json -o src/api.ts",
    "sahc bundle src/schemas.ts -o src/validators.ts",
    "sahc bundle openapi.yaml -o src/api.ts",
    "sahc bundle schemas/*.json -o lib/api.js --strict --check",
  ],
  async run(context): Promise<number | undefined> {
    const { args, terminal } = context;
    const out = args.text("out");
    if (!out) throw new UsageError("Name the file to write, as in -o validators.js.");
    if (args.operands.includes("")) throw new UsageError("A file's name is empty.");
    if (args.isOn("watch") && args.isOn("check")) throw new UsageError("--check cannot be combined with --watch.");
    if (args.isOn("watch")) return keepBuilding(context, out).then(() => exitCodes.valid);
    const stale = await build(context, out);
    if (!args.isOn("check")) return exitCodes.valid;
    for (const file of stale) terminal.complain(file, "Is not up to date. Run the command without --check.");
    return stale.length > 0 ? exitCodes.invalid : exitCodes.valid;
  },
};
