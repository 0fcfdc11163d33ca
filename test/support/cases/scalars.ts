import { type Drawing, leansOn, type Shape } from "./shape.js";

// A scalar's values are drawn first. Each entry below then makes clauses that those values only just meet.
const sorted = (values) => values.toSorted((a, b) => (a < b ? -1 : 1));
const least = (values) => sorted(values)[0];
const most = (values) => sorted(values).at(-1);
const lengths = (values) => values.map((text) => [...text].length);

const comparable = [
  (values) => ({ in: values }),
  (values) => ({ "clause|": values.map((value) => ["is", value]) }),
  (values) => ({ default: values[0] }),
  (values) => ({ is: values[0], "is.err_level": "warn" }),
  (values) => ({ if: [{ is: values[0] }, { ok: 1 }, { in: values }] }),
  () => ({ unlike: 7 }),
];
const sortable = [
  ...comparable,
  (values) => ({ min: least(values) }),
  (values) => ({ max: most(values) }),
  (values) => ({ between: [least(values), most(values)] }),
  (values) => ({ "!xmin": most(values) }),
  (values) => ({ "clset|": [{ max: values[0] }, { clset: { min: values[0], max: most(values) } }] }),
];
const numeric = [
  ...sortable,
  (values) => ({ xmax: most(values) + 1, "xmax.err_level": "fatal" }),
  (values) => ({ check: `distance($_, ${least(values)}) <= ${most(values) - least(values)}` }),
  () => ({ "x.default_value_rules": ["Own::nothing", "Own::two"] }),
  () => ({ postfilters: ["Own::double"] }),
];
const textual = [
  ...sortable,
  (values) => ({ min_len: least(lengths(values)) }),
  (values) => ({ max_len: most(lengths(values)) }),
  (values) => ({ match: `^(?:${values.join("|")})$` }),
  () => ({ "!starts_with": "A" }),
  () => ({ prefilters: ["Own::refuse_b"] }),
  () => ({ postfilters: ["Str::upcase"] }),
];

/** For each type: its values, another spelling that is read laxly, and the makers of its clauses. */
const types = {
  int: { values: [-2, 0, 1, 2, 3, 6, 1000], lax: String, clauses: [...numeric, () => ({ "!mod": [9, 7] })] },
  num: { values: [-1.5, 0, 0.5, 2, 2.25], lax: String, clauses: numeric },
  float: { values: [-1.5, 0, 0.5, 2], lax: String, clauses: [...numeric, () => ({ is_nan: false })] },
  str: {
    values: ["", "a", "b", "ab", "1", "x y", "a,b", "😀"],
    lax: (text) => (text === "1" ? 1 : text),
    clauses: textual,
  },
  cistr: { values: ["a", "b", "ab"], lax: (text) => text.toUpperCase(), clauses: comparable },
  bool: { values: [true, false], lax: (flag) => (flag ? "yes" : 0), clauses: comparable },
  date: {
    values: ["2020-01-01", "2030-06-01"],
    lax: (day) => `${day}T00:00:00Z`,
    clauses: [(days) => ({ min: least(days) })],
  },
};

/** Conversions, each with the type that it suits and a way to write a value so that it needs the conversion. */
const conversions = [
  ["str", { prefilters: ["Str::trim"] }, (text) => ` ${text}`],
  ["str", { prefilters: ["Own::lower"] }, (text) => text.toUpperCase()],
  ["str", { prefilters: ["Own::unwrap"] }, (text) => [text]],
  ["int", { prefilters: ["Own::unwrap"] }, (number) => [number]],
  ["int", { "x.coerce_rules": ["From_str::kilo"] }, (number) => (number === 1000 ? "1k" : number)],
] as const;

function conversionFor({ random }: Drawing, type) {
  if (random.chance(0.1)) return [{ prefilters: ["Own::blank_to_nil"] }, () => ""];
  if (type === "int" && random.chance(0.4)) return [{ "x.default_value_rules": ["Own::next_id"] }, () => null];
  const suited = conversions.filter(([suits]) => suits === type);
  return suited.length > 0 && random.chance(0.15) ? random.pick(suited).slice(1) : [{}];
}

/** Text in a wrapping that a rule may take off unasked. */
function wrapped(drawing: Drawing, text) {
  if (leansOn(drawing, "From_array::sole")) return [text];
  return leansOn(drawing, "From_hash::text") ? { text } : text;
}

export function scalar(
  drawing: Drawing,
  type = drawing.random.pick([...Object.keys(types), "int", "int", "str", "str"]),
): Shape {
  const { random, strict } = drawing;
  const { values: all, lax, clauses: makers } = types[type];
  const values = random.some<any>(1, 4, all);
  const [conversion, unconverted]: any = conversionFor(drawing, type);
  const clauses = Object.assign({}, ...random.some<any>(0, 2, makers).map((make) => make(values)), conversion);
  const isRequired = random.chance(0.6);
  return {
    schema: [isRequired ? `${type}*` : type, clauses],
    sample() {
      const value = random.pick(values);
      if (!isRequired && random.chance(0.05)) return null;
      if (unconverted && random.chance(0.4)) return unconverted(value);
      if (!strict && random.chance(0.2)) return lax(value);
      if (type === "date") return new Date(value);
      return type === "str" ? wrapped(drawing, value) : value;
    },
  };
}

const upper = (text) => text.toUpperCase();
const downcase = { prefilters: ["Str::downcase"] };

/** Ways to fix a tag to some text, each with a spelling that it may also take. */
const tagStyles: [weight: number, (text) => [schema: any, spell?: (text) => unknown]][] = [
  [8, (is) => [["str*", { is }]]],
  [2, (is) => [["str*", { in: [is, `${is}${is}`] }], (text) => text + text]],
  [1, (is) => [["str*", { "is|": [is, `${is}${is}`] }], (text) => text + text]],
  [1, (is) => [["str", { is }], () => null]],
  [1, (is) => [["str*", { is, default: is }], () => undefined]],
  [1, (is) => [["str*", { is, "is.err_level": "warn" }], upper]],
  [1, (is) => [["cistr*", { is }], upper]],
  [1, (is) => [["any*", { is }]]],
  [1, (is) => [["str*", { clset: { is } }]]],
  [1, (is) => [["str*", { if: [{ len: 1 }, { is }] }], (text) => `${text}!`]],
  [1, (is) => [["str*", { is, ...downcase }], upper]],
  [1, (is) => [["str*", { is, prefilters: ["Own::lower"] }], upper]],
  [1, (is) => [["str*", { is, postfilters: ["Str::upcase"] }]]],
  [1, (is) => [["str*", { is, clset: downcase }], upper]],
  [1, (is) => [["str*", { is, "clset|": [downcase, { len: 0 }] }], upper]],
  [2, (is) => [["str*", { is, if: [true, downcase] }], upper]],
  [
    1,
    (is) => [
      [
        "all*",
        {
          of: [
            ["str*", downcase],
            ["str*", { is }],
          ],
        },
      ],
      upper,
    ],
  ],
  [2, (is) => [["int*", { is: is.charCodeAt(0) }], (text) => `0${text.charCodeAt(0)}`]],
];

/** A maker of the tags of one union. Most have the same style, as a union whose tags differ is seldom routed. */
export function tagMaker(drawing: Drawing): (text: string) => Shape {
  const { random } = drawing;
  const usual = random.weighted(tagStyles);
  return (text) => {
    const [schema, spell] = (random.chance(0.8) ? usual : random.weighted(tagStyles))(text);
    const plain = schema[0] === "int*" ? schema[1].is : text;
    return { schema, sample: () => (spell && random.chance(0.4) ? spell(text) : wrapped(drawing, plain)) };
  };
}
