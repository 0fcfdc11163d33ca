import type { Clauses } from "./written.js";
import { clauseOf, isHash, isNote, read } from "./written.js";

/** The keys of a hash that something reads, or `"all"` if it may read any. */
export type Needed = readonly string[] | "all";

const together = (parts: readonly Needed[]): Needed => (parts.includes("all") ? "all" : parts.flat());

const namesIn = (argument: unknown): string[] => [argument].flat(3).map(String);

// Text is matched too, so that a `$_` inside it is passed over.
const topics = /\$_\s*\[\s*(?:'([^'\\]*)'|"([^"\\$]*)")\s*\]|(\$_|\$\{_\})|'(?:[^'\\]|\\.)*'/gs;

function ofExpression(expression: unknown): Needed {
  if (typeof expression !== "string") return "all";
  const uses = [...expression.matchAll(topics)];
  if (uses.some(([, , , whole]) => whole)) return "all";
  return uses.flatMap(([, single, double]) => single ?? double ?? []);
}

function ofPart(part: unknown): Needed {
  if (typeof part === "string") return ofExpression(part);
  if (isHash(part)) return ofSet(part);
  if (!Array.isArray(part)) return [];
  const [head, clauses] = read(part);
  return /^hash\*?$/.test(head) ? ofSet(clauses) : "all";
}

const ofSet = (clauses: Clauses): Needed => together(Object.keys(clauses).map((name) => neededBy(name, clauses)));

/** The clauses that say nothing about any one key, and mean the same with fewer. */
const indifferent =
  /^(?:req|forbidden|ok|of|re_keys|max_len|uniq|(?:check_)?each_\w+|(?:allowed|forbidden)_keys(?:_re)?)$/;

function ofArgument(clause: string, argument: unknown): Needed {
  if (clause === "check") return ofExpression(argument);
  if (clause === "clset") return ofPart(argument);
  if (clause === "default") return isHash(argument) ? Object.keys(argument) : [];
  if (clause === "keys") return isHash(argument) ? Object.keys(argument) : "all";
  if (/^(?:req|choose)_(?:all|one)?_?(?:keys?)?$|^(?:req_)?dep_(?:any|all)$/.test(clause)) return namesIn(argument);
  if (!Array.isArray(argument)) return "all";
  if (clause === "if") return together(argument.map(ofPart));
  if (clause === "clause") return ofSet({ [String(argument[0])]: argument[1] });
  return /^(?:req|choose)_some(?:_keys)?$/.test(clause) ? namesIn(argument[2]) : "all";
}

/** The keys that one entry of a hash's clause set needs. A clause that is not known here may need any. */
export function neededBy(name: string, clauses: Clauses): Needed {
  const [clause, value] = [clauseOf(name), clauses[name]];
  if (value === undefined) return [];
  if (name.endsWith(".err_path")) return namesIn(value).slice(0, 1);
  if (name === "check.needs") return namesIn(value);
  if (name.includes(".") || isNote(name) || indifferent.test(clause)) return [];
  if (name.endsWith("=") || clauses[`${name}.is_expr`]) return "all";
  const isList = /[|&]$/.test(name) || ["and", "or", "none"].includes(clauses[`${name}.op`] as string);
  const given = isList && Array.isArray(value) ? value : [value];
  const isDeclared = clause === "check" && clauses["check.needs"] !== undefined;
  return together(given.map((one) => (isDeclared && typeof one === "function" ? [] : ofArgument(clause, one))));
}
