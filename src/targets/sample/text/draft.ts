import type { Pattern } from "../../../languages/pattern/index.js";
import { type CharacterSet, isAnchored, type Node, type Repeat } from "../../../runtime/pattern/tree.js";
import type { Choices } from "../basis/choices.js";
import { isReadable, membershipOf, membersOf } from "./alphabet.js";
import { treeOf } from "./trees.js";
import { wordOf } from "./words.js";

/** A set's members, and how many of the first are plain enough for readable text. */
interface Palette {
  readonly members: readonly string[];
  readonly plain: number;
  /** Spells a word in the set's case, if it has all the letters. */
  readonly spell: ((word: string) => string) | undefined;
}

interface Pen {
  readonly wild: boolean;
  readonly captures: Map<number | string, string>;
}

const everyLetter = "abcdefghijklmnopqrstuvwxyz";

/** Writes texts along the structure of one pattern. They read well, but heed no lookaround and no length. */
export class Drafter {
  readonly #tree: Node;
  readonly #flags: string;
  readonly #lastCode: number;
  readonly #palettes = new Map<CharacterSet, Palette>();

  constructor(pattern: Pattern, lastCode: number) {
    const { tree, flags } = treeOf(pattern);
    this.#tree = tree;
    this.#flags = flags;
    this.#lastCode = lastCode;
  }

  /** A text. `wild` draws on all of each set, and on longer repeats. */
  write(choices: Choices, wild: boolean): string {
    const text = this.#write(this.#tree, choices.part("match"), { wild, captures: new Map() });
    // The search cuts off an ending that the pattern has no room for, but it could not move a match to the start.
    return isAnchored(this.#tree) || !choices.chance(0.7) ? text : wordOf(choices) + text;
  }

  #paletteOf(set: CharacterSet): Palette {
    let palette = this.#palettes.get(set);
    if (!palette) {
      const has = membershipOf(set, this.#flags);
      const members = membersOf(set, has, this.#lastCode);
      const tiers = [/[a-z\d]/, /[A-Z\d]/, /[ -~]/].map((tier) => members.filter((member) => tier.test(member)));
      const lettered = tiers[0]?.some((member) => member >= "a");
      const plain = tiers.slice(lettered ? 0 : 1).find(({ length }) => length > 0) ?? members.filter(isReadable);
      const spell = [String, (word: string) => word.toUpperCase()].find((form) => [...form(everyLetter)].every(has));
      palette = { members: [...new Set([...plain, ...members])], plain: spell ? 26 : plain.length, spell };
      if (spell) palette = { ...palette, members: [...new Set([...spell(everyLetter), ...palette.members])] };
      this.#palettes.set(set, palette);
    }
    return palette;
  }

  #repeat({ body, min, max }: Repeat, choices: Choices, pen: Pen): string {
    const spell = body.kind === "set" && max >= 3 && min < max ? this.#paletteOf(body).spell : undefined;
    if (spell && choices.chance(pen.wild ? 0.2 : 1)) {
      let text = wordOf(choices, min, max);
      while (text.length < min) text += wordOf(choices);
      return spell(text.slice(0, max));
    }
    const usual = body.kind === "set" ? 3 : 2;
    const rounds = choices.count(min, Math.min(max, min + 100), (random) => {
      if (pen.wild) return min + random.between(0, random.chance(0.1) ? 5 * usual : usual);
      return random.between(max > 1 && body.kind === "set" ? Math.max(min, 1) : min, Math.min(max, min + usual));
    });
    return Array.from({ length: rounds }, (_, index) => this.#write(body, choices.item(index), pen)).join("");
  }

  #sequence(items: readonly Node[], choices: Choices, pen: Pen): string {
    const pieces = items.map((item, index) => this.#write(item, choices.part(String(index)), pen));
    for (const [index, item] of items.entries()) {
      // In `[A-Z][a-z]+`, the word should start at the first set, not after it.
      const [next, word = ""] = [items[index + 1], pieces[index + 1]];
      if (pen.wild || item.kind !== "set" || next?.kind !== "repeat" || next.body.kind !== "set") continue;
      const { spell } = this.#paletteOf(item);
      if (spell && word.length > next.min && /^[a-z]+$/i.test(word) && this.#paletteOf(next.body).spell) {
        pieces.splice(index, 2, spell(word.charAt(0).toLowerCase()), word.slice(1));
      }
    }
    return pieces.join("");
  }

  #write(node: Node, choices: Choices, pen: Pen): string {
    switch (node.kind) {
      case "set": {
        const { members, plain } = this.#paletteOf(node);
        if (members.length < 2) return members[0] ?? "";
        const reach = pen.wild || plain === 0 ? members.length : plain;
        return members[choices.number(members.length - 1, (random) => random.between(0, reach - 1))] as string;
      }
      case "sequence":
        return this.#sequence(node.items, choices, pen);
      case "choice":
        return this.#write(choices.pick(node.items), choices, pen);
      case "repeat":
        return this.#repeat(node, choices, pen);
      case "capture": {
        const text = this.#write(node.body, choices, pen);
        pen.captures.set(node.number, text).set(node.name ?? node.number, text);
        return text;
      }
      case "reference":
        return pen.captures.get(node.target) ?? "";
      case "atomic":
        return this.#write(node.body, choices, pen);
      default:
        return "";
    }
  }
}
