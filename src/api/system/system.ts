import type { Translations } from "../../messages/catalogues.js";
import type {
  CoerceRuleDefinition,
  DefaultRuleDefinition,
  FilterDefinition,
} from "../../vocabulary/definition/index.js";

/** What the platform adds to the portable catalogue. `#system` is `node.ts` under Node, else `portable.ts`. */
export interface System {
  readonly schemas: Readonly<Record<string, unknown>>;
  readonly filters: readonly FilterDefinition[];
  readonly coerceRules: readonly CoerceRuleDefinition[];
  readonly defaultRules: readonly DefaultRuleDefinition[];
  /** The summaries of its schemas in other languages. */
  readonly summaries: Translations;
  /** The exports that `sahc/runtime` has here beyond the portable ones. */
  readonly helpers: Readonly<Record<string, unknown>>;
  /** The names of rules and schemas that exist, but not on this platform. */
  readonly unavailable: readonly string[];
}
