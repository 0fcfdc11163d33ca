import type { Expression } from "../../../languages/expression/index.js";
import type { Place } from "../../../model/errors/index.js";
import type { TypeName } from "../../../model/type-names.js";
import { wantedCount } from "../../../vocabulary/clauses/collection.js";
import type { FormatName } from "../../../vocabulary/clauses/format.js";
import { knownKeys } from "../../../vocabulary/clauses/hash-keys.js";
import type { Test } from "../../../vocabulary/clauses/logic.js";
import {
  alike,
  type ClauseTable,
  entryFor,
  type IfPart,
  included,
  judges,
  type ResolvedClause,
  type ResolvedSchema,
  type RuleUse,
} from "../../../vocabulary/definition/index.js";
import { takesNull } from "../../nil.js";
import type { Choices } from "../basis/choices.js";
import type { Fact } from "../basis/facts.js";
import { DeadEnd } from "../basis/limits.js";
import { expandExpression } from "./expressions.js";
import { expandFormat } from "./formats.js";
import type { Heights } from "./heights.js";
import { expandRule, namedDrafts } from "./rules.js";

/** A fact short of what it says. */
export type Subject = Pick<Fact, "type" | "place" | "property" | "attributes" | "known">;

const opposites: Readonly<Record<string, string>> = { min: "xmax", xmin: "max", max: "xmin", xmax: "min" };
const ruleLists = new Set(["x.coerce_rules", "prefilters", "postfilters"]);

/** How each clause is expanded. A `fact` is left to the maker of the type's values, and in the end to the validator. */
const expansions = {
  ...alike(
    "fact",
    "in",
    "div_by",
    "multiple_of",
    "mod",
    "match",
    "has",
    "can",
    "isa",
    "each_elem",
    "each_index",
    "exists",
  ),
  ...alike("fact", "check_each_elem", "check_each_index", "check_exists", "default", "x.default_value_rules"),
  ...alike("fact", "req_keys", "req_one_key", "req_some_keys", "req_dep_any", "req_dep_all", "dep_any", "dep_all"),
  ...alike("fact", "allowed_keys", "allowed_keys_re", "forbidden_keys", "forbidden_keys_re"),
  ...alike("fact", "choose_one_key", "choose_all_keys", "choose_some_keys"),
  ...alike("flag", "uniq", "is_nan", "is_inf", "is_pos_inf", "is_neg_inf", "is_true", "is_re"),
  ...alike("nil", "ok", "req", "forbidden"),
  ...alike("limit", "min", "xmin", "max", "xmax"),
  ...alike("length", "min_len", "max_len"),
  ...alike("members", "keys", "re_keys", "elems"),
  ...alike("rules", "x.coerce_rules", "prefilters", "postfilters"),
  ...alike("group", "clause", "clset"),
  ...alike("own way", "format", "is", "len", "of", "if", "prop", "check", "check_prop"),
  between: ["min", "max"],
  xbetween: ["xmin", "xmax"],
  len_between: ["min_len", "max_len"],
} as const satisfies ClauseTable<unknown>;

/** In a union, these are seldom the branches that people want to see. */
const seldomWanted = new Set<TypeName>(["undef", "obj", "code"]);
const isConstraint = (clause: ResolvedClause): boolean =>
  clause.level !== "warn" && (judges(clause) || ruleLists.has(clause.name));

/** Turns schemas into plain facts, by making a choice wherever they leave one. */
export class Expansion {
  readonly facts: Fact[] = [];
  /** The types that the value must have. */
  readonly types: Subject[] = [];
  /** The types of schemas that it is to fail by one of their clauses, and of those that it is to fail by its type. */
  readonly likelyTypes: Subject[] = [];
  readonly wrongTypes: TypeName[] = [];
  /** The choices made. Expansions of the same schemas with the same path are the same. */
  path = "";
  /** Whether a rule may turn the value into one of another type. */
  converts = false;
  /** Set while the value is known not to be nil. */
  #isPresent = false;
  readonly #choices: Choices;
  readonly #heights: Heights;
  readonly #lean: boolean;
  readonly #near: boolean;

  /** `lean` prefers shallow branches. `near` prefers to break one clause of a schema that must fail, and no more. */
  constructor(choices: Choices, heights: Heights, lean: boolean, near: boolean) {
    this.#choices = choices;
    this.#heights = heights;
    this.#lean = lean;
    this.#near = near;
  }

  /** Chooses one of some options. With none, nothing can meet what stands at `place`. */
  pick<Option>(options: readonly Option[], place: Place, weights?: readonly number[]): Option {
    if (options.length === 0) throw new DeadEnd("no value can meet this", place);
    if (options.length === 1) return options[0] as Option;
    const index = this.#choices.pick([...options.keys()], weights);
    this.path += `${index},`;
    return options[index] as Option;
  }

  /** Makes all of `parts` hold, or if `negated`, makes one of them fail. */
  every<Part>(
    parts: readonly Part[],
    negated: boolean,
    place: Place,
    expand: (part: Part, negated: boolean) => void,
  ): void {
    for (const part of negated ? [this.pick(parts, place)] : parts) expand(part, negated);
  }

  /** Makes one of `parts` hold, or if `negated`, makes all of them fail. */
  some<Part>(
    parts: readonly Part[],
    negated: boolean,
    place: Place,
    expand: (part: Part, negated: boolean) => void,
  ): void {
    this.every(parts, !negated, place, (part) => expand(part, negated));
  }

  /** Adds what it takes for a value other than nil to meet a schema, or for any value to fail it. */
  schema(schema: ResolvedSchema, negated: boolean, property?: string): void {
    const { type, place, continues } = schema;
    const [subject, { effects }] = [{ type, place }, this.#heights];
    const typed = !continues && property === undefined && type !== "any" && type !== "all";
    const clauses = schema.clauses.filter(isConstraint);
    if (!negated) {
      if (typed) this.types.push(subject);
      for (const name of schema.names)
        if (namedDrafts.has(name)) this.state("draft", namedDrafts.get(name), false, subject);
      this.converts ||= effects.entryRules(schema).length + effects.stages(schema).postfilters.length > 0;
      for (const clause of clauses) this.#clause(clause, schema, { ...subject, property }, false);
      return;
    }
    const breakable = clauses.filter(({ name, op }) => op !== undefined || (name !== "req" && name !== "ok"));
    const mayBeNil = !continues && property === undefined && !this.#isPresent && !takesNull(schema, effects);
    const ways = [...breakable, ...(typed ? (["type"] as const) : []), ...(mayBeNil ? (["nil"] as const) : [])];
    const weights = ways.map((way) => (typeof way === "string" ? 1 : way.definition.delegates ? 12 : 3));
    const way = this.pick(ways, place, weights);
    if (way === "nil") this.types.push({ type: "undef", place });
    else if (way === "type") this.wrongTypes.push(type);
    else {
      if (typed) this.likelyTypes.push(subject);
      // One clause may imply another, so that they can only fail together.
      const alone = clauses.length > 1 && this.pick([true, false], place, [this.#near ? 1000 : 1, 1]);
      for (const clause of alone ? clauses : [way])
        this.#clause(clause, schema, { ...subject, property }, clause === way);
    }
  }

  #clause(clause: ResolvedClause, schema: ResolvedSchema, owner: Subject, negated: boolean): void {
    const { name, op, arguments: values, place, attributes } = clause;
    if (clause.computed || clause.definition.isOwn) return;
    const state = (value: unknown, denied: boolean): void =>
      this.state(name, value, denied, { ...owner, place, attributes, known: knownKeys(clause, schema, value) });
    // Sah counts an empty list as met, whatever the operator.
    if (op === undefined || op === "and" || values.length === 0) this.every(values, negated, place, state);
    else this.some(values, op === "or" ? negated : !negated, place, state);
  }

  #branch(branches: readonly ResolvedSchema[], place: Place): ResolvedSchema {
    const heights = new Map(branches.map((branch) => [branch, this.#heights.of(branch)]));
    const heightOf = (branch: ResolvedSchema): number => Math.min(heights.get(branch) as number, 1e6);
    const sorted = branches.toSorted((one, other) => heightOf(one) - heightOf(other));
    const least = sorted.length > 0 ? heightOf(sorted[0] as ResolvedSchema) : 0;

    const weightOf = (branch: ResolvedSchema): number =>
      this.#lean && heightOf(branch) > least ? 0.001 : seldomWanted.has(branch.type) ? 0.1 : 1;
    return this.pick(sorted, place, sorted.map(weightOf));
  }

  #ifPart(part: IfPart, negated: boolean, subject: Subject): void {
    if (typeof part === "boolean") this.every([], negated === part, subject.place, () => {});
    else if ("clauses" in part) this.schema(part, negated, subject.property);
    else expandExpression(this, part, negated, subject);
  }

  /** Adds that one clause with one argument holds, or fails. */
  state(name: string, argument: unknown, negated: boolean, subject: Subject): void {
    const { place, property } = subject;
    const pair = argument as readonly [unknown, unknown];
    const way = entryFor<(typeof expansions)[keyof typeof expansions]>(expansions, { name });
    const add = (fact: Partial<Fact>): void => {
      this.facts.push({ ...subject, name, argument, negated, ...fact });
    };
    // The elements and indices of a container are as many as it is long.
    const length: Subject = { ...subject, type: "int", property: "len" };

    if (typeof way === "object")
      this.every([0, 1] as const, negated, place, (end, denied) => this.state(way[end], pair[end], denied, subject));
    else if (way === "nil") this.#nilness(name !== "ok" && argument === true, negated, subject, name === "req");
    else if (way === "flag" && argument === null) this.every([], negated, place, () => {});
    else if (way === "flag") add({ negated: negated === argument });
    else if (name === "len") this.state("len_between", [argument, argument], negated, subject);
    else if (way === "length") this.state(name.slice(0, 3), argument, negated, length);
    else if (negated && way === "limit") add({ name: opposites[name] as string, negated: false, crossed: true });
    else if (name === "is") add({ name: "in", argument: [argument] });
    else if (name === "format") expandFormat(this, argument as FormatName, negated, subject);
    else if (way === "group") this.schema(argument as ResolvedSchema, negated, property);
    else if (name === "of") this.#of(argument as ResolvedSchema[], negated, subject);
    else if (name === "prop") this.schema(pair[1] as ResolvedSchema, negated, pair[0] as string);
    else if (name === "check") expandExpression(this, argument as Test, negated, subject);
    else if (name === "check_prop") {
      const about = pair[0] === "len" ? length : { ...subject, type: "array" as const, property: pair[0] as string };
      expandExpression(this, pair[1] as Expression, negated, about);
    } else if (way === "rules") {
      const uses = included(argument as RuleUse<{ name: string }>[]);
      this.every(uses, negated, place, ({ definition, args }, denied) =>
        expandRule(this, definition.name, args, denied, subject),
      );
    } else if (name === "if") {
      const [condition = true, whenTrue = true, whenFalse = true] = argument as IfPart[];
      const holds = this.pick([true, false], place);
      this.#ifPart(condition, !holds, subject);
      this.#ifPart(holds ? whenTrue : whenFalse, negated, subject);
    } else if (negated && name === "exists" && subject.attributes?.has("between")) {
      // Too few, or too many.
      const [least, most] = wantedCount({ attributes: subject.attributes ?? new Map() });
      const counts = [...(least > 0 ? [[least - 1, least - 1]] : []), ...(most < Infinity ? [[most + 1, null]] : [])];
      const fewer = least > 1 ? [[0, 0]] : [];
      add({ negated: false, attributes: new Map([["between", this.pick([...counts, ...fewer], place)]]) });
    } else if (negated && way === "members") {
      // The member to break is chosen here. One past the last stands for an unknown key.
      const { length: size } = argument as unknown[];
      const closed = subject.known?.strip === false || subject.attributes?.has("rest") === true;
      const broken = this.pick([...Array(size + Number(closed)).keys()], place);
      add({ argument: { members: argument, broken } });
    } else add({});
  }

  /** `req` and `forbidden`: if `stated`, the value is present or is nil. */
  #nilness(stated: boolean, negated: boolean, { place, property }: Subject, present: boolean): void {
    if (!stated) this.every([], negated, place, () => {});
    else if (present === negated && property === undefined) this.types.push({ type: "undef", place });
  }

  #of(branches: readonly ResolvedSchema[], negated: boolean, subject: Subject): void {
    const { type, place, property, attributes } = subject;
    if (attributes?.get("exclusive") && branches.length > 1 && this.pick([false, true], place, [2, 1])) {
      // Where branches overlap, chance alone seldom meets only one. To fail, a value may meet two.
      const chosen = this.#branch(branches, place);
      const others = branches.toSpliced(branches.indexOf(chosen), 1);
      const wasPresent = this.#isPresent;
      this.#isPresent = true;
      this.schema(chosen, false, property);
      this.every(others, negated, place, (other) => this.schema(other, !negated, property));
      this.#isPresent = wasPresent;
      return;
    }
    if (type === "any") {
      // The branches that are not chosen here are left to the validator.
      if (!negated || branches.length > 0) this.schema(this.#branch(branches, place), negated, property);
      return;
    }
    const broken = negated ? this.pick(branches, place) : undefined;
    const alone = !negated || this.pick([true, false], place, [8, 1]);
    for (const branch of branches) if (alone || branch === broken) this.schema(branch, branch === broken, property);
  }
}
