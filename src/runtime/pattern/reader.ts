import type { Folding } from "./folding.js";

/** A pattern that is malformed, too large, or has no equivalent in JavaScript. */
export class PatternError extends Error {}

/** The flags in force at one place in a pattern. */
export interface Mode {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  /** How many times `x` was given. */
  readonly extended: number;
  readonly noCapture: boolean;
  /** Perl's flag for what `\d`, `\s`, `\w` and POSIX classes cover. */
  readonly charset: "d" | "u" | "a" | "aa";
}

export const plainMode: Mode = {
  ignoreCase: false,
  multiline: false,
  dotAll: false,
  extended: 0,
  noCapture: false,
  charset: "d",
};

/** Perl's dialect, or JavaScript's with its flag `u`, its flag `v` or neither. */
export type Dialect = "perl" | "u" | "v" | "legacy";

/** A place in the text of a pattern, and what has been learnt up to there. */
export class Reader {
  readonly text: string;
  readonly dialect: Dialect;
  readonly perl: boolean;
  /** Whether a character is a code point, rather than a UTF-16 unit. */
  readonly unicode: boolean;
  position: number;
  mode: Mode;
  /** Between `\Q` and `\E`. */
  quoting = false;
  /** The name, if any, of each capturing group opened so far. */
  readonly groups: (string | undefined)[] = [];
  /** Escapes such as `\12` that were read as octal for want of that many groups. */
  readonly octals: { readonly number: number; readonly position: number }[] = [];
  /** Set by a part whose source needs the RegExp's own flags. */
  needsFlags = false;
  /** Set by a part that only the engine can match. */
  opaque = false;
  /** Set by `(?|`, after which group numbers are not JavaScript's. */
  renumbered = false;
  propertyCount = 0;
  /** An empty match of the whole pattern, which shows what groups it has. */
  shape: RegExpExecArray | null = null;

  constructor(text: string, start: number, dialect: Dialect, mode: Mode) {
    this.text = text;
    this.position = start;
    this.dialect = dialect;
    this.perl = dialect === "perl";
    this.unicode = dialect !== "legacy";
    this.mode = mode;
  }

  /** How case is ignored here, if it is. */
  get folding(): Folding | undefined {
    if (!this.mode.ignoreCase) return undefined;
    return this.mode.charset === "aa" ? "apart" : this.unicode ? "unicode" : "legacy";
  }

  /** The next UTF-16 unit, or `undefined` at the end. */
  peek(): string | undefined {
    return this.text[this.position];
  }

  /** Passes over `expected` if it comes next. */
  eat(expected: string): boolean {
    const found = this.text.startsWith(expected, this.position);
    if (found) this.position += expected.length;
    return found;
  }

  /** Passes over what a sticky RegExp matches here. */
  match(form: RegExp): RegExpExecArray | null {
    form.lastIndex = this.position;
    const found = form.exec(this.text);
    if (found) this.position = form.lastIndex;
    return found;
  }

  /** Passes over one character and returns its code. */
  take(): number {
    const code = this.unicode ? (this.text.codePointAt(this.position) as number) : this.text.charCodeAt(this.position);
    this.position += code > 0xffff ? 2 : 1;
    return code;
  }

  /** Passes over `\Q` and `\E`. Returns whether there was one. */
  skipQuoteMarks(): boolean {
    const start = this.position;
    while (this.perl && this.peek() === "\\") {
      if (this.eat("\\E")) this.quoting = false;
      else if (!this.quoting && this.eat("\\Q")) this.quoting = true;
      else break;
    }
    return this.position > start;
  }

  /** Refuses the pattern. */
  fail(cause: string, position: number): never {
    throw new PatternError(`${cause} at character ${[...this.text.slice(0, position)].length + 1}`);
  }

  /** Refuses something that Perl has and JavaScript cannot express. */
  unsupported(what: string, position: number): never {
    this.fail(`${what} is not supported`, position);
  }
}
