import { js } from "../src/code/index.js";
import { defineFilter } from "../src/rules/definitions.js";

const text = { takes: "string", gives: "string" } as const;

export const strFilters = [
  defineFilter({
    name: "Str::trim",
    summary: "Remove white space from both ends",
    ...text,
    filter: ({ data }) => js`${data}.trim()`,
  }),
  defineFilter({
    name: "Str::upcase",
    summary: "Convert to upper case",
    ...text,
    filter: ({ data }) => js`${data}.toUpperCase()`,
  }),
  defineFilter({
    name: "Str::downcase",
    summary: "Convert to lower case",
    ...text,
    filter: ({ data }) => js`${data}.toLowerCase()`,
  }),
  defineFilter({
    name: "Str::remove_whitespace",
    summary: "Remove all white space",
    ...text,
    filter: ({ data }) => js`${data}.replace(/\s+/g, "")`,
  }),
] as const;
