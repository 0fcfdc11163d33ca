import type { Settings } from "../../model/options/index.js";
import type { Needs } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import type { ResolvedClause } from "../../vocabulary/definition/index.js";
import { expressionsIn } from "../../vocabulary/definition/index.js";
import { asksUser } from "../../vocabulary/definition/resolved.js";

/** What must have passed for a clause to be checked. Without that, its error would only follow from another. */
export function needsOf(clause: ResolvedClause, type: TypeName, { async }: Settings): Needs | undefined {
  const isCheck = clause.name === "check";
  const named = isCheck ? (clause.attributes.get("needs") as string[] | undefined) : undefined;
  if (named) return named;
  const expressions = expressionsIn(clause);
  if (!isCheck) return async && asksUser(clause) && clause.definition.stage !== "nil" ? "value" : undefined;
  // A function is written for values of the schema's type, members and all.
  if (expressions.length < clause.arguments.length) return "value";
  if (type !== "hash") return async && asksUser(clause) ? "value" : undefined;
  return expressions.some(({ readsWhole }) => readsWhole) ? "members" : expressions.flatMap(({ keys }) => keys);
}
