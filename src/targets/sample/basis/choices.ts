import type { Random } from "./random.js";

/** The choices that made a value. Smaller numbers and fewer items always mean a simpler value. */
export interface Trace {
  readonly numbers: readonly bigint[];
  readonly items: readonly Trace[];
  readonly parts: ReadonlyMap<string, Trace>;
  /** What was being built, so that a recursive value can shrink to one of its own parts. */
  readonly purpose?: object | undefined;
}

/** The trace of the simplest value. */
export const blankTrace: Trace = { numbers: [], items: [], parts: new Map() };

/**
 * Where a value's choices come from: chance, or an earlier trace. Either way they are recorded. What is likely is
 * decided only by the `roll` functions, so the same choices always mean the same value, and shrinking a value is
 * building it again from smaller ones.
 */
export class Choices {
  readonly #origin: Random | Trace;
  #numbers: bigint[] = [];
  #items: Choices[] = [];
  #parts: Map<string, Choices> | undefined;
  purpose: object | undefined;

  constructor(origin: Random | Trace) {
    this.#origin = origin;
  }

  /** Whether the choices come from a trace, so that trying again would change nothing. */
  get replays(): boolean {
    return "numbers" in this.#origin;
  }

  get trace(): Trace {
    return {
      numbers: this.#numbers,
      items: Array.from(this.#items, (item) => item?.trace ?? blankTrace),
      parts: new Map([...(this.#parts ?? [])].map(([name, part]) => [name, part.trace])),
      purpose: this.purpose,
    };
  }

  /** Forgets a failed attempt. */
  restart(): void {
    this.#numbers = [];
    this.#items = [];
    this.#parts = undefined;
  }

  /** A number from 0 to `max`. */
  large(max: bigint, roll: (random: Random) => bigint): bigint {
    const origin = this.#origin;
    const wanted = "numbers" in origin ? (origin.numbers[this.#numbers.length] ?? 0n) : roll(origin);
    const number = wanted > max ? max : wanted < 0n ? 0n : wanted;
    this.#numbers.push(number);
    return number;
  }

  /** A small number from 0 to `max`; by default, each is as likely. */
  number(max: number, roll = (random: Random): number => random.between(0, max)): number {
    return Number(this.large(BigInt(max), (random) => BigInt(roll(random))));
  }

  /** True with the given probability. False is simpler. */
  chance(probability: number): boolean {
    return this.number(1, (random) => Number(random.chance(probability))) === 1;
  }

  /** One of some options, the first being the simplest. */
  pick<Option>(options: readonly Option[], weights?: readonly number[]): Option {
    return options[this.number(options.length - 1, weights && ((random) => random.weighted(weights)))] as Option;
  }

  /** The number of items, from `min` to `max`. Shrinking can drop any one of them. */
  count(min: number, max: number, roll: (random: Random) => number): number {
    const origin = this.#origin;
    return Math.min(Math.max("numbers" in origin ? origin.items.length : roll(origin), min), max);
  }

  /** The choices of one item, in place of any earlier ones. */
  item(index: number): Choices {
    const origin = this.#origin;
    const item = new Choices("numbers" in origin ? (origin.items[index] ?? blankTrace) : origin);
    this.#items[index] = item;
    return item;
  }

  /** The choices of a named part, which stay its own whatever becomes of the other parts. */
  part(name: string): Choices {
    const origin = this.#origin;
    const part = new Choices("numbers" in origin ? (origin.parts.get(name) ?? blankTrace) : origin);
    this.#parts ??= new Map();
    this.#parts.set(name, part);
    return part;
  }
}
