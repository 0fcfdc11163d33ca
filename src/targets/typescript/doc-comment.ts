import { commentText } from "../../compiler/print/index.js";

/** A doc comment that ends its line, of those paragraphs that have any text. Empty if none has. */
export function docComment(...paragraphs: readonly (string | undefined)[]): string {
  const lines = paragraphs.map((text) => commentText(text ?? "").trim()).filter(Boolean);
  if (lines.length === 0) return "";
  return lines.length === 1 ? `/** ${lines[0]} */\n` : `/**\n * ${lines.join("\n *\n * ")}\n */\n`;
}
