import { SchemaError } from "../../../model/errors/index.js";
import { includesEqual } from "../../../runtime/values/equality.js";
import { isSince } from "../reading/dialects.js";
import type { Spot } from "../reading/spot.js";
import type { Subschema } from "../reading/subschema.js";
import type { Context } from "../sketches/context.js";
import { Sketch } from "../sketches/sketch.js";
import type { SahType } from "../sketches/type-sets.js";
import { addLaterItems, itemSchemas } from "./arrays.js";
import type { Evaluator } from "./evaluators.js";
import { anyCounts, evaluatorsOf } from "./evaluators.js";
import type { Conditional } from "./logic.js";
import { addConditions } from "./logic.js";
import { addMembers } from "./objects.js";
import { patternAt } from "./scalars.js";

// Which members count as evaluated depends on which branches hold. That becomes a tree of conditions.

/** What a schema's own keywords evaluate. */
interface Cover {
  /** How many members from the start; `Infinity` for all. */
  readonly count: number;
  /** Patterns of keys, or schemas of items. */
  readonly tests: readonly (string | Subschema)[];
}

const mostCases = 256;

const join = (one: Cover, other: Cover): Cover => ({
  count: Math.max(one.count, other.count),
  tests: [...new Set([...one.tests, ...other.tests])],
});

/** A sketch that asks which evaluators count, and has `leaf`'s for each answer. */
function byCases(
  type: SahType,
  covers: readonly (readonly [Evaluator, Cover])[],
  leaf: (cover: Cover) => Sketch,
  context: Context,
  from: Spot,
): Sketch {
  let cases = 0;
  const split = (open: typeof covers, sure: Cover): Sketch => {
    if (sure.count === Infinity) return new Sketch("any", from);
    const adds = ({ count, tests }: Cover): boolean =>
      count > sure.count || tests.some((one) => !sure.tests.includes(one));
    const useful = open.filter(([, cover]) => adds(cover));
    if (!useful[0]) {
      if (++cases > mostCases)
        throw new SchemaError(`This keyword has more than ${mostCases} cases to tell apart.`, from);
      return leaf(sure);
    }
    const [, cover] = useful[0];
    const isAlike = ([, other]: (typeof covers)[number]): boolean =>
      other.count === cover.count &&
      (cover.count === Infinity || includesEqual([cover.tests.map(nameOfTest)], other.tests.map(nameOfTest)));
    const others = useful.filter((one) => !isAlike(one));
    const condition = anyCounts(
      useful.filter(isAlike).map(([evaluator]) => evaluator),
      context,
      from,
    );
    return addConditions(new Sketch(type, from), [
      { condition, yes: split(others, join(sure, cover)), no: split(others, sure), from },
    ]);
  };
  const certain = covers.filter(([{ premises }]) => premises.length === 0).map(([, cover]) => cover);
  // Asking about the widest first leaves the fewest questions.
  const widestFirst = covers.toSorted(
    ([, one], [, other]) => Number(other.count > one.count) - Number(other.count < one.count),
  );
  return split(widestFirst, certain.reduce(join, { count: 0, tests: [] }));
}

const nameOfTest = (test: string | Subschema): string => (typeof test === "string" ? test : test.spot.pointer);

function unevaluatedProperties(root: Subschema, rest: Subschema, context: Context): Sketch {
  const from = rest.spot;
  const evaluators = evaluatorsOf(root, from);
  const keysIn = (schema: Subschema, keyword: string): string[] => Object.keys(schema.keywords[keyword] ?? {});
  const covers = evaluators.map((evaluator) => {
    const { schema } = evaluator;
    const { additionalProperties, unevaluatedProperties: nested } = schema.keywords;
    const coversAll = additionalProperties !== undefined || (schema !== root && nested !== undefined);
    return [evaluator, { count: coversAll ? Infinity : 0, tests: keysIn(schema, "patternProperties") }] as const;
  });
  const owners = new Map<string, number[]>();
  for (const [index, { schema }] of evaluators.entries())
    for (const key of keysIn(schema, "properties")) (owners.get(key) ?? owners.set(key, []).get(key))?.push(index);
  const restSketch = (): Sketch => (rest.spot.value === false ? context.part(rest) : context.named(rest));
  const each = (keys: Iterable<string>, make: () => Sketch): Map<string, Sketch> =>
    new Map([...keys].map((key) => [key, make()]));
  const anything = (): Sketch => new Sketch("any", from);
  const leaf = ({ tests }: Cover): Sketch => {
    const patterns = (tests as string[])
      .map((source) => patternAt(source, from))
      .map(({ source, flags }) => new RegExp(source, flags));
    // The keys that the same evaluators name share one condition.
    const groups = new Map<string, { own: Evaluator[]; keys: string[] }>();
    for (const [key, indexes] of owners) {
      const own = indexes.map((index) => evaluators[index] as Evaluator);
      if (own.some(({ premises }) => premises.length === 0) || patterns.some((one) => one.test(key))) continue;
      const id = indexes.join();
      (groups.get(id) ?? groups.set(id, { own, keys: [] }).get(id))?.keys.push(key);
    }
    const members = {
      keys: each(owners.keys(), anything),
      patterns: each(tests as string[], anything),
      rest: restSketch(),
    };
    const conditionals = [...groups.values()].map(({ own, keys }): Conditional => {
      const no = addMembers(
        new Sketch("hash", from),
        { keys: each(keys, restSketch), patterns: new Map(), rest: undefined },
        from,
      );
      return { condition: anyCounts(own, context, from), no, from };
    });
    return addConditions(addMembers(new Sketch("hash", from), members, from), conditionals);
  };
  return byCases("hash", covers, leaf, context, from);
}

function unevaluatedItems(root: Subschema, rest: Subschema, context: Context): Sketch {
  const from = rest.spot;
  const covers = evaluatorsOf(root, from).map((evaluator) => {
    const { schema } = evaluator;
    const [first, later] = itemSchemas(schema);
    const coversAll = later !== undefined || (schema !== root && schema.keywords.unevaluatedItems !== undefined);
    const wanted = isSince(schema.dialect, "draft-2020-12") ? schema.one("contains") : undefined;
    return [evaluator, { count: coversAll ? Infinity : first.length, tests: wanted ? [wanted] : [] }] as const;
  });
  const leaf = ({ count, tests }: Cover): Sketch => {
    const branches = [...(tests as Subschema[]), ...(rest.spot.value === false ? [] : [rest])];
    return addLaterItems(new Sketch("array", from), count, context.anyOf(branches, from), from);
  };
  return byCases("array", covers, leaf, context, from);
}

const applicators = [
  "$ref",
  "$recursiveRef",
  "$dynamicRef",
  "allOf",
  "anyOf",
  "oneOf",
  "if",
  "dependentSchemas",
  "dependencies",
];

/**
 * What a schema's `unevaluated` keyword for a type comes to: a schema for the members that its own keywords leave,
 * where no other has a say, or else a sketch of its own.
 */
export function unevaluatedOf(
  type: "hash" | "array",
  schema: Subschema,
  context: Context,
): Subschema | Sketch | undefined {
  const rest = schema.one(type === "hash" ? "unevaluatedProperties" : "unevaluatedItems");
  if (!rest || rest.spot.value === true) return undefined;
  const others = type === "hash" ? applicators : [...applicators, "contains"];
  if (others.every((keyword) => schema.keywords[keyword] === undefined)) return rest;
  return (type === "hash" ? unevaluatedProperties : unevaluatedItems)(schema, rest, context);
}
