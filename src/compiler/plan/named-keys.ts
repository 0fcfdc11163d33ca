import {
  expressionsIn,
  type ResolvedClause,
  type ResolvedSchema,
  wholeSchemasIn,
} from "../../vocabulary/definition/index.js";
import type { Effects } from "../effects/index.js";

function namedBy(clause: ResolvedClause): unknown[] {
  const { name, definition, arguments: values } = clause;
  const namesKeys = name === "keys" || (String(definition.types) === "hash" && /^(?:req|choose|dep)_/.test(name));
  return [...(namesKeys ? values.flat(2) : []), ...expressionsIn(clause).flatMap(({ keys }) => keys)];
}

/** The keys that a schema names on the value itself, and that stay in it. */
export function namedKeys(root: ResolvedSchema, effects: Effects): string[] {
  const reached = new Set([root]);
  for (const { clauses } of reached) for (const inner of clauses.flatMap(wholeSchemasIn)) reached.add(inner);
  const names = [...reached]
    .flatMap(({ clauses }) => clauses.flatMap(namedBy))
    .filter((key) => typeof key === "string");
  if (names.length === 0) return [];
  const strict = effects.reading(false);
  const changes = strict.stages(root).constraints.flatMap((clause) => strict.changesBy(clause, root));
  const losses = changes.filter(({ kind }) => kind === "strip" || kind === "value");
  return [...new Set(names)].filter((key) => losses.every((loss) => loss.kind === "strip" && loss.keeps(key)));
}
