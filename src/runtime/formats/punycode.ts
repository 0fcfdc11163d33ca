// Punycode (RFC 3492) spells a label as its ASCII characters, then a number for each insertion of another one.

const digits = "abcdefghijklmnopqrstuvwxyz0123456789";
const firstBias = 72;

/** A digit below this is the last of its number. */
const threshold = (position: number, bias: number): number => Math.min(Math.max(36 * position - bias, 1), 26);

/** The bias after a number that made the label `length` characters long. */
function nextBias(number: number, length: number, isFirst: boolean): number {
  let scaled = Math.floor(number / (isFirst ? 700 : 2));
  scaled += Math.floor(scaled / length);
  let bias = 0;
  for (; scaled > 455; bias += 36) scaled = Math.floor(scaled / 35);
  return bias + Math.floor((36 * scaled) / (scaled + 38));
}

function spell(number: number, bias: number, position: number = 1): string {
  const least = threshold(position, bias);
  if (number < least) return digits.charAt(number);
  const rest = Math.floor((number - least) / (36 - least));
  return digits.charAt(least + ((number - least) % (36 - least))) + spell(rest, bias, position + 1);
}

/** The Punycode of a short label. */
export function toPunycode(label: string): string {
  const codes = Array.from(label, (character) => character.codePointAt(0) as number);
  const ascii = label.replace(/[\x80-\uffff]/g, "");
  const insertions = [...codes.entries()].filter(([, code]) => code >= 128).sort((one, other) => one[1] - other[1]);
  let [result, bias, lastCode, nextIndex] = [ascii && `${ascii}-`, firstBias, 128, 0];
  for (const [count, [place, code]] of insertions.entries()) {
    const length = ascii.length + count + 1;
    const index = codes.slice(0, place).filter((other) => other <= code).length;
    const number = (code - lastCode) * length + index - nextIndex;
    result += spell(number, bias);
    [bias, lastCode, nextIndex] = [nextBias(number, length, count === 0), code, index + 1];
  }
  return result;
}

/** The label that short, lower-case Punycode spells, or `undefined` if it is malformed. */
export function fromPunycode(text: string): string | undefined {
  const characters = [...text.slice(0, Math.max(text.lastIndexOf("-"), 0))];
  const start = characters.length && characters.length + 1;
  let [bias, code, nextIndex] = [firstBias, 128, 0];
  for (let cursor = start; cursor < text.length; ) {
    const isFirst = cursor === start;
    let number = 0;
    for (let position = 1, weight = 1; ; position++) {
      const digit = digits.indexOf(text[cursor++] ?? "-");
      if (digit < 0) return undefined;
      number += digit * weight;
      if (digit < threshold(position, bias)) break;
      weight *= 36 - threshold(position, bias);
    }
    const length = characters.length + 1;
    const index = (nextIndex + number) % length;
    code += Math.floor((nextIndex + number) / length);
    if (code > 0x10ffff) return undefined;
    characters.splice(index, 0, String.fromCodePoint(code));
    [bias, nextIndex] = [nextBias(number, length, isFirst), index + 1];
  }
  return characters.join("");
}
