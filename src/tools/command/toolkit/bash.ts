/** The text side of bash's `complete -C`: reading the words of a line, and quoting what is to be inserted in it. */

/** A command line as far as the cursor. */
export interface TypedLine {
  /** The finished words, without their quoting. Redirections are left out. */
  readonly words: string[];
  /** The word at the cursor, without its quoting. */
  readonly current: string;
  /** The quote that is still open, if any. */
  readonly quote: string;
  /** The word at the cursor follows `<` or `>`. */
  readonly redirects: boolean;
  /** Where the text that bash replaces starts, under its default COMP_WORDBREAKS. */
  readonly replacedFrom: number;
}

/** Splits a line as the shell would, but expands nothing: `$(…)` is only text. */
export function readLine(line: string): TypedLine {
  const words: string[] = [];
  let current: string | undefined;
  let quote = "";
  let redirects = false;
  let [afterBreak, afterQuote] = [0, 0];
  for (let index = 0; index < line.length; index++) {
    const character = line.charAt(index);
    const next = line.charAt(index + 1);
    if (character === "\\" && (quote === "" || (quote === '"' && '$`"\\'.includes(next)))) {
      current = (current ?? "") + next;
      index++;
    } else if (character === quote) quote = "";
    else if (quote === "" && `"'`.includes(character))
      [current, quote, afterQuote] = [current ?? "", character, index + 1];
    else if (quote === "" && " \t\n<>".includes(character)) {
      const isArrow = "<>".includes(character);
      if (current !== undefined && !redirects && !(isArrow && /^[\d&]$/.test(current))) words.push(current);
      redirects = isArrow || (redirects && current === undefined);
      [current, afterBreak] = [undefined, index + 1];
    } else {
      current = (current ?? "") + character;
      if (quote === "" && "=:".includes(character)) afterBreak = index + 1;
    }
  }
  return { words, current: current ?? "", quote, redirects, replacedFrom: quote === "" ? afterBreak : afterQuote };
}

/** `text` as it must be typed inside `quote`, or outside any, to be taken literally. */
export function quoteFor(quote: string, text: string): string {
  // A leading `~/` is left for the shell to expand, as the user meant it.
  if (quote === "") return text.replace(/(?!^~\/)[^\w%+,./:=@\u0080-\uffff-]/g, "\\$&");
  const inner =
    quote === "'" ? text.replaceAll("'", "'\\''") : text.replace(/[$`"\\]/g, "\\$&").replaceAll("!", '"\\!"');
  // Bash takes a quote at either end for the one that opens or closes the word, and so drops or omits its own.
  return (inner.startsWith(quote) ? quote : "") + inner + (inner.endsWith(quote) ? quote : "");
}

/** The line up to COMP_POINT, which counts characters in a UTF-8 locale and bytes in others. */
export function upToPoint(line: string, point: number, locale: string, replaced = ""): string {
  const readings = [[...line].slice(0, point).join(""), Buffer.from(line).subarray(0, point).toString()];
  if (locale !== "" && !/utf-?8/i.test(locale)) readings.reverse();
  // The shell need not have exported its locale, so the word that it names has the last say.
  return readings.find((reading) => reading.endsWith(replaced)) ?? line;
}
