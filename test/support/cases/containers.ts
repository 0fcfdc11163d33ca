import { scalar, tagMaker } from "./scalars.js";
import { type Drawing, leansOn, type Shape } from "./shape.js";

const keyNames = ["a", "b", "c", "d", "text", "0", "x y", "toString", "__proto__"];
/** On both sides of each width at which the optimizer changes its ways. */
const widths = [12, 40, 64, 65, 66, 100, 128, 129, 150];

const starred = ({ random }: Drawing, type) => (random.chance(0.7) ? `${type}*` : type);
const isSimple = (value) => typeof value === "string" || typeof value === "number";

/** More clauses for a record, given its keys and those that its data always has. */
const recordClauses = [
  () => ({ "keys.restrict": false }),
  () => ({ "keys.restrict": false }),
  () => ({ "keys.restrict": false }),
  () => ({ "keys.restrict": false }),
  () => ({ "keys.strip": true }),
  () => ({ "keys.create_default": false }),
  () => ({ re_keys: { "^x-": "int" } }),
  () => ({ re_keys: { "^[ak]": "any", "^x-": "str*" } }),
  () => ({ each_key: ["str", { max_len: 9 }] }),
  () => ({ each_value: ["any", { unlike: 7 }] }),
  () => ({ forbidden_keys: ["extra"] }),
  () => ({ prefilters: ["Own::unwrap"] }),
  (keys) => ({ max_len: keys.length }),
  (keys) => ({ allowed_keys: [...keys, "x-1"] }),
  (keys) => ({ choose_one_key: [keys[0], "extra"] }),
  (keys) => ({ clset: { keys: { [keys.at(-1)]: ["any", { unlike: 7 }] }, "keys.restrict": false } }),
  (_, always) => ({ req_keys: always }),
  (_, always) => ({ req_keys: always }),
  (_, always) => ({ min_len: always.length }),
  (keys, always) => ({ dep_all: [keys.at(-1), always] }),
  (keys, always) => ({ if: [{ req_keys: [keys.at(-1)] }, { req_keys: always }] }),
];

/** A hash of `fields`. Its data has the first `fixed` of them always, and each other by the chance `density`. */
function recordOf(drawing: Drawing, fields: [string, Shape][], fixed: number, density: number): Shape {
  const { random } = drawing;
  const keys = fields.map(([key]) => key);
  const clauses = Object.assign(
    { keys: Object.fromEntries(fields.map(([key, { schema }]) => [key, schema])) },
    density === 1 && random.chance(0.8) ? { "keys.req": true } : {},
    ...random.some<any>(0, 2, recordClauses).map((make) => make(keys, keys.slice(0, Math.max(fixed, 1)))),
  );
  const isOpen = clauses["keys.restrict"] === false || clauses["keys.strip"] || clauses.re_keys;
  drawing.widest = Math.max(drawing.widest, fields.length);
  return {
    schema: [starred(drawing, "hash"), clauses],
    sample(room) {
      const given = fields.filter((_, index) => index < Math.max(fixed, 1) || random.chance(density));
      const entries = given.map(([key, shape]): [string, unknown] => [key, shape.sample(room)]);
      if (isOpen && random.chance(0.4)) entries.push(["x-1", 1]);
      if (random.chance(0.3)) entries.reverse();
      if (leansOn(drawing, "From_array::entries")) return entries;
      if (entries.every(([, value]) => isSimple(value)) && leansOn(drawing, "From_str::pairs"))
        return entries.map((entry) => entry.join("=")).join("&");
      return clauses.prefilters && random.chance(0.3) ? [Object.fromEntries(entries)] : Object.fromEntries(entries);
    },
  };
}

function record(drawing: Drawing, depth: number, tags: [string, Shape][] = []): Shape {
  const { random } = drawing;
  const fields = random.some(1, 3, keyNames).map((key): [string, Shape] => [key, anyShape(drawing, depth - 1)]);
  return recordOf(drawing, [...tags, ...fields], tags.length, random.pick([1, 0.6]));
}

function wideRecord(drawing: Drawing, depth: number, tags: [string, Shape][] = []): Shape {
  const { random } = drawing;
  if (drawing.wideHashesLeft-- <= 0) return record(drawing, depth, tags);
  const keys = Array.from({ length: random.pick(widths) - tags.length }, (_, index) => `k${index}`);
  for (const key of random.some(0, 3, keyNames)) keys[random.between(0, keys.length - 1)] = key;
  const common = random.list(1, 4, () => scalar(drawing));
  const fields = keys.map((key): [string, Shape] => [
    key,
    random.chance(2 / keys.length) ? anyShape(drawing, depth - 1) : random.pick(common),
  ]);
  return recordOf(drawing, [...tags, ...fields], tags.length, random.pick([1, 0.5, 0.05, 0.05, 0.05]));
}

function dictionary(drawing: Drawing, depth: number): Shape {
  const { random } = drawing;
  const inner = anyShape(drawing, depth - 1);
  return {
    schema: [starred(drawing, "hash"), random.chance(0.5) ? { of: inner.schema } : { re_keys: { ".": inner.schema } }],
    sample: (room) =>
      Object.fromEntries(random.some(0, room > 0 ? 2 : 0, keyNames).map((key) => [key, inner.sample(room)])),
  };
}

const listClauses = [
  { max_len: 3 },
  { uniq: true, "uniq.err_level": "warn" },
  { default: [] },
  { "!has": 7 },
  { "of.start": 1 },
  { prefilters: ["Own::wrap"] },
  { "x.coerce_rules": ["From_str::words"] },
];

function list(drawing: Drawing, depth: number): Shape {
  const { random } = drawing;
  const inner = anyShape(drawing, depth - 1);
  const clauses: any = { of: inner.schema, ...(random.chance(0.4) && random.pick(listClauses)) };
  return {
    schema: [starred(drawing, "array"), clauses],
    sample(room) {
      const items = random.list(0, room > 0 ? 3 : 0, () => inner.sample(room));
      if (items.length > 1 && random.chance(0.3)) items[items.length - 1] = items[0];
      if (clauses.prefilters && items.length === 1) return items[0];
      if (!items.every(isSimple)) return items;
      if (clauses["x.coerce_rules"] && random.chance(0.5)) return items.join(" ");
      return items.length > 1 && leansOn(drawing, "From_str::commas") ? items.join(",") : items;
    },
  };
}

function numbers(drawing: Drawing): Shape {
  const { random } = drawing;
  const inner = scalar(drawing, random.pick(["int", "num", "float"]));
  return {
    schema: [starred(drawing, "array"), { of: inner.schema }],
    sample(room) {
      // Nearly all need no conversion, so that a quick pass over them gets somewhere.
      const usual = random.list(6, 6, () => inner.sample(room)).filter((item) => typeof item === "number");
      const length = random.pick([2, 31, 32, 33, 48, 49, 70]);
      return Array.from({ length }, () =>
        usual.length === 0 || random.chance(0.02) ? inner.sample(room) : random.pick(usual),
      );
    },
  };
}

function tuple(drawing: Drawing, depth: number): Shape {
  const items = drawing.random.list(1, 3, () => anyShape(drawing, depth - 1));
  return {
    schema: [starred(drawing, "array"), { elems: items.map(({ schema }) => schema) }],
    sample: (room) => items.map((item) => item.sample(room)),
  };
}

function unionOf(drawing: Drawing, branches: Shape[]): Shape {
  return {
    schema: [starred(drawing, "any"), { of: branches.map(({ schema }) => schema) }],
    sample: (room) => drawing.random.pick(branches).sample(room),
  };
}

const mixedUnion = (drawing: Drawing, depth: number) =>
  unionOf(
    drawing,
    drawing.random.list(2, 3, () => anyShape(drawing, depth, branchKinds)),
  );

/** Records told apart by one tag, or by two, in which case those that share the first may form a union of their own. */
function taggedUnion(drawing: Drawing, depth: number): Shape {
  const { random } = drawing;
  const [outerKey, innerKey] = random.pick([
    ["kind", "code"],
    ["kind", "code"],
    ["constructor", "valueOf"],
  ]);
  const [outerTag, innerTag] = [tagMaker(drawing), tagMaker(drawing)];
  const branch = (tags) => (random.chance(0.05) ? wideRecord : record)(drawing, Math.min(depth, 2), tags);
  const branches = random.some(2, 3, ["a", "b", "c"]).flatMap((outer) => {
    const tag = [outerKey, outerTag(outer)];
    if (random.chance(0.8)) return [branch([tag])];
    const group = ["p", "q"].map((inner) => branch([tag, [innerKey, innerTag(inner)]]));
    return random.chance(0.5) ? group : [unionOf(drawing, group)];
  });
  if (random.chance(0.3)) branches.splice(random.between(0, branches.length), 0, anyShape(drawing, 1, branchKinds));
  return unionOf(drawing, branches);
}

function intersection(drawing: Drawing, depth: number): Shape {
  const { random } = drawing;
  const first = anyShape(drawing, depth, branchKinds);
  const others = [first.schema, ["any", { unlike: 7 }], ["hash", { keys: { a: "any" }, "keys.strip": true }]];
  const second = random.pick(first.schema[0].startsWith("hash") ? others : others.slice(0, 2));
  return { schema: [starred(drawing, "all"), { of: [first.schema, second] }], sample: first.sample };
}

function referenceTo({ random, named, subtrees }: Drawing, name: string): Shape {
  return {
    schema: [name, {}],
    sample(room) {
      const earlier = subtrees.filter(([own]) => own === name);
      if (earlier.length > 0 && random.chance(0.3)) return random.pick(earlier)[1];
      if (room <= 0) return null;
      const subtree = named.get(name).sample(room - 1);
      subtrees.push([name, subtree]);
      return subtree;
    },
  };
}

/** Records that nothing tells apart until they have looked into the newest name, so that they check parts twice. */
function overlappingUnion(drawing: Drawing): Shape {
  const inner = referenceTo(drawing, [...drawing.named.keys()].at(-1));
  const branch = (key) => {
    const keys = { left: inner, right: inner, id: scalar(drawing, "int"), [key]: scalar(drawing) };
    return recordOf(drawing, Object.entries(keys), 0, 1);
  };
  return unionOf(drawing, ["a", "b"].map(branch));
}

/** A named schema, which the schemas inside it may refer to. */
function definition(drawing: Drawing, depth: number): Shape {
  const name = `node${drawing.named.size}`;
  drawing.named.set(name, undefined);
  const kind = drawing.random.pick([record, list, dictionary, taggedUnion, mixedUnion, overlappingUnion, wideRecord]);
  const { schema, sample } = kind(drawing, Math.min(depth, 2));
  // It takes nil, so that its data can end.
  drawing.named.set(name, { schema: [schema[0].replace("*", ""), schema[1]], sample });
  return { schema: [name, {}], sample };
}

type Kinds = [weight: number, kind: (drawing: Drawing, depth: number) => Shape][];

const branchKinds: Kinds = [
  [4, (drawing) => scalar(drawing)],
  [4, record],
  [3, list],
  [1, wideRecord],
  [1, dictionary],
  [1, tuple],
  [1, numbers],
];
export const unionKinds: Kinds = [
  [1, mixedUnion],
  [1, taggedUnion],
];
const memberKinds: Kinds = [
  ...branchKinds,
  [6, (drawing) => scalar(drawing)],
  ...unionKinds,
  [1, intersection],
  [1, definition],
];
export const rootKinds: Kinds = [
  [3, record],
  [4, wideRecord],
  [2, list],
  [1, numbers],
  [2, mixedUnion],
  [3, taggedUnion],
  [1, intersection],
  [4, definition],
];

/** A shape of one of `kinds`, with containers at most `depth` deep, apart from those behind a name. */
export function anyShape(drawing: Drawing, depth: number, kinds: Kinds = memberKinds): Shape {
  const { random, named } = drawing;
  // Only a member refers back, as a name may come round to itself only inside a container.
  if (kinds === memberKinds && named.size > 0 && random.chance(0.35))
    return referenceTo(drawing, random.pick([...named.keys()]));
  return depth <= 0 ? scalar(drawing) : random.weighted(kinds)(drawing, depth);
}
