import { type CharacterSet, type Node, type Repeat, widthOf } from "../../../runtime/pattern/tree.js";

type Form =
  | { readonly kind: "all" | "none" }
  | { readonly kind: "then"; readonly node: Node; readonly rounds: number; readonly rest: State }
  | { readonly kind: "and" | "or"; readonly states: readonly State[] }
  | { readonly kind: "not"; readonly state: State };

/** What the rest of a text must be like. Equal states are one object. */
export type State = Form & {
  readonly id: number;
  /** No shorter and no longer text can meet it. */
  readonly least: number;
  readonly most: number;
  /** A guess at how many characters are still needed. */
  readonly distance: number;
};

/** Characters that no set tells apart. Beyond either end of the text is the class that is in no set. */
export interface CharacterClass {
  readonly id: number;
  readonly sets: ReadonlySet<CharacterSet>;
}

const isTextEnd = (node: Node): boolean => node.kind === "anchor" && node.source === "$";

/**
 * The texts that meet several patterns at once, or fail them, explored a character at a time by derivatives. A
 * backreference is taken to match anything, and a lookbehind of several characters to hold.
 */
export class Language {
  readonly #states = new Map<string, State>();
  readonly #nodes = new Map<Node, number>();
  readonly #steps = new Map<string, State>();
  readonly #entered = new Set<State>();
  #loops = 0;
  readonly #anything: Repeat;
  readonly all = this.#state("all", () => [{ kind: "all" }, 0, Infinity, 0]);
  readonly none = this.#state("none", () => [{ kind: "none" }, Infinity, 0, Infinity]);

  /** `any` is the set that every class but the edge is in. */
  constructor(any: CharacterSet) {
    this.#anything = { kind: "repeat", body: any, min: 0, max: Infinity, lazy: false };
  }

  #state(key: string, make: () => [form: Form, least: number, most: number, distance: number]): State {
    let state = this.#states.get(key);
    if (!state) {
      const [form, least, most, distance] = make();
      state = { ...form, id: this.#states.size, least, most, distance };
      this.#states.set(key, state);
    }
    return state;
  }

  /** `node`, of which `rounds` are done if it is a repeat, and then `rest`. */
  #then(node: Node, rest: State, rounds = 0): State {
    if (!this.#nodes.has(node)) this.#nodes.set(node, this.#nodes.size);
    return this.#state(`${this.#nodes.get(node)}.${rounds}>${rest.id}`, () => {
      const form = { kind: "then", node, rounds, rest } as const;
      if (node.kind === "choice" || node.kind === "sequence") {
        const { least, most, distance } = this.#opened(node.kind, node.items, rest);
        return [form, least, most, distance];
      }
      const left =
        node.kind === "repeat" ? { ...node, min: Math.max(node.min - rounds, 0), max: node.max - rounds } : node;
      const [least, most] = widthOf(left);
      return [form, least + rest.least, isTextEnd(node) ? 0 : most + rest.most, least + rest.distance];
    });
  }

  #opened(kind: "choice" | "sequence", items: readonly Node[], rest: State): State {
    if (kind === "sequence") return items.reduceRight((after, item) => this.#then(item, after), rest);
    const branches = items.map((item) => this.#then(item, rest));
    return this.join("or", branches);
  }

  /** The texts in which `node` is found. */
  containing(node: Node, anchored: boolean): State {
    const here = this.#then(node, this.all);
    return anchored ? here : this.#then(this.#anything, here);
  }

  /** The texts that `state` refuses. */
  not(state: State): State {
    if (state.kind === "not") return state.state;
    if (state.kind === "all" || state.kind === "none") return state === this.all ? this.none : this.all;
    return this.#state(`!${state.id}`, () => [{ kind: "not", state }, 0, Infinity, 0]);
  }

  /** The texts that meet all of the states, or one of them. */
  join(kind: "and" | "or", given: readonly State[]): State {
    const [neutral, decisive] = kind === "and" ? [this.all, this.none] : [this.none, this.all];
    if (given.includes(decisive)) return decisive;
    const flat = given.flatMap((state) => (state.kind === kind ? state.states : state === neutral ? [] : [state]));
    const states = [...new Set(flat)].sort((one, other) => one.id - other.id);
    if (states.length < 2) return states[0] ?? neutral;
    return this.#state(kind + states.map(({ id }) => id).join(), () => {
      const over = (field: "least" | "most" | "distance", merge: (one: number, other: number) => number): number =>
        states.map((state) => state[field]).reduce((one, other) => merge(one, other));
      return kind === "and"
        ? [{ kind, states }, over("least", Math.max), over("most", Math.min), over("distance", (a, b) => a + b)]
        : [{ kind, states }, over("least", Math.min), over("most", Math.max), over("distance", Math.min)];
    });
  }

  /** What must follow the character `next`. At the edge of the text, that is `all` if the text may end there. */
  step(state: State, previous: CharacterClass, next: CharacterClass): State {
    const key = `${state.id} ${previous.id} ${next.id}`;
    const known = this.#steps.get(key);
    if (known) return known;
    // A repeat that comes back to itself without taking a character gains nothing.
    if (this.#entered.has(state)) {
      this.#loops++;
      return this.none;
    }
    const loops = this.#loops;
    this.#entered.add(state);
    const result = this.#derive(state, (inner) => this.step(inner, previous, next), previous, next);
    this.#entered.delete(state);
    // Inside such a loop a result is partial.
    if (loops === this.#loops || this.#entered.size === 0) this.#steps.set(key, result);
    return result;
  }

  #derive(state: State, step: (state: State) => State, previous: CharacterClass, next: CharacterClass): State {
    if (state.kind === "not") return this.not(step(state.state));
    if (state.kind === "and" || state.kind === "or") return this.join(state.kind, state.states.map(step));
    if (state.kind !== "then") return state;
    const { node, rounds, rest } = state;
    switch (node.kind) {
      case "set":
        return next.sets.has(node) ? rest : this.none;
      case "sequence":
      case "choice":
        return step(this.#opened(node.kind, node.items, rest));
      case "repeat": {
        const done = node.max === Infinity ? Math.min(rounds + 1, node.min) : rounds + 1;
        const again = step(this.#then(node.body, done < node.max ? this.#then(node, rest, done) : rest));
        return rounds < node.min ? again : this.join("or", [again, step(rest)]);
      }
      case "look": {
        const { body, behind, negated } = node;
        if (behind) return body.kind !== "set" || previous.sets.has(body) !== negated ? step(rest) : this.none;
        const found = step(this.#then(body, this.all));
        return this.join("and", [negated ? this.not(found) : found, step(rest)]);
      }
      case "anchor":
        return step(this.#then(node.meaning, rest));
      case "reference":
        return step(this.#then(this.#anything, rest));
      default:
        return step(this.#then(node.body, rest));
    }
  }
}
