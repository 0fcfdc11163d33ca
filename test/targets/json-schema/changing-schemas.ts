import fc from "fast-check";

// Schemas in which something changes the value and something else then judges it, in a world so small that they meet.

const one = (...values) => fc.constantFrom(...values);
const key = one("a", "b", "c");
const keys = fc.uniqueArray(key, { minLength: 1 });
const count = one(0, 1, 2, 3);
const hashOf = (names, values) => fc.dictionary(names, values, { maxKeys: 3, noNullPrototype: true });
const merged = (...sets) => fc.tuple(...sets).map((parts) => Object.assign({}, ...parts));
const oneClause = (table) =>
  fc.oneof(...Object.entries<any>(table).map(([name, value]) => fc.record({ [name]: value })));
const trim = { prefilters: ["Str::trim"] };

const leaf = one(
  ["any", {}],
  ["int*", {}],
  ["int", { is: 1 }],
  ["int*", { default: 1 }],
  ["int", { default: 0, max: 0 }],
  ["int", { default: 1, "default.temp": true }],
  ["int", { default: 2, max: 1 }],
  ["str*", { ...trim, min_len: 1 }],
  ["str", { ...trim, len_between: [2, 3] }],
  ["str", { ...trim, "prefilters.temp": true, max_len: 1 }],
  ["str", { postfilters: ["Str::upcase"], match: "x" }],
);
const leaves = fc.array(leaf, { maxLength: 3 });
const sizes = { min_len: count, max_len: count };
const member = { of: leaf, exists: leaf, has: one(1, null, "x") };

const containers = {
  hash: {
    changing: merged(
      fc.record({ keys: hashOf(key, leaf) }),
      one({}, { "keys.restrict": 0 }, { "keys.restrict": 0 }, { "keys.strip": 1 }),
      one({}, {}, { "keys.req": 1 }, { "keys.create_default": 0 }, { "keys.err_level": "warn" }),
    ),
    judging: oneClause({
      ...sizes,
      ...member,
      re_keys: hashOf(one("a", "[bc]"), leaf),
      each_key: one(["str", { "!is": "a" }]),
      req_keys: keys,
      "!req_keys": keys,
      req_one_key: keys,
      allowed_keys: keys,
      forbidden_keys: keys,
      choose_all_keys: keys,
      choose_some_keys: fc.tuple(count, count, keys),
      dep_any: fc.tuple(key, keys),
      req_dep_any: fc.tuple(key, keys),
      req_dep_all: fc.tuple(key, keys),
    }),
  },
  array: {
    changing: merged(fc.record({ elems: leaves }), one({}, {}, { "elems.create_default": 0 })),
    judging: fc.oneof(oneClause({ ...sizes, ...member, uniq: one(1) }), fc.record({ of: leaf, "of.start": count })),
  },
};

function schemasOf(type) {
  const { changing, judging } = containers[type];
  const set = fc.oneof(changing, judging, judging);
  const sets = fc.array(set, { minLength: 2, maxLength: 2 });
  const whole = (clauses) => [type, clauses];
  const groups = oneClause({ if: fc.tuple(judging, set, set), "clset|": sets, "clset&": sets, "!clset": set });
  return fc.oneof(
    { weight: 3, arbitrary: merged(changing, judging).map(whole) },
    { weight: 2, arbitrary: merged(changing, groups).map(whole) },
    merged(judging, groups).map(whole),
    fc.tuple(one("all", "any"), sets).map(([union, parts]) => [union, { of: parts.map(whole) }]),
    fc.tuple(sets, set).map(([parts, last]) => ["all", { of: [["any", { of: parts.map(whole) }], whole(last)] }]),
  );
}

const scalar = one(null, 0, 1, 1, "x", " x ", " ", " x y ", "x  y");
const several = (data) => fc.array(data, { minLength: 12, maxLength: 12 });

/** A schema with several values to try on it. */
export const changingSchemasWithData = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(schemasOf("hash"), several(hashOf(key, scalar))) },
  fc.tuple(schemasOf("array"), several(fc.array(scalar, { maxLength: 3 }))),
);
