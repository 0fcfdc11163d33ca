/** Ranges and lists of integers, kept as text. A filter checks the order of the ends, which a pattern cannot. */
export const integerRangeSchemas = {
  int_range: [
    "str",
    {
      summary: "Integers and ranges of them, with commas between",
      prefilters: ["IntRange::check_int_range"],
      match: "^-?[0-9]+(?:\\s*-\\s*-?[0-9]+)?(?:\\s*,\\s*-?[0-9]+(?:\\s*-\\s*-?[0-9]+)?)*$",
      examples: ["-1,3-5"],
      invalid_examples: ["5-3"],
    },
  ],
  uint_range: [
    "str",
    {
      summary: "As int_range, from 0 up",
      prefilters: ["IntRange::check_uint_range"],
      match: "^[0-9]+(?:\\s*-\\s*[0-9]+)?(?:\\s*,\\s*[0-9]+(?:\\s*-\\s*[0-9]+)?)*$",
      examples: ["1,3-5"],
      invalid_examples: ["-1,3-5"],
    },
  ],
  simple_int_range: [
    "str",
    {
      summary: "One range of integers",
      prefilters: ["IntRange::check_simple_int_range"],
      match: "^-?[0-9]+\\s*-\\s*-?[0-9]+$",
      examples: ["-3-5"],
      invalid_examples: ["5-3"],
    },
  ],
  simple_uint_range: [
    "str",
    {
      summary: "As simple_int_range, from 0 up",
      prefilters: ["IntRange::check_simple_uint_range"],
      match: "^[0-9]+\\s*-\\s*[0-9]+$",
      examples: ["3-5"],
      invalid_examples: ["-3-5"],
    },
  ],
  simple_int_seq: [
    "str",
    {
      summary: "Integers, with commas between",
      match: "^-?[0-9]+(?:\\s*,\\s*-?[0-9]+)*$",
      examples: ["-1,3"],
      invalid_examples: ["3-5"],
    },
  ],
  simple_uint_seq: [
    "str",
    {
      summary: "As simple_int_seq, from 0 up",
      match: "^[0-9]+(?:\\s*,\\s*[0-9]+)*$",
      examples: ["1,3"],
      invalid_examples: ["-1,3"],
    },
  ],
} as const;
