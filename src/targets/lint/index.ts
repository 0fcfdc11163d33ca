import { type Engine, withinStack } from "../../compiler/engine.js";
import type { Place } from "../../model/errors/index.js";
import type { Path } from "../../runtime/results/report.js";
import { schemasIn } from "../../vocabulary/definition/index.js";
import { Judge } from "../sample/basis/judge.js";
import { emptyRange, refusedChoices, requiredAndForbidden } from "./bounds.js";
import { fixedCondition, shadowedBranch } from "./branches.js";
import { numericComparison } from "./comparisons.js";
import { failingDefault } from "./defaults.js";
import type { Context, Inspection } from "./inspection.js";
import { forbiddenRequiredKey, replacedKeys, restrictingCondition, strippedTooSoon } from "./keys.js";

/** Something in a schema that compiles, but surely is a mistake. */
export interface Finding {
  /** The keys that lead to it, as in a `SchemaError`. */
  readonly path: Path;
  /** What is wrong, and what to write. */
  readonly message: string;
  /** The named schema that `path` starts from, if it is not the schema that was given. */
  readonly schemaName?: string;
}

const inspections: readonly Inspection[] = [
  emptyRange,
  refusedChoices,
  requiredAndForbidden,
  failingDefault,
  forbiddenRequiredKey,
  replacedKeys,
  strippedTooSoon,
  restrictingCondition,
  numericComparison,
  shadowedBranch,
  fixedCondition,
];

/** The mistakes in some schemas and in all that they name, each once. Only one of them may be more than a name. */
export function mistakesIn(engine: Engine, schemas: readonly unknown[]): { place: Place; message: string }[] {
  const judge = new Judge(engine, { ...engine.defaults, lang: "en" });
  const found = new Map<string, { place: Place; message: string }>();
  const unnamed = schemas.find((schema) => typeof schema !== "string");
  const context: Context = {
    judge,
    writtenAround: (place) =>
      place.schemaName === undefined ? unnamed : engine.registry.schema(place.schemaName, place).schema,
    report(place, message) {
      if (!place.builtIn) found.set(`${place.pointer} ${message}`, { place, message });
    },
  };
  const reached = new Set(schemas.map((schema) => judge.compilation.resolve(schema)));
  for (const schema of reached) {
    if (schema.annotates) {
      reached.add(schema.annotates);
      continue;
    }
    for (const inspect of inspections) withinStack(() => inspect(schema, context));
    for (const inner of schema.clauses.flatMap(schemasIn)) reached.add(inner);
  }
  return [...found.values()];
}

/** The `lintSchema` of an instance. */
export function lintWith(engine: Engine, schema: unknown): Finding[] {
  return mistakesIn(engine, [schema]).map(({ place, message }) => {
    const { path, schemaName } = place.written;
    return { path, message, ...(schemaName !== undefined && { schemaName }) };
  });
}
