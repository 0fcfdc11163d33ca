import type { RecordShape, Shape, Task } from "./shape.js";
import { mapKeys } from "./shape.js";

type Document = Record<string, unknown>;
/** Gives a whole number below `limit`. */
type Random = (limit: number) => number;

/** One race. */
export interface Workload {
  readonly task: Task;
  readonly shape: Shape;
  /** A document to time, and what a contestant must make of it: `true`, a number of errors, or the parsed value. */
  sample(random: Random): [document: unknown, expected: unknown];
  /** Documents that must be refused, made from a timed one. */
  spoil(document: Document): unknown[];
}

const text: Shape = { kind: "text" };
const number: Shape = { kind: "number" };
const boolean: Shape = { kind: "boolean" };
const times = <Value>(count: number, make: (index: number) => Value): Value[] =>
  Array.from({ length: count }, (_, index) => make(index));
const pick = <Value>(random: Random, values: readonly Value[]): Value => values[random(values.length)] as Value;
const letters = (random: Random, count: number, alphabet = "abcdefghijklmnopqrstuvwxyz"): string =>
  times(count, () => alphabet[random(alphabet.length)]).join("");

/** `scale` copies of a record's keys, numbered from the second on. */
function widened<Value>(scale: number, make: () => Readonly<Record<string, Value>>): Record<string, Value> {
  const copies = times(scale, (copy) => Object.entries(make()).map(([key, value]) => [key + (copy || ""), value]));
  return Object.fromEntries(copies.flat());
}

function flatRecord(scale: number, closed: boolean): Workload {
  const keys = {
    id: { kind: "integer" },
    name: text,
    email: text,
    age: { kind: "integer", min: 0 },
    score: number,
    active: boolean,
    city: text,
  } as const;
  const person = (random: Random): Document => ({
    id: random(1e6),
    name: letters(random, 8),
    email: `${letters(random, 8)}@example.com`,
    age: random(90),
    score: random(1000) + 0.5,
    active: random(2) === 0,
    city: letters(random, 6),
  });
  return {
    task: "verdict",
    shape: { kind: "record", keys: widened<Shape>(scale, () => keys), closed },
    sample: (random) => [widened(scale, () => person(random)), true],
    spoil: (good) => [
      { ...good, age: -1 },
      { ...good, name: null },
      { ...good, city: undefined },
      null,
      ...(closed ? [{ ...good, extra: 1 }] : []),
    ],
  };
}

/** Records of a few scalars each, one inside the other. The sizes and kinds are drawn from `seed`. */
function nestedRecords(scale: number, seed: number): Workload {
  const draw = seededRandom(seed);
  const recordOf = (levels: number): RecordShape => {
    const scalars = times((2 + draw(4)) * scale, () => [letters(draw, 6), pick(draw, [text, number, boolean])]);
    return {
      kind: "record",
      keys: { ...Object.fromEntries(scalars), ...(levels > 1 && { inner: recordOf(levels - 1) }) },
    };
  };
  const documentOf = (shape: Shape, random: Random): unknown => {
    if (shape.kind === "record") return mapKeys(shape, (part) => documentOf(part, random));
    return shape.kind === "text" ? letters(random, 8) : shape.kind === "number" ? random(1000) + 0.5 : random(2) === 0;
  };
  const shape = recordOf(2 + (seed % 2));
  return {
    task: "verdict",
    shape,
    sample: (random) => [documentOf(shape, random), true],
    spoil: (good) => [...Object.keys(good).map((key) => ({ ...good, [key]: null })), { ...good, inner: {} }],
  };
}

const statuses = ["new", "paid", "shipped", "cancelled"];
const countries = ["ID", "FR", "CN", "US", "DE"];

export const orderShape: RecordShape = {
  kind: "record",
  optional: ["note", "coupon"],
  keys: {
    id: { kind: "integer", min: 1 },
    status: { kind: "word", words: statuses },
    customer: {
      kind: "record",
      optional: ["phone"],
      keys: {
        name: { kind: "text", minLength: 1, maxLength: 80 },
        email: text,
        phone: text,
        address: { kind: "record", keys: { street: text, city: text, country: { kind: "word", words: countries } } },
      },
    },
    items: {
      kind: "list",
      of: {
        kind: "record",
        optional: ["gift"],
        keys: {
          sku: { kind: "text", minLength: 3 },
          quantity: { kind: "integer", min: 1, max: 999 },
          price: { kind: "number", min: 0 },
          gift: boolean,
        },
      },
    },
    note: text,
    coupon: text,
  },
};

export function order(random: Random, scale = 1): Document & { items: Document[] } {
  const maybe = (key: string, value: unknown): Document => (random(2) === 0 ? { [key]: value } : {});
  const address = { street: letters(random, 14), city: letters(random, 7), country: pick(random, countries) };
  return {
    id: 1 + random(1e6),
    status: pick(random, statuses),
    customer: {
      name: letters(random, 12),
      email: `${letters(random, 8)}@example.com`,
      ...maybe("phone", "555-0100"),
      address,
    },
    items: times((3 + random(5)) * scale, () => ({
      sku: letters(random, 8),
      quantity: 1 + random(9),
      price: random(1e4) / 100,
      ...maybe("gift", true),
    })),
    ...maybe("note", letters(random, 20)),
    ...maybe("coupon", letters(random, 6)),
  };
}

function orders(scale: number): Workload {
  return {
    task: "verdict",
    shape: orderShape,
    sample: (random) => [order(random, scale), true],
    spoil: (good) => [
      { ...good, status: "lost" },
      { ...good, items: [{ sku: "abc", quantity: 0, price: 1 }] },
      { ...good, note: [] },
    ],
  };
}

function invalidOrders(scale: number): Workload {
  return {
    task: "errors",
    shape: orderShape,
    sample(random) {
      const good = order(random, scale);
      const spoilt = (item: Document, index: number): Document =>
        index >= 2 * scale ? item : index % 2 === 0 ? { ...item, quantity: 0 } : { ...item, price: "free" };
      return [{ ...good, status: "lost", items: good.items.map(spoilt) }, 1 + 2 * scale];
    },
    spoil: () => [],
  };
}

function taggedItems(scale: number): Workload {
  const kinds = "click scroll keydown focus blur submit load resize drag drop copy paste".split(" ");
  const of = kinds.map(
    (kind): RecordShape => ({
      kind: "record",
      keys: {
        type: { kind: "word", words: [kind] },
        time: { kind: "integer" },
        [`${kind}Target`]: text,
        [`${kind}Value`]: number,
      },
    }),
  );
  const event = (random: Random, type = pick(random, kinds)): Document => ({
    type,
    time: random(1e6),
    [`${type}Target`]: letters(random, 6),
    [`${type}Value`]: random(100) + 0.5,
  });
  return {
    task: "verdict",
    shape: { kind: "list", of: { kind: "union", tag: "type", of } },
    sample: (random) => [times(20 * scale, () => event(random)), true],
    spoil: () => [[{ type: "hover", time: 1 }], [{ type: "paste", time: 1, pasteTarget: "a" }], [null]],
  };
}

function integers(scale: number): Workload {
  return {
    task: "verdict",
    shape: { kind: "list", of: { kind: "integer", min: 0, max: 10_000 } },
    sample: (random) => [times(1000 * scale, () => random(10_001)), true],
    spoil: () => [[1, 10_001], [1.5], [-1], [null]],
  };
}

function patterns(scale: number): Workload {
  const matching = (pattern: RegExp): Shape => ({ kind: "text", pattern });
  const keys = {
    slug: matching(/^[a-z0-9]+(?:-[a-z0-9]+)*$/),
    postcode: matching(/^\d{5}(?:-\d{4})?$/),
    colour: matching(/^#[0-9a-f]{6}$/),
    phone: matching(/^\+[1-9]\d{7,14}$/),
    email: matching(/^[a-z0-9._]+@[a-z0-9-]+\.[a-z]{2,}$/),
  };
  const digits = "0123456789";
  const contact = (random: Random): Document => ({
    slug: `${letters(random, 5)}-${letters(random, 6)}`,
    postcode: letters(random, 5, digits),
    colour: `#${letters(random, 6, `${digits}abcdef`)}`,
    phone: `+6${letters(random, 10, digits)}`,
    email: `${letters(random, 7)}@example.com`,
  });
  return {
    task: "verdict",
    shape: { kind: "record", keys: widened(scale, () => keys) },
    sample: (random) => [widened(scale, () => contact(random)), true],
    spoil: (good) => Object.keys(keys).map((key) => ({ ...good, [key]: `${good[key]}!` })),
  };
}

function trees(scale: number): Workload {
  const tree = (random: Random, size: number): Document => {
    const width = Math.min(size - 1, 3);
    const children = times(width, (index) => tree(random, Math.floor((size - 1 + index) / width)));
    return { id: random(1e6), label: letters(random, 5), children };
  };
  return {
    task: "verdict",
    shape: {
      kind: "record",
      keys: { id: { kind: "integer" }, label: text, children: { kind: "list", of: { kind: "self" } } },
    },
    sample: (random) => [tree(random, 40 * scale), true],
    spoil: (good) => [{ ...good, children: [{ ...good, children: [{ id: 1 }] }] }],
  };
}

function queries(scale: number): Workload {
  const sorts = ["relevance", "price", "date"];
  const keys = {
    search: { kind: "text", minLength: 1 },
    page: { kind: "integer", min: 1 },
    limit: { kind: "integer", min: 1, max: 100 },
    sort: { kind: "word", words: sorts },
    inStock: boolean,
  } as const;
  const defaults = widened<unknown>(scale, () => ({ page: 1, limit: 20, sort: "relevance", inStock: false }));
  return {
    task: "parse",
    shape: { kind: "record", keys: widened<Shape>(scale, () => keys), defaults },
    sample(random) {
      const [omitted, sort] = [pick(random, ["limit", "sort", "inStock", ""]), pick(random, sorts)];
      const all = {
        search: letters(random, 8),
        page: 1 + random(50),
        limit: 1 + random(100),
        sort,
        inStock: random(2) === 0,
      };
      const given = widened(scale, () => Object.fromEntries(Object.entries(all).filter(([key]) => key !== omitted)));
      return [
        Object.fromEntries(Object.entries(given).map(([key, value]) => [key, String(value)])),
        { ...defaults, ...given },
      ];
    },
    spoil: (good) => [
      { ...good, page: "0" },
      { ...good, limit: "many" },
      { ...good, sort: "size" },
    ],
  };
}

/** Seeds the drawn shapes, which so differ from day to day and cannot be tuned to. */
const day = Number(process.env.BENCH_SEED ?? Math.floor(Date.now() / 86_400_000));

/** Each workload by its title, at a multiple of its usual size. */
export const workloads: Readonly<Record<string, (scale: number) => Workload>> = {
  "open record": (scale) => flatRecord(scale, false),
  "closed record": (scale) => flatRecord(scale, true),
  "record in a record": (scale) => nestedRecords(scale, 2 * day),
  "three nested records": (scale) => nestedRecords(scale, 2 * day + 1),
  "nested order": orders,
  "20 tagged items": taggedItems,
  "1,000 integers": integers,
  "five patterns": patterns,
  "tree of 40": trees,
  "all errors": invalidOrders,
  "parsed query": queries,
};

/** The same numbers for the same seed. */
export function seededRandom(seed = 1): Random {
  let state = seed;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}
