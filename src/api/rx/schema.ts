import { Engine } from "../../compiler/engine.js";
import { type Compiled, functionOf } from "../../compiler/evaluate.js";
import { Registry, readExtensions } from "../../compiler/registry/index.js";
import { FailureSet, failuresOf } from "../../importers/rx/failures.js";
import type { Notes, Part } from "../../importers/rx/site.js";
import { translate } from "../../importers/rx/translate.js";
import type { Result } from "../../runtime/results/report.js";
import { builtIns } from "../built-ins.js";
import { engineOf } from "../create-sah.js";

/** A compiled Rx schema. Its functions need no `this`. */
export interface RxSchema {
  /** Whether `data` matches. */
  check(data: unknown): boolean;
  /** Throws a `FailureSet` unless `data` matches. */
  assertValid(data: unknown): void;
}

const parts = new WeakMap<object, Part>();

/** What a schema was made from, if `makeSchema` made it. */
export const partOf = (schema: object): Part | undefined => parts.get(schema);

/** An engine in which each plugin's test is a clause. */
function engineFor(tests: Notes["tests"]): Engine {
  if (tests.size === 0) return engineOf();
  const clauses = [...tests].map(([name, run]) => ({ name, run, types: "any", message: "Not of type {value}" }));
  return new Engine(new Registry(builtIns, readExtensions({ clauses })), {});
}

/** Compiles an Rx schema that has been read. The validator that explains is only compiled for data that fails. */
export function schemaOf(part: Part, sortKeys: boolean): RxSchema {
  const translation = translate(part);
  const engine = engineFor(translation.tests);
  const compilation = engine.begin({ ...engine.defaults, strict: true, maxErrors: Infinity });
  const resolved = compilation.resolve(translation.schema);
  const check = functionOf<boolean>(compilation.plan(resolved), "bool", compilation);
  let explain: Compiled<Result> | undefined;
  const schema: RxSchema = Object.freeze({
    check,
    assertValid(data: unknown): void {
      if (check(data)) return;
      explain ??= functionOf<Result>(compilation.plan(resolved), "obj", compilation);
      const { wording } = compilation;
      throw new FailureSet(failuresOf(explain(data).errors, data, translation, { wording, sortKeys }));
    },
  });
  parts.set(schema, part);
  return schema;
}
