import type { Pattern } from "../../../languages/pattern/index.js";
import { lastCodePoint } from "../../../runtime/pattern/ranges.js";
import { type CharacterSet, contains, type Node } from "../../../runtime/pattern/tree.js";
import { dataTypes } from "../../../vocabulary/data-types/index.js";
import type { ResolvedSchema } from "../../../vocabulary/definition/index.js";
import { argumentsNamed, type Fact, factsNamed } from "../basis/facts.js";
import { DeadEnd, figure, limits } from "../basis/limits.js";
import { Random } from "../basis/random.js";
import { type Lengths, lengthsOf, sideOf } from "../basis/ranges.js";
import type { Brief, Maker, Task } from "../basis/task.js";
import { awkwardCharacters, plainCharacters } from "../text/alphabet.js";
import { Drafter } from "../text/draft.js";
import { type TextRule, TextSearch } from "../text/search.js";
import { literalTree, sortingAfter, treeOf, whole } from "../text/trees.js";
import { phraseOf, topicOf, wordOf } from "../text/words.js";

/** A fact's argument as the text that its clause compares. */
function textOf({ type }: Fact, argument: unknown): string {
  const { view } = dataTypes[type];
  return typeof argument === "string" && type === "buf" ? argument : String(view ? view(argument as never) : argument);
}

/** What only a RegExp can tell is taken to match, so it cannot be used to rule a text out. */
const isInexact = (tree: Node): boolean =>
  contains(
    tree,
    (node) =>
      node.kind === "reference" ||
      node.kind === "atomic" ||
      (node.kind === "look" && node.behind && node.body.kind !== "set"),
  );

/** A fact about a text, as a pattern. */
function ruleOf(fact: Fact, { judge }: Brief): TextRule | undefined {
  const { name, argument, negated } = fact;
  const rule = (tree: Node, denied = negated): TextRule => ({ tree, flags: "u", negated: denied });
  const literal = (text: unknown): Node => literalTree(textOf(fact, text), fact.type === "cistr");
  if (name === "match") {
    const { tree, flags } = treeOf(argument as Pattern);
    return negated && isInexact(tree) ? undefined : { tree, flags, negated };
  }
  if (name === "has") return rule(literal(argument));
  if (name === "in" && negated)
    return rule(
      whole({
        kind: "choice",
        items: (argument as unknown[])
          .filter((one) => one !== null)
          .slice(0, 100)
          .map(literal),
      }),
    );
  if (sideOf(fact))
    return rule(sortingAfter(textOf(fact, argument), name === "min" || name === "xmax"), sideOf(fact) === "high");
  if (name !== "each_elem" && name !== "exists") return undefined;
  // That every character meets a schema is that none is found which fails it.
  const demands = [{ schema: argument as ResolvedSchema, negated: name === "each_elem" }];
  const set: CharacterSet = { kind: "set", source: "", ranges: undefined };
  const has = (character: string): boolean =>
    judge.accepts(demands, fact.type === "cistr" ? textOf(fact, character) : character, "lax");
  return { ...rule(set, negated === (name === "exists")), special: [set, has] };
}

const wildCharacters = [...plainCharacters, ...awkwardCharacters];

/** Text for where no pattern says what it looks like. */
function freeText(task: Task, { min, max }: Lengths): string {
  const { choices, wild, failures, taken } = task;
  if (!choices.chance(wild ? 0.2 : 1)) {
    const length = choices.count(0, Math.min(max, 100), (random) => Math.min(min, 20) + random.between(0, 10));
    return Array.from({ length }, (_, index) => choices.item(index).pick(wildCharacters)).join("");
  }
  const topic = topicOf(task.label);
  const crowded = failures > 4 || (taken?.size ?? 0) > 20;
  const suffix = choices.chance(Number(crowded)) ? String(choices.number(9999)) : "";
  if (topic && failures < 4) return topic(choices) + suffix;
  if (max < 3 || (suffix && max < 8))
    return Array.from({ length: max }, () => choices.pick([...plainCharacters.slice(0, suffix ? 36 : 26)])).join("");
  return (task.isKey || (min <= 8 && max < 16) ? wordOf(choices, min, max) : phraseOf(choices, 1, 2)) + suffix;
}

/** Spoils a text a little. */
function mistyped(text: string, { choices }: Task): string[] {
  const characters = [...text];
  const place = choices.number(characters.length);
  return characters.toSpliced(place, choices.number(1), ...choices.pick(["", "x", "X", "0", " ", "-", "!"]));
}

/** The maker of a `str`, a `cistr` or a `buf`. It drafts a text that reads well, then finds the nearest that is valid. */
export function textMaker(brief: Brief): Maker {
  const { type, facts, place } = brief;
  const lastCode = type === "buf" ? 0xff : lastCodePoint;
  const lengths = lengthsOf(facts, limits.textLength, "characters", place);
  const own = facts.filter(({ property }) => property === undefined);
  const rules = own.flatMap((fact) => ruleOf(fact, brief) ?? []);
  const search = new TextSearch(rules, factsNamed(facts, "uniq").length > 0, lastCode);
  if (search.least > limits.textLength && search.least < Infinity) {
    throw new DeadEnd(
      `it needs ${figure(search.least)} characters, and the limit is ${figure(limits.textLength)}`,
      place,
      true,
    );
  }
  const room = { ...lengths, min: search.least <= lengths.max ? Math.max(lengths.min, search.least) : lengths.min };
  const shortest = search.find({ characters: [], lengths: room }, () => {});
  if (shortest === undefined) throw new DeadEnd("no text was found that meets all its clauses together", place);

  const draftersOf = (negated: boolean): Drafter[] =>
    argumentsNamed<Pattern>(facts, "match", negated).map((pattern) => new Drafter(pattern, lastCode));
  const [drafters, forbidden] = [draftersOf(false), draftersOf(true)];
  const excluded = factsNamed(facts, "in", true).flatMap((fact) =>
    (fact.argument as unknown[]).filter((one) => one !== null).map((one) => textOf(fact, one)),
  );
  const styles = argumentsNamed<(task: Task) => string>(facts, "draft");
  const repeats = factsNamed(facts, "uniq", true).length > 0;

  function draft(task: Task): string[] {
    const { choices, wild, near } = task;
    if (near && forbidden.length > 0) return mistyped(choices.pick(forbidden).write(choices, false), task);
    if (near && excluded.length > 0) return mistyped(choices.pick(excluded), task);
    if (styles.length > 0 && !choices.chance(drafters.length > 0 && wild ? 0.8 : task.failures > 4 ? 0.5 : 0))
      return [...choices.pick(styles)(task)];
    // A key's name may say more than a loose pattern does.
    const topical = drafters.length > 0 && topicOf(task.label) && choices.chance(wild ? 0 : 1) && freeText(task, room);
    if (topical && search.find({ characters: [...topical], lengths: room }, () => {}) === topical) return [...topical];
    return [...(drafters.length > 0 ? choices.pick(drafters).write(choices, wild) : freeText(task, room))];
  }

  return (task) => {
    const { choices, wild, near } = task;
    const stretched = choices.chance(wild && lengths.capped && room.max <= 1000 ? 0.1 : 0);
    const seed = choices.number(0xffff, (random) => random.between(1, 0xffff));
    let characters = draft({ ...task, choices: choices.part("draft") });
    if (repeats) characters = [characters[0] ?? "a", characters[0] ?? "a", ...characters.slice(1)];
    const exact = near && lengths.edge !== undefined ? lengths.edge : stretched ? room.max : undefined;
    const random = seed === 0 ? undefined : new Random(seed);
    const within = (wanted: Lengths): string | undefined =>
      search.find({ characters, lengths: wanted, random }, (steps) => task.spend(steps / 10));
    const text =
      (exact === undefined ? undefined : within({ min: exact, max: exact, allows: (length) => length === exact })) ??
      within(room) ??
      shortest;
    return type === "buf" ? Uint8Array.from(text, (character) => character.charCodeAt(0)) : text;
  };
}
