import { always, type Code, js, or } from "../../model/code/index.js";
import { type Clause, clause, ruleList } from "../definition/index.js";
import { anything, flag, listOf, nullable, number, oneOrMore, text, where, word } from "../definition/shapes.js";

const notes: Clause[] = [
  clause({ name: "v", argument: where(number, "1, the only version of Sah", (version) => version === 1) }),
  clause({ name: "defhash_v", argument: number }),
  clause({ name: "schema_v", argument: number }),
  clause({ name: "base_v", argument: number }),
  clause({ name: "default_lang", argument: text }),
  clause({
    name: "name",
    argument: where(oneOrMore(text), "a noun or [singular, plural]", ({ length }) => length === 1 || length === 2),
  }),
  clause({ name: "caption", argument: text }),
  clause({ name: "summary", argument: text }),
  clause({ name: "description", argument: text }),
  clause({ name: "tags", argument: listOf(anything) }),
  clause({ name: "examples", argument: listOf(anything) }),
  clause({ name: "invalid_examples", argument: listOf(anything) }),
  clause({ name: "links", argument: listOf(anything) }),
];

const temporary = { temp: flag };

const conversions: Clause[] = [
  clause({
    name: "default",
    argument: anything,
    attributes: { ...temporary, on: word(["nil", "absent"]) },
    impliedBy: ["on", undefined],
  }),
  clause({
    name: "x.default_value_rules",
    aliases: ["x.js.default_value_rules", "x.perl.default_value_rules"],
    argument: ruleList("default"),
  }),
  clause({
    name: "x.coerce_rules",
    aliases: ["x.js.coerce_rules", "x.perl.coerce_rules"],
    argument: ruleList("coerce"),
  }),
  clause({ name: "prefilters", argument: ruleList("filter"), attributes: temporary }),
  clause({ name: "postfilters", argument: ruleList("filter") }),
];

const unless = (wanted: Code, condition: Code): Code =>
  wanted.known ? (wanted.known.value ? condition : always) : or([js`!${wanted}`, condition]);

const presence: Clause[] = [
  clause({ name: "ok", stage: "nil", argument: anything, holds: () => always, message: "ok" }),
  clause({
    name: "req",
    stage: "nil",
    argument: nullable(flag),
    holds: ({ data, argument }) => unless(argument, js`${data} != null`),
    message: (wanted) => ({ id: wanted ? "required" : "ok" }),
  }),
  clause({
    name: "forbidden",
    stage: "nil",
    argument: nullable(flag),
    holds: ({ data, argument }) => unless(argument, js`${data} == null`),
    message: (wanted) => (wanted ? { id: "required", negated: true } : { id: "ok" }),
  }),
];

/** The clauses that every type has for describing a schema, converting its value and dealing with nil. */
export const baseClauses: readonly Clause[] = [...notes, ...conversions, ...presence];
