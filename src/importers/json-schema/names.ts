import { isPlainObject } from "../../model/code/index.js";
import { isBuiltInType } from "../../vocabulary/data-types/index.js";
import type { Spot } from "./reading/spot.js";

/** Keys that say what kind of place a schema is in, and not which. */
const vague = /^(?:\d+|items|not|if|then|else|contains|schema|additional\w+|unevaluated\w+|allOf|anyOf|oneOf)$/;

/** What the schema at a spot is called in its document. */
function wordsFor({ parent, key, schemaName, value }: Spot): string {
  if (parent) return vague.test(String(key)) ? `${wordsFor(parent)}_${key}` : String(key);
  const file = schemaName?.match(/[^/:]+(?=\/?$)/)?.[0].replace(/(?:\.schema)?\.\w+$/, "");
  const title =
    isPlainObject(value) && typeof value.title === "string" && value.title.length <= 40 ? value.title : "root";
  return file || title;
}

/** Gives out the names of definitions. */
export class Names {
  /** Each name given out, with the number to try next for a namesake. */
  readonly #taken = new Map<string, number>([["__proto__", 2]]);

  /** A new name of Sah's form, as near as can be to what the document calls the schema at `spot`. */
  for(spot: Spot): string {
    const words =
      wordsFor(spot).normalize("NFKD").replace(/\p{M}/gu, "").replace(/\W+/g, " ").trim().replaceAll(" ", "_") ||
      "schema";
    const base = /^\d/.test(words) ? `_${words}` : isBuiltInType(words) ? `${words}_` : words;
    let name = base;
    while (this.#taken.has(name)) {
      const next = this.#taken.get(base) as number;
      this.#taken.set(base, next + 1);
      name = `${base}_${next}`;
    }
    this.#taken.set(name, 2);
    return name;
  }
}
