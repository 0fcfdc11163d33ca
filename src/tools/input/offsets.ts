/** A growing list of offsets or indexes. It is kept outside the heap, which the data may have nearly filled. */
export class Offsets {
  length = 0;
  #items = new Uint32Array(16);

  get(index: number): number {
    return this.#items[index] ?? 0;
  }

  set(index: number, offset: number): void {
    this.#items[index] = offset;
  }

  push(offset: number): void {
    if (this.length === this.#items.length) {
      const larger = new Uint32Array(this.length * 2);
      larger.set(this.#items);
      this.#items = larger;
    }
    this.#items[this.length++] = offset;
  }
}
