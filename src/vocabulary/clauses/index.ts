import type { Clause } from "../definition/index.js";
import { baseClauses } from "./base.js";
import { collectionClauses } from "./collection.js";
import { comparisonClauses } from "./comparison.js";
import { formatClause } from "./format.js";
import { keyClauses } from "./hash-keys.js";
import { presenceClauses } from "./hash-presence.js";
import { logicClauses } from "./logic.js";
import { scalarClauses } from "./scalar.js";

/** Every built-in clause. Within a stage they are checked in this order, whatever order they are written in. */
export const builtInClauses: readonly Clause[] = [
  ...baseClauses,
  ...comparisonClauses,
  ...keyClauses,
  ...presenceClauses,
  ...scalarClauses,
  formatClause,
  ...collectionClauses,
  ...logicClauses,
];
