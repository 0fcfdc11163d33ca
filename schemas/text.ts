const letters = { "match.err_msg": "latinLetters" } as const;

/** Kinds of text, and text or a list of texts. */
export const textSchemas = {
  str1: ["str", { summary: "Text that is not empty", min_len: 1, examples: ["tea", " "], invalid_examples: [""] }],
  non_empty_str: ["str1", { summary: "Another name for str1", examples: ["0"], invalid_examples: [""] }],
  single_line_str: [
    "str",
    {
      summary: "Text without a line feed or a carriage return",
      match: "^[^\\n\\r]*$",
      "match.err_msg": "singleLine",
      examples: ["one line"],
      invalid_examples: ["one line\n", "up\rdown"],
    },
  ],
  multi_line_str: [
    "str",
    {
      summary: "Text with a line feed or a carriage return",
      match: "[\\n\\r]",
      "match.err_msg": "multipleLines",
      examples: ["up\ndown"],
      invalid_examples: ["one line"],
    },
  ],
  lowercase_str: [
    "str",
    {
      summary: "Any text, put in lower case",
      prefilters: ["Str::downcase"],
      examples: [{ value: "Café 24", validated_value: "café 24" }],
      invalid_examples: [true],
    },
  ],
  uppercase_str: [
    "str",
    {
      summary: "Any text, put in upper case",
      prefilters: ["Str::upcase"],
      examples: [{ value: "Café 24", validated_value: "CAFÉ 24" }],
      invalid_examples: [true],
    },
  ],
  latin_alpha: [
    "str",
    {
      summary: "ASCII letters, or none",
      match: "^[A-Za-z]*$",
      ...letters,
      examples: ["Tea"],
      invalid_examples: ["thé", "tea4"],
    },
  ],
  latin_alphanum: [
    "str",
    {
      summary: "ASCII letters and digits, or none",
      match: "^[A-Za-z0-9]*$",
      "match.err_msg": "latinLettersAndDigits",
      examples: ["Tea42"],
      invalid_examples: ["tea_42"],
    },
  ],
  latin_lowercase_alpha: [
    "lowercase_str",
    {
      summary: "ASCII letters, or none, put in lower case",
      match: "^[a-z]*$",
      ...letters,
      examples: ["tea", { value: "TeA", validated_value: "tea" }],
      invalid_examples: ["tea4"],
    },
  ],
  latin_uppercase_alpha: [
    "uppercase_str",
    {
      summary: "ASCII letters, or none, put in upper case",
      match: "^[A-Z]*$",
      ...letters,
      examples: ["TEA", { value: "TeA", validated_value: "TEA" }],
      invalid_examples: ["TEA4"],
    },
  ],
  latin_letter: [
    "latin_alpha",
    { summary: "One ASCII letter", len: 1, examples: ["q"], invalid_examples: ["qu", "7"] },
  ],
  latin_lowercase_letter: [
    "latin_lowercase_alpha",
    {
      summary: "One ASCII letter, put in lower case",
      len: 1,
      examples: ["q", { value: "Q", validated_value: "q" }],
      invalid_examples: ["qu", "7"],
    },
  ],
  latin_uppercase_letter: [
    "latin_uppercase_alpha",
    {
      summary: "One ASCII letter, put in upper case",
      len: 1,
      examples: ["Q", { value: "q", validated_value: "Q" }],
      invalid_examples: ["QU", "7"],
    },
  ],
  percent_str: [
    "str",
    {
      summary: "A decimal number and a percent sign, kept as text",
      match: "^[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)%$",
      "match.err_msg": "percentage",
      examples: ["12.5%", "-3%"],
      invalid_examples: ["12.5", "%"],
    },
  ],
  "date::tz_name": [
    "str",
    { summary: "A time zone's name, which is not checked", examples: ["Europe/Paris"], invalid_examples: [true] },
  ],
  str_or_aos: [
    "any",
    {
      summary: "Text, or an array of texts",
      of: ["str", "aos"],
      examples: ["tea", ["tea", "milk"], []],
      invalid_examples: [["tea", null], true],
    },
  ],
  str_or_aos1: [
    "any",
    {
      summary: "Text, or an array of at least one text",
      of: ["str", ["aos", { min_len: 1 }]],
      examples: ["tea", ["tea"]],
      invalid_examples: [[]],
    },
  ],
  "str_or_aos::arrayified": [
    "aos",
    {
      summary: "An array of texts, or one text, which becomes such an array",
      prefilters: ["Array::arrayify"],
      examples: [["tea", "milk"], { value: "tea", validated_value: ["tea"] }],
      invalid_examples: [[null], true],
    },
  ],
  "str_or_aos1::arrayified": [
    "str_or_aos::arrayified",
    {
      summary: "As str_or_aos::arrayified, with at least one text",
      min_len: 1,
      examples: [["milk"], { value: "milk", validated_value: ["milk"] }],
      invalid_examples: [[]],
    },
  ],
} as const;
