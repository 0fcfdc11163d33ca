import { SchemaError } from "../../model/errors/index.js";
import { contains } from "../../runtime/pattern/tree.js";
import { type JsonType, jsonOf, type Keywords, type LookUp, type Rule } from "./keywords.js";
import { admits, allOf, anyOf, propertiesRule } from "./logic.js";
import { cannotExpress, type Losses } from "./losses.js";
import { checkLimits } from "./openai-limits.js";
import { treeOf } from "./patterns.js";

// A model writes only what this dialect describes. So a rule may be narrowed freely, as by closing an object: what the
// model writes is still valid. Leaving a keyword out is a loss, as everywhere.

type Json = Record<string, unknown>;

const mostSchemas = 50_000;
const numeric = ["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", "multipleOf"] as const;
/** The keywords that are copied as they are, and those that cannot be said, by the type that they are about. */
const keywords: Partial<Record<JsonType, Readonly<Record<"kept" | "lost", readonly (keyof Keywords)[]>>>> = {
  string: { kept: ["minLength", "maxLength"], lost: [] },
  number: { kept: numeric, lost: [] },
  integer: { kept: numeric, lost: [] },
  array: { kept: ["minItems", "maxItems"], lost: ["prefixItems", "uniqueItems", "contains"] },
  object: { kept: [], lost: ["propertyNames", "minProperties", "maxProperties"] },
};
const formats = ["date-time", "time", "date", "duration", "email", "hostname", "ipv4", "ipv6", "uuid"];
/** Every schema needs a type. These stand for "anything". */
const simpleTypes: readonly JsonType[] = ["string", "number", "boolean", "null"];

const isRegular = (source: string): boolean =>
  !contains(treeOf(source), ({ kind }) => kind === "look" || kind === "reference");

/** The rule for the value of one key. */
function ruleAt({ properties, patternProperties = new Map(), additionalProperties }: Keywords, key: string): Rule {
  const matching = [...patternProperties].filter(([source]) => new RegExp(source, "u").test(key));
  const rules = [properties?.get(key) ?? [], ...matching.map(([, rule]) => rule as Rule)].flat();
  return rules.length > 0 ? allOf(rules) : (additionalProperties ?? true);
}

/** Writes rules in the subset of JSON Schema that OpenAI's strict structured outputs take. */
class OpenAiWriter {
  /** The definitions referred to so far. */
  readonly used = new Set<string>();
  readonly #lookUp: LookUp;
  readonly #losses: Losses;
  #count = 0;

  constructor(lookUp: LookUp, losses: Losses) {
    this.#lookUp = lookUp;
    this.#losses = losses;
  }

  #lose(what: string, path: string): void {
    this.#losses.attempt(undefined, () => cannotExpress(`${what} for OpenAI, at ${path}`), undefined);
  }

  /** The plain rules of which one must hold: without `allOf`, `anyOf` or `oneOf`, and with a reference only alone. */
  choices(rule: Rule, path: string, keepsReferences = true): Keywords[] {
    this.#spend(1);
    if (typeof rule === "boolean") return rule ? [{}] : [];
    const { $ref, allOf: parts = [], anyOf: some, oneOf: one, title, description, examples, default: _, ...own } = rule;
    // A model cannot be told to meet no second branch. The validator still sees to that.
    const lists = [some, one, ...parts.map((part) => [part])].filter((list) => list !== undefined);
    const isAlone = Object.keys(own).length === 0 && lists.length + Number($ref !== undefined) === 1 && keepsReferences;
    if ($ref !== undefined && isAlone) return [{ $ref }];
    if ($ref !== undefined) lists.unshift([this.#lookUp($ref) as Rule]);
    const choicesOf = (part: Rule): Keywords[] => {
      const found = this.choices(part, path, isAlone);
      const words = typeof part === "object" && isAlone && part.description;
      return words && found.length === 1 ? [{ ...found[0], description: words }] : found;
    };
    return [...lists.map((list) => list.flatMap(choicesOf)), [own]].reduce((known, added) => {
      this.#spend(known.length * added.length);
      return known.flatMap((left) => added.flatMap((right) => this.#merged(left, right, path)));
    });
  }

  #spend(count: number): void {
    this.#count += count;
    if (this.#count > mostSchemas) throw new SchemaError("The JSON Schema would hold more than 50,000 schemas.");
  }

  /** Two plain rules as one, or as none if nothing meets both. */
  #merged(left: Keywords, right: Keywords, path: string): Keywords[] {
    const sides = [left, right].filter((side) => Object.keys(side).length > 0);
    if (sides.length < 2) return [sides[0] ?? {}];
    const keys = new Set(
      sides.flatMap(({ properties, required = [] }) => [...(properties?.keys() ?? []), ...required]),
    );
    const named = [...keys].map((key) => [key, allOf(sides.map((side) => ruleAt(side, key)))] as const);
    const isClosed = sides.some(({ additionalProperties }) => additionalProperties === false);
    const rest = sides.map(({ properties, patternProperties, additionalProperties, ...others }) => others);
    const both = allOf(keys.size > 0 ? [...rest, propertiesRule(named, [], !isClosed)] : sides);
    if (typeof both === "boolean") return both ? [{}] : [];
    const { allOf: apart, ...merged } = both;
    if (apart) this.#lose("two uses of one keyword", path);
    return [merged];
  }

  /** The schema for a rule, or nothing if no value meets it. */
  write(rule: Rule, path: string): Json | undefined {
    const choices = this.choices(rule, path).flatMap((choice) => this.plain(choice, path));
    const distinct = [...new Map(choices.map((json) => [JSON.stringify(json), json])).values()];
    const [first] = distinct;
    if (!first) return undefined;
    const { title, description } = typeof rule === "object" ? rule : ({} as Keywords);
    const notes = { ...(title && { title }), ...(description && { description }) };
    // Nothing may stand beside a reference.
    const isPlain = distinct.length === 1 && !(first.$ref && (title || description));
    return isPlain ? { ...notes, ...first, ...notes } : { ...notes, anyOf: distinct };
  }

  /** The schemas for a plain rule, one for each of its types. Null goes with the first. */
  plain(rule: Keywords, path: string): Json[] {
    const { $ref, enum: values, not: refused, description } = rule;
    if ($ref !== undefined) {
      this.used.add($ref);
      return [{ $ref: `#/$defs/${$ref.replaceAll("::", ".")}` }];
    }
    const refusesTypes = typeof refused === "object" && Object.keys(refused).join() === "type" && refused.type;
    if (refused !== undefined && !refusesTypes) this.#lose("a negation", path);
    if (rule.if) this.#lose("a condition", path);
    const hasContainers = values?.some((value) => typeof value === "object" && value !== null);
    if (hasContainers) this.#lose("a listed container", path);
    const valuesOf = (type: JsonType): unknown[] | undefined =>
      (type === "array" || type === "object") && hasContainers
        ? undefined
        : values?.filter((value) => (type === "integer" ? Number.isInteger(value) : typeof value === type));
    const types = (rule.type ?? simpleTypes).filter(
      (type) => valuesOf(type)?.length !== 0 && !(refusesTypes || []).includes(type) && type !== "null",
    );
    const schemas = types.flatMap((type) => {
      const [json, listed] = [this.#typed(rule, type, path), valuesOf(type)];
      return json
        ? [{ ...(description && { description }), type, ...json, ...(listed && { enum: jsonOf(listed) }) }]
        : [];
    }) as Json[];
    if (!admits(rule, null)) return schemas;
    const [first, ...others] = schemas;
    const listed = first?.enum ? { enum: [...(first.enum as unknown[]), null] } : {};
    return first ? [{ ...first, type: [first.type, "null"], ...listed }, ...others] : [{ type: "null" }];
  }

  #typed(rule: Keywords, type: JsonType, path: string): Json | undefined {
    const { kept = [], lost = [] } = keywords[type] ?? {};
    for (const name of lost) if (name in rule) this.#lose(name, path);
    const json = Object.fromEntries(kept.filter((name) => name in rule).map((name) => [name, rule[name]]));
    if (type === "object") return this.#object(rule, path);
    if (type === "array") {
      const { prefixItems = [], items = prefixItems.length === 0 } = rule;
      const written = this.write(anyOf([...prefixItems, items]), `${path}[]`);
      return { items: written ?? { type: "null" }, ...json, ...(!written && { maxItems: 0 }) };
    }
    if (type !== "string") return json;
    const { format = "", pattern } = rule;
    if (formats.includes(format)) json.format = format;
    else if (format && !pattern) this.#lose(`the format ${format}`, path);
    if (pattern !== undefined && isRegular(pattern)) json.pattern = pattern;
    else if (pattern !== undefined) this.#lose("a lookaround or a backreference", path);
    return json;
  }

  #object(rule: Keywords, path: string): Json | undefined {
    const { properties, required = [], dependentRequired = new Map(), additionalProperties, patternProperties } = rule;
    const keys = new Set([...(properties?.keys() ?? []), ...required, ...[...dependentRequired.values()].flat()]);
    if (keys.size === 0 && (additionalProperties !== false || patternProperties)) this.#lose("free keys", path);
    const entries = [...keys].flatMap((key) => {
      const written = this.write(ruleAt(rule, key), `${path}.${key}`);
      return written ? [[key, written] as const] : [];
    });
    const names = new Set(entries.map(([key]) => key));
    if (required.some((key) => !names.has(key))) return undefined;
    return { properties: Object.fromEntries(entries), required: [...names], additionalProperties: false };
  }
}

/** A rule, with the definitions that it needs, as a schema for OpenAI's strict structured outputs. */
export function writeForOpenAi(rule: Rule, lookUp: LookUp, losses: Losses): Json {
  const writer = new OpenAiWriter(lookUp, losses);
  const [only, other] = writer.choices(rule, "$", false).filter(({ type }) => type?.join() !== "null");
  const isObject = only?.type?.every((type) => type === "object" || type === "null") && !other;
  const { title, description } = typeof rule === "object" ? rule : ({} as Keywords);
  const notes = { ...(title && { title }), ...(description && { description }) };
  if (only && !isObject)
    throw new SchemaError("OpenAI takes only a hash at the top. Put this schema under a key of one.");
  const top = only && writer.write({ ...only, ...notes, type: ["object"] }, "$");
  if (!top) throw new SchemaError("OpenAI takes only a hash at the top, and no hash meets this schema.");
  const definitions: [string, Json][] = [];
  for (const name of writer.used)
    definitions.push([name.replaceAll("::", "."), writer.write(lookUp(name) as Rule, name) ?? { type: "null" }]);
  const document = { ...top, ...(definitions.length > 0 && { $defs: Object.fromEntries(definitions) }) };
  checkLimits(document);
  return document;
}
