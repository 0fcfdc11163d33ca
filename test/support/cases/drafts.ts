import type { Random } from "./random.js";

// Data is drawn as a draft: plain arrays and hashes, which are easy to edit and to print. `build` makes the real thing.

/** Under this key, a hash in a draft names the function of `forms` that it goes through. */
export const form = Symbol("form");

const getterOf = (value) => ({ get: () => value });
const descriptors = (hash, describe) =>
  Object.fromEntries(Object.entries(hash).map(([key, value]) => [key, describe(value)]));

/** Objects that are not plain, each made from a plain one. */
export const forms = {
  withoutPrototype: (hash) => Object.create(null, Object.getOwnPropertyDescriptors(hash)),
  instance: (hash) => Object.create(class Instance {}.prototype, Object.getOwnPropertyDescriptors(hash)),
  withOwnGetters: (hash) =>
    Object.defineProperties(
      {},
      descriptors(hash, (value) => ({ ...getterOf(value), enumerable: true })),
    ),
  withClassGetters: (hash) =>
    Object.create(Object.defineProperties(class Instance {}.prototype, descriptors(hash, getterOf))),
  inheriting: (hash) => Object.create(hash),
  halfInheriting(hash) {
    const half = (side) => Object.fromEntries(Object.entries(hash).filter((_, index) => index % 2 === side));
    return Object.setPrototypeOf(half(0), half(1));
  },
};
export const formsWithOwnKeys = ["withoutPrototype", "instance", "withOwnGetters"];

export const isContainer = (value) => typeof value === "object" && value !== null && !(value instanceof Date);

/** A container like `draft` with other entries. */
export function refill(draft, entries) {
  if (Array.isArray(draft)) return entries.map(([, value]) => value);
  return Object.assign(Object.fromEntries(entries), draft[form] && { [form]: draft[form] });
}

/** Every container in a draft, outermost first, once for each place that it has. */
export function containersOf(draft): any[] {
  const found = [draft].filter(isContainer);
  for (const container of found) found.push(...Object.values(container).filter(isContainer));
  return found;
}

/** Copies a draft from the inside out. `finish` gets each copy and its original. What was one object stays one. */
export function rebuild(draft, finish, copies: Map<unknown, unknown> | null = new Map()) {
  if (!isContainer(draft)) return draft;
  if (copies?.has(draft)) return copies.get(draft);
  const entries = Object.entries(draft).map(([key, value]) => [key, rebuild(value, finish, copies)]);
  const copy = finish(refill(draft, entries), draft);
  copies?.set(draft, copy);
  return copy;
}

export const replace = (draft, part, other) => rebuild(draft, (copy, original) => (original === part ? other : copy));

/** The frozen value that a draft stands for. Without `shares`, an object that has several places is copied for each. */
export function build(draft, shares = true) {
  const finish = (copy) => {
    const name = copy[form];
    delete copy[form];
    return Object.freeze(name ? forms[name](copy) : copy);
  };
  return rebuild(draft, finish, shares ? new Map() : null);
}

const strays = [
  null,
  undefined,
  7,
  -1,
  0.5,
  NaN,
  "",
  "a",
  "A",
  "7",
  "a,b",
  "a=1",
  true,
  [],
  ["a"],
  [["a", 1]],
  {},
  { text: "a" },
];

function nearMiss(random: Random, value) {
  if (typeof value === "number" && random.chance(0.5)) return value + random.pick([-1, 1, 0.5]);
  if (typeof value === "string" && random.chance(0.5)) return random.pick([value.toUpperCase(), `${value}a`, "b"]);
  return structuredClone(random.pick(strays));
}

/** A draft with one slip, anywhere in it: a member changed, lost, added, or put in a second place. */
export function spoil(random: Random, draft) {
  if (!isContainer(draft) || random.chance(0.08)) return nearMiss(random, draft);
  const containers = containersOf(draft);
  const target = random.pick(containers);
  const entries = Object.entries(target);
  const index = random.between(0, entries.length - 1);
  const slip = entries.length === 0 ? "add" : random.pick(["change", "change", "change", "lose", "add", "share"]);
  if (slip === "change") entries[index][1] = nearMiss(random, entries[index][1]);
  if (slip === "lose") entries.splice(index, 1);
  if (slip === "add") entries.push([random.pick(["extra", "__proto__", "x-2", "a", "k70"]), nearMiss(random, 1)]);
  if (slip === "share") entries[index][1] = random.pick([...containersOf(random.pick(entries)[1]), null]);
  // The new target holds original parts, so the rest of the draft must keep them too.
  const kept = new Map(containersOf(target).map((part) => [part, part === target ? refill(target, entries) : part]));
  return rebuild(draft, (copy) => copy, kept);
}

/** Gives some hashes of a draft one of the forms named, and a key whose value is `undefined`. */
export function disguise(random: Random, draft, names: readonly string[]) {
  return rebuild(draft, (copy) => {
    if (Array.isArray(copy)) return copy;
    if (random.chance(0.1) && !("extra" in copy)) copy.extra = undefined;
    if (random.chance(0.5)) copy[form] = random.pick(names);
    return copy;
  });
}

/** JavaScript for the value of a draft, with a constant for each object that has several places. */
export function sourceOf(name: string, draft): string {
  const containers = containersOf(draft);
  const constants = new Map<unknown, string>();
  const lines: string[] = [];
  const write = (value) => {
    if (value instanceof Date) return `new Date("${value.toISOString()}")`;
    if (!isContainer(value)) return typeof value === "string" ? JSON.stringify(value) : String(value);
    if (constants.has(value)) return constants.get(value);
    const keyOf = (key) => (key === "__proto__" ? '["__proto__"]' : JSON.stringify(key));
    const members = Object.entries(value).map(([key, inner]) =>
      Array.isArray(value) ? write(inner) : `${keyOf(key)}: ${write(inner)}`,
    );
    const literal = Array.isArray(value) ? `[${members.join(", ")}]` : `{${members.join(", ")}}`;
    const text = value[form] ? `forms.${value[form]}(${literal})` : literal;
    if (containers.indexOf(value) === containers.lastIndexOf(value)) return text;
    constants.set(value, `shared${constants.size}`);
    lines.push(`const ${constants.get(value)} = ${text};`);
    return constants.get(value);
  };
  const whole = write(draft);
  return [...lines, `const ${name} = ${whole};`].join("\n");
}

/** A value as the schema language sees it: inherited keys and getters count, and a key that is `undefined` does not. */
export function contentOf(value) {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(contentOf);
  const keys = [value, Object.getPrototypeOf(value)]
    .filter((owner) => owner !== null && owner !== Object.prototype)
    .flatMap((owner) => Object.getOwnPropertyNames(owner));
  const given = keys.filter((key) => value[key] !== undefined && typeof value[key] !== "function");
  return Object.fromEntries(given.map((key) => [key, contentOf(value[key])]));
}
