import { readOne } from "../../input/index.js";

/** The rules that one word names: `A`, `A,B`, `A=key,value`, or a JSON5 list as a schema would have it. */
export function readRules(text: string): unknown[] {
  if (/^\s*\[/.test(text)) return readOne({ text, name: "<rules>" }).value as unknown[];
  // After `=` the commas part a rule's arguments, so that rule is the last.
  const [names = "", list] = text.split(/=(.*)/s);
  const rules = names.split(",").map((name) => name.trim());
  return list === undefined ? rules : [...rules.slice(0, -1), `${rules.at(-1)}=${list}`];
}
