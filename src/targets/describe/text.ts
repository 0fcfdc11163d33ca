import type { Wording } from "../../messages/index.js";
import { escapeForTerminal } from "../../messages/terminal-text.js";
import type { Entry, Outline } from "./outline.js";

/** An entry's noun and facts as one phrase: `integer, must be at least 1`. */
export function phraseOf({ noun, facts }: Pick<Entry, "noun" | "facts">, wording: Wording): string {
  return [noun, ...facts].filter(Boolean).join(wording.say("describe.separator"));
}

/** The lines of a schema's own text, without the blank ones around it. */
export function linesOf(text: string | undefined): string[] {
  return text?.trim() ? text.trim().split(/\r\n?|\n/) : [];
}

function addLines(entry: Entry, indent: string, wording: Wording, lines: string[]): void {
  const { label, summary, description, parts } = entry;
  const text = phraseOf(entry, wording);
  const inner = `${indent}  `;
  lines.push(indent + (label ? wording.say("describe.labelled", { label: label.words, text }) : text));
  // The mark tells the schema's own words from the lines of its parts.
  for (const line of [...linesOf(summary), ...linesOf(description)]) lines.push(`${inner}> ${line}`);
  for (const part of parts) addLines(part, inner, wording, lines);
}

/** An outline as indented text that is safe to print. */
export function asText({ entries, ending }: Outline, wording: Wording): string {
  const blocks = entries.map((entry) => {
    const lines: string[] = [];
    addLines(entry, "", wording, lines);
    return lines.map((line) => escapeForTerminal(line).trimEnd()).join("\n");
  });
  return [...blocks, ...(ending === undefined ? [] : [ending])].join("\n\n");
}
