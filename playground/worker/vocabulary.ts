import { defaultEngine } from "../../src/api/default-engine.js";
import { resolveSchema } from "../../src/index.js";
import type { TypeName } from "../../src/model/type-names.js";
import { definitionsOf, type NameKind } from "../../src/tools/cli/shared/names.js";
import { typeNames } from "../../src/vocabulary/data-types/index.js";
import type { Name, Vocabulary } from "../shared/replies.js";

const { registry } = defaultEngine;

/** A coercion rule is defined once for each type that it converts to, and is listed once. */
function namesOf(kind: NameKind): Name[] {
  const summaries = new Map(definitionsOf(kind, registry).map(({ name, summary }) => [name, summary]));
  return [...summaries].map(([label, info]) => ({ label, info }));
}

function clausesOf(type: TypeName): Name[] {
  return [...registry.clausesOf(type)]
    .flatMap(([name, { attributes = {} }]) => [name, ...Object.keys(attributes).map((key) => `${name}.${key}`)])
    .map((label) => ({ label }));
}

/** The names that the compiler knows, for completion. */
export function vocabulary(): Vocabulary {
  const filters = namesOf("filters");
  return {
    types: [...namesOf("types"), ...namesOf("schemas")].map((name) => ({
      ...name,
      base: resolveSchema(name.label).type,
    })),
    clauses: new Map(typeNames.map((type) => [type, clausesOf(type)])),
    rules: new Map([
      ["prefilters", filters],
      ["postfilters", filters],
      ["x.coerce_rules", namesOf("coerce-rules")],
      ["x.default_value_rules", namesOf("default-rules")],
    ]),
  };
}
