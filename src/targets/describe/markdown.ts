import type { Wording } from "../../messages/index.js";
import { escapeForTerminal } from "../../messages/terminal-text.js";
import type { Entry, Outline } from "./outline.js";
import { linesOf, phraseOf } from "./text.js";

const entities: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", "|": "&#124;" };

/** What makes GitHub's Markdown turn bare text into a link: a scheme, `www.`, or the `@` of an address or a mention. */
const linkMark = /:\/\/|www\.|@[\w.-]/i;

/** An underscore inside a word means nothing. */
function withEscapes(text: string): string {
  return text.replace(
    /[<>&|\\`*[\]{}~$#]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g,
    (found) => entities[found] ?? `\\${found}`,
  );
}

const isSpan = (piece: string | undefined): boolean => piece?.[0] === "`";

/** Joins escaped text and code spans. A space parts two spans, whose backticks would otherwise run together. */
const joined = (pieces: readonly string[]): string =>
  pieces
    .filter(Boolean)
    .map((piece, index, all) => (isSpan(piece) && isSpan(all[index - 1]) ? ` ${piece}` : piece))
    .join("");

/** An address becomes a code span, since some renderers look for links after they have undone the escapes. */
function piecesOf(text: string): string[] {
  const shown = escapeForTerminal(text);
  const pieces: string[] = [];
  let end = 0;
  for (const { 0: word, index } of shown.matchAll(/[\w.:/@+=?%-]+/g)) {
    if (!linkMark.test(word)) continue;
    const address = /[.:?]$/.test(word) && linkMark.test(word.slice(0, -1)) ? word.slice(0, -1) : word;
    pieces.push(withEscapes(shown.slice(end, index)), `\`${address}\``);
    end = index + address.length;
  }
  return [...pieces, withEscapes(shown.slice(end))];
}

/** Text that Markdown shows as it is, within a line. */
const escaped = (text: string): string => piecesOf(text).join("");

/** A schema's own text. Of its Markdown only those code spans stay that are harmless even if read as plain text. */
function prose(text: string): string {
  const pieces = text.split(/(?<!`)(`[\w .,:;=+/()'"@-]+`)(?!`)/);
  return joined(pieces.flatMap((piece, index) => (index % 2 === 1 ? piece : piecesOf(piece))));
}

/** Keeps a line from opening a list or a rule. */
const paragraph = (line: string): string => line.trim().replace(/^(\d*)([-+=]|(?<=\d)[.)])/, "$1\\$2");

const paragraphsOf = (text: string | undefined): string[] =>
  linesOf(text)
    .map((line) => line.trim())
    .join("\n")
    .split(/\n{2,}/)
    .filter(Boolean)
    .map((lines) => prose(lines.replaceAll("\n", " ")));

const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

/** `payment.number` (option 1): the path, and the labels on the way that add nothing to it. */
function fieldOf(path: string, asides: readonly string[], wording: Wording): string {
  const name = path.replace(/^\./, "");
  const noun = /^[\p{L}\p{N}_$.*[\]\u2026-]+$/u.test(name) ? `\`${name}\`` : escaped(name);
  const requirements = asides.map(escaped).join(wording.say("describe.separator"));
  return name && requirements ? wording.say("qualified", { noun, requirements }) : noun + requirements;
}

function addRows(entry: Entry, path: string, asides: readonly string[], wording: Wording, rows: string[][]): void {
  for (const part of entry.parts) {
    const { label, noun, facts, summary, description } = part;
    const ownPath = path + (label?.step ?? "");
    const ownAsides = label && label.step === undefined ? [...asides, label.words] : asides;
    rows.push([
      fieldOf(ownPath, ownAsides, wording),
      escaped(noun),
      escaped(phraseOf({ noun: "", facts }, wording)),
      [...paragraphsOf(summary), ...paragraphsOf(description)].join(" — "),
    ]);
    addRows(part, ownPath, ownAsides, wording, rows);
  }
}

function tableOf(entry: Entry, wording: Wording): string[] {
  const rows: string[][] = [];
  addRows(entry, "", [], wording, rows);
  if (rows.length === 0) return [];
  const columns = ["field", "type", "rules", "description"].slice(0, rows.some((cells) => cells[3]) ? 4 : 3);
  const head = [columns.map((name) => escaped(wording.say(`describe.${name}Column`))), columns.map(() => "---")];
  return [[...head, ...rows].map((cells) => row(cells.slice(0, columns.length))).join("\n")];
}

/** An outline as Markdown without HTML: for each entry a heading if it has a name, its text, and a table of its parts. */
export function asMarkdown({ entries, ending }: Outline, wording: Wording): string {
  const blocks = entries.flatMap((entry) => [
    ...(entry.label ? [`### ${escaped(entry.label.words)}`] : []),
    ...[...paragraphsOf(entry.summary), ...paragraphsOf(entry.description)].map(paragraph),
    paragraph(escaped(phraseOf(entry, wording))),
    ...tableOf(entry, wording),
  ]);
  return [...blocks, ...(ending === undefined ? [] : [escaped(ending)])].join("\n\n");
}
