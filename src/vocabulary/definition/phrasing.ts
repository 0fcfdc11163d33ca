import { Listing, longestList } from "../../messages/grammar.js";
import { cutShort } from "../../messages/show.js";
import type { Wording } from "../../messages/wording.js";
import { families } from "../data-types/index.js";
import type { Requirement } from "./clause.js";
import { judges, type KeySchemas, plainUses, type ResolvedClause, type ResolvedSchema } from "./resolved.js";
import { attributeText, isOwnClause, noteText } from "./schema-text.js";

// Schemas can be recursive and huge, and a message must stay a sentence.
const deepestMention = 2;
const longestMention = 300;

/** The messages that stay true when several values share one: "Must be divisible by 2 or 5". */
const joinable = new Set(["is", "divisible", "match", "has", "length", "method", "instanceOf", "check"]);

/** Dates are early or late, not small or great. */
const chronological: Readonly<Record<string, readonly [id: string, negated: boolean]>> = {
  atLeast: ["before", true],
  above: ["after", false],
  atMost: ["after", true],
  below: ["before", false],
};

/** A long sentence up to its last whole word. */
function shortened(sentence: string): string {
  return sentence.length > longestMention
    ? cutShort(sentence, longestMention).replace(/[\p{Ll}\p{Lu}\d]*\u2026$/u, "…")
    : sentence;
}

/** Puts the clauses of one resolved schema into sentences. */
export class Phrasing {
  readonly wording: Wording;
  readonly #schema: ResolvedSchema;
  readonly #depth: number;

  constructor(wording: Wording, schema: ResolvedSchema, depth = 0) {
    this.wording = wording;
    this.#schema = schema;
    this.#depth = depth;
  }

  /** A value of the schema's own type. */
  show(value: unknown): string {
    const isDuration = this.#schema.type === "duration" && typeof value === "number";
    return isDuration ? this.wording.say("seconds", { count: value }) : this.wording.show(value);
  }

  /** What a clause demands, with its `.op`: `Must be divisible by 2 or 5`. */
  requirement(clause: ResolvedClause): string {
    const { op, computed, definition, arguments: given } = clause;
    const negated = op === "not" || op === "none";
    if (computed) {
      const id = typeof definition.message === "string" && op === undefined ? definition.message : "computedClause";
      return this.#say({ id, values: { clause: clause.name, value: computed.text } }, negated, clause);
    }
    const parts = given.slice(0, longestList).map((argument) => this.#requirementOf(clause, argument));
    const [first] = parts;
    if (first === undefined) return this.wording.say("ok");
    if (parts.length === 1) return this.#say(first, negated, clause);
    if (parts.every(({ id, negated }) => id === first.id && !negated && joinable.has(id))) {
      const words = parts.map(({ values }) => String(values?.value));
      const value = new Listing(words, op === "and" ? "and" : "or", given.length);
      return this.#say({ id: first.id, values: { value } }, negated, clause);
    }
    const sentences = [...new Set(parts.map((part) => this.#say(part, negated, clause)))];
    return this.join(given.length > parts.length ? [...sentences, "…"] : sentences, op === "or" ? "either" : "both");
  }

  /** A clause as a description gives it, in the schema's own `human` words if it has them. Nothing if it demands nothing. */
  described(clause: ResolvedClause): string | undefined {
    const { wording } = this;
    // A built-in schema's message says more than its pattern would.
    const own =
      attributeText(wording, "human", this.#schema, clause) ??
      (clause.place.builtIn ? attributeText(wording, "err_msg", this.#schema, clause) : undefined);
    if (own !== undefined) return own;
    const sentence = this.requirement(clause);
    if (sentence === wording.say("ok")) return undefined;
    // The errors about nil tell what went wrong, rather than what is wanted.
    if (sentence === wording.say("required")) return wording.say("notNull");
    return sentence === wording.say("required.not") ? wording.say("notNull.not") : sentence;
  }

  /** One sentence out of several, of which both or either must hold. */
  join(sentences: readonly string[], id: "both" | "either"): string {
    const { wording } = this;
    return sentences.reduce((first, second) => wording.say(id, { first, second: wording.within(second) }));
  }

  /** All that a schema demands beyond its type, as one sentence; or nothing. */
  requirements(schema: ResolvedSchema, clauses = schema.clauses): string | undefined {
    const constraints = clauses.filter((clause) => isConstraint(clause) || refusesValues(clause));
    if (constraints.length === 0) return undefined;
    if (this.#depth >= deepestMention) return "…";
    const inner = new Phrasing(this.wording, schema, this.#depth + 1);
    const sentences = constraints.slice(0, longestList).flatMap((clause) => {
      const sentence = inner.described(clause);
      if (sentence === undefined) return [];
      const isLoose = clause.name === "if" || (clause.op === "or" && clause.arguments.length > 1);
      return isLoose && constraints.length > 1 ? `(${this.wording.within(sentence)})` : sentence;
    });
    if (constraints.length > longestList) sentences.push("…");
    return sentences.length === 0 ? undefined : this.join(sentences, "both");
  }

  /** What to call a schema: its `name`, or the name that it is known by, or its type. */
  noun(schema: ResolvedSchema): string {
    const [known] = schema.names;
    // A base's name does not fit a schema that derives from it under a name of its own.
    const clauses = schema.clauses.filter(
      (clause) => clause.name === "name" && (clause.place.schemaName === known || isOwnClause(schema, clause)),
    );
    return noteText(this.wording, schema, "name", clauses) || (known ?? this.wording.say(`type.${schema.type}`));
  }

  /** A schema as a noun phrase: `integer (must be at least 1)`. A name stands for the clauses that come with it. */
  mention(schema: ResolvedSchema): string {
    const own = schema.clauses.filter((clause) => isOwnClause(schema, clause));
    if (own.some(({ name }) => name === "name")) return this.noun(schema);
    const isNamed = schema.names.length > 0;
    // A hash is best known by its keys.
    const keyed = isNamed ? undefined : plainUses(schema, "keys")[0];
    const entries = (keyed?.arguments[0] ?? []) as KeySchemas;
    const keys = Listing.of(entries, "and", ([key]) => this.wording.show(key));
    const noun = entries.length > 0 ? this.wording.say("hashWithKeys", { keys }) : this.noun(schema);
    const rest = own.filter((clause) => clause !== keyed || entries.length === 0);
    const words = isNamed ? undefined : attributeText(this.wording, "human", schema);
    const sentence = words ?? this.requirements(schema, rest);
    return sentence === undefined
      ? noun
      : this.wording.say("qualified", { noun, requirements: shortened(this.wording.within(sentence)) });
  }

  #requirementOf(clause: ResolvedClause, argument: unknown): Requirement {
    const { message = "customClause" } = clause.definition;
    if (typeof message === "function") return message(argument, this, clause);
    return { id: message, values: { clause: clause.name, value: this.show(argument) } };
  }

  #say(requirement: Requirement, negate: boolean, clause: ResolvedClause): string {
    const { values, negated = false, negatedValues = values, sentence } = requirement;
    const isDate = families.dates.includes(this.#schema.type) && Object.hasOwn(chronological, requirement.id);
    const [id, opposite] = (isDate && chronological[requirement.id]) || [requirement.id, false];
    if ((negated === negate) !== opposite) return sentence ?? this.wording.say(id, values);
    if (sentence === undefined && this.wording.knows(`${id}.not`)) return this.wording.say(`${id}.not`, negatedValues);
    // Such a sentence has no opposite of its own: a user's clause, or a group of clauses.
    const plain = this.wording.within(sentence ?? this.wording.say(id, values));
    return this.wording.say("negation", { clause: clause.name, requirement: plain });
  }
}

/** Whether a clause about nil may refuse a value that is not nil, as `forbidden` does and a plain `req` does not. */
function refusesValues({ definition, level, name, op }: ResolvedClause): boolean {
  return level !== "warn" && definition.stage === "nil" && (name !== "req" || op !== undefined);
}

/** Whether a clause limits non-nil values, rather than describing, converting, or dealing with nil. */
export function isConstraint(clause: ResolvedClause): boolean {
  return clause.level !== "warn" && clause.definition.stage !== "nil" && judges(clause);
}
