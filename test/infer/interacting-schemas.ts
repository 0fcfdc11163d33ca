// Seeded schemas whose clauses bear on each other. Keys and values come from small pools, so that they often meet.

const keyNames = ["a", "b", "ab"];
const patterns = ["^a", "b$", "^ab?$", "^c", "^c|a", "."];
const scalars = [1, 2, 0, 1.5, "1", "2", "a", "A", "a,b", "[1]", "null", true, false, null, undefined];

/** Rules of an instance's own, which change the kind of a value. */
const ownRules = {
  filters: [
    { name: "count", takes: "string", gives: "number", run: (text) => text.length },
    { name: "box", gives: "hash", run: (value) => ({ a: value }) },
  ],
  coerceRules: [{ name: "split", types: "array", takes: "string", byDefault: true, run: (text) => text.split(",") }],
};
const filters = ["Str::upcase", "Float::round", "Array::arrayify", "Array::remove_undef", "JSON::decode_str"];

/** Draws from a seed: a schema, the options of the instance that it needs, and data that it may accept. */
export function drawCase(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const random = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const chance = (share) => random() < share;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const some = (list) => list.filter(() => chance(0.5));
  const several = (least, most, make) => Array.from({ length: least + random() * (most - least + 1) }, make);
  const maybe = (share, make) => (chance(share) ? make() : {});
  const schemas = {};
  const rules = chance(0.25) ? ownRules : {};
  const filterNames = [...filters, ...(rules === ownRules ? ["count", "box", "count", "box"] : [])];

  const valuesOf = { int: [1, 2], num: [1, 1.5], str: ["a", "1", "1"], bool: [true], hash: [{}], array: [[], [1]] };
  const valueFor = (type) => pick(valuesOf[type] ?? [1, "1"]);

  /** A clause, now and then with an operator, as a warning or out of turn. */
  const clause = (name, make, attributes = {}) => {
    if (chance(0.06)) return { [name + pick(["|", "&"])]: [make(), make()], ...attributes };
    if (chance(0.02)) return { [`!${name}`]: make() };
    const rare = maybe(0.07, () => pick([{ [`${name}.err_level`]: "warn" }, { [`${name}.prio`]: pick([1, 99]) }]));
    return { [name]: make(), ...attributes, ...rare };
  };

  const hashClauses = (inner) => ({
    ...maybe(0.75, () =>
      clause("keys", () => Object.fromEntries(some(keyNames).map((key) => [key, inner()])), {
        ...maybe(0.4, () => ({ "keys.req": true })),
        ...maybe(0.7, () => ({ "keys.restrict": chance(0.1) })),
        ...maybe(0.3, () => ({ "keys.strip": chance(0.9) })),
        ...maybe(0.08, () => ({ "keys.create_default": false })),
      }),
    ),
    ...maybe(0.3, () =>
      clause(
        "re_keys",
        () => Object.fromEntries(several(1, 2, () => [pick(patterns), inner()])),
        maybe(0.4, () => ({ "re_keys.restrict": chance(0.2) })),
      ),
    ),
    ...maybe(0.2, () => clause(pick(["each_value", "of"]), inner)),
    ...maybe(0.25, () => clause("req_keys", () => [pick(keyNames)])),
  });

  const arrayClauses = (inner) => ({
    ...maybe(0.6, () =>
      clause(
        "elems",
        () => several(1, 3, inner),
        maybe(0.1, () => ({ "elems.create_default": false })),
      ),
    ),
    ...maybe(0.5, () =>
      clause(
        "of",
        inner,
        maybe(0.3, () => ({ "of.start": pick([1, 2]) })),
      ),
    ),
    ...maybe(0.5, () => clause(pick(["len", "min_len", "max_len"]), () => pick([1, 2, 3]))),
    ...maybe(0.04, () => ({ "x.coerce_rules": ["From_str::comma_sep"] })),
  });

  const choices = (type) =>
    chance(0.5) ? clause("is", () => valueFor(type)) : clause("in", () => several(1, 2, () => valueFor(type)));

  function constraints(type, depth) {
    const inner = () => schema(depth - 1);
    if (type === "hash") return hashClauses(inner);
    if (type === "array") return arrayClauses(inner);
    if (type !== "any" && type !== "all") return maybe(0.12, () => choices(type));
    if (depth <= 0) return {};
    // Schemas of one type build on each other.
    const shared = type === "all" && chance(0.75) ? pick(["hash", "hash", "hash", "array", "array", "str"]) : undefined;
    const branch = () => (shared ? schema(Math.max(1, depth - 1), shared) : inner());
    return { ...clause("of", () => several(2, chance(0.2) ? 3 : 2, branch)), ...maybe(0.05, () => choices(type)) };
  }

  function clauseSet(type, depth, nesting = 0) {
    const group = () => clauseSet(type, Math.min(depth, 1), nesting + 1);
    const condition = () => pick([true, false, group()]);
    const share = nesting === 0 && depth > 0 ? 0.13 : 0.02;
    const temporary = (name) => maybe(0.15, () => ({ [`${name}.temp`]: true }));
    return {
      ...constraints(type, depth),
      ...maybe(depth > 0 ? 0.08 : 0.25, () => ({ default: valueFor(type), ...temporary("default") })),
      ...maybe(0.08, () => ({ prefilters: several(1, 2, () => pick(filterNames)), ...temporary("prefilters") })),
      ...maybe(0.07, () => ({ postfilters: several(1, 2, () => pick(filterNames)) })),
      ...maybe(0.02, () => clause(pick(["req", "req", "forbidden"]), () => chance(0.7))),
      ...maybe(share, () => clause("clset", group)),
      ...maybe(share, () => ({ if: [condition(), ...several(1, 2, () => (chance(0.8) ? group() : [type, group()]))] })),
    };
  }

  const types = ["hash", "hash", "hash", "array", "array", "all", "all", "all", "any"];
  function schema(
    depth,
    type = pick(depth > 0 ? types : ["int", "int", "int", "str", "str", "str", "num", "bool", "any"]),
  ) {
    const star = chance(0.6) ? "*" : "";
    if (!chance(depth > 0 ? 0.35 : 0.05)) return [type + star, clauseSet(type, depth)];
    const base = [type, clauseSet(type, depth)];
    const name = `name${Object.keys(schemas).length}`;
    schemas[name] = base;
    if (type === "hash" && chance(0.2)) Object.assign(base[1].keys ?? {}, { b: name });
    if (chance(0.2)) return name + star;
    if (base[1].keys && chance(0.25)) {
      const added = { "merge.add.keys": { [pick(keyNames)]: schema(0) } };
      return [name + star, pick([added, { "keys.strip": chance(0.7) }, { "keys.req": chance(0.7) }])];
    }
    return [name + star, clauseSet(type, depth)];
  }

  /** The schema and those that its value also goes through, as far as they are written in it. */
  function partsOf(written) {
    const [head, clauses = {}] = [written].flat();
    const name = head.replace("*", "");
    const sets = [clauses, ...[clauses.clset, clauses.if].flat().filter((part) => part?.constructor === Object)];
    const parts = [
      ...sets.map((set) => [schemas[name]?.[0] ?? name, set]),
      ...(schemas[name] ? partsOf(schemas[name]) : []),
    ];
    if (!parts.some(([type]) => type === "any" || type === "all")) return parts;
    const lists = sets.flatMap((set) => set["of|"] ?? set["of&"] ?? (set.of ? [set.of] : []));
    return [...lists.flatMap((list) => partsOf(pick(list))), ...parts];
  }

  function dataFor(written, depth = 0) {
    if (written === undefined || depth > 4 || chance(0.08)) return pick(scalars);
    const parts = partsOf(written);
    const [type] = parts.find(([name]) => name in valuesOf) ?? [];
    const member = (find) => dataFor(pick(parts.flatMap(([name, set]) => own(name, set, find))), depth + 1);
    const own = (name, set, find) => (name === "any" || name === "all" ? [] : find(set).filter(Boolean));
    if (type === "array") return several(0, 3, (_, index) => member((set) => [set.elems?.[index], set.of]));
    // Most types read 1, and each makes something else of it.
    if (type !== "hash") return pick([1, 1, "1", valueFor(type), pick(scalars)]);
    const keys = [...some(keyNames), ...(chance(0.2) ? ["c"] : [])];
    return Object.fromEntries(keys.map((key) => [key, member((set) => [set.keys?.[key], set.each_value, set.of])]));
  }

  const root = schema(chance(0.75) ? 1 : 2);
  return { schema: root, options: { schemas, ...rules }, data: Array.from({ length: 120 }, () => dataFor(root)) };
}
