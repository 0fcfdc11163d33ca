import { otherCases } from "./folding.js";
import { applyFlags, parse } from "./parser.js";
import { checkReferences } from "./perl-checks.js";
import { printTree } from "./printer.js";
import { isRegExpSource } from "./properties.js";
import { touches } from "./ranges.js";
import { PatternError, plainMode, Reader } from "./reader.js";
import { contains, type Node } from "./tree.js";

/** A pattern of either dialect, as a RegExp and as a tree. */
export interface Translation {
  readonly source: string;
  readonly flags: string;
  /** Absent where the pattern has a part that only the engine can match, such as a backreference. */
  readonly tree: Node | undefined;
  /** The flags under which the sources in the tree are read. */
  readonly treeFlags: string;
  /** Set on text in JavaScript's dialect, which has to work wherever the engine takes it. */
  readonly isScriptText?: true;
}

const longestPattern = 20_000;

function checkLength(text: string): void {
  if (text.length > longestPattern) throw new PatternError(`Longer than ${longestPattern} characters`);
}

const hasReference = (tree: Node): boolean => contains(tree, ({ kind }) => kind === "reference");

/** A reader at the pattern itself, inside `qr(…)flags` if the text has that form. */
function openPerl(text: string, ignoreCase: boolean): Reader {
  const mode = { ...plainMode, ignoreCase };
  const [, flags] = /^qr(?:\(.*\)|\/.*\/|\{(?![\d,]+\}).*\})([a-z]*)$/s.exec(text) ?? [];
  if (flags === undefined) return new Reader(text, 0, "perl", mode);
  const reader = new Reader(text.slice(0, -flags.length - 1), 3, "perl", mode);
  applyFlags(reader, flags, text.length);
  return reader;
}

const isAboutWords = (node: Node): boolean => "source" in node && /^\\[wb]$/i.test(node.source);

/** Whether the `i` flag would change what `node` itself matches. */
function mindsCase(node: Node): boolean {
  if (node.kind === "reference") return !node.ignoreCase;
  if (node.kind !== "set") return isAboutWords(node);
  if (node.unfolded) return false;
  const { ranges } = node;
  if (!ranges) return true;
  // A set and its complement mind alike, and these two are common enough to spare them the case tables.
  if (node.source === "[^\\n]" || node.source === "[\\s\\S]") return false;
  return otherCases(ranges, "unicode").some(([first, last]) => {
    for (let code = first; code <= last; code++) if (!touches(ranges, code)) return true;
    return false;
  });
}

/** Whether to write the pattern for the `i` flag, rather than with both cases of each letter. */
function takesCaseFlag(reader: Reader, tree: Node): boolean {
  const needed = contains(tree, (node) => {
    if (node.kind !== "reference" || !node.ignoreCase) return false;
    // Nothing but the flag makes a backreference ignore case. That it adds two letters to \w is let pass.
    if (!contains(tree, (part) => mindsCase(part) && !isAboutWords(part))) return true;
    return reader.unsupported("A backreference that ignores case, beside parts that mind it,", node.position);
  });
  if (needed) return true;
  const helps = contains(tree, (node) => node.kind === "set" && (node.unfolded ?? node.source) !== node.source);
  return helps && !contains(tree, mindsCase);
}

/** Reads text in Perl's dialect. Throws a `PatternError`. */
export function translatePerl(text: string, ignoreCase: boolean): Translation {
  checkLength(text);
  const reader = openPerl(text, ignoreCase);
  const tree = parse(reader);
  checkReferences(reader, tree);
  const folded = takesCaseFlag(reader, tree);
  const source = printTree(tree, folded);
  return { source, flags: folded ? "iu" : "u", tree: hasReference(tree) ? undefined : tree, treeFlags: "u" };
}

/** The tree of a RegExp. It is `opaque` if only the engine can match some part of it. */
export function parseRegExp(source: string, flags: string): { tree: Node; treeFlags: string; opaque: boolean } {
  checkLength(source);
  const dialect = flags.includes("v") ? "v" : flags.includes("u") ? "u" : "legacy";
  const ignoreCase = flags.includes("i");
  const mode = { ...plainMode, ignoreCase, multiline: flags.includes("m"), dotAll: flags.includes("s") };
  const reader = new Reader(source, 0, dialect, mode);
  const tree = parse(reader);
  const treeFlags = reader.needsFlags ? flags.replace(/[ms]/g, "") : reader.unicode ? "u" : "";
  return { tree, treeFlags, opaque: reader.opaque || hasReference(tree) };
}

/** Reads the source and flags of a RegExp, which keeps the meaning that it has in JavaScript. */
export function translateRegExp(source: string, flags: string): Translation {
  const { tree, treeFlags, opaque } = parseRegExp(source, flags);
  return { source, flags, tree: opaque ? undefined : tree, treeFlags };
}

/** Reads text in JavaScript's dialect: with the u flag if it is valid so, and otherwise without. */
export function translateScript(text: string, ignoreCase: boolean): Translation {
  checkLength(text);
  const flag = ["u", ""].find((flags) => isRegExpSource(text, flags));
  if (flag !== undefined) return { ...translateRegExp(text, ignoreCase ? `i${flag}` : flag), isScriptText: true };
  // Our parser names the place of most faults, which the engine does not.
  parseRegExp(text, "u");
  throw new PatternError("Not valid in JavaScript's dialect");
}
