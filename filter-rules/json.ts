import { type Code, js } from "../src/model/code/index.js";
import { decodeJson } from "../src/runtime/rules/text.js";
import { isHash } from "../src/runtime/values/hashes.js";
import { defineFilter, type RuleContext } from "../src/vocabulary/definition/rules.js";

const decode = ({ data, fail }: RuleContext): Code => js`${decodeJson}(${data}, ${fail("jsonText")})`;

const checking = (message: string, test: (decoded: Code) => Code) =>
  ({
    takes: "string",
    gives: "string",
    filter: ({ data, fail }: RuleContext): Code => js`${test(js`${decodeJson}(${data})`)} ? ${data} : ${fail(message)}`,
  }) as const;

export const jsonFilters = [
  defineFilter({
    name: "JSON::decode",
    summary: "Decode JSON text, and refuse other text",
    takes: "string",
    filter: decode,
  }),
  defineFilter({ name: "JSON::decode_str", summary: "Another name for JSON::decode", takes: "string", filter: decode }),
  defineFilter({
    name: "Str::try_decode_json",
    summary: "Decode JSON text, and leave other text as it is",
    takes: "string",
    filter: ({ data }) => js`${decodeJson}(${data}, ${data})`,
  }),
  defineFilter({
    name: "JSON::check_decode",
    summary: "Refuse text that is not JSON",
    ...checking("jsonText", (decoded) => js`${decoded} !== undefined`),
  }),
  defineFilter({
    name: "JSON::check_decode_array",
    summary: "Refuse text that is not the JSON of an array",
    ...checking("jsonArray", (decoded) => js`Array.isArray(${decoded})`),
  }),
  defineFilter({
    name: "JSON::check_decode_hash",
    summary: "Refuse text that is not the JSON of a hash",
    ...checking("jsonHash", (decoded) => js`${isHash}(${decoded})`),
  }),
] as const;
