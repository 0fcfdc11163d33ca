/** Patterns and functions, and text that stands for them. Text becomes a function only under `allowEval`. */
export const codeTextSchemas = {
  "obj::re": [
    "obj",
    { summary: "A RegExp, and unlike re never text", isa: "Regexp", examples: [/tea+/], invalid_examples: ["tea+"] },
  ],
  re_from_str: [
    "re",
    {
      summary:
        "A RegExp, or text: /…/ and qr(…) are patterns, and other text becomes a RegExp that finds that very text",
      prefilters: ["Re::re_from_str"],
      examples: [
        { value: "/tea+/", validated_value: /tea+/u },
        { value: "tea+", validated_value: /tea\+/u },
      ],
      invalid_examples: ["/tea(/"],
    },
  ],
  re_or_code_from_str: [
    "any",
    {
      summary: "A RegExp, a function, text written /…/ or qr(…), or under allowEval the text of a function",
      prefilters: ["Str::maybe_convert_to_re", "Str::maybe_eval"],
      of: ["obj::re", "code"],
      "of.err_msg": "patternOrFunction",
      examples: [{ value: "qr(tea+)", validated_value: /tea+/u }],
      invalid_examples: ["tea", "/tea(/"],
    },
  ],
  str_or_re: [
    "any",
    {
      summary: "Text or a RegExp; text written /…/ or qr(…) becomes a RegExp",
      prefilters: ["Str::maybe_convert_to_re"],
      of: ["str", "re"],
      examples: ["tea+", { value: "/tea+/", validated_value: /tea+/u }],
      invalid_examples: ["/tea(/", true],
    },
  ],
  str_or_code: [
    "any",
    {
      summary: "Text or a function; under allowEval the text of a function becomes one",
      prefilters: ["Str::maybe_eval"],
      of: ["str", "code"],
      examples: ["tea"],
      invalid_examples: [true],
    },
  ],
  str_or_re_or_code: [
    "any",
    {
      summary: "What str_or_re or str_or_code takes",
      prefilters: ["Str::maybe_convert_to_re", "Str::maybe_eval"],
      of: ["str", "re", "code"],
      examples: ["tea", { value: "/tea+/", validated_value: /tea+/u }],
      invalid_examples: ["/tea(/", true],
    },
  ],
  "matcher::str": [
    "any",
    {
      summary: "Something to test text with: text, an array of texts, a RegExp or a function",
      of: ["str", "aos", "obj::re", "code"],
      examples: ["tea", ["tea", "milk"]],
      invalid_examples: [[null], true],
    },
  ],
} as const;
