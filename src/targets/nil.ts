import type { Effects } from "../compiler/effects/effects.js";
import type { ResolvedSchema } from "../vocabulary/definition/index.js";
import { requirementOf } from "../vocabulary/definition/index.js";
import { keepsNull } from "../vocabulary/definition/resolved.js";

// `effects` speaks of nil as a whole. Only `"default.on": "absent"` sets null apart from a missing value.

/** Whether `null` may be valid. */
export const takesNull = (schema: ResolvedSchema, effects: Effects): boolean =>
  keepsNull(schema) ? !requirementOf(schema) : effects.takesNil(schema);

/** Whether the final value may be `undefined`. */
export function givesUndefined(schema: ResolvedSchema, effects: Effects): boolean {
  const fallback = effects.defaultOf(schema);
  const isFilled = fallback?.keepsNull && fallback.isSure && !fallback.isTemporary;
  return (
    effects.givesNil(schema) &&
    !(
      isFilled &&
      effects
        .reading(false)
        .changes(schema)
        .every(({ kind }) => kind !== "value")
    )
  );
}
