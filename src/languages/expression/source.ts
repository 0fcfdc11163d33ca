import { quote } from "../../model/code/index.js";
import { Fault } from "../../model/errors/fault.js";
import { textLength } from "../../runtime/values/text.js";

/** The text of an expression, and how far it has been read. */
export class Source {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Reads what a sticky pattern matches right here. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  /** Passes over white space, and returns where the next token starts. */
  next(): number {
    this.match(/\s*/y);
    return this.position;
  }

  /** Reads the next token if it is `token`. */
  take(token: string): boolean {
    const found = this.text.startsWith(token, this.next());
    if (found) this.position += token.length;
    return found;
  }

  /** Reads `token`, which must come next. */
  expect(token: string, wanted = quote(token)): void {
    if (!this.take(token)) throw this.unexpected(wanted);
  }

  /** A fault at a place in the text. `advice` is empty or starts with a space. */
  fault(cause: string, at: number, advice = ""): Fault {
    const column = textLength(this.text.slice(0, at)) + 1;
    return new Fault(`${cause} at character ${column} of the expression.${advice}`);
  }

  /** A fault for the next token, which is not what was `wanted`. */
  unexpected(wanted: string): Fault {
    const at = this.next();
    const found = this.match(/\w{1,40}|=[~>]?|!~|./suy)?.[0];
    const advice = adviceOn.get(found ?? "");
    return this.fault(`Expected ${wanted} but found ${found ? quote(found) : "the end"}`, at, advice && ` ${advice}`);
  }
}

const noPatterns = 'Expressions have no patterns; use the "match" clause.';

/** What to write instead of the habits of other languages. */
const adviceOn: ReadonlyMap<string, string> = new Map([
  ["=", 'Compare numbers with "==" and text with "eq".'],
  ["=~", noPatterns],
  ["!~", noPatterns],
  ["and", 'Write "&&".'],
  ["or", 'Write "||".'],
  ["xor", 'Write "^^".'],
  ["not", 'Write "!".'],
  ["null", 'Write "undef".'],
  ["{", 'Read a key as $_["key"].'],
]);
