/** An entry of the menu. */
export interface Example {
  readonly title: string;
  readonly schema: string;
  readonly data: string;
}

const signUp: Example = {
  title: "A sign-up",
  schema: `// Plain data. A star means "not null".
["hash*", {
  keys: {
    name: ["str*", { prefilters: ["Str::trim"], min_len: 1 }],
    email: "email*",
    age: ["int*", { between: [13, 130] }],
    password: ["str*", { min_len: 12 }],
    plan: ["str*", { in: ["free", "pro"], default: "free" }],
    newsletter: "bool",
  },
  "keys.req": true,
}]`,
  data: `// Try a longer password.
{
  name: "  Ayu Lestari ",
  email: "ayu@example.com",
  age: "34",
  password: "hunter2",
  newsletter: "yes",
}`,
};

const order: Example = {
  title: "An order with items",
  schema: `// A hash gives names to schemas. The first one checks the data.
{
  order: ["hash*", {
    keys: {
      placed: "date*",
      items: ["array*", { of: "item", min_len: 1 }],
    },
    "keys.req": true,
  }],
  item: ["hash*", {
    keys: {
      sku: ["str*", { prefilters: ["Str::upcase"], max_len: 12 }],
      quantity: ["posint*", { default: 1 }],
    },
    "keys.req": true,
  }],
}`,
  data: `{
  placed: "2026-03-14T09:30:00Z",
  items: [
    { sku: "tea-12" },
    { sku: "CUP-7", quantity: 0 },
  ],
}`,
};

const payment: Example = {
  title: "A tagged union",
  schema: `// The errors are those of the branch that "by" picks.
["any*", { of: [
  ["hash*", {
    keys: { by: ["str*", { is: "card" }], last4: ["str*", { len: 4 }] },
    "keys.req": true,
  }],
  ["hash*", {
    keys: { by: ["str*", { is: "cash" }], given: ["num*", { min: 0 }] },
    "keys.req": true,
  }],
] }]`,
  data: `{ by: "cash", given: "lots" }`,
};

const settings: Example = {
  title: "Settings from text",
  schema: `// Text is read as the type that the schema asks for.
// Turn on "strict" to refuse it.
["hash*", {
  keys: {
    PORT: ["int*", { between: [1, 65535], default: 3000 }],
    DEBUG: ["bool*", { default: false }],
    TIMEOUT: "duration*",
    WORKERS: ["posint*", { max: 16, "max.err_level": "warn" }],
  },
  "keys.strip": true,
}]`,
  data: `{
  DEBUG: "on",
  TIMEOUT: "1h 30m",
  WORKERS: "32",
  EDITOR: "vi",
}`,
};

const tree: Example = {
  title: "A recursive tree",
  schema: `{
  category: ["hash*", {
    keys: {
      title: ["str*", { min_len: 1 }],
      children: ["array*", { of: "category", default: [] }],
    },
    "keys.req": true,
  }],
}`,
  data: `{
  title: "Drinks",
  children: [
    { title: "Tea", children: [{ title: "Green" }] },
    { title: "Coffee" },
  ],
}`,
};

const jsonSchema: Example = {
  title: "A JSON Schema",
  schema: `{
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "type": "object",
  "properties": {
    "id": { "type": "string", "format": "uuid" },
    "price": { "type": "number", "multipleOf": 0.01 },
    "tags": { "type": "array", "items": { "$ref": "#/$defs/tag" } }
  },
  "required": ["id", "price"],
  "additionalProperties": false,
  "$defs": { "tag": { "type": "string", "pattern": "^[a-z]+$" } }
}`,
  data: `{
  "id": "3f2b8c1e-7a54-4d09-9b6e-2c1d5e8f0a47",
  "price": 19.99,
  "tags": ["tea", "Loose Leaf"]
}`,
};

const mistakes: Example = {
  title: "Mistakes in a schema",
  schema: `// This compiles, but cannot be what was meant.
["hash*", {
  keys: {
    age: ["int", { min: 18, max: 1 }],
    answer: ["str", { check: "$_ == 'yes'" }],
  },
}]`,
  data: "{}",
};

/** The page opens on the first. */
export const examples = [signUp, order, payment, settings, tree, jsonSchema, mistakes] as const;
