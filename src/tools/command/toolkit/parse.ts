import { parseArgs } from "node:util";
import { didYouMean } from "../../../model/errors/suggest.js";
import { readBoolean } from "../../../runtime/values/scalars.js";
import { type Flag, operandAt, type Syntax, spellingsOf } from "./syntax.js";
import { CommandError } from "./terminal.js";

/** A command line that does not fit the command. */
export class UsageError extends CommandError {}

/** One use of a flag. */
export interface FlagToken {
  /** As it was typed, without a value. */
  readonly written: string;
  /** Absent if the command has no such flag. */
  readonly flag: Flag | undefined;
  readonly negated: boolean;
  readonly value: string | undefined;
  /** The value is in the flag's own word. */
  readonly joined: boolean;
}

/** A flag, or an operand's text. */
export type Token = FlagToken | string;

const negativeNumber = /^-(?:\.?\d|inf(?:inity)?$)/i;
/** Hides a minus sign from `parseArgs`. No real argument can hold this character. */
const mask = "\0";
const unmasked = (word: string): string => (word.startsWith(mask) ? word.slice(1) : word);

/** Whether a word is read as a flag, unless it follows `--`. */
export const looksLikeFlag = (word: string): boolean => /^-./s.test(word) && !negativeNumber.test(word);

/** Tells flags from operands, and refuses nothing. */
export function tokensOf(words: readonly string[], { flags }: Syntax): Token[] {
  const options = flags.map(({ name, short, value }) => {
    const type = value === undefined ? "boolean" : "string";
    return [name, short === undefined ? { type } : { type, short }];
  });
  const { tokens } = parseArgs({
    args: words.map((word) => (negativeNumber.test(word) ? mask + word : word)),
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  });
  return tokens.flatMap((token): Token[] => {
    if (token.kind !== "option") return token.kind === "positional" ? [unmasked(token.value)] : [];
    const plain = flags.find(({ name }) => name === token.name);
    const flag = plain ?? flags.find(({ name, value }) => `no-${name}` === token.name && value === undefined);
    const value = token.value === undefined ? undefined : unmasked(token.value);
    return [{ written: token.rawName, flag, negated: flag !== plain, value, joined: token.inlineValue === true }];
  });
}

/** Whether `flag` is turned on among the tokens. `--help` is answered even on a line that is otherwise wrong. */
export const asksFor = (tokens: readonly Token[], flag: Flag): boolean =>
  tokens.some((token) => typeof token !== "string" && token.flag === flag && !token.negated);

function switchValue({ written, negated, value }: FlagToken): boolean {
  const state = readBoolean(value ?? true);
  if (state === undefined) throw new UsageError(`${written} takes no value, other than true or false.`);
  return state !== negated;
}

function textValue({ written, value, joined }: FlagToken, flag: Flag): string {
  if (value === undefined) throw new UsageError(`${written} needs a value: ${written} ${flag.value}.`);
  if (!joined && looksLikeFlag(value)) {
    throw new UsageError(
      `${written} needs a value. To give one that starts with a dash, write --${flag.name}=${value}.`,
    );
  }
  if (flag.choices && !flag.choices.includes(value)) {
    const reason = `${written} must be one of ${flag.choices.join(", ")}, not ${JSON.stringify(value)}.`;
    throw new UsageError(reason + didYouMean(value, flag.choices));
  }
  return value;
}

/** A command line that fits its syntax. Whether a required operand is missing is for the command to say. */
export class Arguments {
  readonly operands: string[] = [];
  /** Each use of a flag, in order. */
  readonly uses: [name: string, value: string | boolean][] = [];
  readonly #switches = new Map<string, boolean>();
  readonly #texts = new Map<string, string[]>();

  /** Throws a `UsageError` if the tokens do not fit. */
  constructor(tokens: readonly Token[], syntax: Syntax) {
    for (const token of tokens) {
      if (typeof token === "string") this.operands.push(token);
      else this.#take(token, syntax);
    }
    const extra = this.operands.find((_, index) => !operandAt(syntax, index));
    if (extra !== undefined) throw new UsageError(`Unexpected argument ${JSON.stringify(extra)}.`);
  }

  #take(token: FlagToken, syntax: Syntax): void {
    const { flag, written } = token;
    if (!flag) {
      const hint = written.startsWith("--") ? didYouMean(written, spellingsOf(syntax)) : "";
      throw new UsageError(`Unknown option ${JSON.stringify(written)}.${hint}`);
    }
    const name = flag.aliasOf ?? flag.name;
    if (flag.value === undefined) {
      this.#switches.set(name, switchValue(token));
      this.uses.push([name, switchValue(token)]);
      return;
    }
    const texts = this.texts(name);
    if (texts.length > 0 && !flag.repeats) throw new UsageError(`--${name} is given more than once.`);
    const text = textValue(token, flag);
    texts.push(text);
    this.#texts.set(name, texts);
    this.uses.push([name, text]);
  }

  /** A switch's last state, if it was given. */
  isOn(name: string): boolean | undefined {
    return this.#switches.get(name);
  }

  /** The value of a flag, if it was given. */
  text(name: string): string | undefined {
    return this.texts(name)[0];
  }

  /** The values of a flag that repeats. */
  texts(name: string): string[] {
    return this.#texts.get(name) ?? [];
  }
}
