// Inputs built to stall or overflow a validator. Each case prints its answers; the test runs it in a small heap.
import { createSah, genValidator } from "sahc";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function nested(depth, wrap, core) {
  let value = core;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

const validatorsOf = (schema, options = {}, sah = { genValidator }) =>
  ["bool", "str", "obj"].map((returnType) => sah.genValidator(schema, { returnType, ...options }));
const answer = (schema, data, options, sah) => answerOf(validatorsOf(schema, options, sah), data);

/** The verdict, and the clause and number of errors. */
function answerOf(validators, data) {
  const [verdict, text, { errors }] = validators.map((validator) => validator(data));
  if (verdict !== (text === "") || verdict !== (errors.length === 0)) return "the return types disagree";
  return verdict ? "valid" : `${errors[0].clause} ×${errors.length}`;
}

function refusal(work) {
  try {
    return work();
  } catch (error) {
    return error.name;
  }
}

const branch = (key) => ["hash*", { keys: { next: "overlap", [key]: "int*" }, "keys.req": 1 }];
const sah = createSah({
  schemas: {
    list: ["array*", { of: "list" }],
    json: ["any", { of: ["str", "num", "bool", ["array", { of: "json" }], ["hash", { of: "json" }]] }],
    overlap: ["any", { of: [branch("a"), branch("b"), branch("c")] }],
    twice: [
      "all",
      {
        of: [
          ["array", { of: "twice" }],
          ["array", { of: "twice" }],
        ],
      },
    ],
    not_list: ["array", { "!of": "not_list" }],
    ...Object.fromEntries(
      times(3000, (index) => [`chain${index}`, ["array", { of: index < 2999 ? `chain${index + 1}` : "int" }]]),
    ),
    ...Object.fromEntries(
      times(40, (index) => [
        `pair${index}`,
        index < 39 ? ["array", { elems: [`pair${index + 1}`, `pair${index + 1}`] }] : "int",
      ]),
    ),
  },
});
const inArrays = (depth, core = []) => nested(depth - 1, (inner) => [inner], core);
const unique = ["array", { uniq: 1 }];

const cases = {
  patterns: () => [
    answer(["str", { match: "^([a-z]+)*$" }], `${"a".repeat(100_000)}!`),
    answer(["str", { match: "[a-z]+[0-9]$" }], "a".repeat(1_000_000)),
    answer("hexbuf", "0f".repeat(8 * 2 ** 20)),
    answer("hexbuf", `${"0f".repeat(8 * 2 ** 20)}GG`).replace(/^\w+/, "refused"),
  ],
  uniq() {
    const records = times(200_000, (id) => ({ id, tags: ["a", id % 7] }));
    const deep = [inArrays(50_000), inArrays(50_000)];
    return [
      answer(unique, records),
      answer(unique, [...records, { tags: ["a", 0], id: 0 }]),
      answer(unique, deep),
      answer(unique, deep, { maxDepth: Infinity }),
    ];
  },
  depth() {
    const cycle = [];
    cycle.push(cycle, cycle);
    return [
      ...[1000, 1001, 50_000].map((depth) => answer("list", inArrays(depth), {}, sah)),
      answer("json", inArrays(1000), {}, sah),
      answer("list", inArrays(50_000), { maxDepth: Infinity }, sah),
      ...["list", "json", "not_list", unique].map((schema) => answer(schema, cycle, {}, sah)),
      answer(["array", { of: ["array", { of: "int" }] }], [[1]], { maxDepth: 1 }),
    ];
  },
  errors: () => [
    answer(["array", { of: "int" }], Array(5_000_000).fill("x")),
    answer(["array", { of: ["int", { min: 1, "min.err_level": "warn" }] }], Array(5_000_000).fill(0)),
  ],
  overlap: () => [
    answer(
      "overlap",
      nested(60, (next) => ({ next, c: "1" }), null),
      {},
      sah,
    ),
    answer(
      "overlap",
      nested(60, (next) => ({ next, c: 1 }), { d: 1 }),
      {},
      sah,
    ),
    answer(
      "overlap",
      nested(1000, (next) => ({ next, c: 1 }), null),
      {},
      sah,
    ),
    answer("twice", inArrays(60), {}, sah),
    answer("twice", inArrays(60, [1]), {}, sah).replace(/×.*/, ""),
  ],
  width() {
    const keys = Object.fromEntries(times(5000, (index) => [`k${index}`, ["int*", { min: index }]]));
    const record = Object.fromEntries(times(5000, (index) => [`k${index}`, String(index)]));
    const wide = ["hash", { keys, "keys.req": 1 }];
    const tagged = [
      "any",
      { of: times(5000, (is) => ["hash", { keys: { tag: ["int*", { is }], size: "int" }, "keys.req": 1 }]) },
    ];
    const untagged = ["any", { of: times(5000, (is) => ["int", { is }]) }];
    return [
      [wide, record, { ...record, extra: 1 }],
      [tagged, { tag: 4999 }, { tag: 4999, size: "x" }],
      [untagged, "4999", -1],
    ].flatMap(([schema, ...values]) => {
      // The cache holds too few schemas of this size to be relied on.
      const validators = validatorsOf(schema);
      return values.map((data) => answerOf(validators, data));
    });
  },
  schemas: () => [
    answer(
      nested(150, (inner) => ["hash", { keys: { a: inner } }], "int"),
      nested(150, (a) => ({ a }), "x"),
    ),
    answer("chain0", inArrays(900), {}, sah),
    answer("pair0", [[[]]], {}, sah),
    refusal(() => genValidator(nested(10_000, (of) => ["array", { of }], "int"))),
    refusal(() => genValidator(nested(40, (inner) => ["array", { elems: [inner, inner] }], "int"))),
    refusal(() => genValidator(["int", { check: nested(10_000, (inner) => `(${inner})`, "1") }])),
  ],
};

console.log(JSON.stringify(cases[process.argv[2]]()));
