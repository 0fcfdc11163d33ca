import type { Schema } from "sahc";

/** The schema that the three servers share. */
export const user = [
  "hash*",
  {
    keys: {
      name: ["str*", { prefilters: ["Str::trim"], min_len: 1 }],
      age: ["int", { between: [0, 130] }],
      role: ["str*", { in: ["admin", "member"], default: "member" }],
    },
    "keys.req": true,
  },
] as const satisfies Schema;
