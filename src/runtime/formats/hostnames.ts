import { isAsciiDomain } from "./addresses.js";
import { haveClearDirections, isUnicodeLabel } from "./labels.js";
import { fromPunycode, toPunycode } from "./punycode.js";

const encodedLabel = /(?:^|\.)xn--/i;
const beyondAscii = /[\x80-\uffff]/;

/** What a label of ASCII stands for, or `undefined` if that is no valid label. */
function decoded(label: string): string | undefined {
  if (!label.startsWith("xn--")) return label;
  const meant = fromPunycode(label.slice(4));
  return meant && isUnicodeLabel(meant) && toPunycode(meant) === label.slice(4) ? meant : undefined;
}

/** Whether `text` is a host name (RFC 1123) in which each `xn--` label is valid (RFC 5891). */
export function isHostnameText(text: string): boolean {
  if (!isAsciiDomain(text)) return false;
  if (!encodedLabel.test(text)) return true;
  const labels = text.toLowerCase().split(".").map(decoded);
  return labels.every((label) => label !== undefined) && haveClearDirections(labels);
}

/** Whether `text` is a host name that may be written in any script (RFC 5890). */
export function isIdnHostnameText(text: string): boolean {
  if (!beyondAscii.test(text)) return isHostnameText(text);
  // Each character, of at most two units, takes one or more of the 253 in ASCII.
  if (text.length > 506) return false;
  const labels = text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).split(/[.\u3002\uff0e\uff61]/);
  return isHostnameText(
    labels.map((label) => (beyondAscii.test(label) ? `xn--${toPunycode(label)}` : label)).join("."),
  );
}
