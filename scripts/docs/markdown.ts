/** Plain text, with what Markdown would act on escaped. */
export const plain = (text: string): string => text.replace(/[\\`*<[]|(?<!\w)_|_(?!\w)/g, "\\$&");

/** A code span. */
export const code = (text: string): string => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

/** A value as a programmer would write it. */
export const shown = (value: unknown): string => code(value instanceof RegExp ? String(value) : JSON.stringify(value));

/** A name, marked if only Node has it. */
export const nameCell = (name: string, isPortable: boolean): string => code(name) + (isPortable ? "" : " (Node)");

/** A section that holds one table. */
export function section(title: string, headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [`## ${title}`, "", line(headings), line(headings.map(() => "---")), ...rows.map(line)].join("\n");
}

/** A page of the blocks given, after a note that it is not to be edited. */
export const page = (blocks: readonly string[]): string =>
  `${["<!-- Generated from the definitions by scripts/generate-docs.ts. -->", ...blocks].join("\n\n")}\n`;
