import { isIpv4Text, isIpv6Text } from "./addresses.js";

const strayInUri = /[^\w!#$&-/:;=?@[\]~%]|%(?![\da-f]{2})/i;
const scheme = /^[a-z][a-z\d+.-]*:/i;
/** Where the delimiters may stand: in a scheme, an authority, then the rest. It captures a host in brackets. */
const layout =
  /^(?:[a-z][a-z\d+.-]*:|(?![^/?#:]*:))(?:\/\/(?:[^/?#@[\]]*@)?(?:\[([^\]]*)\]|[^/?#@:[\]]*)(?::\d*)?(?![^/?#])|(?!\/\/))[^#[\]]*(?:#[^#[\]]*)?$/i;
const futureAddress = /^v[\da-f]+\.[\w!$&-.:;=~]+$/i;

function isLaidOut(text: string): boolean {
  if (!text.includes("[")) return layout.test(text);
  const host = layout.exec(text)?.[1];
  return host !== undefined && (isIpv6Text(host) || futureAddress.test(host));
}

/** Whether `text` is a URI or a relative reference (RFC 3986). */
export function isUriReferenceText(text: string): boolean {
  return !strayInUri.test(text) && isLaidOut(text);
}

/** Whether `text` is a URI, which has a scheme (RFC 3986). */
export function isUriText(text: string): boolean {
  return scheme.test(text) && isUriReferenceText(text);
}

const strayInIri = /[^\w!#$&-/:;=?@[\]~%\xa0-\uffff]|%(?![\dA-Fa-f]{2})/;
const neverInIri = /[\p{Cs}\p{Noncharacter_Code_Point}\ufff0-\ufffd\u{e0000}-\u{e0fff}]/u;
const privateUse = /\p{Co}/u;

/** Whether `text` is an IRI or a relative reference (RFC 3987). */
export function isIriReferenceText(text: string): boolean {
  if (strayInIri.test(text) || neverInIri.test(text) || !isLaidOut(text)) return false;
  // Only the query may have characters for private use.
  return !privateUse.test(text) || !privateUse.test(text.replace(/^([^?#]*)\?[^#]*/, "$1"));
}

/** Whether `text` is an IRI: a URI that may be written in any script (RFC 3987). */
export function isIriText(text: string): boolean {
  return scheme.test(text) && isIriReferenceText(text);
}

const strayInTemplate = /[^!#-;=?-[\]_a-{}~\xa0-\uffff]|%(?![\dA-Fa-f]{2})/;
const templateVariable = /^(?!\.)[\w%.]*[\w%](?::[1-9]\d{0,3}|\*)?$/;

/** Whether `text` is a URI template (RFC 6570), such as `/users{/id}{?fields*}`. */
export function isUriTemplateText(text: string): boolean {
  if (strayInTemplate.test(text) || neverInIri.test(text)) return false;
  const isVariable = (variable: string): boolean => templateVariable.test(variable) && !variable.includes("..");
  // Literal text and lists of variables take turns.
  const parts = text.split(/\{[+#./;?&]?([^{}]*)\}/);
  return parts.every((part, index) => (index % 2 === 0 ? !/[{}]/.test(part) : part.split(",").every(isVariable)));
}

const webAddress = /^(?:https?|ftp):\/\/(?:[^\s/]+@)?([^\s/:@]+)(?::\d{2,5})?(?:\/\S*)?$/i;
const dottedName = /^[a-z\d\xa1-\uffff][a-z\d\xa1-\uffff.-]*\.[a-z\xa1-\uffff]{2,}$/i;
const unreachable = /^(?:0|10|127|169\.254|172\.(?:1[6-9]|2\d|3[01])|192\.168|22[4-9]|2[3-5]\d)\.|\.(?:0|255)$/;

/** Whether `text` is an HTTP or FTP address of a public host: a name with a top-level domain, or a public IPv4 address. */
export function isUrlText(text: string): boolean {
  const host = webAddress.exec(text)?.[1] ?? "";
  return isIpv4Text(host) ? !unreachable.test(host) : dottedName.test(host) && !/\.[.-]|-\./.test(host);
}
