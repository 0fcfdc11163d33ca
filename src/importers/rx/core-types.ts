import { brief, SchemaError } from "../../model/errors/index.js";
import { textOrder } from "../../runtime/values/text.js";
import {
  number,
  only,
  type Parameters,
  type Range,
  type Read,
  range,
  schema,
  schemas,
  schemasByKey,
  someSchemas,
} from "./parameters.js";
import { type Clauses, joined, meaning, type Part, type Site } from "./site.js";

/** One type of Rx: the parameters that it takes, and what it makes of them. */
export interface RxType {
  /** Without a list, the type checks the names itself. */
  readonly parameters?: readonly string[];
  read(parameters: Parameters, sortKeys: boolean): Part;
}

const none = (): Clauses => ({ clauses: {} });

/** A type without parameters. */
const simple = (part: Part): RxType => ({ parameters: [], read: () => part });

/** The whole lengths in a range, whose limits may be any numbers. */
function lengthsOf({ min = 0, xmin = -1, max = Infinity, xmax = Infinity }: Range = {}): [least: number, most: number] {
  return [Math.max(0, Math.ceil(min), Math.floor(xmin) + 1), Math.min(Math.floor(max), Math.ceil(xmax) - 1)];
}

/** The clauses for a length, of which `skipped` elements are no part. */
function lengthClauses([least, most]: readonly [number, number], skipped = 0): Record<string, unknown> {
  if (most < 0) return { len_between: [1, 0] };
  if (least === most) return { len: least + skipped };
  return { ...(least > 0 && { min_len: least + skipped }), ...(most < Infinity && { max_len: most + skipped }) };
}

const valueClause = (site: Site, value: unknown): Clauses | undefined =>
  value === undefined ? undefined : meaning(site.means("value", 1), { is: value });

function numeric(type: string, readValue: Read<number>): RxType {
  return {
    parameters: ["range", "value"],
    read(parameters) {
      const [limits, value] = [parameters.optional("range", range), parameters.optional("value", readValue)];
      const write = (site: Site): Clauses =>
        joined(meaning(site.means("range"), { ...limits }), valueClause(site, value));
      return { type, takesNil: false, write };
    },
  };
}

function combination(type: "any" | "all", parts: readonly Part[]): Part {
  return {
    type,
    combines: type,
    takesNil: parts[type === "any" ? "some" : "every"](({ takesNil }) => takesNil),
    ...(type === "any" && { wrongKind: "none" }),
    write(site) {
      const of = parts.map((part, turn) =>
        site.inner(part, { steps: ["of", turn], turn, subject: site.view }).schema(),
      );
      return { clauses: { of } };
    },
  };
}

/** The clauses for what a container has beyond its named members. `isEmpty` holds if there is nothing more. */
function remainder(site: Site, container: string, isEmpty: Record<string, unknown>): Clauses {
  const { type, joins } = site.part;
  if (joins && (type === container || type === "any")) return site.part.write(site);
  return { clauses: { if: [isEmpty, true, site.schema()] } };
}

const array: RxType = {
  parameters: ["contents", "length"],
  read(parameters) {
    const contents = parameters.required("contents", schema);
    const lengths = lengthsOf(parameters.optional("length", range));
    function write(site: Site): Clauses {
      const { skipped } = site.view;
      const of = site.inner(contents, { steps: ["contents"], turn: 1, subject: "members" }).schema();
      const size = meaning(site.means("size"), lengthClauses(lengths, skipped));
      return joined(size, { clauses: { of, ...(skipped > 0 && { "of.start": skipped }) } });
    }
    return { type: "array", takesNil: false, joins: lengths[0] === 0 && lengths[1] > 0, write };
  },
};

const sequence: RxType = {
  parameters: ["contents", "tail"],
  read(parameters) {
    const [contents, tail] = [parameters.required("contents", schemas), parameters.optional("tail", schema)];
    function write(site: Site): Clauses {
      const { skipped } = site.view;
      const [length, last] = [skipped + contents.length, contents.length + 1];
      const own = contents.map((part, index) =>
        site.inner(part, { steps: ["contents", index], turn: index + 1, subject: "member" }).schema(),
      );
      const subject = { hiddenKeys: [], skipped: length };
      return joined(
        { clauses: { elems: [...Array(skipped).fill("any"), ...own] } },
        meaning(site.means("size"), { min_len: length }),
        tail
          ? remainder(site.inner(tail, { steps: ["tail"], turn: last, subject }), "array", { max_len: length })
          : meaning(site.means("size", last), { max_len: length }),
      );
    }
    return { type: "array", takesNil: false, write };
  },
};

/** A pattern for every key but `keys`. */
function otherThan(keys: readonly string[]): string {
  const escaped = keys.map((key) => key.replace(/\W/gu, (sign) => `\\x{${sign.codePointAt(0)?.toString(16)}}`));
  return `\\A(?!(?:${escaped.join("|")})\\z)`;
}

const map: RxType = {
  parameters: ["values"],
  read(parameters) {
    const values = parameters.required("values", schema);
    function write(site: Site): Clauses {
      const { hiddenKeys } = site.view;
      const of = site.inner(values, { steps: ["values"], turn: 0, subject: "members" }).schema();
      if (hiddenKeys.length === 0) return { clauses: { of } };
      return { clauses: { re_keys: { [otherThan(hiddenKeys)]: of }, "re_keys.restrict": false } };
    }
    return { type: "hash", takesNil: false, joins: true, write };
  },
};

const record: RxType = {
  parameters: ["required", "optional", "rest"],
  read(parameters, sortKeys) {
    const fields = ["required", "optional"].flatMap((group) =>
      (parameters.optional(group, schemasByKey) ?? []).map(([key, part]) => ({ group, key, part })),
    );
    const rest = parameters.optional("rest", schema);
    if (sortKeys) fields.sort((left, right) => textOrder(left.key, right.key));
    const turns = new Map<string, number>();
    for (const { key } of fields) {
      const place = parameters.place.at("optional").at(key);
      if (turns.has(key)) throw new SchemaError(`The key ${brief(key)} is both required and optional.`, place);
      turns.set(key, turns.size + 1);
    }
    function write(site: Site): Clauses {
      const hidden = new Set(site.view.hiddenKeys);
      const named = fields
        .filter(({ key }) => !hidden.has(key))
        .map(({ group, key, part }) => {
          const turn = turns.get(key) as number;
          return [key, site.inner(part, { steps: [group, key], turn, subject: "member" }).schema()];
        });
      const keys = Object.fromEntries([...[...hidden].map((key) => [key, "any"]), ...named]);
      const required = fields.filter(({ group }) => group === "required").map(({ key }) => key);
      const [lacking, wanted] = [required.filter((key) => hidden.has(key)), required.filter((key) => !hidden.has(key))];
      const hiddenKeys = Object.keys(keys);
      const link = { steps: ["rest"], turn: fields.length + 1, subject: { hiddenKeys, skipped: 0 } };
      return joined(
        meaning(site.means("unexpected"), { keys }),
        wanted.length > 0 ? meaning(site.means("missing", turns), { req_keys: wanted }) : undefined,
        // The rest of a record never has a key that the record took.
        lacking.length > 0 ? meaning({ ...site.means("missing", turns), keys: lacking }, { in: [] }) : undefined,
        rest && { clauses: { "keys.restrict": false } },
        rest && remainder(site.inner(rest, link), "hash", { allowed_keys: hiddenKeys }),
      );
    }
    return { type: "hash", takesNil: false, write };
  },
};

/** The start of each core type's URI. */
export const coreBase = "tag:codesimply.com,2008:rx/core/";

/** The core types, by the last word of their URIs. */
export const coreTypes: Readonly<Record<string, RxType>> = {
  nil: simple({ type: "undef", takesNil: true, write: none }),
  def: simple({ type: "any", takesNil: false, joins: true, write: none }),
  bool: simple({ type: "bool", takesNil: false, write: none }),
  one: simple({ type: "any", takesNil: false, write: () => ({ clauses: { of: ["str", "float", "bool"] } }) }),
  fail: simple({ type: "any", takesNil: false, wrongKind: "fail", write: () => ({ clauses: { in: [] } }) }),
  num: numeric("num", number),
  int: numeric("int", only("an integer", Number.isInteger)),
  str: {
    parameters: ["length", "value"],
    read(parameters) {
      const length = lengthClauses(lengthsOf(parameters.optional("length", range)));
      const value = parameters.optional(
        "value",
        only("text", (given) => typeof given === "string"),
      );
      const write = (site: Site): Clauses => joined(meaning(site.means("length"), length), valueClause(site, value));
      return { type: "str", takesNil: false, write };
    },
  },
  arr: array,
  seq: sequence,
  map,
  rec: record,
  any: {
    parameters: ["of"],
    read(parameters) {
      const parts = parameters.optional("of", someSchemas);
      return parts ? combination("any", parts) : { type: "any", takesNil: true, joins: true, write: none };
    },
  },
  all: { parameters: ["of"], read: (parameters) => combination("all", parameters.required("of", someSchemas)) },
};
