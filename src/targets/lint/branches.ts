import type { Effects } from "../../compiler/effects/index.js";
import type { TypeName } from "../../model/type-names.js";
import { exprTruth } from "../../runtime/expression/index.js";
import { isExclusive } from "../../vocabulary/clauses/logic.js";
import {
  type IfPart,
  isPlain,
  isSchema,
  judges,
  listedValues,
  plainUses,
  type ResolvedSchema,
} from "../../vocabulary/definition/index.js";
import type { Inspection } from "./inspection.js";

/** The types that take all the values of another. */
const widerTypes: Partial<Record<TypeName, readonly TypeName[]>> = { int: ["num", "float"], num: ["float"] };

/** What the branches so far are sure to accept, each with the index of the first that does. */
class Coverage {
  readonly #effects: Effects;
  readonly #schemas = new Map<ResolvedSchema, number>();
  readonly #types = new Map<TypeName, number>();
  readonly #values = new Map<TypeName, Map<unknown, number>>();

  constructor(effects: Effects) {
    this.#effects = effects;
  }

  add(branch: ResolvedSchema, index: number): void {
    this.#schemas.set(branch, index);
    if (branch.clauses.some(({ name }) => /filters$|coerce_rules$/.test(name))) return;
    const [only, ...more] = branch.clauses.filter(
      (clause) => judges(clause) && !(clause.name === "req" && isPlain(clause)),
    );
    if (!only) this.#types.set(branch.type, index);
    if (more.length > 0) return;
    const values = this.#values.get(branch.type) ?? new Map<unknown, number>();
    this.#values.set(branch.type, values);
    for (const value of listedValues(branch) ?? []) values.set(value, index);
  }

  /** The index of a branch that leaves nothing for this one. */
  rival(branch: ResolvedSchema): number | undefined {
    const whole = this.#schemas.get(branch) ?? this.#types.get("any");
    if (whole !== undefined || this.#effects.entryRules(branch).length > 0) return whole;
    const wider = [branch.type, ...(widerTypes[branch.type] ?? [])].find((type) => this.#types.has(type));
    if (wider) return this.#types.get(wider);
    const takers = listedValues(branch)?.map((value) => this.#values.get(branch.type)?.get(value)) ?? [];
    return takers.every((taker) => taker === takers[0]) ? takers[0] : undefined;
  }
}

/** A branch of a union that an earlier one leaves no value for. */
export const shadowedBranch: Inspection = (schema, { judge, report }) => {
  for (const clause of schema.type === "any" ? plainUses(schema, "of") : []) {
    // In JSON Schema the order means nothing, and such a branch is the usual way to suggest values.
    if (isExclusive(clause) || clause.place.locator) continue;
    const coverage = new Coverage(judge.compilation.effects);
    for (const [index, branch] of (clause.arguments[0] as ResolvedSchema[]).entries()) {
      const rival = coverage.rival(branch);
      if (rival === undefined) coverage.add(branch, index);
      else
        report(
          clause.place.at(index),
          `This branch is never reached, since of[${rival}] takes all its values. Remove it, or move it ahead of that one.`,
        );
    }
  }
};

/** A part of `if` that a fixed condition never leads to. */
export const fixedCondition: Inspection = (schema, { report }) => {
  for (const {
    place,
    arguments: [parts],
  } of plainUses(schema, "if")) {
    const [condition, ...outcomes] = parts as IfPart[];
    if (place.locator || condition === undefined || isSchema(condition)) continue;
    const fixed = typeof condition === "boolean" ? { value: condition } : condition.constant;
    if (!fixed) continue;
    const holds = exprTruth(fixed.value);
    if ((outcomes[Number(holds)] ?? true) === true) continue;
    const advice = "Write a condition that reads $_, or remove the branch.";
    report(
      place.at(Number(holds) + 1),
      `This branch is never reached, since the condition is always ${holds}. ${advice}`,
    );
  }
};
