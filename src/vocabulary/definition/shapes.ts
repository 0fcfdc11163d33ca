import type { ShapeName } from "../../infer/callbacks.js";
import type { Expression } from "../../languages/expression/index.js";
import { type Pattern, readPattern } from "../../languages/pattern/index.js";
import { absent, arrow, Code, call, conditional, hoist, isPlainObject, js, variable } from "../../model/code/index.js";
import { brief, didYouMean, Fault, type Place } from "../../model/errors/index.js";
import { type Settings, zoneArguments, zoneOf } from "../../model/options/index.js";
import type { TypeName } from "../../model/type-names.js";
import { readEach } from "../../runtime/results/control.js";
import { isHash } from "../../runtime/values/hashes.js";
import { dataTypes, families } from "../data-types/index.js";
import type { ResolvedSchema } from "./resolved.js";
import type { RuleKinds } from "./rules.js";

/** What a shape can know of the schema around the argument. */
export interface Surroundings {
  readonly type: TypeName;
  readonly settings: Settings;
}

/** What a shape uses to read the parts of an argument. */
export interface Reader extends Surroundings {
  readonly place: Place;
  /** The rule called `name`. Throws a `Fault` if there is none. */
  rule<Which extends keyof RuleKinds>(kind: Which, name: string): RuleKinds[Which];
  /** Reads the part at `key`, so that a fault in it has its own place. */
  at<Value>(key: string | number, shape: Shape<Value>, value: unknown): Value;
  /** Resolves a schema for the same value, or for a part of it. */
  schema(value: unknown, subject: "same" | "part"): ResolvedSchema;
  /** Resolves further clauses on the same value. */
  clauseSet(entries: readonly [string, unknown][]): ResolvedSchema;
  expression(text: string): Expression;
}

/** The form of a clause's or a rule's argument. */
export interface Shape<Value> {
  /** Reads the argument, laxly. Throws a `Fault` if it has another form. */
  read(value: unknown, reader: Reader): Value;
  /** Code that reads an argument computed at run time, giving `undefined` for a bad one. */
  computed?: ((value: Code, surroundings: Surroundings) => Code) | undefined;
  /** The argument as code, where that is not its literal. */
  code?(value: Value): Code;
}

function refuse(expected: string, value: unknown): never {
  throw new Fault(`Expected ${expected}, not ${brief(value)}.`);
}

/** A value of the type that `pick` chooses. */
function valueOfType<Value>(pick: (own: TypeName) => TypeName, expected?: string): Shape<Value> {
  return {
    read(value, { type: own, settings }) {
      const type = pick(own);
      const { read } = dataTypes[type];
      const zone = families.dates.includes(type) ? zoneOf(settings) : undefined;
      const fits = type === "array" ? Array.isArray(value) : type !== "hash" || isHash(value);
      const result = read ? read(value, zone) : fits ? value : undefined;
      return result === undefined ? refuse(expected ?? `a value of type ${own}`, value) : (result as Value);
    },
    computed(value, { type, settings }) {
      const { read } = dataTypes[pick(type)];
      return read ? call(read, value, ...(families.dates.includes(pick(type)) ? zoneArguments(settings) : [])) : value;
    },
  };
}

/** Narrows a shape by a test that is only made at compile time; at run time such a value just fails. */
export function where<Value>(shape: Shape<Value>, expected: string, test: (value: Value) => boolean): Shape<Value> {
  return {
    ...shape,
    read(value, reader) {
      const result = shape.read(value, reader);
      return test(result) ? result : refuse(expected, value);
    },
  };
}

/** A value of the schema's own type. */
export const value = valueOfType<unknown>((own) => own);
/** A limit on the schema's type. One on a number need not be whole or finite. */
export const bound = where(
  valueOfType<unknown>((own) => (own === "int" || own === "num" ? "float" : own)),
  "a number",
  (limit) => !Number.isNaN(limit),
);
export const integer = valueOfType<number>(() => "int", "an integer");
export const number = valueOfType<number>(() => "num", "a number");
export const count = where(integer, "an integer from 0 up", (given) => given >= 0);
export const text = valueOfType<string>(() => "str", "text");
const boolean = valueOfType<boolean>(() => "bool", "true or false (or 1 or 0)");
/** Perl writes false as empty text too. */
export const flag: Shape<boolean> = {
  ...boolean,
  read: (given, reader) => given !== "" && boolean.read(given, reader),
};
export const anything: Shape<unknown> = { read: (given) => given, computed: (given) => given };
export const hash: Shape<Record<string, unknown>> = {
  read: (given) => (isPlainObject(given) ? given : refuse("a hash", given)),
};

/** Also takes `null`, which states nothing. */
export function nullable<Value>(shape: Shape<Value>): Shape<Value | null> {
  return { computed: shape.computed, read: (given, reader) => (given == null ? null : shape.read(given, reader)) };
}

/** One of some fixed words. */
export function word<const Word extends string>(words: readonly Word[]): Shape<Word> {
  return {
    read(given) {
      if (words.includes(given as Word)) return given as Word;
      const hint = typeof given === "string" ? didYouMean(given, words) : "";
      throw new Fault(`Expected ${words.map(brief).join(" or ")}, not ${brief(given)}.${hint}`);
    },
  };
}

function readingEach(list: Code, read: (member: Code, index: Code) => Code): Code {
  const [member, index] = [variable("member"), variable("index")];
  return call(readEach, list, arrow([member, index], read(member, index)));
}

/** A list of any length. */
export function listOf<Value>(shape: Shape<Value>): Shape<Value[]> {
  const { computed } = shape;
  return {
    read: (given, reader) =>
      Array.isArray(given) ? given.map((member, index) => reader.at(index, shape, member)) : refuse("a list", given),
    computed: computed && ((list, surroundings) => readingEach(list, (member) => computed(member, surroundings))),
  };
}

/** A list, or one member standing for a list of one. */
export function oneOrMore<Value>(shape: Shape<Value>): Shape<Value[]> {
  const list = listOf(shape);
  const { computed } = list;
  return {
    read: (given, reader) => (Array.isArray(given) ? list.read(given, reader) : [shape.read(given, reader)]),
    computed: computed && ((given, surroundings) => computed(js`[${given}].flat()`, surroundings)),
  };
}

/** A list with a shape for each position. `form` shows it, as in `[min, max]`. */
export function tuple<const Values extends readonly unknown[]>(
  form: string,
  shapes: { readonly [Index in keyof Values]: Shape<Values[Index]> },
): Shape<Values> {
  const computed = (list: Code, surroundings: Surroundings): Code =>
    readingEach(js`${list}?.length === ${shapes.length} && ${list}`, (member, index) =>
      shapes.reduceRight(
        (rest: Code, shape, position) =>
          conditional(js`${index} === ${position}`, shape.computed?.(member, surroundings) ?? absent, rest),
        absent,
      ),
    );
  return {
    read(given, reader) {
      if (!Array.isArray(given) || given.length !== shapes.length) refuse(form, given);
      return shapes.map((shape, index) => reader.at(index, shape, given[index])) as unknown as Values;
    },
    computed: shapes.every((shape) => shape.computed) ? computed : undefined,
  };
}

/** A hash, as a list of its entries. */
export function entriesOf<Key, Value>(keys: Shape<Key>, values: Shape<Value>): Shape<[Key, Value][]> {
  return {
    read: (given, reader) =>
      Object.entries(hash.read(given, reader)).map(([key, member]) => [
        reader.at(key, keys, key),
        reader.at(key, values, member),
      ]),
  };
}

/** A pattern in any of its forms. As code it is a `RegExp` that knows its `Pattern`. */
export const pattern: Shape<Pattern> = {
  read(given, { type, settings }) {
    const result = readPattern(given, { ignoreCase: type === "cistr" });
    if (result.backtracks && !settings.allowBacktracking) {
      throw new Fault("This pattern may take more than linear time, and the option allowBacktracking is off.");
    }
    return result;
  },
  computed: (given) => given,
  code: (known) => new Code(hoist("pattern", js`new RegExp(${known.source}, ${known.flags})`).node, { value: known }),
};

/** Text as a pattern of ECMAScript. */
export const javaScriptPattern: Shape<Pattern> = { read: (given, reader) => pattern.read({ js: given }, reader) };

export const expression: Shape<Expression> = { read: (given, reader) => reader.expression(text.read(given, reader)) };

/** A schema for a part of the value: an element, a key, a property. */
export const schema: Shape<ResolvedSchema> = { read: (given, reader) => reader.schema(given, "part") };

/** A further schema for the value itself. */
export const branch: Shape<ResolvedSchema> = { read: (given, reader) => reader.schema(given, "same") };

export const clauseSet: Shape<ResolvedSchema> = {
  read: (given, reader) => reader.clauseSet(Object.entries(hash.read(given, reader))),
};

/** The shapes that a user's clause or rule can ask for, by name. */
export const namedShapes = {
  any: anything,
  value,
  values: listOf(value),
  integer,
  number,
  count,
  flag,
  text,
  texts: listOf(text),
  hash,
  pattern,
} as const satisfies Record<ShapeName, unknown>;
