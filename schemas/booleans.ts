/** Booleans of one value. */
export const booleanSchemas = {
  true: ["bool", { summary: "A true boolean", is_true: true, examples: [true], invalid_examples: [false] }],
  false: ["bool", { summary: "A false boolean", is_true: false, examples: [false], invalid_examples: [true] }],
} as const;
