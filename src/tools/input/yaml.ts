import { createRequire } from "node:module";
import type * as Yaml from "yaml";
import type { Place } from "./document.js";
import { excerpt, Refusal } from "./input-error.js";
import { limits, tooDeep } from "./limits.js";
import { YamlConverter } from "./yaml-values.js";

const options: Yaml.ParseOptions & Yaml.DocumentOptions & Yaml.SchemaOptions = {
  schema: "core",
  resolveKnownTags: false,
  // The converter does these two.
  merge: false,
  uniqueKeys: false,
  // The core schema allows `!!float 1`, which the library does not.
  customTags: [{ tag: "tag:yaml.org,2002:float", default: true, test: /^[-+]?\d+$/, resolve: Number }],
};

/** The library only warns of these, and goes on as if the tag were not there. */
const tagFaults = new Set<Yaml.ErrorCode>(["TAG_RESOLVE_FAILED", "BAD_COLLECTION_TYPE"]);

/** YAML forbids these outside escapes, but the library would keep them as text. */
const controlCharacter = /[^\t\n -\uFFFF]/;

/** Text pasted from a web page has these as indentation, or after `-` or a key, where they change the structure. */
const noBreakSpaceAsSyntax = /(?<=^-?|^[\w-]+:)\u00A0/m;

/** YAML as the library wants it, with the same lines and columns. Joined files have a mark at the start of a line. */
export const normalizeYaml = (text: string): string => text.replace(/\r\n?/g, "\n").replace(/\n\uFEFF+/g, "\n");

function* tokensOf(yaml: typeof Yaml, text: string): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  let isPlain = false;
  let tokens = 0;
  let faults = 0;
  for (const lexeme of new yaml.Lexer().lex(text)) {
    const offset = parser.offset;
    const pasted = isPlain && lexeme.includes("\u00A0") ? lexeme.search(noBreakSpaceAsSyntax) : -1;
    if (pasted >= 0)
      throw new Refusal("A no-break space is text in YAML. Use a plain space, or quotes", offset + pasted);
    isPlain = lexeme === yaml.CST.SCALAR && parser.stack.at(-1)?.type !== "block-scalar";
    for (const token of parser.next(lexeme)) {
      // In YAML 1.1, `no` is false and `010` is eight.
      if (token.type === "directive" && /^%YAML\s+1\.[01]\b/.test(token.source)) {
        throw new Refusal("Only YAML 1.2 is read, and older versions give values other meanings", token.offset);
      }
      if (token.type === "document") [tokens, faults] = [0, 0];
      // Only the first fault of a document is reported, and each one costs the library a stack trace.
      if (token.type !== "error" || ++faults === 1) yield token;
    }
    if (lexeme.charAt(0) > " " && ++tokens > limits.yamlTokens) {
      const limit = limits.yamlTokens.toLocaleString("en");
      throw new Refusal(`This document has more than the limit of ${limit} tokens`, offset);
    }
    // Besides the open collections, the stack holds the document and a scalar.
    if (parser.stack.length > limits.yamlDepth + 2) throw tooDeep(limits.yamlDepth, offset);
  }
  yield* parser.end();
}

function refusalFor({ code, message, pos: [start, end] }: Yaml.YAMLError, text: string): Refusal {
  if (tagFaults.has(code)) {
    return new Refusal(`The tag ${excerpt(text.slice(start, end))} is unknown or does not fit its value`, start);
  }
  if (text.startsWith("```", start)) return new Refusal("Expected a value, found a Markdown code fence", start);
  // The library quotes the input after a colon.
  return new Refusal(excerpt(message.replace(/(?<=\w): .*/s, ""), 100), start);
}

/**
 * The documents of normalized YAML, leaving out empty ones. A fault in one document is given in its place; one that
 * ends the reading is thrown.
 */
export function* parseYaml(text: string): Generator<(Place & { readonly value: unknown }) | Refusal> {
  const control = text.search(controlCharacter);
  if (control >= 0) throw new Refusal("A control character must be written as an escape, in double quotes", control);
  // Loaded here because most runs read no YAML, and with `require` because `readOne` cannot wait.
  const yaml: typeof Yaml = createRequire(import.meta.url)("yaml");
  const converter = new YamlConverter(yaml);
  for (const { contents, errors, warnings } of new yaml.Composer(options).compose(
    tokensOf(yaml, text),
    true,
    text.length,
  )) {
    const fault = errors[0] ?? warnings.find(({ code }) => tagFaults.has(code));
    try {
      if (fault) throw refusalFor(fault, text);
      if (contents && (contents.range[0] < contents.range[1] || contents.tag)) yield converter.convert(contents);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      yield error;
    }
  }
}
