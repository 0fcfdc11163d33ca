/** The number of code points in `text`. */
export function textLength(text: string): number {
  let length = 0;
  for (let index = 0; index < text.length; length++) index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  return length;
}

/** The form in which two texts that differ only in case are the same. */
export function foldCase(text: string): string {
  // Lowering alone gives a final sigma at the end of a word, and an ordinary one elsewhere.
  return text.toLowerCase().replaceAll("ς", "σ");
}

/** Orders two texts by code point: negative, zero or positive. JavaScript's `<` goes by UTF-16 unit. */
export function textOrder(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}
