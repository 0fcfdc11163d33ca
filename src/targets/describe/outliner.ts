import type { MessageId, Wording } from "../../messages/index.js";
import { verdictWords } from "../../vocabulary/clauses/logic.js";
import {
  attributeText,
  hasDefault,
  isOwnClause,
  noteText,
  Phrasing,
  type ResolvedClause,
  type ResolvedSchema,
  requirementOf,
} from "../../vocabulary/definition/index.js";
import { keepsNull } from "../../vocabulary/definition/resolved.js";
import { factsOf, type Surroundings } from "./facts.js";
import type { Entry, Outline } from "./outline.js";
import { type Part, structureOf } from "./parts.js";

/** Many variants of one wide named schema could otherwise multiply. */
export const mostEntries = 20_000;

/** An entry whose parts are not yet put into words. */
interface Draft extends Omit<Entry, "parts"> {
  /** The noun without the schema's own name. */
  readonly type: string;
  readonly parts: readonly Part[];
}

/** Whether a value must be there, and whether it may be nil. */
function presenceOf(schema: ResolvedSchema, role: Part["role"] | "whole"): MessageId[] {
  // A default replaces nil, or only a missing value.
  const refusesNull = requirementOf(schema) !== undefined && (!hasDefault(schema) || keepsNull(schema));
  const refusesNil = refusesNull && !hasDefault(schema);
  const notNull: MessageId[] = refusesNull ? ["notNull"] : [];
  const facts: Record<typeof role, MessageId[]> = {
    whole: refusesNil ? ["describe.required"] : notNull,
    "required key": refusesNull ? ["describe.required"] : ["describe.required", "describe.nullable"],
    "optional key": ["describe.optional", ...notNull],
    member: notNull,
    "same value": [],
  };
  return facts[role];
}

/** Builds an outline. A named schema with parts is told once, apart, which also ends recursion. */
class Outliner {
  readonly #surroundings: Surroundings;
  readonly #wording: Wording;
  readonly #drafts = new Map<ResolvedSchema, Draft>();
  /** The named schemas that are told apart, by what they say: a derived schema may change its base's clauses. */
  readonly #definitions = new Map<string, Draft>();
  readonly #titled = new Set<string>();
  readonly #variants = new Map<string, number>();
  readonly #numbers = new Map<unknown, number>();
  #count = 0;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#wording = surroundings.wording;
  }

  outline(root: ResolvedSchema): Outline {
    const top = this.#entryOf(root, undefined);
    const entries = [top];
    for (const draft of this.#definitions.values()) if (this.#count++ < mostEntries) entries.push(this.#finish(draft));
    // A bare name adds nothing to its definition.
    const [, definition] = entries;
    if (definition && top.parts.length === 0 && !root.clauses.some((clause) => isOwnClause(root, clause)))
      entries.splice(0, 2, { ...definition, facts: [...top.facts, ...definition.facts] });
    const ending =
      this.#count > mostEntries ? this.#wording.say("describe.cutShort", { count: mostEntries }) : undefined;
    return { entries, ending };
  }

  #entryOf(schema: ResolvedSchema, part: Part | undefined): Entry {
    const draft = this.#drafts.get(schema) ?? this.#draftOf(schema);
    this.#drafts.set(schema, draft);
    const presence = presenceOf(schema, part?.role ?? "whole").map((id) => this.#wording.within(this.#wording.say(id)));
    return this.#finish({ ...draft, label: part?.label, facts: [...new Set([...presence, ...draft.facts])] });
  }

  #finish(draft: Draft): Entry {
    const parts: Entry[] = [];
    for (const part of draft.parts) {
      if (this.#count++ >= mostEntries) break;
      const { schema, label } = part;
      if (typeof schema === "object" && "clauses" in schema) parts.push(this.#entryOf(schema, part));
      else
        parts.push({ label, noun: "", facts: [this.#wording.within(verdictWords(schema, this.#wording))], parts: [] });
    }
    return { ...draft, parts };
  }

  #draftOf(schema: ResolvedSchema): Draft {
    const whole = this.#draftFrom(schema, schema.clauses);
    const [name] = schema.names;
    if (name === undefined) return whole;
    const own = new Set(schema.clauses.filter((clause) => isOwnClause(schema, clause)));
    const inherited = schema.clauses.filter((clause) => !own.has(clause));
    const base = own.size === 0 ? whole : this.#draftFrom(schema, inherited);
    const wording = this.#wording;
    const noun = new Phrasing(wording, schema).noun(schema);
    // Recursion only runs through the parts that come with a name.
    if (base.parts.length === 0) {
      return { ...whole, noun: wording.say("qualified", { noun, requirements: whole.type }) };
    }
    const added = this.#draftFrom(schema, [...own], false);
    const isExtended = added.parts.length > 0;
    const title = this.#define(name, isExtended ? whole : base, isExtended);
    const reference = { noun: wording.say("describe.reference", { name: title }), parts: [] };
    return isExtended ? { ...reference, type: whole.type, facts: [] } : { ...added, ...reference };
  }

  /** Tells a named schema apart, once, and gives its title. */
  #define(name: string, draft: Draft, isExtended: boolean): string {
    const parts = draft.parts.map(({ label, schema, role }) => {
      if (!this.#numbers.has(schema)) this.#numbers.set(schema, this.#numbers.size);
      return [label.words, this.#numbers.get(schema), role];
    });
    const key = JSON.stringify([name, { ...draft, parts }]);
    const known = this.#definitions.get(key)?.label?.words;
    if (known !== undefined) return known;
    const isPlain = !isExtended && !this.#titled.has(name);
    const variant = (this.#variants.get(name) ?? 1) + 1;
    const words = isPlain ? name : `${name} #${variant}`;
    if (isPlain) this.#titled.add(name);
    else this.#variants.set(name, variant);
    this.#definitions.set(key, { ...draft, label: { words } });
    return words;
  }

  /** Puts `clauses` of a schema into words. `isWhole` adds what belongs to no clause. */
  #draftFrom(schema: ResolvedSchema, chosen: readonly ResolvedClause[], isWhole = true): Draft {
    const clauses = [...chosen].sort((one, other) => one.position - other.position);
    const wording = this.#wording;
    const note = (name: Parameters<typeof noteText>[2]): string | undefined => noteText(wording, schema, name, clauses);
    const { parts, otherKeys, combination, rest } = structureOf(schema, clauses, wording);
    const human = isWhole ? attributeText(wording, "human", schema) : undefined;
    const facts = human === undefined ? factsOf(schema, rest, this.#surroundings) : [wording.within(human)];
    if (isWhole && schema.type === "cistr" && !schema.continues) facts.unshift(wording.say("describe.ignoresCase"));
    if (otherKeys) facts.push(wording.say(otherKeys));
    const type = schema.continues ? "" : wording.say(combination ?? `type.${schema.type}`);
    const name = note("name");
    const noun = name && type ? wording.say("qualified", { noun: name, requirements: type }) : type;
    return { noun, type, facts, summary: note("summary") ?? note("caption"), description: note("description"), parts };
  }
}

/** The outline of a resolved schema. */
export function outlineOf(schema: ResolvedSchema, surroundings: Surroundings): Outline {
  return new Outliner(surroundings).outline(schema);
}
