import { isAsciiDomain, isIpv4Text, isIpv6Text } from "./addresses.js";
import { isIdnHostnameText } from "./hostnames.js";

const localPart = /^(?:[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;
const beyondAscii = /[\x80-\ud7ff\ue000-\u{10ffff}]/gu;
/** The longest that fits in a path of SMTP. */
const longestAddress = 254;

function isAddressLiteral(text: string): boolean {
  if (text[0] !== "[" || !text.endsWith("]")) return false;
  return /^\[IPv6:/i.test(text) ? isIpv6Text(text.slice(6, -1)) : isIpv4Text(text.slice(1, -1));
}

/** Whether `text` is a mailbox (RFC 5321). */
export function isEmailText(text: string): boolean {
  const at = text.lastIndexOf("@");
  if (at < 0 || text.length > longestAddress || !localPart.test(text.slice(0, at))) return false;
  const domain = text.slice(at + 1);
  return isAsciiDomain(domain) || isAddressLiteral(domain);
}

/** Whether `text` is a mailbox that may be written in any script (RFC 6531). */
export function isIdnEmailText(text: string): boolean {
  const at = text.lastIndexOf("@");
  if (at < 0 || text.length > longestAddress) return false;
  const domain = text.slice(at + 1);
  // Any other character may stand where a letter may.
  if (!localPart.test(text.slice(0, at).replace(beyondAscii, "a"))) return false;
  return isAsciiDomain(domain) || isAddressLiteral(domain) || isIdnHostnameText(domain.normalize("NFC"));
}
