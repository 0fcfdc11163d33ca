import { brief } from "../../model/errors/index.js";
import { dataTypes, families } from "../../vocabulary/data-types/index.js";
import {
  isPlain,
  judges,
  listedValues,
  plainUses,
  type ResolvedClause,
  type ResolvedSchema,
  requirementOf,
  schemasIn,
} from "../../vocabulary/definition/index.js";
import type { Fact } from "../sample/basis/facts.js";
import { DeadEnd, orDeadEnd } from "../sample/basis/limits.js";
import { progressionOf, sideOf } from "../sample/basis/ranges.js";
import { blame, type Inspection } from "./inspection.js";
import { isSteady, withOnly } from "./trial.js";

/** The facts that each clause states. Where it states two of a pair, each has one end. */
type FactNames = ReadonlyMap<string, readonly string[]>;

const valueFacts: FactNames = new Map([
  ...["min", "xmin", "max", "xmax", "div_by", "mod", "multiple_of"].map((name): [string, string[]] => [name, [name]]),
  ["between", ["min", "max"]],
  ["xbetween", ["xmin", "xmax"]],
]);
const lengthFacts: FactNames = new Map(
  Object.entries({ min_len: ["min"], max_len: ["max"], len: ["min", "max"], len_between: ["min", "max"] }),
);

const beyondDoubles = 1n << 1099n;

function factsOf({ type }: ResolvedSchema, clauses: readonly ResolvedClause[], table: FactNames): Fact[] {
  return clauses.flatMap(({ name: clause, arguments: [given], place }) =>
    (table.get(clause) ?? []).map((name, end) => {
      const argument = clause.endsWith("between") ? (given as unknown[])[end] : given;
      return { name, argument, negated: false, type, place };
    }),
  );
}

/** Whether some lower limit lies past some upper one. */
function cross(facts: readonly Fact[]): boolean {
  const limitOf = ({ type, argument }: Fact): number =>
    (dataTypes[type].view?.(argument as never) ?? argument) as number;
  const isOpen = ({ name }: Fact): boolean => name.startsWith("x");
  const tightest = (side: "low" | "high"): Fact | undefined =>
    facts
      .filter((fact) => sideOf(fact) === side)
      .reduce<Fact | undefined>((best, fact) => {
        if (!best || limitOf(fact) === limitOf(best)) return best && isOpen(best) ? best : fact;
        return limitOf(fact) > limitOf(best) === (side === "low") ? fact : best;
      }, undefined);
  const [low, high] = [tightest("low"), tightest("high")];
  if (!low || !high) return false;
  return limitOf(low) > limitOf(high) || (limitOf(low) === limitOf(high) && (isOpen(low) || isOpen(high)));
}

const quoted = ({ written, arguments: [value] }: ResolvedClause): string =>
  `${written}: ${Array.isArray(value) ? `[${value.map(shown).join(", ")}]` : shown(value)}`;
const shown = (value: unknown): string => (value instanceof Date ? value.toISOString() : brief(value));

/** Limits on a value or on its length that leave nothing. */
export const emptyRange: Inspection = (schema, { report }) => {
  const inspect = (table: FactNames, noun: string, isWhole: boolean): void => {
    const clauses = schema.clauses.filter((clause) => isPlain(clause) && table.has(clause.name));
    if (clauses.length === 0) return;
    const facts = factsOf(schema, clauses, table);
    const wholes = (): unknown => progressionOf(facts, -beyondDoubles, beyondDoubles, noun, schema.place);
    const isCrossed = cross(facts);
    if (!isCrossed && !(isWhole && orDeadEnd(wholes) instanceof DeadEnd)) return;
    const inherited = clauses.find(({ place }) => place.schemaName !== clauses.at(-1)?.place.schemaName);
    let advice = isCrossed
      ? "Write a lower limit that is below the upper one."
      : "Widen the limits, or remove a clause.";
    if (inherited) advice = `A base's clauses still apply. To replace one, write "merge.normal.${inherited.written}".`;
    report(blame(clauses), `No ${noun} meets ${clauses.map(quoted).join(" and ")}. ${advice}`);
  };
  inspect(lengthFacts, "length", true);
  // Texts are not ordered as `<` orders them.
  if (!families.texts.includes(schema.type)) inspect(valueFacts, "value", families.integers.includes(schema.type));
};

/** `is` or `in` with no value that the other clauses let pass. */
export const refusedChoices: Inspection = (schema, { judge, report }) => {
  const values = listedValues(schema)?.filter((value) => value !== null) ?? [];
  if (values.length === 0 || judge.compilation.effects.reading(true).entryRules(withOnly(schema, [])).length > 0)
    return;
  const isLocal = (clause: ResolvedClause): boolean =>
    clause.definition.stage !== "nil" && schemasIn(clause).length === 0;
  // A default among the members may come between two constraints, so only scalars are tried.
  if (values.some((value) => typeof value === "object" && !(value instanceof Date))) return;
  const clauses = schema.clauses.filter((one) => judges(one) && isLocal(one) && isSteady(one, judge.compilation));
  if (clauses.length < 2) return;
  const part = withOnly(schema, clauses);
  if (values.some((value) => judge.check(part, value).errors.length === 0)) return;
  const reason = `${shown(values[0])}: ${judge.check(part, values[0]).errors[0]?.message}`;
  const place = blame(clauses, [...plainUses(schema, "in"), ...plainUses(schema, "is")]);
  report(
    place,
    `No listed value meets the other clauses (${reason}). List values that do, or remove the clause that refuses them.`,
  );
};

/** A value that must be there and must not. */
export const requiredAndForbidden: Inspection = (schema, { report }) => {
  const bans = plainUses(schema, "forbidden").filter((clause) => clause.arguments[0] === true);
  const requirement = requirementOf(schema);
  if (bans.length === 0 || !requirement) return;
  const involved = schema.clauses.filter((clause) => clause === requirement || bans.includes(clause));
  report(blame(involved, bans), 'The value is both required and forbidden. Remove "forbidden", or the "*" or "req".');
};
