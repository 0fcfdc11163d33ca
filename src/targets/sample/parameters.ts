import { brief, didYouMean, SchemaError } from "../../model/errors/index.js";
import { includesEqual } from "../../runtime/values/equality.js";
import { families } from "../../vocabulary/data-types/index.js";
import {
  argumentsOf,
  type ClauseName,
  type KeySchemas,
  plainUses,
  type ResolvedSchema,
} from "../../vocabulary/definition/index.js";
import { blankTrace, Choices } from "./basis/choices.js";
import { argumentsNamed } from "./basis/facts.js";
import type { Judge } from "./basis/judge.js";
import { DeadEnd, limits, orDeadEnd } from "./basis/limits.js";
import type { Progression } from "./basis/ranges.js";
import { type Brief, type Demand, meeting, type Pins } from "./basis/task.js";
import { Expansion } from "./expansion/expansion.js";
import { Heights } from "./expansion/heights.js";
import { integersOf, intervalOf } from "./values/numbers.js";
import { datesOf, timeOfDayAt, timesOfDayOf } from "./values/times.js";

const tag = "data-parameter";

/** One key with the tag. */
interface Use {
  readonly entries: KeySchemas;
  readonly key: string;
  readonly schema: ResolvedSchema;
}

/** A tag is its name, or a hash with its name. */
const isTagged = (schema: ResolvedSchema): boolean =>
  argumentsOf<unknown[]>(schema, "tags")
    .flat()
    .some((one) => one === tag || (one as { name?: unknown } | null)?.name === tag);

function checkBounded({ key, schema }: Use): void {
  const has = (...names: ClauseName[]): boolean => names.some((name) => plainUses(schema, name).length > 0);
  const refuse = (reason: string): never => {
    throw new SchemaError(`The data parameter ${brief(key)} must ${reason}.`, schema.place);
  };
  if (!families.sortable.includes(schema.type)) refuse(`be of a simple type, not ${schema.type}`);
  if (schema.type === "bool" || has("in", "is")) return;
  if (families.texts.includes(schema.type)) refuse('list its values with "in"');
  if (!has("between", "xbetween") && !(has("min", "xmin") && has("max", "xmax"))) {
    refuse('be bounded by "in", or by a range with both ends');
  }
}

/** The schemas that a schema gives to its value or to the members of it. */
function schemasIn(schema: ResolvedSchema): ResolvedSchema[] {
  const keyed = [...argumentsOf<KeySchemas>(schema, "keys"), ...argumentsOf<KeySchemas>(schema, "re_keys")].flat();
  const others = (["of", "elems", "each_elem"] as const).flatMap((name) =>
    argumentsOf<ResolvedSchema[]>(schema, name).flat(),
  );
  return [...keyed.map(([, inner]) => inner), ...others];
}

/** The members of a progression, but only just more than an overview can hold. */
function listed({ first, last, step, allows }: Progression): bigint[] {
  const members: bigint[] = [];
  for (let number = first; number <= last && members.length <= limits.combinations; number += step) {
    if (allows(number)) members.push(number);
    else if (number - first > step * 100_000n) break;
  }
  return members;
}

/** The values that stand for a parameter's range: all the integers or days, or else the ends and the middle. */
function spanOf(facts: Brief): unknown[] {
  const { type } = facts;
  if (families.integers.includes(type))
    return listed(integersOf(facts)).map((number) => (type === "int" ? Number(number) : number));
  if (type === "timeofday") {
    const { first, last } = timesOfDayOf(facts);
    return [first, (first + last) / 2n, last].map(timeOfDayAt);
  }
  if (families.dates.includes(type)) {
    const { first, last, step } = datesOf(facts)[0] as Progression;
    return [first, first + ((last - first) / step / 2n) * step, last].map((time) => new Date(Number(time)));
  }
  const [low, high] = intervalOf(facts.facts, type === "duration" ? 0 : -Infinity);
  // An end that is excluded is left out, since the double next to it does not read well.
  const written = facts.facts.map(({ argument }) => argument);
  return [low, low / 2 + high / 2, high].filter((value, index) => index === 1 || written.includes(value));
}

/** The keys of a schema, at any depth, that are tagged `data-parameter`. Those of one name are one parameter. */
export class Parameters {
  readonly #judge: Judge;
  readonly #uses = new Map<string, Use[]>();
  /** The keys under which there are parameters. */
  readonly #ways: Use[] = [];

  /** Throws a `SchemaError` for a parameter that is not simple and bounded. */
  constructor(judge: Judge, root: ResolvedSchema) {
    this.#judge = judge;
    const owners = new Map<ResolvedSchema, ResolvedSchema[]>([[root, []]]);
    const keys: Use[] = [];
    const holders = new Set<ResolvedSchema>();
    for (const owner of owners.keys()) {
      for (const inner of schemasIn(owner)) owners.set(inner, [...(owners.get(inner) ?? []), owner]);
      for (const entries of argumentsOf<KeySchemas>(owner, "keys")) {
        for (const [key, schema] of entries) {
          const use = { entries, key, schema };
          keys.push(use);
          if (!isTagged(schema)) continue;
          checkBounded(use);
          this.#uses.set(key, [...(this.#uses.get(key) ?? []), use]);
          holders.add(owner);
        }
      }
    }
    for (const holder of holders) for (const owner of owners.get(holder) ?? []) holders.add(owner);
    this.#ways = keys.filter(({ schema }) => holders.has(schema));
  }

  /** The names of the parameters, in the schema's order. */
  get names(): string[] {
    return [...this.#uses.keys()];
  }

  /** The values that an overview shows for a parameter. */
  valuesOf(name: string): unknown[] {
    const values: unknown[] = [];
    for (const { schema } of this.#uses.get(name) ?? []) {
      const { type, place } = schema;
      const candidates = orDeadEnd(() => {
        const expansion = new Expansion(
          new Choices(blankTrace),
          new Heights(this.#judge.compilation.effects),
          false,
          false,
        );
        const plain = schema.clauses.filter(({ op, definition }) => !op && definition.holds);
        expansion.schema({ ...schema, clauses: plain }, false);
        const { facts } = expansion;
        return (
          argumentsNamed<unknown[]>(facts, "in")[0] ??
          (type === "bool" ? [false, true] : spanOf({ type, facts, place, judge: this.#judge }))
        );
      });
      const valid =
        candidates instanceof DeadEnd
          ? []
          : candidates.filter((value) => value !== null && this.#judge.accepts([meeting(schema)], value));
      if (valid.length === 0) throw new SchemaError(`The data parameter ${brief(name)} has no valid value.`, place);
      // A list that was cut short is too long for an overview, however few of its members are valid.
      const isCut = Array.isArray(candidates) && candidates.length > limits.combinations;
      for (const value of isCut ? candidates : valid) if (isCut || !includesEqual(values, value)) values.push(value);
    }
    return values;
  }

  /** A value given for a parameter, read laxly. Throws a `SchemaError` if the parameter or the value is wrong. */
  read(name: string, given: unknown): unknown {
    const uses = this.#uses.get(name);
    if (!uses) {
      const hint = didYouMean(name, this.names) || ` A parameter is a key whose schema has the tag "${tag}".`;
      throw new SchemaError(`Unknown data parameter ${brief(name)}.${hint}`);
    }
    if (uses.some(({ schema }) => this.#judge.accepts([meeting(schema)], given, "strict"))) return given;
    const results = uses.map(({ schema }) => this.#judge.check(schema, given, "lax"));
    const valid = results.find((result) => result.valid);
    if (valid) return valid.value;
    throw new SchemaError(
      `The data parameter ${brief(name)} cannot be ${brief(given)}: ${results[0]?.errors[0]?.message}.`,
      uses[0]?.schema.place,
    );
  }

  /** What makes every parameter appear in a sample, those in `values` with these values. */
  pins(values: ReadonlyMap<string, unknown>): Pins {
    const pins = new Map<unknown, Map<string, readonly Demand[]>>();
    const pin = ({ entries, key }: Use, schemas: readonly ResolvedSchema[]): void => {
      pins.set(entries, (pins.get(entries) ?? new Map()).set(key, schemas.map(meeting)));
    };
    for (const way of this.#ways) pin(way, []);
    for (const use of [...this.#uses.values()].flat()) {
      const { place } = use.schema;
      pin(use, [
        values.has(use.key) ? this.#judge.exactly(values.get(use.key), place) : this.#judge.schemaOf("any", place),
      ]);
    }
    return pins;
  }
}
