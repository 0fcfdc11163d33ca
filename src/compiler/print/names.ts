const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

// The globals that generated code relies on.
const usedGlobals = new Set(
  `Array BigInt Boolean Date Error Function Infinity JSON Map Math NaN Number Object RangeError RegExp Set String Symbol
  Uint8Array`.split(/\s+/),
);

/** Whether generated code can declare `name` without breaking itself. */
export function isDeclarable(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) && !reservedWords.has(name) && !usedGlobals.has(name);
}

const longestHint = 32;

/** Hands out the names of one program: each is safe, unique, and starts with the prefix. */
export class Names {
  readonly #prefix: string;
  readonly #taken: Set<string>;
  readonly #lastNumber = new Map<string, number>();

  constructor(prefix: string, taken: Iterable<string>) {
    this.#prefix = prefix;
    this.#taken = new Set(taken);
  }

  /** A new name that resembles `hint`, which may be any text. */
  fresh(hint: string): string {
    const word = /^[A-Za-z]\w*$/.test(hint) ? hint : hint.replace(/\W/g, "").replace(/^[\d_]*/, "") || "value";
    // Without a prefix, the suffix keeps clear of globals and of the names that templates bind.
    const stem = this.#prefix + word.slice(0, longestHint) + (this.#prefix === "" ? "_" : "");
    let number = this.#lastNumber.get(stem) ?? 0;
    let name: string;
    do name = ++number === 1 ? stem : stem + number;
    while (this.#taken.has(name) || reservedWords.has(name) || usedGlobals.has(name));
    this.#lastNumber.set(stem, number);
    this.#taken.add(name);
    return name;
  }
}
