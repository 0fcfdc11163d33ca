import { choose, languages, returnTypes, type State, tabs } from "../shared/state.js";

/** The fragment of a link to `state`. A browser sends no fragment to a server. */
export function fragmentOf({ strict, ...texts }: State): string {
  return `#${new URLSearchParams({ ...texts, ...(strict !== undefined && { strict: String(strict) }) })}`;
}

/** The state in a link's fragment, if it has a schema. It is picked field by field, so a link can set nothing else. */
export function stateIn(fragment: string): State | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const schema = fields.get("schema");
  if (schema === null) return undefined;
  return {
    schema,
    data: fields.get("data") ?? "null",
    returnType: choose(returnTypes, fields.get("returnType")),
    strict: fields.has("strict") ? fields.get("strict") === "true" : undefined,
    lang: choose(languages, fields.get("lang")),
    tab: choose(tabs, fields.get("tab")),
  };
}
