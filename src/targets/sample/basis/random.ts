/** Seeded random numbers (SplitMix32). Only exact arithmetic is used, so every engine gives the same ones. */
export class Random {
  #state: number;

  constructor(seed: number | string) {
    this.#state = 0;
    for (const character of String(seed)) this.#state = this.#next() ^ (character.codePointAt(0) as number);
  }

  #next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (bits ^ (bits >>> 15)) >>> 0;
  }

  /** A whole number from `min` to `max`, which are less than 2^32 apart. */
  between(min: number, max: number): number {
    return min + Math.floor((this.#next() / 0x1_0000_0000) * (max - min + 1));
  }

  /** True with the given probability. */
  chance(probability: number): boolean {
    return this.#next() < probability * 0x1_0000_0000;
  }

  /** A whole number from 0 to `max`, of any size. */
  upTo(max: bigint): bigint {
    let bits = BigInt(this.#next());
    for (let rest = max; rest > 0n; rest >>= 32n) bits = (bits << 32n) | BigInt(this.#next());
    return bits % (max + 1n);
  }

  /** An index, with a probability in proportion to its weight. */
  weighted(weights: readonly number[]): number {
    let rest = (this.#next() / 0x1_0000_0000) * weights.reduce((sum, weight) => sum + weight, 0);
    const index = weights.findIndex((weight) => {
      rest -= weight;
      return rest < 0;
    });
    return Math.max(index, 0);
  }
}
