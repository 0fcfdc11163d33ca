import { anyCharacter, type CharacterSet, isAnchored, type Node } from "../../../runtime/pattern/tree.js";
import type { Random } from "../basis/random.js";
import type { Lengths } from "../basis/ranges.js";
import { Alphabet, isReadable, type Membership, membershipOf } from "./alphabet.js";
import { type CharacterClass, Language, type State } from "./language.js";
import { endlessWords } from "./words.js";

/** A pattern that a text must match, or must not. */
export interface TextRule {
  readonly tree: Node;
  readonly flags: string;
  readonly negated: boolean;
  /** A set in the tree whose members only this test knows. */
  readonly special?: readonly [CharacterSet, Membership];
}

/** The text to come as close to as the rules allow. */
export interface Wish {
  readonly characters: readonly string[];
  readonly lengths: Lengths;
  /** Varies what is added to the wish. Without it, that is always the first character that fits. */
  readonly random?: Random | undefined;
}

interface Position {
  readonly state: State;
  readonly previous: CharacterClass;
  readonly options: Iterator<string>;
}

/** How much longer than it seems to need a text may get. */
const slack = 64;
const spareSteps = 20_000;

/** Finds texts that meet several rules at once, by a search in depth that tries the wished-for character first. */
export class TextSearch {
  readonly #language: Language;
  readonly #alphabet: Alphabet;
  readonly #start: State;
  readonly #distinct: boolean;
  readonly #lastCode: number;

  /** `distinct` forbids a character to come twice. */
  constructor(rules: readonly TextRule[], distinct: boolean, lastCode: number) {
    const any = anyCharacter();
    const sets = new Map<CharacterSet, Membership>([[any, () => true]]);
    const behind = new Set<CharacterSet>();
    const gather = (node: Node, rule: TextRule): void => {
      if (node.kind === "set")
        sets.set(node, node === rule.special?.[0] ? rule.special[1] : membershipOf(node, rule.flags));
      if (node.kind === "look" && node.behind && node.body.kind === "set") behind.add(node.body);
      const inner =
        "items" in node ? node.items : "body" in node ? [node.body] : "meaning" in node ? [node.meaning] : [];
      for (const part of inner) gather(part, rule);
    };
    const language = new Language(any);
    const states = rules.map((rule) => {
      gather(rule.tree, rule);
      const found = language.containing(rule.tree, isAnchored(rule.tree));
      return rule.negated ? language.not(found) : found;
    });
    this.#language = language;
    this.#alphabet = new Alphabet(sets, behind, lastCode);
    this.#start = language.join("and", states);
    this.#distinct = distinct;
    this.#lastCode = lastCode;
  }

  /** The length of the shortest text, or less. */
  get least(): number {
    return this.#start.least;
  }

  #mayEnd(state: State, previous: CharacterClass): boolean {
    return this.#language.step(state, previous, this.#alphabet.edge) === this.#language.all;
  }

  /** The characters to try next, the best first. `pads` while the text is still too short. */
  *#options(
    state: State,
    previous: CharacterClass,
    liked: string | undefined,
    pads: boolean,
    random?: Random,
  ): Generator<string> {
    if (liked !== undefined)
      yield* new Set([liked, liked.toLowerCase(), liked.toUpperCase()].filter((one) => one.length === liked.length));
    const open = this.#alphabet.classes.flatMap((letters) => {
      const next = this.#language.step(state, previous, letters);
      if (next === this.#language.none) return [];
      const [first = ""] = letters.members;
      // A character that changes nothing comes last, even after those that are unfit to read.
      const away = this.#mayEnd(next, letters.passed) ? 0 : next.distance + (next === state ? 1e9 : 1);
      const plainness = /[a-z\d]/i.test(first) ? (random?.between(0, 1) ?? 0) : 2;
      return [{ letters, cost: (isReadable(first) ? 0 : 1e9) + (pads ? 0 : 4 * away) + plainness }];
    });
    for (const { letters } of open.sort((one, other) => one.cost - other.cost)) {
      const { members } = letters;
      const plain = members.filter((member) => /[a-z\d]/.test(member)).length || members.filter(isReadable).length;
      const first = random?.between(0, Math.min(plain || members.length, 26) - 1) ?? 0;
      yield members[first] as string;
      if (this.#distinct) yield* members;
    }
  }

  /** A text, or `undefined` if none was found. `spend` is told how many steps the search took. */
  find({ characters, lengths, random }: Wish, spend: (steps: number) => void): string | undefined {
    const { min, allows } = lengths;
    const max = Math.min(lengths.max, Math.max(min, characters.length) + this.#start.distance + slack);
    const filler = random && endlessWords(random);
    const text: string[] = [];
    const used = new Set<string>();
    const path: Position[] = [];
    const hopeless = new Set<string>();
    const keyOf = (state: State, previous: CharacterClass, length: number): string =>
      `${state.id} ${previous.id} ${length}`;
    const isWhole = ({ state, previous }: Position): boolean => allows(text.length) && this.#mayEnd(state, previous);
    const enter = (state: State, previous: CharacterClass): void => {
      const { length } = text;
      const pads = length + state.distance < min;
      let liked = characters[length] ?? (pads ? filler?.next().value : undefined);
      // Words that are cut short should not end in a space.
      if (liked === " " && length + 1 === (length < characters.length ? max : min)) liked = undefined;
      path.push({ state, previous, options: this.#options(state, previous, liked, pads, random) });
    };

    enter(this.#start, this.#alphabet.edge);
    let steps = 0;
    for (let here = path.at(-1); here && steps++ < 8 * min + spareSteps; here = path.at(-1)) {
      const isDone = text.length >= characters.length && isWhole(here);
      const character: string | undefined = isDone || text.length === max ? undefined : here.options.next().value;
      if (character === undefined) {
        if (isWhole(here)) {
          spend(steps);
          return text.join("");
        }
        hopeless.add(keyOf(here.state, here.previous, text.length));
        path.pop();
        used.delete(text.pop() ?? "");
      } else if ((character.codePointAt(0) as number) <= this.#lastCode && !used.has(character)) {
        const letters = this.#alphabet.classOf(character);
        const state = this.#language.step(here.state, here.previous, letters);
        const length = text.length + 1;
        const fits = length + state.least <= max && length + state.most >= min;
        if (!fits || (hopeless.size > 0 && hopeless.has(keyOf(state, letters.passed, length)))) continue;
        text.push(character);
        if (this.#distinct) used.add(character);
        enter(state, letters.passed);
      }
    }
    spend(steps);
    return undefined;
  }
}
