import { AssertionError } from "node:assert";
import { anyShape, rootKinds, unionKinds } from "./containers.js";
import { build, disguise, forms, sourceOf, spoil } from "./drafts.js";
import { Random } from "./random.js";
import { definitionsOf, unaskedRules } from "./rules.js";
import type { Drawing } from "./shape.js";
import { shrink } from "./shrink.js";

export { build, contentOf, forms } from "./drafts.js";
export { definitionsOf, restartIds } from "./rules.js";

export interface CaseOptions {
  /** The schema is always `["any", { of }]`. */
  readonly onlyUnions?: boolean;
}

/** A schema with all that it needs to compile, and frozen values of which about half are valid. */
export interface Case {
  /** A property that varies its ways goes by this, so that it keeps them while a failure is shrunk. */
  readonly seed: number;
  /** For `createSah`. */
  readonly definitions: any;
  readonly schema: any;
  /** For `genValidator`. */
  readonly options: any;
  readonly values: readonly unknown[];
  /** What each value was built from: `build(draft, false)` is an equal value in which no object is shared. */
  readonly drafts: readonly unknown[];
}

function draw(seed: number, { onlyUnions }: CaseOptions) {
  const random = new Random(seed);
  const strict = random.chance(0.2);
  const unasked = random.chance(0.4) ? random.some(1, 3, Object.keys(unaskedRules)) : [];
  const drawing: Drawing = {
    random,
    strict,
    unasked,
    named: new Map(),
    subtrees: [],
    wideHashesLeft: 1,
    widest: 0,
  };
  const { schema, sample } = anyShape(drawing, random.pick([1, 1, 2, 2, 3, 5]), onlyUnions ? unionKinds : rootKinds);
  const drafts = random.list(16, 16, (index) => {
    drawing.subtrees.length = 0;
    let draft = sample(random.between(1, drawing.widest > 12 ? 1 : 4));
    for (let slips = [0, 1, 0, 2][index % 4]; slips > 0; slips--) draft = spoil(random, draft);
    return random.chance(0.35) ? disguise(random, draft, Object.keys(forms)) : draft;
  });
  const options = {
    strict,
    ...(random.chance(0.1) && { maxErrors: 2 }),
    ...(!onlyUnions && random.chance(0.15) && { maxDepth: random.between(1, 5) }),
  };
  const schemas = Object.fromEntries([...drawing.named].map(([name, shape]) => [name, shape.schema]));
  // As JSON, no two places in a schema are one object.
  return { drafts, ...JSON.parse(JSON.stringify({ schema, schemas })), unasked, options };
}

function assemble(seed: number, { drafts, schema, schemas, unasked, options }): Case {
  const values = drafts.map((draft) => build(draft));
  return { seed, definitions: definitionsOf(schemas, unasked), schema, options, drafts, values };
}

/** The case of a seed. */
export const caseOf = (seed: number, options: CaseOptions = {}): Case => assemble(seed, draw(seed, options));

/** JavaScript for a schema, in which a run of keys that only make a hash wide takes little room. */
const schemaSource = (schema) =>
  JSON.stringify(schema)
    .replaceAll('"__proto__":', '["__proto__"]:')
    .replace(/"k\d+":"any"(?:,"k\d+":"any"){3,}/g, (run) => {
      const numbers = run.match(/\d+/g).map(Number);
      const firsts = numbers.filter((number, index) => numbers[index - 1] !== number - 1);
      const lasts = numbers.filter((number, index) => numbers[index + 1] !== number + 1);
      return firsts.map((first, index) => `...anyKeys(${first}, ${lasts[index]})`).join(",");
    });

/** The keys `k<first>` to `k<last>`, which take anything. For printed cases. */
export const anyKeys = (first: number, last: number) =>
  Object.fromEntries(Array.from({ length: last - first + 1 }, (_, index) => [`k${first + index}`, "any"]));

const caseSource = ({ drafts, schema, schemas, unasked, options }) =>
  [
    `const definitions = definitionsOf(${schemaSource(schemas)}, ${JSON.stringify(unasked)});`,
    `const schema = ${schemaSource(schema)};`,
    `const options = ${JSON.stringify(options)};`,
    sourceOf("values", drafts),
  ].join("\n");

/**
 * Runs `property`, which asserts with node:assert, on `count` cases. A failure is shrunk, and printed as code that
 * needs only this module's exports. In the environment, PROPERTY_SCALE multiplies the count, and PROPERTY_SEED gives
 * the first seed.
 */
export function forCases(count: number, options: CaseOptions, property: (drawn: Case) => void): void {
  const { PROPERTY_SCALE = 1, PROPERTY_SEED = 1 } = process.env;
  for (let turn = 0; turn < count * Number(PROPERTY_SCALE); turn++) {
    const seed = Number(PROPERTY_SEED) + turn;
    const failureOf = (parts) => {
      try {
        return void property(assemble(seed, parts));
      } catch (error) {
        return error as Error;
      }
    };
    const parts = draw(seed, options);
    const failure = failureOf(parts);
    if (!failure) continue;
    // Another kind of error only shows that shrinking has broken the schema.
    const isAlike = (error) =>
      failure instanceof AssertionError ? error instanceof AssertionError : error?.message === failure.message;
    const small = shrink(parts, (candidate) => isAlike(failureOf(candidate)));
    throw new Error(`Seed ${seed} fails. Shrunk:\n\n${caseSource(small)}\n\n${failureOf(small).message}`);
  }
}
