import { genValidator, type Schema } from "sahc";

genValidator(["int*", { check: (count) => count % 2 === 0 || "Must be even" }]);
genValidator(["hash*", { keys: { name: ["str*", { prefilters: ["Str::trim", (text) => text.slice(1)] }] } }]);
genValidator(["str", { postfilters: [[(text) => text || undefined, { clears: true }]] }]);

export const range = [
  "hash*",
  {
    keys: { from: ["int*", { "x.default_value_rules": [() => 0] }], to: ["int*", { check: (to: number) => to > 0 }] },
    check: ({ from, to }) => from < to,
    "check.needs": ["from", "to"],
  },
] as const satisfies Schema;

// @ts-expect-error A coercion rule needs a name.
["int", { "x.coerce_rules": [() => 1] }] satisfies Schema;
