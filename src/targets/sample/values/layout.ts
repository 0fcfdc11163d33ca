import type { Pattern } from "../../../languages/pattern/index.js";
import { isImplicitlyRequired } from "../../../vocabulary/clauses/hash-keys.js";
import {
  hasDefault,
  type KeySchemas,
  type PatternSchemas,
  type ResolvedSchema,
} from "../../../vocabulary/definition/index.js";
import { restOf } from "../../../vocabulary/definition/resolved.js";
import type { Fact } from "../basis/facts.js";
import { type Brief, type Demand, meeting } from "../basis/task.js";
import type { Breach } from "./members.js";
import { keysOf, type Presence, presenceOf } from "./presence.js";

/** A key that no clause names but one calls for: what it must be like, and what its value must. */
export interface Stranger {
  readonly key: readonly Demand[];
  readonly value: readonly Demand[];
}

/** What a hash's facts say of its keys. */
export class Layout {
  /** The keys that clauses name, in their order, with what `keys` asks of their values. */
  readonly named = new Map<string, Demand[]>();
  readonly required = new Set<string>();
  readonly defaulted = new Set<string>();
  readonly rules: Presence[] = [];
  /** What every key must be like. */
  readonly keyDemands: Demand[] = [];
  /** For each of `re_keys`, what it asks of a key, and of that key's value. */
  readonly patterns: (readonly [key: Demand, value: Demand])[] = [];
  /** For each `keys.rest`, the keys that its clause names, and what it asks of the values of others. */
  readonly rests: (readonly [names: ReadonlySet<string>, value: Demand])[] = [];
  /** The keys that must be there to break a clause. */
  readonly strangers: Stranger[] = [];
  /** Lists that every key must be in, unless the list admits `patterns` and it meets one. */
  readonly #fences: { readonly names: ReadonlySet<string>; readonly admitsPatterns: boolean }[] = [];
  readonly #brief: Brief;

  constructor(brief: Brief) {
    this.#brief = brief;
    const isAboutKeys = ({ property }: Fact): boolean => property === "keys" || property === "indices";
    const facts = brief.facts.flatMap((fact): Fact[] => {
      if (isAboutKeys(fact) && fact.name === "each_elem") return [{ ...fact, name: "each_index" }];
      if (isAboutKeys(fact) && fact.name === "has")
        return [{ ...fact, name: "req_keys", argument: [String(fact.argument)] }];
      return fact.property === undefined ? [fact] : [];
    });
    for (const fact of facts) if (fact.name === "keys") this.#keys(fact, facts);
    for (const fact of facts) this.#other(fact, facts);
  }

  /** Whether keys that no clause names are refused, other than by a pattern. */
  get isClosed(): boolean {
    return this.#fences.length > 0;
  }

  /** Whether keys that no clause names can be had at all. */
  get takesOthers(): boolean {
    return this.#fences.every(({ admitsPatterns }) => admitsPatterns && this.patterns.length > 0);
  }

  #name(key: string): Demand[] {
    if (!this.named.has(key)) this.named.set(key, []);
    return this.named.get(key) as Demand[];
  }

  #matching(pattern: Pattern, { place }: Fact, negated = false): Demand {
    return { schema: this.#brief.judge.schemaOf("str", place, "match", pattern), negated };
  }

  /** A key that is none of `names`, and that meets no pattern of a `re_keys`. */
  #unknown(names: readonly string[], fact: Fact, facts: readonly Fact[]): Stranger {
    const patterns = facts
      .filter(({ name }) => name === "re_keys" && fact.name !== "allowed_keys")
      .flatMap((one) => membersOf<PatternSchemas>(one));
    const outside = { schema: this.#brief.judge.schemaOf("str", fact.place, "in", names), negated: true };
    return { key: [outside, ...patterns.map(([pattern]) => this.#matching(pattern, fact, true))], value: [] };
  }

  #keys(fact: Fact, facts: readonly Fact[]): void {
    const { attributes, negated } = fact;
    const entries = membersOf<KeySchemas>(fact);
    const broken = negated ? (fact.argument as Breach<unknown>).broken : -1;
    for (const [index, [key, schema]] of entries.entries()) {
      this.#name(key).push({ schema, negated: index === broken });
      if (index === broken || (attributes?.get("req") && isImplicitlyRequired(schema))) this.required.add(key);
      if (hasDefault(schema) && attributes?.get("create_default") !== false) this.defaulted.add(key);
    }
    const names = entries.map(([key]) => key);
    const rest = attributes && restOf({ attributes });
    if (broken === entries.length)
      this.strangers.push({ ...this.#unknown(names, fact, facts), value: rest ? [{ schema: rest, negated }] : [] });
    else if (rest) this.rests.push([new Set(names), meeting(rest)]);
    else if (fact.known) this.#fences.push({ names: new Set(names), admitsPatterns: true });
  }

  #other(fact: Fact, facts: readonly Fact[]): void {
    const { name, argument, negated } = fact;
    const everyKey = (demand: Demand): void => {
      if (negated) this.strangers.push({ key: [{ ...demand, negated: !demand.negated }], value: [] });
      else this.keyDemands.push(demand);
    };
    const rule = presenceOf(fact, this.defaulted);
    if (rule) {
      for (const key of keysOf(rule)) this.#name(key);
      if (name === "req_keys" && !negated) for (const key of keysOf(rule)) this.required.add(key);
      else this.rules.push(rule);
    } else if (name === "each_index") everyKey(meeting(argument as ResolvedSchema));
    else if (name === "allowed_keys_re") everyKey(this.#matching(argument as Pattern, fact));
    else if (name === "forbidden_keys_re") everyKey(this.#matching(argument as Pattern, fact, true));
    else if (name === "allowed_keys") {
      for (const key of argument as string[]) this.#name(key);
      if (negated) this.strangers.push(this.#unknown(argument as string[], fact, facts));
      else this.#fences.push({ names: new Set(argument as string[]), admitsPatterns: false });
    } else if (name === "re_keys") {
      const entries = membersOf<PatternSchemas>(fact);
      const broken = negated ? (argument as Breach<unknown>).broken : -1;
      for (const [index, [pattern, schema]] of entries.entries()) {
        if (index === broken)
          this.strangers.push({ key: [this.#matching(pattern, fact)], value: [{ schema, negated }] });
        else this.patterns.push([this.#matching(pattern, fact), meeting(schema)]);
      }
      const alone = !facts.some((one) => one.name === "keys");
      if (broken === entries.length && alone) this.strangers.push(this.#unknown([], fact, facts));
      else if (!negated && alone && fact.known) this.#fences.push({ names: new Set(), admitsPatterns: true });
    }
  }

  #meets(demands: readonly Demand[], key: string): boolean {
    return this.#brief.judge.accepts(demands, key, "lax");
  }

  /** Whether the hash may have a key. */
  allows(key: string): boolean {
    const isPatterned = (): boolean => this.patterns.some(([demand]) => this.#meets([demand], key));
    return (
      this.#meets(this.keyDemands, key) &&
      this.#fences.every(({ names, admitsPatterns }) => names.has(key) || (admitsPatterns && isPatterned()))
    );
  }

  /** What `keys` and `re_keys` ask of the value of a key. */
  demandsOf(key: string): Demand[] {
    const patterned = this.patterns.filter(([demand]) => this.#meets([demand], key)).map(([, value]) => value);
    const rests = this.rests.filter(([names]) => patterned.length === 0 && !names.has(key)).map(([, value]) => value);
    return [...(this.named.get(key) ?? []), ...patterned, ...rests];
  }
}

/** The argument of `keys` or `re_keys`, whether the clause is to hold or to fail. */
export function membersOf<Members>({ argument, negated }: Fact): Members {
  return negated ? (argument as Breach<Members>).members : (argument as Members);
}
