import { resolve } from "node:path";
import { UsageError } from "../../command/toolkit/parse.js";
import { type Format, InputError, readOne, type Source, type StreamSource } from "../../input/index.js";
import { findFiles } from "./find-files.js";
import type { Context } from "./subcommand.js";

/** A source of data, with the name that reports call it by. */
export type NamedSource = (Source | StreamSource) & { readonly name: string };

/** Text without quotes is the usual slip, since the shell takes one pair off. */
function refuseBareText(text: string): void {
  if (/^\s*(?:[[{"']|$)/.test(text)) return;
  try {
    readOne({ text });
  } catch (error) {
    if (!(error instanceof InputError) || !Number.isNaN(Number(text))) return;
    throw new UsageError(`--data takes JSON5, which ${JSON.stringify(text)} is not. For plain text, use --text.`);
  }
}

function inline(flag: string, texts: readonly string[]): NamedSource[] {
  return texts.map((text, index) => ({ text, name: texts.length === 1 ? `<${flag}>` : `<${flag} ${index + 1}>` }));
}

/** `operands` with each folder and glob replaced by its files, other than those that came before. */
async function expanded(operands: readonly string[]): Promise<(string | InputError)[]> {
  const files: (string | InputError)[] = [];
  const seen = new Set<string>();
  for (const operand of operands) {
    const found = operand === "-" ? undefined : await findFiles(operand);
    for (const file of found ?? [operand]) {
      if (typeof file === "string") {
        const path = resolve(file);
        if (found && seen.has(path)) continue;
        seen.add(path);
      }
      // A file that happens to be called `-` is not standard input.
      files.push(found && file === "-" ? "./-" : file);
    }
  }
  return files;
}

/**
 * The data that a command line names: `--data`, `--text`, then `files`. Without any, it is standard input. A search
 * that failed has an error in its place.
 */
export async function dataSources(
  { args, host }: Context,
  files: readonly string[],
): Promise<(NamedSource | InputError)[]> {
  const format = args.text("input-format") as Format | undefined;
  const standardInput = (): NamedSource => ({ stream: host.stdin, name: "<stdin>", format });
  if (files.indexOf("-") !== files.lastIndexOf("-")) throw new UsageError("Standard input can be read only once.");
  if (files.includes("")) throw new UsageError("A file's name is empty.");
  args.texts("data").forEach(refuseBareText);
  const quoted = args.texts("text").map((text) => JSON.stringify(text));
  const sources = [
    ...inline("data", args.texts("data")),
    ...inline("text", quoted),
    ...(await expanded(files)).map((file) => {
      if (file instanceof InputError) return file;
      return file === "-" ? standardInput() : { file, name: file, format };
    }),
  ];
  if (sources.length > 0) return sources;
  if (host.stdin.isTTY) throw new UsageError("There is no data. Name a file, use --data, or give - to type it.");
  return [standardInput()];
}
