/** Reads `UTC`, `GMT+7`, `-0530` or `+05:30:15` as seconds east of UTC. */
export function readZoneOffset(text: string): number | undefined {
  const parts = /^(?=.)(?:UTC|GMT)?(?:([-+])(\d\d?)(?::?(\d\d)(?::(\d\d))?)?)?$/.exec(text);
  if (!parts) return undefined;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = parts;
  const offset = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === "-" ? 0 - offset : offset;
}

/**
 * Reads a size such as `2 KB` as bytes. The units are those of the Perl rule, which has the standard's the other way
 * round: `KB` is 1024 and `KiB` is 1000. A bare `E` is none, as it could start an exponent.
 */
export function readDataSize(text: string): number | undefined {
  const parts = /^(\+?\d+(?:\.\d+)?)\s*(?!e?$)(?:([kmgtpezy])(i?))?b?$/.exec(text.toLowerCase());
  if (!parts) return undefined;
  const [, digits, prefix = "b", isDecimal] = parts;
  const power = "bkmgtpezy".indexOf(prefix);
  return isDecimal ? Number(`${digits}e${3 * power}`) : Number(digits) * 1024 ** power;
}

/** Reads a number with commas between its thousands, such as `12,345.6`. */
export function readEnglishNumber(text: string): number | undefined {
  return /^[-+]?\d{1,3}(?:,\d{3}){1,102}(?:\.\d*)?(?:e[-+]?\d+)?$/i.test(text)
    ? Number(text.replaceAll(",", ""))
    : undefined;
}

/** Whether text is a range such as `2-5`, lower end first; or, if `isList`, ranges and integers with commas between. */
export function isIntegerRange(text: string, isSigned: boolean, isList: boolean): boolean {
  const isItem = (item: string): boolean => {
    const [, from = "", to = isList ? from : ""] = /^(-?\d+)(?:\s*-\s*(-?\d+))?$/.exec(item.trim()) ?? [];
    return to !== "" && Number(from) <= Number(to) && (isSigned || !(from + to).includes("-"));
  };
  return text === text.trim() && (isList ? text.split(",") : [text]).every(isItem);
}
