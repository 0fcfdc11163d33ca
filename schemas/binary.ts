/** Bytes written as text. */
export const binarySchemas = {
  hexbuf: [
    "str",
    {
      summary: "Bytes as pairs of hexadecimal digits; white space is removed, and the rest is not decoded",
      prefilters: ["Str::remove_whitespace"],
      match: "\\A(?:[0-9A-Fa-f]{2})*\\z",
      examples: ["00Ff7e", { value: "de ad\nbe ef", validated_value: "deadbeef" }],
      invalid_examples: ["abc", "GG", "0x1f"],
    },
  ],
  hexstr: ["hexbuf", { summary: "Another name for hexbuf", examples: ["c0de"], invalid_examples: ["code"] }],
} as const;
