import type { Parameter } from "./parameters.js";
import type { Example } from "./rinci/metadata.js";
import { wordFor } from "./schema-facts.js";
import { jsonText } from "./toolkit/json-text.js";

function shellWord(value: unknown): string {
  const word = wordFor(value) ?? jsonText(value);
  return /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function flagWords(name: string, value: unknown, parameters: readonly Parameter[]): string[] {
  const flag = parameters.find((parameter) => parameter.name === name)?.flag;
  if (!flag || value == null) return [];
  if (flag.value === undefined) return [value && value !== "0" ? `--${flag.name}` : `--no-${flag.name}`];
  const values: unknown[] = flag.repeats && Array.isArray(value) ? value : [value];
  return values.map((one) => `--${flag.name}${String(one).startsWith("-") ? "=" : " "}${shellWord(one)}`);
}

function commandLine(example: Example, program: string, parameters: readonly Parameter[]): string | undefined {
  const { src, src_plang: language, argv, args } = example;
  if (typeof src === "string") {
    return /^(?:ba)?sh$/.test(language ?? "") ? src.trim().replaceAll("[[prog]]", () => program) : undefined;
  }
  if (Array.isArray(argv)) return [program, ...argv.map(shellWord)].join(" ");
  const flags = Object.entries(args ?? {}).flatMap(([name, value]) => flagWords(name, value, parameters));
  return args && [program, ...flags].join(" ");
}

/** An example as lines of the help. One that is a program in another language has none. */
export function exampleLines(example: string | Example, program: string, parameters: readonly Parameter[]): string[] {
  if (typeof example === "string") return [example];
  const line = commandLine(example, program, parameters);
  return line === undefined ? [] : [...(example.summary ? [`# ${example.summary}`] : []), ...line.split("\n")];
}
