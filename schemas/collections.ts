/** Arrays and hashes of text. In a name, a is array, h is hash, o is of, s is string and ms is maybe string. */
export const collectionSchemas = {
  aos: [
    "array",
    { summary: "An array of texts", of: "str*", examples: [["tea", "milk"]], invalid_examples: [["tea", null], "tea"] },
  ],
  aoms: [
    "array",
    { summary: "An array of texts or nils", of: "str", examples: [["tea", null]], invalid_examples: [[["tea"]]] },
  ],
  hos: [
    "hash",
    {
      summary: "A hash of texts",
      each_value: "str*",
      examples: [{ value: { en: "tea" } }],
      invalid_examples: [{ value: { en: null } }],
    },
  ],
  homs: [
    "hash",
    {
      summary: "A hash of texts or nils",
      each_value: "str",
      examples: [{ value: { en: "tea", fr: null } }],
      invalid_examples: [{ value: { en: ["tea"] } }],
    },
  ],
  aoaos: [
    "array",
    { summary: "An array of aos", of: "aos*", examples: [[["tea"], []]], invalid_examples: [[["tea", null]], ["tea"]] },
  ],
  aoaoms: [
    "array",
    { summary: "An array of aoms", of: "aoms*", examples: [[["tea", null]]], invalid_examples: [[["tea"], null]] },
  ],
  aohos: [
    "array",
    { summary: "An array of hos", of: "hos*", examples: [[{ en: "tea" }]], invalid_examples: [[{ en: null }]] },
  ],
  aohoms: [
    "array",
    { summary: "An array of homs", of: "homs*", examples: [[{ en: null }]], invalid_examples: [[{ en: "tea" }, null]] },
  ],
  hoaos: [
    "hash",
    {
      summary: "A hash of aos",
      each_value: "aos*",
      examples: [{ value: { hot: ["tea"] } }],
      invalid_examples: [{ value: { hot: [null] } }],
    },
  ],
  hoaoms: [
    "hash",
    {
      summary: "A hash of aoms",
      each_value: "aoms*",
      examples: [{ value: { hot: ["tea", null] } }],
      invalid_examples: [{ value: { hot: null } }],
    },
  ],
  hohos: [
    "hash",
    {
      summary: "A hash of hos",
      each_value: "hos*",
      examples: [{ value: { tea: { fr: "thé" } } }],
      invalid_examples: [{ value: { tea: { fr: null } } }],
    },
  ],
  hohoms: [
    "hash",
    {
      summary: "A hash of homs",
      each_value: "homs*",
      examples: [{ value: { tea: { fr: null } } }],
      invalid_examples: [{ value: { tea: "thé" } }],
    },
  ],
} as const;
