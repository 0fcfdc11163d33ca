import { createRequire } from "node:module";
import type * as Toml from "toml-eslint-parser";
import { excerpt, Refusal } from "./input-error.js";
import { screenToml } from "./toml-screen.js";
import { convertToml, type TomlPlace } from "./toml-values.js";

function refusalFor({ message, index }: Toml.ParseError, text: string): Refusal {
  if (text.startsWith("```", index)) return new Refusal("Expected a key, found a Markdown code fence", index);
  if (text[index] === "\u00A0") return new Refusal("A no-break space is not a space in TOML. Use a plain one", index);
  if (message.includes("escape sequence")) {
    return new Refusal(`${message}. Double the backslash, or use single quotes`, index);
  }
  return new Refusal(excerpt(message, 100), index);
}

/** The table that a TOML file holds, with the places of its values. The first fault is thrown. */
export function parseToml(text: string): TomlPlace {
  screenToml(text);
  // Loaded here because most runs read no TOML, and with `require` because `readOne` cannot wait.
  const toml: typeof Toml = createRequire(import.meta.url)("toml-eslint-parser");
  try {
    return convertToml(toml.parseTOML(text, { tomlVersion: "1.1" }));
  } catch (error) {
    throw error instanceof toml.ParseError ? refusalFor(error, text) : error;
  }
}
