import type { Effects } from "../../compiler/effects/index.js";
import { quote } from "../../model/code/index.js";
import { isImplicitlyRequired, knownKeys } from "../../vocabulary/clauses/hash-keys.js";
import {
  argumentsOf,
  isPlain,
  type KeySchemas,
  type PatternSchemas,
  plainUses,
  type ResolvedClause,
  type ResolvedSchema,
} from "../../vocabulary/definition/index.js";
import { restOf } from "../../vocabulary/definition/resolved.js";
import { givesUndefined } from "../nil.js";
import type { Globals } from "./scalars.js";
import { join, objectType, operandOf, type Side, textOf, type Union, unknown } from "./union.js";

/** What the type of a container is written with. */
export interface Members {
  readonly side: Side;
  readonly effects: Effects;
  readonly global: Globals;
  typeOf(schema: ResolvedSchema): Union;
  /** A doc comment, or empty text. */
  commentOf(schema: ResolvedSchema): string;
}

/** Where one of these keys is absent, reading it gives what every object inherits. */
const objectMembers = /^(?:constructor|to(?:Locale)?String|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$/;

const entriesOf = (use: ResolvedClause): KeySchemas => use.arguments[0] as KeySchemas;

/** The keys that a hash names, each with its schemas and the clauses that give them. */
export function namedKeys(schema: ResolvedSchema): Map<string, [inner: ResolvedSchema, use: ResolvedClause][]> {
  const keys: ReturnType<typeof namedKeys> = new Map();
  for (const use of plainUses(schema, "keys"))
    for (const [key, inner] of entriesOf(use)) keys.set(key, [...(keys.get(key) ?? []), [inner, use]]);
  for (const key of argumentsOf<string[]>(schema, "req_keys").flat()) keys.set(key, keys.get(key) ?? []);
  return keys;
}

/** Whether a hash can have keys that no `keys` or `re_keys` names. */
export function isOpen(schema: ResolvedSchema, side: Side): boolean {
  const closers = schema.clauses.filter(isPlain).flatMap((use) => knownKeys(use, schema) ?? []);
  return closers.every(({ strip }) => strip && side === "input");
}

/** The type of a hash. A value that several schemas convert in turn has the type of one of them. */
export function hashType(schema: ResolvedSchema, { side, effects, global, typeOf, commentOf }: Members): string {
  const patterns = argumentsOf<PatternSchemas>(schema, "re_keys").flat();
  const everywhere = argumentsOf<ResolvedSchema>(schema, "each_elem");
  const demanded = new Set(argumentsOf<string[]>(schema, "req_keys").flat());
  const stripping = plainUses(schema, "keys").filter(({ attributes }) => attributes.get("strip"));
  const resting = plainUses(schema, "keys").filter(restOf);
  const restsOf = (uses: readonly ResolvedClause[]): ResolvedSchema[] => uses.flatMap((use) => restOf(use) ?? []);
  const typeOfAll = (schemas: readonly ResolvedSchema[]): Union => join(...schemas.map(typeOf));
  const types: Union[] = [];
  const lines = [...namedKeys(schema)].map(([key, uses]) => {
    const own = uses.map(([inner]) => inner);
    const matching = patterns.filter(([{ source, flags }]) => new RegExp(source, flags).test(key));
    const rests = restsOf(resting.filter((use) => matching.length === 0 && !uses.some(([, other]) => other === use)));
    const schemas = [...own, ...matching.map(([, inner]) => inner), ...everywhere, ...rests];
    const isDemanded =
      demanded.has(key) || uses.some(([inner, use]) => use.attributes.get("req") && isImplicitlyRequired(inner));
    const filled = uses.filter(([inner, use]) => effects.whenMissing(inner, use));
    const isKept = stripping.every((use) => uses.some(([, other]) => other === use));
    const isFilled = filled.some(([inner]) => !givesUndefined(inner, effects));
    const isThere = side === "input" ? isDemanded && filled.length === 0 : isKept && (isDemanded || isFilled);
    // A key that is dropped may be anything, as may one that a later clause then fills in.
    const found = schemas.length === 0 || (side === "input" && !isKept) ? unknown : typeOfAll(schemas);
    const inherited = objectMembers.test(key) ? [`${global("Object")}[${quote(key)}]`] : [];
    // A key whose value is `undefined` is absent.
    const type = isThere ? found.filter((text) => text !== "undefined") : join(found, inherited, ["undefined"]);
    types.push(type);
    const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
    return `${own.map(commentOf).findLast(Boolean) ?? ""}${name}${isThere ? "" : "?"}: ${textOf(type)};`;
  });
  const open = isOpen(schema, side);
  if (!open && patterns.length === 0 && lines.length > 0) return objectType(lines);
  const others = [...everywhere, ...restsOf(resting)];
  const isChecked = others.length > 0 && (side === "output" || stripping.length === 0);
  const rest = open && !isChecked ? unknown : typeOfAll([...patterns.map(([, inner]) => inner), ...others]);
  // TypeScript wants an index signature to cover the named keys as well.
  const index = `[key: string]: ${textOf(join(rest, ...types))}`;
  return lines.length === 0 && !index.includes("\n") ? `{ ${index} }` : objectType([...lines, `${index};`]);
}

/** The type of an array. */
export function arrayType(schema: ResolvedSchema, { side, effects, typeOf }: Members): string {
  const loops = plainUses(schema, "each_elem").map(({ arguments: [inner], attributes }) => ({
    inner: inner as ResolvedSchema,
    start: (attributes.get("start") as number | undefined) ?? 0,
  }));
  const lists = plainUses(schema, "elems").map((use) => ({ use, inner: use.arguments[0] as ResolvedSchema[] }));
  const typeAt = (index: number): Union => {
    const schemas = [
      ...lists.flatMap(({ inner }) => inner[index] ?? []),
      ...loops.flatMap(({ inner, start }) => (start <= index ? inner : [])),
    ];
    return schemas.length === 0 ? unknown : join(...schemas.map(typeOf));
  };
  const count = Math.max(0, ...lists.map(({ inner }) => inner.length));
  const isEven = loops.every(({ start }) => start <= count);
  const rest = `${operandOf(isEven ? typeAt(count) : unknown)}[]`;
  if (count === 0) return rest;
  const [lengths, ranges] = [argumentsOf<number>(schema, "len"), argumentsOf<[number, number]>(schema, "len_between")];
  const least = Math.max(0, ...lengths, ...argumentsOf<number>(schema, "min_len"), ...ranges.map(([low]) => low));
  const most = Math.min(...lengths, ...argumentsOf<number>(schema, "max_len"), ...ranges.map(([, high]) => high));
  const isFilled = (index: number): boolean =>
    lists.some(
      ({ use, inner }) =>
        inner[index] && effects.whenMissing(inner[index], use) && !givesUndefined(inner[index], effects),
    );
  const lastFilled = Math.max(
    -1,
    ...lists.map(({ use, inner }) => inner.findLastIndex((one) => effects.whenMissing(one, use))),
  );
  const lastSure = [...Array(count).keys()].findLastIndex(isFilled);
  const certain = side === "output" ? Math.max(least, lastSure + 1) : lastFilled + 1 >= least ? 0 : least;
  const elements = Array.from({ length: Math.min(count, most) }, (_, index) => {
    // A default leaves a hole for each missing element before it.
    const mayBeHole = side === "output" && index < lastFilled && !isFilled(index);
    const type = mayBeHole ? join(typeAt(index), ["undefined"]) : typeAt(index);
    return index < certain ? textOf(type) : `${operandOf(type)}?`;
  });
  return `[${[...elements, ...(most > count ? [`...${rest}`] : [])].join(", ")}]`;
}
