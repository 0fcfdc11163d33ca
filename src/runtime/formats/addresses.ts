const dottedQuad = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const eightGroups = /^(?:[\da-f]{1,4}:){7}[\da-f]{1,4}$/i;
const shortenedGroups = /^(?:(?:[\da-f]{1,4}:){1,7}|:)(?:(?::[\da-f]{1,4}){1,7}|:)$/i;

/** Whether `text` is an IPv4 address. A leading zero is refused, as some programs read it as octal. */
export function isIpv4Text(text: string): boolean {
  return dottedQuad.test(text);
}

/** Whether `text` is an IPv6 address (RFC 4291), without a zone. */
export function isIpv6Text(text: string): boolean {
  const tail = text.lastIndexOf(":") + 1;
  // An IPv4 address at the end stands for two groups.
  const groups = isIpv4Text(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text;
  return eightGroups.test(groups) || (shortenedGroups.test(groups) && groups.split(":").filter(Boolean).length < 8);
}

const asciiLabels = /^(?!-)[a-z\d-]{1,63}(?:\.(?!-)[a-z\d-]{1,63})*$/i;
const hyphenAtEnd = /-(?:\.|$)/;

/** Whether `text` is labels of letters, digits and inner hyphens, within the lengths that DNS allows (RFC 1123). */
export function isAsciiDomain(text: string): boolean {
  return text.length <= 253 && asciiLabels.test(text) && !hyphenAtEnd.test(text);
}
