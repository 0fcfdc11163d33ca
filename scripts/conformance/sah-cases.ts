import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import JSON5 from "json5";

/** One case of Sah's suite. */
export interface SahCase {
  readonly file: string;
  readonly name?: string;
  readonly schema?: unknown;
  readonly input?: unknown;
  readonly valid?: number;
  readonly valid_inputs?: readonly unknown[];
  readonly invalid_inputs?: readonly unknown[];
  readonly dies?: number;
  readonly errors?: number;
  readonly warnings?: number;
  readonly output?: unknown;
  readonly result?: unknown[];
}

/** The cases in a copy of Sah's `spectest` folder, corrected by the errata file beside it, if there is one. */
export function readSahCases(folder: string): SahCase[] {
  const errataFile = join(folder, "..", "sah-spectest-errata.json");
  const errata: Record<string, object> = existsSync(errataFile) ? JSON.parse(readFileSync(errataFile, "utf8")) : {};
  const files = readdirSync(folder).filter((file) => file.endsWith(".json"));
  return files.sort().flatMap((file) => {
    const { tests } = JSON5.parse(readFileSync(join(folder, file), "utf8")) as { tests: SahCase[] };
    return tests.map((test) => ({ ...test, file, ...errata[/^\w+/.exec(test.name ?? "")?.[0] ?? ""] }));
  });
}

/** The inputs of a validation case, each with its verdict. */
export function inputsOf(test: SahCase): [input: unknown, valid: boolean][] {
  if (test.valid !== undefined) return [[test.input, Boolean(test.valid)]];
  const marked = (inputs: readonly unknown[] = [], valid: boolean): [unknown, boolean][] =>
    inputs.map((input) => [input, valid]);
  return [...marked(test.valid_inputs, true), ...marked(test.invalid_inputs, false)];
}
