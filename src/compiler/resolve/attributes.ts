import { brief, didYouMean, Fault } from "../../model/errors/index.js";
import {
  anything,
  count,
  flag,
  listOf,
  number,
  oneOrMore,
  type Reader,
  type Shape,
  text,
  word,
} from "../../vocabulary/definition/shapes.js";
import type { Entry } from "../normalize/index.js";

/** Reads the value of the key `key` in the clause set at `entry.place`. */
export type ReadEntry = <Value>(key: string, entry: Entry, shape: Shape<Value>) => Value;

type Shapes = Readonly<Record<string, Shape<unknown>>>;

const refusal = (reason: string): Shape<never> => ({
  read() {
    throw new Fault(reason);
  },
});

/** The attributes of a whole clause set, written with nothing before the dot. */
export const schemaAttributes: Shapes = { err_msg: text, human: text, err_level: word(["error", "warn", "fatal"]) };

/** The attributes that every clause has. */
export const clauseAttributes: Shapes = {
  ...schemaAttributes,
  op: word(["not", "and", "or", "none"]),
  is_expr: flag,
  prio: number,
  err_path: listOf({ read: (given, reader) => (typeof given === "number" ? count : text).read(given, reader) }),
  result_var: refusal("The specification leaves result_var unfinished, so it is not supported."),
};

const noun: Shape<unknown> = {
  read: (given, reader) => (Array.isArray(given) ? oneOrMore(text) : text).read(given, reader),
};

function shapeOf(name: string, shapes: Shapes, owner: string): Shape<unknown> {
  const [head = "", ...rest] = name.split(".");
  const known = Object.hasOwn(shapes, head) ? shapes[head] : undefined;
  if (known && rest.length === 0) return known;
  if (known && rest.at(-1) === "is_expr") return flag;
  if (head === "x" || head === "c" || (known && rest[0] === "x")) return anything;
  if (known && rest[0] === "alt") return rest[1] === "lang" ? text : anything;
  if (head === "alt") return rest[0] === "lang" && /^(name|caption|summary|description)$/.test(owner) ? noun : anything;
  return refusal(`Unknown attribute ${brief(name)}.${didYouMean(name, Object.keys(shapes))}`);
}

/** Reads an expression in place of a value, which must be known at compile time. */
export function foldedBy<Value>(shape: Shape<Value>): Shape<Value> {
  return {
    read(given: unknown, reader: Reader): Value {
      const { constant } = reader.expression(text.read(given, reader));
      if (!constant)
        throw new Fault("An expression here must be constant: it cannot use $_, now, rand or your own functions.");
      return shape.read(constant.value, reader);
    },
  };
}

/** Checks the attributes of the clause `owner`, and gives their values. */
export function readAttributes(
  owner: string,
  written: ReadonlyMap<string, Entry>,
  shapes: Shapes,
  read: ReadEntry,
): Map<string, unknown> {
  const attributes = new Map<string, unknown>();
  for (const [name, entry] of written) {
    const shape = shapeOf(name, shapes, owner);
    const marker = written.get(`${name}.is_expr`);
    const isExpression = marker !== undefined && read(`${owner}.${name}.is_expr`, marker, flag);
    attributes.set(name, read(`${owner}.${name}`, entry, isExpression ? foldedBy(shape) : shape));
  }
  return attributes;
}
