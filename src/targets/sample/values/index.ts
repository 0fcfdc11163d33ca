import type { TypeName } from "../../../model/type-names.js";
import { isHash } from "../../../runtime/values/hashes.js";
import { families } from "../../../vocabulary/data-types/index.js";
import { argumentsNamed, factsNamed } from "../basis/facts.js";
import type { Judge } from "../basis/judge.js";
import { DeadEnd } from "../basis/limits.js";
import type { Brief, Demand, Maker } from "../basis/task.js";
import type { Expansion, Subject } from "../expansion/expansion.js";
import { wordOf } from "../text/words.js";
import { arrayMaker } from "./arrays.js";
import { hashMaker } from "./hashes.js";
import { decimalMaker, integerMaker } from "./numbers.js";
import { textMaker } from "./texts.js";
import { dateMaker, timeOfDayMaker } from "./times.js";

/** A copy of a value from a schema, so that no two samples share a part. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Date || value instanceof Uint8Array) return structuredClone(value);
  const isPlain = isHash(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain ? Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)])) : value;
}

/** The maker that chooses among some values. */
function oneOf(values: readonly unknown[]): Maker {
  return ({ choices, taken }) => {
    const start = choices.number(values.length - 1);
    for (let turn = 0; turn < values.length; turn++) {
      const value = values[(start + turn) % values.length];
      if (!taken?.has(value)) return copyOf(value);
    }
    return values[start];
  };
}

const regExpMaker =
  (): Maker =>
  ({ choices }) =>
    new RegExp(choices.pick(["", "^"]) + wordOf(choices) + choices.pick(["", "$", "s?", "\\d+"]));

/** The maker of an `obj`: one of JavaScript's own classes where `isa` names it, else a class made to order. */
function objectMaker({ facts }: Brief): Maker {
  const classes = argumentsNamed<string>(facts, "isa");
  const builtIn = new Map<string, Maker>([
    ["RegExp", regExpMaker()],
    ["Regexp", regExpMaker()],
    ["Date", ({ choices }) => new Date(Date.UTC(2020, 0, 1 + choices.number(3652)))],
    ["Map", ({ choices }) => new Map([[wordOf(choices), choices.number(100)]])],
    ["Set", ({ choices }) => new Set([wordOf(choices)])],
    ["URL", ({ choices }) => new URL(`https://example.com/${wordOf(choices)}`)],
    ["Error", ({ choices }) => new Error(wordOf(choices))],
  ]);
  const known = classes.map((name) => builtIn.get(name)).find(Boolean);
  if (known) return known;
  let Sample = class {};
  for (const name of classes.length > 0 ? classes : ["Sample"])
    Sample = Object.defineProperty(class extends Sample {}, "name", { value: name });
  for (const name of argumentsNamed<string>(facts, "can"))
    Object.defineProperty(Sample.prototype, name, { value() {} });
  return () => new Sample();
}

const makers: Readonly<Record<Exclude<TypeName, "any" | "all">, (brief: Brief) => Maker>> = {
  int: integerMaker,
  bigint: integerMaker,
  num: decimalMaker,
  float: decimalMaker,
  duration: decimalMaker,
  str: textMaker,
  cistr: textMaker,
  buf: textMaker,
  bool: () => oneOf([false, true]),
  date: dateMaker,
  datetime: dateMaker,
  datenotime: dateMaker,
  timeofday: timeOfDayMaker,
  re: regExpMaker,
  code: () => () => () => null,
  array: arrayMaker,
  hash: hashMaker,
  obj: objectMaker,
  undef: () => () => null,
};

/** Types whose clauses can be met by one value, the narrowest first. */
const kin: readonly (readonly TypeName[])[] = [["int", "duration", "num", "float"], ["str", "cistr"], families.dates];
const kinOf = (type: TypeName): readonly TypeName[] => kin.find((types) => types.includes(type)) ?? [type];
const isContainer = ({ type }: Subject): boolean => type === "array" || type === "hash";

/** Chooses the type to build. One of several may do, since the others may read it laxly or convert it. */
export function chooseType(expansion: Expansion, demands: readonly Demand[]): Subject {
  const { types, likelyTypes, wrongTypes } = expansion;
  const { place } = (demands[0] as Demand).schema;
  const stated = types.length > 0 ? types : likelyTypes;
  const nil = stated.find(({ type }) => type === "undef");
  if (nil) return nil;
  if (stated.length === 0) {
    const simple = (["int", "str", "bool", "num", "array", "hash"] as const).filter(
      (type) => !wrongTypes.includes(type),
    );
    return {
      type: expansion.pick(
        simple,
        place,
        simple.map((type) => (isContainer({ type, place }) ? 0.3 : 1)),
      ),
      place,
    };
  }
  const narrowest = ({ type }: Subject): Subject =>
    kinOf(type)
      .map((one) => stated.find((other) => other.type === one))
      .find(Boolean) as Subject;
  const options = [...new Set(stated.map(narrowest))];
  const [one, other] = options as [Subject, Subject?];
  if (other && types.length > 0 && options.some(isContainer) && !expansion.converts) {
    throw new DeadEnd(`no value is of both the types ${one.type} and ${other.type}`, other.place);
  }
  return expansion.pick(
    options,
    place,
    options.map((_, index) => (index === 0 ? 1 : 0.05)),
  );
}

/** The maker of values for an expansion of some demands. Throws a `DeadEnd` if there can be none. */
export function makerOf(
  expansion: Expansion,
  { type, place }: Subject,
  judge: Judge,
  accepts: (value: unknown) => boolean,
): Maker {
  const [list] = factsNamed(expansion.facts, "in").sort(
    (one, other) => (one.argument as unknown[]).length - (other.argument as unknown[]).length,
  );
  if (type !== "undef" && (list || type === "bool")) {
    const values = ((list?.argument ?? [false, true]) as unknown[]).filter((value) => value !== null && accepts(value));
    if (values.length > 0) return oneOf(values);
    throw new DeadEnd(
      list ? "none of the values that it lists meets all the clauses" : "neither true nor false meets all the clauses",
      place,
    );
  }
  const applies = (owner: TypeName): boolean => kinOf(type).includes(owner) || owner === "any" || owner === "all";
  const facts = expansion.facts.filter((fact) =>
    fact.property === undefined
      ? applies(fact.type) && (fact.name !== "in" || fact.type !== "any" || !families.texts.includes(type))
      : families.collections.includes(type),
  );
  const make =
    argumentsNamed<Maker>(facts, "instead")[0] ?? makers[type as keyof typeof makers]({ type, facts, place, judge });
  const finishes = argumentsNamed<(value: unknown) => unknown>(facts, "finish");
  return finishes.length === 0 ? make : (task) => finishes.reduceRight((value, finish) => finish(value), make(task));
}
