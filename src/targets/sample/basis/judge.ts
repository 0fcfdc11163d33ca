import type { Compilation, Engine } from "../../../compiler/engine.js";
import { type Compiled, functionOf } from "../../../compiler/evaluate.js";
import type { Place } from "../../../model/errors/index.js";
import type { Settings } from "../../../model/options/index.js";
import type { TypeName } from "../../../model/type-names.js";
import { formatPath, type Result } from "../../../runtime/results/report.js";
import type { ResolvedClause, ResolvedSchema } from "../../../vocabulary/definition/index.js";
import { DeadEnd } from "./limits.js";
import type { Demand } from "./task.js";

/** How a value is read: as the options say, or whatever they say. */
export type Reading = "usual" | "strict" | "lax";

/** The compiled validators, which have the last word on every value. Each is compiled when first needed. */
export class Judge {
  readonly compilation: Compilation;
  readonly #engine: Engine;
  readonly #validators = new Map<string, Compiled>();
  readonly #ids = new Map<unknown, number>();
  readonly #made = new Map<string, ResolvedSchema>();

  constructor(engine: Engine, settings: Settings) {
    this.#engine = engine;
    this.compilation = engine.begin(settings);
  }

  /** A number that stands for a value in the keys of caches. */
  idOf(value: unknown): number {
    if (!this.#ids.has(value)) this.#ids.set(value, this.#ids.size);
    return this.#ids.get(value) as number;
  }

  #validator(schema: ResolvedSchema, returnType: "bool" | "obj", reading: Reading): Compiled {
    const { settings } = this.compilation;
    const strict = reading === "usual" ? settings.strict : reading === "strict";
    const key = `${this.idOf(schema)} ${returnType} ${strict}`;
    let validator = this.#validators.get(key);
    if (!validator) {
      const compilation = strict === settings.strict ? this.compilation : this.#engine.begin({ ...settings, strict });
      validator = functionOf(compilation.plan(schema), returnType, compilation);
      this.#validators.set(key, validator);
    }
    return validator;
  }

  /** Whether a value is as all the demands say. */
  accepts(demands: readonly Demand[], value: unknown, reading: Reading = "usual"): boolean {
    return demands.every(({ schema, negated }) => this.#validator(schema, "bool", reading)(value) !== negated);
  }

  /** The whole result of validating a value. */
  check(schema: ResolvedSchema, value: unknown, reading: Reading = "usual"): Result {
    return this.#validator(schema, "obj", reading)(value) as Result;
  }

  /** Says what is wrong with a value that fails a demand. */
  refusal({ schema, negated }: Demand, value: unknown, reading?: Reading): DeadEnd {
    const reason = (): string => {
      const [issue] = negated ? [] : this.check(schema, value, reading).errors;
      if (!issue) return "every value that was tried is valid, and one that is not is needed";
      const where = issue.path.length > 0 ? `${formatPath(issue.path)}: ` : "";
      return `every value that was tried is invalid (${where}${issue.message})`;
    };
    return new DeadEnd(reason, schema.place);
  }

  /** A required schema of `type` with one built-in clause, or none. `argument` is in its resolved form. */
  schemaOf(type: TypeName, place: Place, name?: string, argument?: unknown): ResolvedSchema {
    const key = `${type} ${this.idOf(place)} ${name} ${this.idOf(argument)}`;
    let schema = this.#made.get(key);
    if (!schema) {
      const definitions = this.compilation.registry.clausesOf(type);
      const use = (written: string, value: unknown): ResolvedClause => ({
        definition: definitions.get(written) as ResolvedClause["definition"],
        name: written,
        position: 0,
        written,
        op: undefined,
        arguments: [value],
        computed: undefined,
        level: "error",
        attributes: new Map(),
        place,
      });
      const clauses = [...(type === "undef" ? [] : [use("req", true)]), ...(name ? [use(name, argument)] : [])];
      schema = { type, names: [], clauses, attributes: new Map(), place, continues: false };
      this.#made.set(key, schema);
    }
    return schema;
  }

  /** The schema that only `value` meets. */
  exactly(value: unknown, place: Place): ResolvedSchema {
    return value == null ? this.schemaOf("undef", place) : this.schemaOf("any", place, "is", value);
  }
}
