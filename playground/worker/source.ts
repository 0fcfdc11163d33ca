import type { Path, Place } from "../../src/tools/input/document.js";
import { follow } from "../../src/tools/input/document.js";
import { Refusal } from "../../src/tools/input/input-error.js";
import { placeOfJson } from "../../src/tools/input/json-places.js";
import { scanJson } from "../../src/tools/input/json-scanner.js";
import { JsonTokens } from "../../src/tools/input/json-tokens.js";
import type { Problem } from "../shared/replies.js";

/** The text of an editor, read as JSON5. */
export class Source {
  readonly value: unknown;
  /** Set if the text cannot be read. */
  readonly fault: Problem | undefined;
  #root: Place | undefined;

  constructor(
    private readonly editor: Problem["editor"],
    private readonly text: string,
  ) {
    try {
      this.value = scanJson(text, "json5");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const from = error.offset ?? 0;
      const to = Math.min(from + 1, text.length);
      this.fault = { editor, severity: "error", from, to, path: "", message: error.message };
    }
  }

  /** A problem that covers the key and the value at `path`. Of a list or a hash, it covers only the first bracket. */
  problemAt(path: Path, severity: Problem["severity"], message: string): Problem {
    this.#root ??= placeOfJson(this.text, "json5");
    const tokens = new JsonTokens(this.text, "json5");
    tokens.offset = follow(this.#root, path, "value");
    if (!tokens.accept("{") && !tokens.accept("[")) tokens.scalar();
    const from = follow(this.#root, path, "key");
    return { editor: this.editor, severity, from, to: tokens.offset, path: "", message };
  }
}
