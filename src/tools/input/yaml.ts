import { createRequire } from "node:module";
import type * as Yaml from "yaml";
import { excerpt, Refusal } from "./input-error.js";
import { limits, tooDeep } from "./limits.js";
import { needRoomFor, watchMemory } from "./memory.js";
import type { Item } from "./yaml-items.js";
import { parseSimpleYaml } from "./yaml-simple.js";
import { isKnownTag, YamlConverter } from "./yaml-values.js";

/** What to do with a tag that is not of the core schema, such as `!Ref`. */
export type YamlTags = "refuse" | "ignore";

/** Bytes of heap that the library takes to compose a token that it has parsed. It cannot be stopped meanwhile. */
const composingCost = 230;

let library: typeof Yaml | undefined;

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
const noBreakSpace = /[\u00A0\u2007\u202F]/;

/** Where plain text has a no-break space in place of syntax, or -1. After `key: `, no other key or item can start. */
function pastedSpaceIn(text: string, followsKey: boolean): number {
  if (!noBreakSpace.test(text)) return -1;
  // French puts a space before a colon too, and then it is prose.
  const syntax = followsKey ? /^\s|\n(?:-|[\w-]+:)?[^\S \t\n]/ : /^(?:-|.*?\S:)?[^\S \t\n]|\n(?:-|[\w-]+:)?[^\S \t\n]/;
  const match = syntax.exec(text);
  return match && noBreakSpace.test(match[0].slice(-1)) ? match.index + match[0].length - 1 : -1;
}

/** YAML as the library wants it, with the same lines and columns. Joined files have a mark at the start of a line. */
export const normalizeYaml = (text: string): string => text.replace(/\r\n?/g, "\n").replace(/\n\uFEFF+/g, "\n");

/** Lists grow with room to spare, which in a long collection is most of what the library holds for each member. */
function trimFinishedMember(open: Yaml.CST.Token | undefined): void {
  if (open === undefined || !("items" in open) || open.items.length < 100) return;
  const index = open.items.length - 3;
  const member = open.items[index] as Yaml.CST.CollectionItem;
  member.start = member.start.slice();
  if (member.sep) member.sep = member.sep.slice();
  if (open.type !== "flow-collection" || open.start.source !== "[") return;
  // In a list, the library holds a value as a key until the end. It then deletes the keys, which makes objects larger.
  const { start, key, sep, value } = member;
  if (key && !value && sep?.length === 0 && start.every(({ type }) => type !== "explicit-key-ind")) {
    open.items[index] = { start, value: key };
  }
}

function* tokensOf(yaml: typeof Yaml, text: string): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  let isPlain = false;
  const step = watchMemory();
  let followsKey = false;
  let tokens = 0;
  let faults = 0;

  function* handOver(token: Yaml.CST.Token): Generator<Yaml.CST.Token> {
    if (token.type !== "document") return yield token;
    if (tokens > 1000) needRoomFor(tokens * composingCost);
    [tokens, faults] = [0, 0];
    yield token;
    // The document has been composed, and its tokens would otherwise stay in memory while it is converted.
    delete token.value;
  }

  for (const lexeme of new yaml.Lexer().lex(text)) {
    const offset = parser.offset;
    const pasted = isPlain ? pastedSpaceIn(lexeme, followsKey) : -1;
    step();
    if (pasted >= 0)
      throw new Refusal("A no-break space is text in YAML. Use a plain space, or quotes", offset + pasted);
    // Spaces, anchors and tags may stand between a key and its value.
    if (lexeme !== yaml.CST.SCALAR && !/^[ \t&!]/.test(lexeme)) followsKey = lexeme === ":";
    isPlain = lexeme === yaml.CST.SCALAR && parser.stack.at(-1)?.type !== "block-scalar";
    for (const token of parser.next(lexeme)) {
      // In YAML 1.1, `no` is false and `010` is eight.
      if (token.type === "directive" && /^%YAML\s+1\.[01]\b/.test(token.source)) {
        throw new Refusal("Only YAML 1.2 is read, and older versions give values other meanings", token.offset);
      }
      // Only the first fault of a document is reported, and each one costs the library a stack trace.
      if (token.type !== "error" || ++faults === 1) yield* handOver(token);
    }
    if (lexeme.charAt(0) > " " && ++tokens > limits.yamlTokens) {
      const limit = limits.yamlTokens.toLocaleString("en");
      throw new Refusal(`This document has more than the limit of ${limit} tokens`, offset);
    }
    trimFinishedMember(parser.stack.at(-1));
    // Besides the open collections, the stack holds the document and a scalar.
    if (parser.stack.length > limits.yamlDepth + 2) throw tooDeep(limits.yamlDepth, offset);
  }
  for (const token of parser.end()) yield* handOver(token);
}

/** The library makes an error for every fault, and most of the cost of one is its stack trace. */
function* withoutStackTraces<Value>(values: Iterator<Value>): Generator<Value> {
  for (;;) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    let next: IteratorResult<Value>;
    try {
      next = values.next();
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
    if (next.done) return;
    yield next.value;
  }
}

function refusalFor({ code, message, pos: [start, end] }: Yaml.YAMLError, text: string, tags?: YamlTags): Refusal {
  if (tagFaults.has(code)) {
    const tag = text.slice(start, end);
    const advice =
      tags === "refuse" && !isKnownTag(tag) ? ". To read the value without it, use --yaml-tags ignore" : "";
    return new Refusal(`The tag ${excerpt(tag)} is unknown or does not fit its value${advice}`, start);
  }
  if (text.startsWith("```", start)) return new Refusal("Expected a value, found a Markdown code fence", start);
  // The library quotes the input after a colon.
  return new Refusal(excerpt(message.replace(/(?<=\w): .*/s, ""), 100), start);
}

/**
 * The documents of normalized YAML, leaving out empty ones. A fault in one document is given in its place; one that
 * ends the reading is thrown.
 */
export function* parseYaml(text: string, tags?: YamlTags): Generator<Item | Refusal> {
  const control = text.search(controlCharacter);
  if (control >= 0) throw new Refusal("A control character must be written as an escape, in double quotes", control);
  const simple = parseSimpleYaml(text);
  if (simple) yield simple;
  else yield* parseAnyYaml(text, tags);
}

/** Does the work of `parseYaml` with the library. */
export function* parseAnyYaml(text: string, tags?: YamlTags): Generator<Item | Refusal> {
  // Loaded here because most runs read no YAML, and with `require` because `readOne` cannot wait.
  library ??= createRequire(import.meta.url)("yaml") as typeof Yaml;
  const converter = new YamlConverter(library);
  const isFault = ({ code, pos }: Yaml.YAMLError): boolean =>
    tagFaults.has(code) && (tags !== "ignore" || isKnownTag(text.slice(...pos)));
  const documents = new library.Composer(options).compose(tokensOf(library, text), true, text.length);
  for (const { contents, errors, warnings } of withoutStackTraces(documents)) {
    const fault = errors[0] ?? warnings.find(isFault);
    try {
      if (fault) throw refusalFor(fault, text, tags);
      if (contents && (contents.range[0] < contents.range[1] || contents.tag)) yield converter.convert(contents);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      yield error;
    }
  }
}
