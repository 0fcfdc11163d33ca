const decoded = { prefilters: ["JSON::decode_str"] } as const;

/** JSON text, either checked or decoded. */
export const jsonSchemas = {
  json_str: [
    "str",
    {
      summary: "JSON text, kept as text",
      prefilters: ["JSON::check_decode"],
      examples: ['{"cups": 2}', "false"],
      invalid_examples: ["{cups: 2}", ""],
    },
  ],
  "json_str::array": [
    "str",
    {
      summary: "The JSON text of an array, kept as text",
      prefilters: ["JSON::check_decode_array"],
      examples: ['["tea", 2]'],
      invalid_examples: ['"tea"', "[2,]"],
    },
  ],
  "json_str::hash": [
    "str",
    {
      summary: "The JSON text of a hash, kept as text",
      prefilters: ["JSON::check_decode_hash"],
      examples: ['{"cups": 2}'],
      invalid_examples: ["null", "[2]"],
    },
  ],
  any_from_json: [
    "any",
    {
      summary: "Any value; text must be JSON, and is decoded",
      ...decoded,
      examples: [[2], { value: '"tea"', validated_value: "tea" }],
      invalid_examples: ["tea"],
    },
  ],
  array_from_json: [
    "array",
    {
      summary: "An array, or its JSON text, which is decoded",
      ...decoded,
      examples: [[2], { value: '["tea"]', validated_value: ["tea"] }],
      invalid_examples: ['"tea"', "tea"],
    },
  ],
  hash_from_json: [
    "hash",
    {
      summary: "A hash, or its JSON text, which is decoded",
      ...decoded,
      examples: [{ value: { cups: 2 } }, { value: '{"cups": 2}', validated_value: { cups: 2 } }],
      invalid_examples: ["[2]", "cups"],
    },
  ],
  json_or_str: [
    "any",
    {
      summary: "Any value; text is decoded if it is JSON, and else kept",
      prefilters: ["Str::try_decode_json"],
      examples: ["tea", { value: "[2]", validated_value: [2] }, { value: "false", validated_value: false }],
    },
  ],
} as const;
