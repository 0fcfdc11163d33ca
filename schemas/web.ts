// Each pattern here is regular, without look-around, so it is matched in linear time and exports to JSON Schema.
const hex = "[0-9A-Fa-f]";
const alphanumeric = "[A-Za-z0-9]";

const octet = "(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
const ipv4 = `${octet}(?:\\.${octet}){3}`;

// The forms of RFC 3986, section 3.2.2: each has a different number of groups after the "::".
const group = `${hex}{1,4}`;
const groupsUpTo = (count: number): string => `(?:${group}(?::${group}){0,${count - 1}})?`;
const ipv6Heads = `(?:${group}:){6}|::(?:${group}:){5}|${[1, 2, 3, 4, 5]
  .map((before) => `${groupsUpTo(before)}::(?:${group}:){${5 - before}}`)
  .join("|")}`;
const ipv6 = `(?:(?:${ipv6Heads})(?:${group}:${group}|${ipv4})|${groupsUpTo(6)}::${group}|${groupsUpTo(7)}::)`;

const label = `${alphanumeric}(?:[A-Za-z0-9-]{0,61}${alphanumeric})?`;
const mailLabel = `${alphanumeric}+(?:-+${alphanumeric}+)*`;
const atom = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
// At most 64 characters before the "@" (RFC 5321) and 63 in a label (RFC 1035). Text without an "@" is not its concern.
// The other bounds follow from the address's own length. With them a plain RegExp is safe, and a bundle smaller.
const mailLengths = "^(?:[^@]{0,9999}|[^@]{0,64}@[^.]{0,63}(?:\\.[^.]{0,63}){0,127})$";

// Text beyond ASCII is allowed as people type it, short of controls and spaces.
const wide =
  "\\xA1-\\x{167F}\\x{1681}-\\x{1FFF}\\x{200C}-\\x{2027}\\x{2030}-\\x{205E}\\x{2070}-\\x{2FFF}\\x{3001}-\\x{D7FF}\\x{E000}-\\x{FEFE}\\x{FF00}-\\x{10FFFF}";
const hostPart = `[A-Za-z0-9_${wide}-]`;
// A last label that is a number, decimal or hexadecimal, would make the host a malformed IPv4 address.
const nonDigit = `[A-Za-z_${wide}-]`;
const lastHostLabel = `(?:(?:[1-9]|[0-9]{2,})?${nonDigit}|0[A-WYZa-wyz_${wide}-]|0[Xx]${hex}*[G-Zg-z_${wide}-])${hostPart}*`;
const host = `(?:(?:${hostPart}+\\.)*${lastHostLabel}\\.?|${ipv4}|\\[${ipv6}\\])`;
const port = "0*(?:[0-9]|[1-9][0-9]{1,3}|[1-5][0-9]{4}|6[0-4][0-9]{3}|65[0-4][0-9]{2}|655[0-2][0-9]|6553[0-5])";
const user = `(?:[A-Za-z0-9._~!$&'()*+,;=:-]|%${hex}{2})*`;
const tail = `[/?#][!#-;=?-\\[\\]-~${wide}]*`;

const versionNumber = "(?:0|[1-9][0-9]*)";
const prerelease = `(?:${versionNumber}|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`;
const dotted = (part: string): string => `${part}(?:\\.${part})*`;

const sextet = "[A-Za-z0-9+/]";

/** Addresses, identifiers and encodings of the web. */
export const webSchemas = {
  email: [
    "str",
    {
      summary: "An email address in ASCII, with a dot in its domain and no quoted part",
      max_len: 254,
      match: `^${dotted(atom)}@${mailLabel}(?:\\.${mailLabel})+$`,
      "match.err_msg": "emailAddress",
      clset: { match: mailLengths, "match.err_msg": "emailLengths" },
      examples: ["ayu@example.com", "first.last+news@mail.example.org"],
      invalid_examples: ["ayu@localhost", "a..b@example.com", "ayu@-example.com", "Ayu <ayu@example.com>"],
    },
  ],
  url: [
    "str",
    {
      summary: "An absolute URL of any scheme, with a host",
      match: `^[A-Za-z][A-Za-z0-9+.-]*://(?:${user}@)?${host}(?::${port})?(?:${tail})?$`,
      "match.err_msg": "webAddress",
      examples: ["https://example.com/search?q=tea#top", "postgres://app:secret@db:5432/shop", "http://[2001:db8::1]/"],
      invalid_examples: [
        "example.com",
        "https://",
        "https://example.com/a b",
        "http://example.com:70000",
        "javascript:go()",
      ],
    },
  ],
  uuid: [
    "str",
    {
      summary: "A UUID of any version, in either case, with its hyphens",
      match: `^${hex}{8}(?:-${hex}{4}){3}-${hex}{12}$`,
      "match.err_msg": "uuid",
      examples: ["3f2b8c1e-9d4a-4e67-b5a0-71c2d8e94f03"],
      invalid_examples: ["3f2b8c1e9d4a4e67b5a071c2d8e94f03", "3f2b8c1e-9d4a-4e67-b5a0-71c2d8e94f0g"],
    },
  ],
  base64: [
    "str",
    {
      summary: "Base64 text in the standard alphabet, padded, on one line; it is not decoded",
      match: `^(?:${sextet}{4})*(?:${sextet}{2}==|${sextet}{3}=)?$`,
      "match.err_msg": "base64",
      examples: ["dGVh", "dGVhcG90IQ==", ""],
      invalid_examples: ["dGVhcG90IQ", "dG=h", "dGV_"],
    },
  ],
  semver: [
    "str",
    {
      summary: "A version as Semantic Versioning 2.0.0 defines it",
      match: `^${versionNumber}(?:\\.${versionNumber}){2}(?:-${dotted(prerelease)})?(?:\\+${dotted("[0-9A-Za-z-]+")})?$`,
      "match.err_msg": "semanticVersion",
      examples: ["2.14.0", "3.0.0-rc.2+build.071"],
      invalid_examples: ["2.14", "v2.14.0", "2.014.0", "3.0.0-rc.02"],
    },
  ],
  slug: [
    "str",
    {
      summary: "Words of lower-case ASCII letters and digits, joined by single hyphens",
      match: "^[a-z0-9]+(?:-[a-z0-9]+)*$",
      "match.err_msg": "slug",
      examples: ["green-tea-2"],
      invalid_examples: ["Green-Tea", "green--tea", "-tea", ""],
    },
  ],
  "net::hostname": [
    "str",
    {
      summary: "A host name: labels of up to 63 ASCII letters, digits and inner hyphens, joined by dots",
      max_len: 253,
      match: `^${dotted(label)}$`,
      "match.err_msg": "hostName",
      examples: ["localhost", "eu-1.shop.example"],
      invalid_examples: ["shop..example", "-shop.example", "my_shop.example"],
    },
  ],
  "net::ipv4": [
    "str",
    {
      summary: "An IPv4 address as four decimal numbers without leading zeros",
      match: `^${ipv4}$`,
      "match.err_msg": "ipv4Address",
      examples: ["192.0.2.17", "255.255.255.255"],
      invalid_examples: ["192.0.2", "192.0.2.256", "192.0.02.17", "192.0.2.0/24"],
    },
  ],
  "net::ipv6": [
    "str",
    {
      summary: "An IPv6 address, without brackets, zone or prefix length",
      match: `^${ipv6}$`,
      "match.err_msg": "ipv6Address",
      examples: ["2001:db8::8a2e:7334", "::", "::ffff:192.0.2.17"],
      invalid_examples: ["2001:db8::1::2", "2001:db8:0:0:0:0:1", "2001:db8::1%eth0", "192.0.2.17"],
    },
  ],
  "net::port": [
    "int",
    { summary: "A TCP or UDP port", between: [1, 65535], examples: [443], invalid_examples: [0, 70000] },
  ],
} as const;
