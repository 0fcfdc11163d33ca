import { escapeForTerminal } from "../../../messages/terminal-text.js";
import { type Flag, isLetterOnly, type Operand, type Syntax } from "./syntax.js";
import type { Terminal } from "./terminal.js";

/** A term and what it means. */
export type Row = readonly [term: string, meaning: string];

const widestPage = 100;
const widestTerm = 30;
const narrowestMeaning = 30;

const pageWidth = (terminal: Terminal): number => Math.min(terminal.width("stdout") - 1, widestPage);

const paragraphsOf = (text: string | undefined): string[] => text?.trim().split(/\n\s*\n/) ?? [];

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \t\r\n]+/).map(escapeForTerminal)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A heading over two columns, or nothing if there are no rows. */
export function section(terminal: Terminal, heading: string, rows: readonly Row[]): string[] {
  if (rows.length === 0) return [];
  const termWidth = Math.max(0, ...rows.map(([term]) => term.length).filter((length) => length <= widestTerm));
  const margin = " ".repeat(termWidth + 4);
  const lines = rows.flatMap(([term, meaning]) => {
    const head = `  ${terminal.paint("stdout", "cyan", term)}`;
    const body = wrap(meaning, Math.max(pageWidth(terminal) - margin.length, narrowestMeaning));
    const first = term.length > termWidth ? head : head + margin.slice(term.length + 2) + body.shift();
    return [first, ...body.map((line) => margin + line)].map((line) => line.trimEnd());
  });
  return [[terminal.paint("stdout", "bold", `${heading}:`), ...lines].join("\n")];
}

function operandTerm({ name, required, repeats }: Operand): string {
  const term = repeats ? `${name}...` : name;
  return required ? term : `[${term}]`;
}

function flagRows(flag: Flag): Row[] {
  const { name, short, value, negatable, choices, summary, description } = flag;
  const long = `--${negatable ? "[no-]" : ""}${name}`;
  const spellings = isLetterOnly(flag) ? `-${short}` : short ? `-${short}, ${long}` : `    ${long}`;
  return [
    [
      value === undefined ? spellings : `${spellings} ${value}`,
      choices ? `${summary}: ${choices.join(", ")}` : summary,
    ],
    ...paragraphsOf(description).map((paragraph): Row => ["", paragraph]),
  ];
}

/** The page that `--help` prints. `extra` sections go after the arguments. */
export function helpOf(syntax: Syntax, terminal: Terminal, extra: readonly string[] = []): string {
  const { name, summary, description, operands, flags, examples = [] } = syntax;
  const bold = (text: string): string => terminal.paint("stdout", "bold", text);
  const paragraph = (text: string): string => wrap(text.trim(), pageWidth(terminal)).join("\n");
  const usage = [name, ...operands.map(operandTerm), "[OPTIONS]"].join(" ");
  const exampleLines = examples.map((line) => `  ${escapeForTerminal(line)}`);
  const operandRows = operands.filter(({ summary }) => summary).map(({ name, summary }): Row => [name, summary]);
  return [
    paragraph(summary ? `${name} - ${summary}` : name),
    `${bold("Usage:")} ${escapeForTerminal(usage)}`,
    ...paragraphsOf(description).map(paragraph),
    ...section(terminal, "Arguments", operandRows),
    ...extra,
    ...section(terminal, "Options", flags.flatMap(flagRows)),
    ...(examples.length > 0 ? [[bold("Examples:"), ...exampleLines].join("\n")] : []),
  ].join("\n\n");
}

/** Says what is wrong with a command line, and where to find help. */
export function complainOfUsage(terminal: Terminal, name: string, messages: readonly string[]): void {
  for (const message of messages) terminal.complain(name, message);
  terminal.print("stderr", terminal.paint("stderr", "dim", `Run "${name} --help" for usage.`));
}
