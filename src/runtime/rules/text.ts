import { textLength } from "../values/text.js";

const chunkLength = 8192;

/** `text` without its white space. */
export function withoutWhitespace(text: string): string {
  if (text.length <= chunkLength) return text.replace(/\s+/g, "");
  // In one piece, text with millions of gaps would keep millions of fragments alive until the end.
  const chunks: string[] = [];
  for (let start = 0; start < text.length; start += chunkLength) {
    chunks.push(
      text
        .slice(start, start + chunkLength)
        .split(/\s+/)
        .join(""),
    );
  }
  return chunks.join("");
}

/** Cuts each line at `marker`, and drops the white space before the cut. */
export function withoutComments(text: string, marker: string): string {
  const lineEnd = /[\n\r]|$/g;
  let kept = "";
  let start = 0;
  for (let cut = text.indexOf(marker); cut !== -1; cut = text.indexOf(marker, start)) {
    kept += text.slice(start, cut).trimEnd();
    lineEnd.lastIndex = cut;
    start = (lineEnd.exec(text) as RegExpExecArray).index;
  }
  return kept + text.slice(start);
}

/** Pads `text` to `width` code points, with any odd space on the right. `undefined` if it is wider. */
export function centered(text: string, width: number): string | undefined {
  const spare = width - textLength(text);
  return spare < 0 ? undefined : " ".repeat(Math.floor(spare / 2)) + text + " ".repeat(Math.ceil(spare / 2));
}

function wrappedLine(line: string, width: number): string {
  const characters = [...line];
  const isBlank = (index: number): boolean => characters[index] === " " || characters[index] === "\t";
  const pieces: string[] = [];
  let start = 0;
  while (characters.length - start > width) {
    let end = start + width;
    while (end > start && (!isBlank(end) || isBlank(end - 1))) end--;
    if (end === start) end += width;
    pieces.push(characters.slice(start, end).join(""));
    start = end;
    while (isBlank(start)) start++;
  }
  if (start < characters.length) pieces.push(characters.slice(start).join(""));
  return pieces.join("\n");
}

/** Breaks lines longer than `width` code points at blanks, or within a word that is longer itself. */
export function wrapped(text: string, width: number): string {
  return text.replace(/[^\n\r]+/g, (line) => wrappedLine(line, width));
}

/** The items of comma-separated text, trimmed, without any empty ones at the end. */
export function splitAtCommas(text: string): string[] {
  const items = text.split(",").map((item) => item.trim());
  while (items.at(-1) === "") items.pop();
  return items;
}

/** The value of JSON text, or `otherwise` if it is not JSON. */
export function decodeJson(text: string, otherwise?: unknown): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return otherwise;
  }
}
