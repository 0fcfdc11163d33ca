/** The number of code points in `text`. */
export function textLength(text: string): number {
  let length = 0;
  for (let index = 0; index < text.length; length++) index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  return length;
}

function foldCharacter(character: string): string {
  // By way of the capital, since several small letters can share one: the micro sign and mu, or the two sigmas.
  const capital = character.toUpperCase();
  const usual = (textLength(capital) === 1 ? capital : character).toLowerCase();
  // Newer versions of Unicode join three more pairs, whose capitals are several letters.
  const twin = "\u0390\u03b0\ufb06"["\u1fd3\u1fe3\ufb05".indexOf(character)];
  const folded = twin ?? usual;
  // The engine has the last word. It keeps the Turkish dotless and dotted I apart from "i".
  return folded === character || /^(.)\1$/iu.test(character + folded) ? folded : character;
}

/**
 * The form in which two texts that differ only in case are the same. This is Unicode's simple case folding, one
 * character for one, by which patterns ignore case too.
 */
export function foldCase(text: string): string {
  return /[^\0-\x7f]/.test(text) ? text.replace(/\p{Changes_When_Casemapped}/gu, foldCharacter) : text.toLowerCase();
}

/** Orders two texts by code point: negative, zero or positive. JavaScript's `<` goes by UTF-16 unit. */
export function textOrder(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}
