/** EANs and ISBNs. Hyphens, spaces and other such characters are removed. */
export const productCodeSchemas = {
  ean8: [
    "str",
    {
      summary: "An EAN-8 with a right check digit, reduced to its digits",
      "x.coerce_rules": ["From_str::to_ean8"],
      match: "\\A[0-9]{8}\\z",
      examples: ["20314590", { value: "2031 4590", validated_value: "20314590" }],
      invalid_examples: ["20314591", "2031459"],
    },
  ],
  ean13: [
    "str",
    {
      summary: "An EAN-13 with a right check digit, reduced to its digits",
      "x.coerce_rules": ["From_str::to_ean13"],
      match: "\\A[0-9]{13}\\z",
      examples: ["2004718305523", { value: "2 004718 305523", validated_value: "2004718305523" }],
      invalid_examples: ["2004718305524", "200471830552"],
    },
  ],
  ean13_without_check_digit: [
    "str",
    {
      summary: "The first 12 digits of an EAN-13, reduced to its digits",
      prefilters: ["Str::remove_nondigit"],
      match: "\\A[0-9]{12}\\z",
      examples: ["200471830552", { value: "2-004718-30552", validated_value: "200471830552" }],
      invalid_examples: ["2004718305523"],
    },
  ],
  isbn: [
    "str",
    {
      summary: "An ISBN of either length with a right check digit, reduced to its digits",
      "x.coerce_rules": ["From_str::to_isbn"],
      match: "\\A(?:[0-9]{9}[0-9X]|97[89][0-9]{10})\\z",
      examples: ["9780804429573", { value: "0-8044-2957-x", validated_value: "080442957X" }],
      invalid_examples: ["0804429571", "2004718305523"],
    },
  ],
  isbn10: [
    "str",
    {
      summary: "An ISBN, converted to 10 digits",
      "x.coerce_rules": ["From_str::to_isbn10"],
      match: "\\A[0-9]{9}[0-9X]\\z",
      examples: ["080442957X", { value: "978-0-8044-2957-3", validated_value: "080442957X" }],
      invalid_examples: ["9780804429574", "9791090636071"],
    },
  ],
  isbn13: [
    "str",
    {
      summary: "An ISBN, converted to 13 digits",
      "x.coerce_rules": ["From_str::to_isbn13"],
      match: "\\A97[89][0-9]{10}\\z",
      examples: ["9791090636071", { value: "0-8044-2957-X", validated_value: "9780804429573" }],
      invalid_examples: ["0804429571", "97808044295"],
    },
  ],
} as const;
