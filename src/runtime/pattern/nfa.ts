/** A pattern as plain data. A number is one character of the set with that index. */
export type Term =
  | number
  | readonly [kind: "sequence" | "choice", items: readonly Term[]]
  | readonly [kind: "repeat", body: Term, min: number, max: number]
  | readonly [kind: "ahead" | "behind", body: Term, wanted: boolean];

/** For each set, whether a character is in it. Beyond either end of the text, the list is empty. */
export type Membership = readonly boolean[];

/** Whether an assertion holds between two characters, at a position in the text. */
type Test = (before: Membership, after: Membership, position: number) => boolean;

/** The times at which threads entered a long repeat of one set, oldest first, in a ring. */
interface Counter {
  readonly min: number;
  readonly max: number;
  readonly entries: number[];
  first: number;
  end: number;
}

/** A place in the pattern. It takes a character if it has a `set`; otherwise threads pass straight on. */
export interface Place {
  readonly id: number;
  readonly next: Place[];
  readonly set: number;
  readonly test: Test | undefined;
  readonly counter: Counter | undefined;
  /** The last steps in which a thread was here, and in which one was sent here for the next step. */
  visited: number;
  queued: number;
}

/** Where a search stands after some character. */
export interface Step {
  readonly threads: Place[];
  /** Whether a match ended just before that character. */
  readonly matched: boolean;
}

/** A nondeterministic automaton, run with all its threads in step. */
export interface Nfa {
  /** The threads of a new search. */
  begin(): Place[];
  /** Moves `threads` over the character `after`. It takes time in proportion to the places that they reach. */
  step(threads: readonly Place[], before: Membership, after: Membership, position: number): Step;
  /** Equal for steps that have the same future, given the character just taken. Absent if more than that counts. */
  readonly keyOf: ((step: Step, taken: Membership) => string) | undefined;
}

/** Whether a repeat of one set is long enough to get a counter rather than a place for each round. */
export const isCounted = (min: number, max: number): boolean => (max === Infinity ? min : max) > 100;

/** How many rounds the thread at `index` has had by `now`, or -1 if there is none. */
function roundsOf({ min, entries, end }: Counter, index: number, now: number): number {
  return index < end ? now - (entries[index % (min + 3)] as number) : -1;
}

/** Drops the entries that no longer matter at `now`, and tells whether a thread may leave the repeat. */
function mayLeave(counter: Counter, now: number): boolean {
  const { min, max } = counter;
  // Of the threads that have had enough rounds, the youngest can do all that the others can.
  while (roundsOf(counter, counter.first, now) > max || roundsOf(counter, counter.first + 1, now) >= min)
    counter.first++;
  return roundsOf(counter, counter.first, now) >= min;
}

/**
 * Builds the automaton for `term`, to read the text forward or `backward`. `lookaround` supplies the test for each
 * lookaround of more than one character.
 */
export function buildNfa(
  term: Term,
  backward: boolean,
  lookaround: (body: Term, ahead: boolean) => (position: number) => boolean,
): Nfa {
  const counters: Counter[] = [];
  const setsBehind = new Set<number>();
  let positional = false;
  let count = 0;
  let now = 0;

  const place = (next: Place[], set: number = -1, test?: Test, counter?: Counter): Place => {
    return { id: count++, next, set, test, counter, visited: 0, queued: 0 };
  };

  const buildRepeat = (body: Term, min: number, max: number, next: Place): Place => {
    if (typeof body === "number" && isCounted(min, max)) {
      const counter: Counter = { min: min || 1, max, entries: [], first: 0, end: 0 };
      counters.push(counter);
      // Threads enter at the outer place, and wait as one at the inner.
      const entrance = place([place([next], body, undefined, counter)], body, undefined, counter);
      return min > 0 ? entrance : place([entrance, next]);
    }
    let start = next;
    let required = min;
    if (max === Infinity) {
      const loop = place([next]);
      const round = build(body, loop);
      loop.next.push(round);
      start = required-- > 0 ? round : loop;
    } else {
      for (let round = min; round < max; round++) start = place([build(body, start), next]);
    }
    for (; required > 0; required--) start = build(body, start);
    return start;
  };

  const buildTest = (body: Term, ahead: boolean, wanted: boolean): Test => {
    if (typeof body !== "number") {
      positional = true;
      const holds = lookaround(body, ahead);
      return (_before, _after, position) => holds(position) === wanted;
    }
    if (ahead !== backward) return (_before, after) => (after[body] === true) === wanted;
    setsBehind.add(body);
    return (before) => (before[body] === true) === wanted;
  };

  const build = (part: Term, next: Place): Place => {
    if (typeof part === "number") return place([next], part);
    if (part[0] === "repeat") return buildRepeat(part[1], part[2], part[3], next);
    if (part.length === 3) return place([next], -1, buildTest(part[1], part[0] === "ahead", part[2]));
    const items = part[1];
    if (part[0] === "choice") return place(items.map((item) => build(item, next)));
    return (backward ? items : items.toReversed()).reduce((rest: Place, item) => build(item, rest), next);
  };

  const accept = place([]);
  const start = build(term, accept);
  const behind = [...setsBehind];

  const step: Nfa["step"] = (from, before, after, position) => {
    now++;
    const threads: Place[] = [];
    const pending = from.slice();
    for (let here = pending.pop(); here; here = pending.pop()) {
      if (here.visited === now) continue;
      here.visited = now;
      const { next, set, test, counter } = here;
      if (set < 0) {
        if (!test || test(before, after, position)) for (const following of next) pending.push(following);
        continue;
      }
      let target = next[0] as Place;
      if (counter && target.counter === counter) {
        if (after[set]) counter.entries[counter.end++ % (counter.min + 3)] = now;
      } else if (counter) {
        if (mayLeave(counter, now)) pending.push(target);
        if (!after[set]) counter.first = counter.end = 0;
        if (counter.first === counter.end) continue;
        target = here;
      }
      if (after[set] && target.queued !== now) {
        target.queued = now;
        threads.push(target);
      }
    }
    return { threads, matched: accept.visited === now };
  };

  const begin = (): Place[] => {
    for (const counter of counters) counter.first = counter.end = 0;
    return [start];
  };

  const keyOf = ({ threads, matched }: Step, taken: Membership): string => {
    let key = matched ? "+" : "-";
    for (const set of behind) key += taken[set] ? "+" : "-";
    if (threads.length > 1) threads.sort((one, other) => one.id - other.id);
    for (const { id } of threads) key += `${id},`;
    return key;
  };

  return { begin, step, keyOf: positional || counters.length > 0 ? undefined : keyOf };
}
