import { js } from "../../../src/index.js";

let lastId = 0;

/** Makes `Own::next_id` start again, so that two runs can be compared. */
export function restartIds() {
  lastId = 0;
}

const isPairs = (text) => /^\w+=[^&=]*(?:&\w+=[^&=]*)*$/.test(text);
const pairsOf = (text) => Object.fromEntries(text.split("&").map((pair) => pair.split("=")));

/** Rules that run only where a schema names them. */
const named = {
  filters: {
    "Own::lower": { takes: "string", gives: "string", run: (text) => text.toLowerCase() },
    "Own::unwrap": (value) => (Array.isArray(value) && value.length === 1 ? value[0] : undefined),
    "Own::wrap": (value) => (Array.isArray(value) ? undefined : [value]),
    "Own::double": { takes: "number", filter: ({ data }) => js`${data} * 2` },
    "Own::refuse_b"(value) {
      if (value === "b") throw new Error("Not b");
    },
    "Own::blank_to_nil": { filter: ({ data }) => js`${data} === "" ? undefined : ${data}` },
  },
  coerceRules: {
    "From_str::kilo": {
      types: "int",
      takes: "string",
      run: (text) => (/^\dk$/.test(text) ? Number(text[0]) * 1000 : undefined),
    },
    "From_str::words": { types: "array", takes: "string", run: (text) => text.split(" ") },
  },
  defaultRules: { "Own::two": () => 2, "Own::nothing": () => null, "Own::next_id": () => ++lastId },
  clauses: {
    starts_with: {
      types: "str",
      argument: "text",
      message: "Must start so",
      run: (text, start) => text.startsWith(start),
    },
    unlike: { argument: "any", message: "Must differ", holds: ({ data, argument }) => js`${data} !== ${argument}` },
  },
  functions: { distance: (from, to) => Math.abs(from - to) },
};

/** Coercion rules that run unasked, so that a type takes values that do not look like it. */
export const unaskedRules = {
  "From_str::commas": {
    types: "array",
    takes: "string",
    run: (text) => (text.includes(",") ? text.split(",") : undefined),
  },
  "From_str::pairs": { types: "hash", takes: "string", run: (text) => (isPairs(text) ? pairsOf(text) : undefined) },
  "From_array::entries": {
    types: "hash",
    takes: "array",
    run: (list) =>
      list.length > 0 && list.every((item) => item?.length === 2 && Array.isArray(item))
        ? Object.fromEntries(list)
        : undefined,
  },
  "From_array::sole": { types: "str", takes: "array", run: (list) => (list.length === 1 ? list[0] : undefined) },
  "From_hash::text": { types: "str", takes: "hash", run: (hash) => hash.text },
};

/** What to give `createSah`: the named schemas, all named rules, and those of `unaskedRules` that are listed. */
export function definitionsOf(schemas, unasked: readonly string[]) {
  const chosen = unasked.map((name) => [name, { ...unaskedRules[name], byDefault: true }]);
  return { ...named, schemas, coerceRules: { ...named.coerceRules, ...Object.fromEntries(chosen) } };
}
