import type { Wording } from "../messages/index.js";
import { commentText } from "../print/index.js";
import { plainUses, type ResolvedSchema } from "../resolve/index.js";

/** A schema's summary, in the language of the messages if it has that. */
export function summaryOf(schema: ResolvedSchema, wording: Wording): string | undefined {
  const clause = plainUses(schema, "summary").at(-1);
  return clause && String(wording.translated(clause.arguments[0], clause.attributes));
}

/** A doc comment that ends its line, of those paragraphs that have any text. Empty if none has. */
export function docComment(...paragraphs: readonly (string | undefined)[]): string {
  const lines = paragraphs.map((text) => commentText(text ?? "").trim()).filter(Boolean);
  if (lines.length === 0) return "";
  return lines.length === 1 ? `/** ${lines[0]} */\n` : `/**\n * ${lines.join("\n *\n * ")}\n */\n`;
}
