import type { Effects } from "../../../compiler/effects/index.js";
import { wantedCount } from "../../../vocabulary/clauses/collection.js";
import {
  argumentsOf,
  type KeySchemas,
  plainUses,
  type ResolvedSchema,
  schemasIn,
} from "../../../vocabulary/definition/index.js";
import { takesNull } from "../../nil.js";
import { limits } from "../basis/limits.js";

/** The members that every value of a container's schema has. */
function neededMembers(schema: ResolvedSchema, required: ReadonlySet<string>): ResolvedSchema[] {
  const lengths = [
    ...argumentsOf<number>(schema, "min_len"),
    ...argumentsOf<number>(schema, "len"),
    ...argumentsOf<[number]>(schema, "len_between").map(([min]) => min),
  ];
  const length = Math.max(0, ...lengths);
  const keyed = argumentsOf<KeySchemas>(schema, "keys")
    .flat()
    .flatMap(([key, inner]) => (required.has(key) ? [inner] : []));
  const each = plainUses(schema, "each_elem").filter(({ attributes }) => length > Number(attributes.get("start") ?? 0));
  return [
    ...keyed,
    ...each.map((use) => use.arguments[0] as ResolvedSchema),
    ...argumentsOf<ResolvedSchema[]>(schema, "elems").flatMap((elements) => elements.slice(0, length)),
    ...plainUses(schema, "exists").flatMap((use) => (wantedCount(use)[0] > 0 ? schemasIn(use) : [])),
  ];
}

/** Tells how deep the shallowest value of a schema is, which is how recursion finds its way out. */
export class Heights {
  /** For each schema, the greatest height known to be too small, and the least known to do. */
  readonly #known = new Map<ResolvedSchema, [tooSmall: number, enough: number]>();

  readonly effects: Effects;

  constructor(effects: Effects) {
    this.effects = effects;
  }

  #fits(schema: ResolvedSchema, height: number): boolean {
    const bounds = this.#known.get(schema) ?? [-1, takesNull(schema, this.effects) ? 0 : Infinity];
    this.#known.set(schema, bounds);
    if (height <= bounds[0] || height >= bounds[1]) return height >= bounds[1];
    const fitsHere = (branch: ResolvedSchema): boolean => this.#fits(branch, height);
    const lists = argumentsOf<ResolvedSchema[]>(schema, "of");
    const fits =
      schema.type === "any"
        ? lists.every((branches) => branches.length === 0 || branches.some(fitsHere))
        : lists.flat().every(fitsHere) &&
          neededMembers(schema, this.effects.intake(schema).required).every((member) => this.#fits(member, height - 1));
    if (fits) bounds[1] = Math.min(bounds[1], height);
    else bounds[0] = Math.max(bounds[0], height);
    return fits;
  }

  /** The least depth of a value, or `Infinity` if none is within the limit. */
  of(schema: ResolvedSchema): number {
    for (let height = 0; height <= limits.depth; height++) if (this.#fits(schema, height)) return height;
    return Infinity;
  }
}
