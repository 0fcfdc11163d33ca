import type { Requirement } from "../clauses/definition.js";
import type { ResolvedClause, ResolvedSchema } from "../resolve/resolved.js";
import type { Wording } from "./wording.js";

// Schemas can be recursive and huge, and a message must stay a sentence.
const deepestMention = 2;

/** Puts a resolved schema's clauses into sentences. */
export class Phrasing {
  readonly wording: Wording;
  readonly #depth: number;

  constructor(wording: Wording, depth = 0) {
    this.wording = wording;
    this.#depth = depth;
  }

  /** The schema's own text for `attribute` of a clause (`err_msg` or `human`), in the reader's language. */
  ownText(attributes: ReadonlyMap<string, unknown>, attribute: string): string | undefined {
    return this.wording.translated(attributes.get(attribute) as string | undefined, attributes, `${attribute}.`);
  }

  /** What a clause demands, with its `.op`: `Must be divisible by 2 or 5`. */
  requirement(clause: ResolvedClause): string {
    const { op, computed, definition } = clause;
    const negated = op === "not" || op === "none";
    if (computed) {
      const id = typeof definition.message === "string" && op === undefined ? definition.message : "computed";
      return this.#say({ id, values: { clause: clause.name, value: computed.text } }, negated, clause);
    }
    const parts = clause.arguments.map((argument) => this.#requirementOf(clause, argument));
    const [first] = parts;
    if (first === undefined) return this.wording.say("ok");
    if (parts.length === 1) return this.#say(first, negated, clause);
    const alike = ({ id, negated, values = {} }: Requirement): boolean =>
      id === first.id && negated === first.negated && id !== "oneOf" && Object.keys(values).join() === "value";
    if (parts.every(alike)) {
      const value = this.wording.list(
        parts.map(({ values }) => String(values?.value)),
        op === "and" ? "and" : "or",
      );
      return this.#say({ ...first, values: { value } }, negated, clause);
    }
    const requirements = this.wording.within(parts.map((part) => this.#say(part, false, clause)));
    return this.#say({ id: op === "and" ? "allOf" : "someOf", values: { requirements } }, negated, clause);
  }

  /** What a schema demands beyond its type, a sentence for each clause. */
  requirements(schema: ResolvedSchema): string[] {
    if (this.#depth >= deepestMention) return schema.clauses.some(isConstraint) ? ["…"] : [];
    const inner = new Phrasing(this.wording, this.#depth + 1);
    return schema.clauses
      .filter(isConstraint)
      .map((clause) => this.ownText(clause.attributes, "human") ?? inner.requirement(clause));
  }

  /** A schema as a noun phrase: its name if it has one, else `integer (must be at least 1)`. */
  mention(schema: ResolvedSchema): string {
    const name = schema.clauses.findLast((clause) => clause.name === "name");
    if (name) return [this.wording.translated(name.arguments[0], name.attributes)].flat()[0] as string;
    if (schema.names[0] !== undefined) return schema.names[0];
    const noun = this.wording.say(`type.${schema.type}`);
    const requirements = this.wording.within(this.requirements(schema));
    return requirements === "" ? noun : this.wording.say("qualified", { noun, requirements });
  }

  #requirementOf({ definition: { message = "custom" }, name }: ResolvedClause, argument: unknown): Requirement {
    if (typeof message === "function") return message(argument, this);
    const value = this.wording.show(argument);
    return { id: message, values: message === "custom" ? { clause: name } : { value } };
  }

  #say(requirement: Requirement, negate: boolean, { name }: ResolvedClause): string {
    const { id, values, negated = false, negatedValues = values, sentence } = requirement;
    if (negated === negate) return sentence ?? this.wording.say(id, values);
    // A user's clause may have a sentence only for the plain form.
    if (!this.wording.knows(`${id}.not`)) return this.wording.say("custom.not", { clause: name });
    return this.wording.say(`${id}.not`, negatedValues);
  }
}

/** Whether a clause limits non-nil values, rather than describing, converting, or dealing with nil. */
export function isConstraint({ definition, level }: ResolvedClause): boolean {
  return level !== "warn" && definition.stage !== "nil" && (definition.holds ?? definition.steps) !== undefined;
}
