import { pluralCategory } from "./grammar.js";

/** A placeholder's value: its words, and the number that they stand for. */
export interface Filling {
  readonly text: string;
  readonly count: number;
}

/** The index just past the brace that closes the one before `start`, or 0. */
function endOfBraces(template: string, start: number): number {
  for (let index = start, depth = 1; index < template.length; index++) {
    if (template[index] === "{") depth++;
    else if (template[index] === "}" && --depth === 0) return index + 1;
  }
  return 0;
}

/** Reads `one {…} other {…}}` from `start`. Gives nothing if it is malformed. */
function readChoices(template: string, start: number): { choices: Map<string, string>; end: number } | undefined {
  const next = /\s*(?:(=?\w+)\s*\{|\})/y;
  const choices = new Map<string, string>();
  next.lastIndex = start;
  for (let found = next.exec(template); found; found = next.exec(template)) {
    if (found[1] === undefined) return choices.has("other") ? { choices, end: next.lastIndex } : undefined;
    const end = endOfBraces(template, next.lastIndex);
    if (end === 0) break;
    choices.set(found[1], template.slice(next.lastIndex, end - 1));
    next.lastIndex = end;
  }
  return undefined;
}

function choose(choices: ReadonlyMap<string, string>, kind: string, filling: Filling, language: string): string {
  const type = kind === "plural" ? "cardinal" : "ordinal";
  const other = choices.get("other") as string;
  if (kind === "select") return choices.get(filling.text) ?? other;
  return choices.get(`=${filling.count}`) ?? choices.get(pluralCategory(language, filling.count, type)) ?? other;
}

/**
 * Fills in `{name}`, and ICU's `{name, plural, …}`, `selectordinal` and `select`, in whose choices `#` is the
 * value. Other braces are text, and so is whatever a value holds.
 */
export function fillTemplate(
  template: string,
  language: string,
  fillingOf: (name: string) => Filling | undefined,
  chosen = "#",
): string {
  const placeholder = /#|\{(\w+)(?:\}|,\s*(plural|selectordinal|select)\s*,)/g;
  let [text, done] = ["", 0];
  for (let found = placeholder.exec(template); found; found = placeholder.exec(template)) {
    const [, name, kind] = found;
    const filling = name === undefined ? undefined : fillingOf(name);
    let words = name === undefined ? chosen : filling?.text;
    if (filling && kind) {
      const read = readChoices(template, placeholder.lastIndex);
      if (!read) continue;
      words = fillTemplate(choose(read.choices, kind, filling, language), language, fillingOf, filling.text);
      placeholder.lastIndex = read.end;
    }
    if (words === undefined) continue;
    text += template.slice(done, found.index) + words;
    done = placeholder.lastIndex;
  }
  return text + template.slice(done);
}
