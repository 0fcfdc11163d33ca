import { buildNfa, type Membership, type Step, type Term } from "./nfa.js";

/** Characters that are in the same sets, and so are alike to the pattern. */
interface Kind {
  readonly id: number;
  readonly membership: Membership;
}

/** A state of the deterministic automaton, which is built only as far as texts lead. */
interface State extends Step {
  readonly taken: Membership;
  /** By the id of the next character's kind. */
  next: (State | undefined)[];
}

/** Searches a text. With `ends`, it sets a bit for each position where a match ends, rather than stop at the first. */
type Search = (text: string, ends?: Uint8Array) => boolean;

const mostRememberedCharacters = 0x8000;
/** Bounds the states kept, in threads and transitions. */
const cacheCapacity = 100_000;

/** Sorts characters into kinds. The engine is asked about one character at a time, which it cannot stall on. */
function classifier(sets: readonly string[], flags: string): (code: number) => Kind {
  const tests = sets.map((source) => new RegExp(`^${source}`, flags));
  const kinds = new Map<string, Kind>();
  const ascii = new Array<Kind | undefined>(128);
  const others = new Map<number, Kind>();
  const classify = (code: number): Kind => {
    const character = String.fromCodePoint(code);
    const membership = tests.map((test) => test.test(character));
    const key = membership.map(Number).join("");
    const kind = kinds.get(key) ?? { id: kinds.size + 1, membership };
    kinds.set(key, kind);
    if (others.size >= mostRememberedCharacters) others.clear();
    if (code < 128) ascii[code] = kind;
    else others.set(code, kind);
    return kind;
  };
  return (code) => (code < 128 ? ascii[code] : others.get(code)) ?? classify(code);
}

function searcher(term: Term, backward: boolean, unicode: boolean, kindOf: (code: number) => Kind): Search {
  // Each lookaround is settled for the whole text first. A pass from the far end finds where a lookahead holds.
  const passes = new Map<Term, { readonly search: Search; ends: Uint8Array | undefined }>();
  const { begin, step, keyOf } = buildNfa(term, backward, (body, ahead) => {
    const pass = passes.get(body) ?? { search: searcher(body, ahead, unicode, kindOf), ends: undefined };
    passes.set(body, pass);
    return (position) => ((pass.ends?.[position >> 3] ?? 0) & (1 << (position & 7))) !== 0;
  });
  const edge: Kind = { id: 0, membership: [] };
  const initial: State = { threads: begin(), matched: false, taken: edge.membership, next: [] };
  const states = new Map<string, State>();
  let used = 0;
  let uncachedSteps = 0;

  const advance = (from: State, { id, membership }: Kind, position: number): State => {
    const { threads, matched } = step(from.threads, from.taken, membership, position);
    const fresh: State = { threads, matched, taken: membership, next: [] };
    if (!keyOf || uncachedSteps-- > 0) return fresh;
    const key = keyOf(fresh, membership);
    const state = states.get(key) ?? fresh;
    states.set(key, state);
    used += (state === fresh ? threads.length + 16 : 0) + Math.max(id - from.next.length, 1);
    from.next[id] = state;
    if (used > cacheCapacity) {
      // The text is outrunning the cache, so do without for long enough to pay for having filled it.
      uncachedSteps = states.size * 8;
      states.clear();
      initial.next = [];
      used = 0;
    }
    return state;
  };

  const run: Search = (text, ends) => {
    const last = backward ? 0 : text.length;
    let state = initial;
    for (let position = text.length - last; ; ) {
      let code = -1;
      if (position !== last) {
        code = text.charCodeAt(backward ? position - 1 : position);
        if (code >= 0xd800 && unicode) {
          const whole = text.codePointAt(backward ? position - 2 : position) ?? 0;
          if (whole > 0xffff) code = whole;
        }
      }
      const kind = code < 0 ? edge : kindOf(code);
      state = state.next[kind.id] ?? advance(state, kind, position);
      if (state.matched) {
        if (!ends) return true;
        ends[position >> 3] = (ends[position >> 3] as number) | (1 << (position & 7));
      }
      if (code < 0 || state.threads.length === 0) return false;
      position += (backward ? -1 : 1) * (code > 0xffff ? 2 : 1);
    }
  };

  if (keyOf) return run;
  return (text, ends) => {
    for (const pass of passes.values()) {
      pass.ends = new Uint8Array((text.length >> 3) + 1);
      pass.search(text, pass.ends);
    }
    begin();
    const found = run(text, ends);
    for (const pass of passes.values()) pass.ends = undefined;
    return found;
  };
}

/**
 * A test for a pattern that takes time linear in the text, and keeps a bounded cache. `sets` are the RegExp sources,
 * under `flags`, of the single characters in `term`. Nothing is built until the first call.
 */
export function patternAutomaton(term: Term, sets: readonly string[], flags: string): (text: string) => boolean {
  let search: Search | undefined;
  return (text) => {
    search ??= searcher(term, false, flags !== "", classifier(sets, flags));
    return search(text);
  };
}
