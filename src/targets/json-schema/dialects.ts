import { SchemaError } from "../../model/errors/index.js";
import { es5Source } from "./es5.js";
import { hasOnly, isNote, jsonOf, type Keywords, type LookUp, type Rule, split } from "./keywords.js";
import { allOf, anyOf, implications, not } from "./logic.js";
import { cannotExpress } from "./losses.js";

/** A dialect of JSON Schema. */
export type Target = "draft-2020-12" | "draft-07" | "openapi-3.0";

type Json = Record<string, unknown>;

const mostSchemas = 50_000;

const dialects: Readonly<Record<Target, { readonly uri?: string; readonly home: readonly string[] }>> = {
  "draft-2020-12": { uri: "https://json-schema.org/draft/2020-12/schema", home: ["$defs"] },
  "draft-07": { uri: "http://json-schema.org/draft-07/schema#", home: ["definitions"] },
  "openapi-3.0": { home: ["components", "schemas"] },
};

/** The order in which people write keywords. */
const order =
  "$ref title description type nullable format const enum minimum exclusiveMinimum maximum exclusiveMaximum " +
  "multipleOf minLength maxLength pattern prefixItems items additionalItems minItems maxItems uniqueItems contains " +
  "minContains maxContains properties patternProperties required additionalProperties propertyNames minProperties maxProperties " +
  "dependentRequired dependencies allOf anyOf oneOf not if then else default examples example";

/** Gives up on a clause whose rule has a keyword that the dialect cannot replace. */
export function checkKeywords(rule: Rule, target: Target | "openai"): void {
  if (typeof rule === "boolean") return;
  if (target !== "draft-2020-12" && ("minContains" in rule || "maxContains" in rule))
    cannotExpress("a count of elements in this dialect");
  if (target !== "openapi-3.0") return;
  const lacking = ["prefixItems", "patternProperties", "propertyNames"].find((name) => name in rule);
  if (lacking) cannotExpress(`this in OpenAPI 3.0, which has no ${lacking}`);
  if (rule.pattern !== undefined) es5Source(rule.pattern);
  for (const part of [...(rule.allOf ?? []), rule.not ?? true]) checkKeywords(part, target);
}

/** The same rule in the keywords that OpenAPI 3.0 has. */
function withOlderKeywords(rule: Keywords): Rule {
  const { if: parts, contains, dependentRequired, ...others } = rule;
  const [condition = true, whenTrue = true, whenFalse = true] = parts ?? [];
  const replacements = [
    implications(rule),
    // The test of the type keeps null valid, as it is for `contains`.
    contains === undefined || not({ type: ["array"], items: not(contains) }),
    anyOf([not(condition), whenTrue]),
    anyOf([condition, whenFalse]),
  ];
  if (!parts && contains === undefined && !dependentRequired) return rule;
  return allOf([Object.keys(others).length === 0 || others, ...replacements]);
}

/** Rewrites, in place, the keywords whose form is different in OpenAPI 3.0. */
function adaptToOpenApi(json: Json, { type: types, examples, pattern }: Keywords): void {
  if (pattern !== undefined) json.pattern = es5Source(pattern);
  if (types) {
    // Null alone has no type of its own there.
    const type = types.find((one) => one !== "null");
    json.type = type ?? "string";
    if (types.includes("null")) json.nullable = true;
    if (!type) json.enum = [null];
    if (type === "array") json.items ??= {};
  }
  for (const [inclusive, exclusive, sign] of [
    ["minimum", "exclusiveMinimum", 1],
    ["maximum", "exclusiveMaximum", -1],
  ] as const) {
    const [limit, other] = [json[exclusive], json[inclusive]] as (number | undefined)[];
    if (limit === undefined) continue;
    const decides = other === undefined || sign * limit >= sign * other;
    Object.assign(json, { [inclusive]: decides ? limit : other, [exclusive]: decides || undefined });
  }
  Object.assign(json, { example: jsonOf(examples?.[0]), examples: undefined });
}

/** Writes rules in one dialect, as fresh JSON that shares nothing. */
class DialectWriter {
  /** The definitions referred to so far. */
  readonly used = new Set<string>();
  readonly #target: Target;
  readonly #order = order.split(" ");
  #count = 0;

  constructor(target: Target) {
    this.#target = target;
  }

  /** The key of a definition. OpenAPI allows no colon in one. */
  keyOf(name: string): string {
    return this.#target === "openapi-3.0" ? name.replaceAll("::", ".") : name;
  }

  write(given: Rule): Json {
    if (++this.#count > mostSchemas) throw new SchemaError("The JSON Schema would hold more than 50,000 schemas.");
    const target = this.#target;
    const isOpenApi = target === "openapi-3.0";
    const rule = isOpenApi && typeof given === "object" ? withOlderKeywords(given) : given;
    if (typeof rule === "boolean") return rule ? {} : { not: {} };
    const { $ref, ...others } = rule;
    // Before 2019, whatever stands beside a reference is ignored.
    if ($ref !== undefined && target !== "draft-2020-12" && !hasOnly(rule, "$ref"))
      return this.write({ ...others, allOf: [{ $ref }, ...(others.allOf ?? [])] });
    const { contains, minContains, maxContains, uniqueItems, ...tuple } = rule;
    // Ajv skips these two beside a tuple that is longer than the data.
    if (rule.prefixItems && (contains !== undefined || uniqueItems)) {
      const apart = { ...split(rule).get("contains"), ...(uniqueItems && { uniqueItems }) };
      return this.write({ ...tuple, allOf: [apart, ...(tuple.allOf ?? [])] });
    }
    const json = this.#keywords(rule);
    if (isOpenApi) adaptToOpenApi(json, rule);
    else if (rule.enum?.length === 1) Object.assign(json, { const: jsonOf(rule.enum[0]), enum: undefined });
    if (target === "draft-07") {
      const { prefixItems, items, dependentRequired } = json;
      Object.assign(json, { dependencies: dependentRequired, dependentRequired: undefined, prefixItems: undefined });
      if (prefixItems) Object.assign(json, { items: prefixItems, additionalItems: items });
    }
    const names = this.#order.filter((name) => json[name] !== undefined);
    return Object.fromEntries(names.map((name) => [name, json[name]]));
  }

  #keywords(rule: Keywords): Json {
    const json: Json = {};
    const write = (inner: Rule): Json => this.write(inner);
    for (const [name, value] of Object.entries(rule)) {
      if (name === "dependentRequired") json[name] = jsonOf(Object.fromEntries(value));
      else if (value instanceof Map)
        json[name] = Object.fromEntries([...value].map(([key, inner]) => [key, write(inner)]));
      else if (/Of$|^prefixItems$/.test(name) && Array.isArray(value)) json[name] = value.map(write);
      else if (name === "additionalProperties" && value === false) json[name] = false;
      else if (/^(?:items|contains|not|additionalProperties|propertyNames)$/.test(name)) json[name] = write(value);
      else if (name !== "if") json[name] = isNote(name) || Array.isArray(value) ? jsonOf(value) : value;
    }
    const { $ref, type, if: parts = [] } = rule;
    for (const [index, part] of parts.entries())
      if (part !== true) json[["if", "then", "else"][index] as string] = write(part);
    if (type?.length === 1) json.type = type[0];
    if ($ref !== undefined) {
      this.used.add($ref);
      json.$ref = ["#", ...dialects[this.#target].home, this.keyOf($ref)].join("/");
    }
    return json;
  }
}

/** A rule, with the definitions that it needs, as a document in the dialect `target`. */
export function writeDocument(rule: Rule, lookUp: LookUp, target: Target): Json {
  const { uri, home } = dialects[target];
  const writer = new DialectWriter(target);
  const top = writer.write(rule);
  const definitions: [string, Json][] = [];
  for (const name of writer.used) definitions.push([writer.keyOf(name), writer.write(lookUp(name) as Rule)]);
  const housed = home.reduceRight((inner: Json, key) => ({ [key]: inner }), Object.fromEntries(definitions));
  return { ...(uri && { $schema: uri }), ...top, ...(definitions.length > 0 && housed) };
}
