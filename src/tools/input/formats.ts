import { extname } from "node:path";
import { limits } from "./limits.js";

/** The names of the formats, as an option would take them. */
export const formats = ["json", "json5", "jsonl", "yaml", "toml"] as const;

/** One of `formats`. */
export type Format = (typeof formats)[number];

const formatsByExtension: Readonly<Record<string, Format>> = {
  ".json": "json",
  ".json5": "json5",
  ".jsonc": "json5",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".toml": "toml",
  ".yaml": "yaml",
  ".yml": "yaml",
};

/** The format that a file's extension names, in any case. */
export function formatOfName(name: string): Format | undefined {
  return formatsByExtension[extname(name).toLowerCase()];
}

function isJson(line: string | undefined): boolean {
  try {
    JSON.parse(line ?? "");
    return true;
  } catch {
    return false;
  }
}

/** A comment, a directive, `---`, a list item, `? key`, an anchor, a tag or a block of text. */
const yamlMark = /^(?:#|%YAML|%TAG|---|[-?](?:\s|$)|[&!]\S|[|>][-+\d]*(?:\s|$))/;
/** A quoted key, or a plain one that does not start as a JSON5 container or comment does, and its colon. */
const yamlKey =
  /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|(?![{["']|(?:[-+.\w]+\s+)?\/[/*]).+?|\/\*[^\s:]*)[ \t]*:(?:\s|\xC2\xA0|$)/;
const linesNeeded = 3;

/**
 * Tells the format of unnamed input from its first lines. JSON, JSON5 and JSON Lines agree on every text that two of
 * them accept. YAML would give broken JSON a meaning, so it is chosen only for text that does not start like JSON.
 */
export class FormatDetector {
  readonly #lines: string[] = [];
  #partial = "";
  #bytes = 0;

  /** Takes the next chunk of UTF-8, and gives the format as soon as it is known: after the last chunk at the latest. */
  push(chunk: Buffer, last: boolean): Format | undefined {
    this.#bytes += chunk.length;
    const pieces = chunk.toString("latin1").split(/[\r\n]/);
    pieces[0] = this.#partial + pieces[0];
    this.#partial = last ? "" : (pieces.pop() ?? "");
    const known = this.#lines.length;
    for (const piece of pieces) {
      const line = piece.replace(/^(?:\xEF\xBB\xBF)+/, "").trim();
      if (line !== "" && this.#lines.push(line) >= linesNeeded) break;
    }

    const [first = "", second, third] = this.#lines;
    if (known === 0 && first.length <= limits.lineBytes && isJson(first)) return "jsonl";
    if (third === undefined && !last && this.#bytes <= limits.lineBytes) return undefined;
    // Two values in a row cannot be parts of one, so it is JSON Lines with a bad first line.
    if (isJson(second) && isJson(third) && second?.startsWith("{")) return "jsonl";
    return yamlMark.test(first) || yamlKey.test(first.slice(0, 1024)) ? "yaml" : "json5";
  }
}
