import fc from "fast-check";

// Few names and values, so that random data often meets a random schema, and sometimes only just misses.
const keyNames = ["a", "b", "c", "kind", "toString", "__proto__", "x y"];
const key = fc.constantFrom(...keyNames, "a", "b");
const someKeys = fc.uniqueArray(key, { minLength: 1, maxLength: 3 });
const integer = fc.integer({ min: -3, max: 6 });
const count = fc.integer({ min: 0, max: 3 });
const divisor = fc.constantFrom(2, 3, -2);
const text = fc.constantFrom("", "a", "b", "A", "ab", "aa", " a ", "1", "42", "😀", "a😀", "true", "x y");
const decimal = fc.oneof(integer, fc.constantFrom(0.5, -1.5, 2.25));
const day = fc.constantFrom("2020-01-01", "2024-02-29T12:00:00Z", "2030-06-01");
const pattern = fc.constantFrom("^a", "b$", "\\A[a-z]*\\z", "\\d", "^.$", "(?i)A");
const flag = fc.constantFrom(true, false, 1, 0);
const scalar = fc.oneof(integer, text, decimal, fc.boolean(), fc.constant(null));
const json = fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }), hashOf(key, scalar));

function hashOf(keys, values, minLength = 0) {
  return fc.array(fc.tuple(keys, values), { minLength, maxLength: 3 }).map((entries) => Object.fromEntries(entries));
}

const comparable = (value) => ({ is: value, in: fc.array(value, { maxLength: 4 }) });
const range = (value) => fc.tuple(value, value);
const sortable = (value) => ({
  ...comparable(value),
  min: value,
  max: value,
  xmin: value,
  xmax: value,
  between: range(value),
  xbetween: range(value),
});
const sized = { len: count, min_len: count, max_len: count, len_between: range(count), uniq: flag };
const textual = { ...sortable(text), ...sized, match: pattern, has: text };

/** The arguments of each type's constraints, given the arbitrary for schemas inside them. */
function constraints(inner) {
  const dependency = fc.tuple(key, someKeys);
  return {
    int: { ...sortable(integer), div_by: divisor, mod: fc.tuple(divisor, count), check: fc.constant("$_ % 2 == 0") },
    num: sortable(decimal),
    float: { ...sortable(decimal), is_nan: flag, is_inf: flag },
    str: { ...textual, check: fc.constant("len($_) < 2"), each_elem: fc.constant(["str", { in: ["a", "b"] }]) },
    cistr: textual,
    buf: { ...comparable(text), min_len: count, match: pattern },
    bool: { ...comparable(fc.boolean()), is_true: flag },
    date: { min: day, max: day },
    bigint: { min: integer, div_by: divisor },
    undef: {},
    any: comparable(json.filter((value) => value !== null)),
    all: {},
    array: {
      ...sized,
      ...comparable(fc.array(scalar, { maxLength: 2 })),
      has: scalar,
      of: inner,
      exists: inner,
      elems: fc.array(inner, { maxLength: 3 }),
      prop: fc.constant(["len", ["int", { max: 2 }]]),
    },
    hash: {
      ...sized,
      keys: hashOf(key, inner),
      re_keys: hashOf(pattern, inner),
      of: inner,
      each_key: fc.constantFrom(["str", { max_len: 1 }], ["str", { match: "^[a-z]" }]),
      req_keys: someKeys,
      allowed_keys: someKeys,
      forbidden_keys: someKeys,
      allowed_keys_re: pattern,
      forbidden_keys_re: pattern,
      choose_one_key: someKeys,
      choose_all_keys: someKeys,
      req_one_key: someKeys,
      req_some_keys: fc.tuple(count, count, someKeys),
      dep_any: dependency,
      dep_all: dependency,
      req_dep_any: dependency,
      req_dep_all: dependency,
    },
  };
}

const sometimes = (arbitrary, weight = 4) => fc.oneof({ weight, arbitrary: fc.constant({}) }, arbitrary);
const merged = (...parts) => fc.tuple(...parts).map((sets) => Object.assign({}, ...sets));

/** One clause of a table, now and then with an operator or an attribute. */
function clauseFrom(table) {
  const uses = Object.entries<any>(table).map(([name, argument]) => {
    const several = fc.array(argument, { maxLength: 2 });
    const withOperator = (op, value) => ({ [name]: value, [`${name}.op`]: op });
    const use = fc.oneof(
      { weight: 12, arbitrary: argument.map((value) => ({ [name]: value })) },
      argument.map((value) => withOperator("not", value)),
      fc.tuple(fc.constantFrom("and", "or", "none"), several).map(([op, values]) => withOperator(op, values)),
      argument.map((value) => ({ [name]: value, [`${name}.err_level`]: "warn" })),
    );
    return use.map((clauses) => ({ name, clauses }));
  });
  return uses.length === 0 ? fc.constant({ name: "", clauses: {} }) : fc.oneof(...uses);
}

function clauseSetFrom(table, most) {
  const uses = fc.uniqueArray(clauseFrom(table), { maxLength: most, selector: (use) => use.name });
  return uses.map((list) => Object.assign({}, ...list.map((use) => use.clauses)));
}

const defaults = {
  int: integer,
  num: decimal,
  str: text,
  bool: fc.boolean(),
  array: fc.constant([]),
  hash: fc.constant({}),
};

function schemaOf(type, table, own = fc.constant({}), most = 2) {
  const small = clauseSetFrom(table, 1);
  const groups = fc.oneof(
    fc.record({ "clset|": fc.array(small, { maxLength: 2 }) }),
    fc.record({ "clset&": fc.array(small, { maxLength: 2 }) }),
    fc.record({ "!clset": small }),
    fc.record({ if: fc.tuple(small, small, small) }),
  );
  const filters = fc.constantFrom({ prefilters: ["Str::trim"] }, { postfilters: ["Str::upcase"] });
  const clauses = fc.tuple(clauseSetFrom(table, most), own).map(([random, fixed]: any) => {
    const kept = Object.entries(random).filter(([name]) => !Object.hasOwn(fixed, name.split(".")[0]));
    return { ...Object.fromEntries(kept), ...fixed };
  });
  const extras = [
    sometimes(groups, 8),
    sometimes(fc.record({ default: defaults[type] ?? fc.constant(null) }), 5),
    sometimes(fc.constant({ forbidden: 1 }), 40),
    type === "str" ? sometimes(filters, 5) : fc.constant({}),
  ];
  return fc.tuple(fc.constantFrom(type, `${type}*`), merged(clauses, ...extras));
}

function schemasAbove(inner) {
  const tables = constraints(inner);
  const keyAttributes = [
    sometimes(fc.constant({ "keys.req": true }), 1),
    sometimes(fc.constantFrom({ "keys.restrict": 0 }, { "keys.strip": 1 }, { "keys.create_default": 0 }), 2),
    sometimes(fc.record({ req_keys: someKeys }), 3),
  ];
  const record = (keys) => merged(fc.record({ keys }), ...keyAttributes);
  const tag = fc.tuple(fc.constantFrom("str*", "str*", "str"), fc.record({ is: fc.constantFrom("a", "b", "1", "ab") }));
  const tagged = schemaOf("hash", {}, record(fc.record({ kind: tag, a: inner })) as any);
  const union = (type, branch) =>
    schemaOf(type, {}, fc.record({ of: fc.array(branch, { minLength: 1, maxLength: 3 }) }) as any);
  return fc.oneof(
    { weight: 3, arbitrary: schemaOf("hash", tables.hash, record(hashOf(key, inner, 1)) as any, 1) },
    schemaOf("hash", tables.hash),
    schemaOf("array", tables.array, fc.record({ of: inner }) as any, 1),
    schemaOf("array", tables.array),
    { weight: 2, arbitrary: union("any", inner) },
    union("any", fc.oneof({ weight: 4, arbitrary: tagged }, inner)),
    union("all", inner),
  );
}

const leafTables = constraints(fc.constant("any"));
const leaves = fc.oneof(
  ...[
    "int",
    "int",
    "int",
    "str",
    "str",
    "str",
    "num",
    "float",
    "cistr",
    "buf",
    "bool",
    "date",
    "bigint",
    "undef",
    "any",
  ].map((type) => schemaOf(type, leafTables[type])),
);
const shallow = fc.oneof(leaves, schemasAbove(leaves));

/** Well-formed schemas of every kind, up to three levels deep, as `[type, clauses]`. */
export const schemas: fc.Arbitrary<any> = fc.oneof(shallow, { weight: 2, arbitrary: schemasAbove(shallow) });

const likely = {
  int: fc.oneof(integer, integer.map(String)),
  bigint: integer,
  num: decimal,
  float: fc.oneof(decimal, fc.constantFrom("NaN", "Inf", "0.5")),
  str: fc.oneof({ weight: 4, arbitrary: text }, integer),
  cistr: text,
  buf: text,
  bool: fc.oneof(fc.boolean(), fc.constantFrom("yes", 0)),
  date: day,
  undef: fc.constant(null),
};

/** JSON data that has roughly the shape of `schema`. */
export function dataFor(schema): fc.Arbitrary<any> {
  const [name, written = {}] = typeof schema === "string" ? [schema] : schema;
  const type = name.replace("*", "");
  const plain = (clause) => (written[`${clause}.op`] ? undefined : written[clause]);
  const [of, keys, elems] = [plain("of"), plain("keys"), plain("elems")];
  let fitting = likely[type] ?? json;
  if (plain("is") !== undefined) fitting = fc.constant(plain("is"));
  else if (plain("in")?.length) fitting = fc.constantFrom(...plain("in"));
  else if ((type === "any" || type === "all") && of) fitting = fc.oneof(...of.map(dataFor));
  else if (type === "array" && elems)
    fitting = fc.tuple(fc.tuple(...elems.map(dataFor)), count).map(([list, length]) => list.slice(0, length + 1));
  else if (type === "array") fitting = fc.array(of ? dataFor(of) : scalar, { maxLength: 3 });
  else if (type === "hash" && keys) {
    const fields = Object.entries(keys).map(([field, inner]) =>
      fc.option(fc.tuple(fc.constant(field), dataFor(inner)), { freq: 6 }),
    );
    const extra = fc.oneof({ weight: 5, arbitrary: fc.constant(null) }, fc.tuple(key, scalar));
    fitting = fc.tuple(extra, ...fields).map((entries) => Object.fromEntries(entries.filter(Boolean) as any));
  } else if (type === "hash") fitting = hashOf(key, of ? dataFor(of) : scalar);
  return fc.oneof({ weight: 10, arbitrary: fitting }, json);
}

/** A schema with several values to try on it. */
export const schemasWithData: fc.Arbitrary<[any, any[]]> = schemas.chain((schema) =>
  fc.tuple(fc.constant(schema), fc.array(dataFor(schema), { minLength: 8, maxLength: 8 })),
);
