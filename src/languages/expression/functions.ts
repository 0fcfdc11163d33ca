import { call, js, member } from "../../model/code/index.js";
import * as runtime from "../../runtime/expression/index.js";
import { binaryOperators } from "./operators.js";
import type { BlockName } from "./syntax.js";
import {
  apply,
  asFloat,
  asNumber,
  asText,
  asTruth,
  fixed,
  type Helper,
  type Kind,
  lazy,
  method,
  operation,
  type Term,
  unforeseeable,
} from "./term.js";

type Conversion = (term: Term) => Term;

/** A function of the language. */
export interface Builtin {
  readonly fewest: number;
  readonly most: number;
  build(...operands: Term[]): Term;
}

const asIs: Conversion = (term) => term;

/** A function that converts each argument; all past the `fewest` are optional. */
function taking(conversions: readonly Conversion[], build: Builtin["build"], fewest = conversions.length): Builtin {
  return {
    fewest,
    most: conversions.length,
    build: (...operands) => build(...operands.map((operand, index) => (conversions[index] ?? asIs)(operand))),
  };
}

function helper(kind: Kind, run: Helper, conversions: readonly Conversion[], fewest?: number): Builtin {
  return taking(conversions, (...operands) => apply(kind, run, ...operands), fewest);
}

function variadic(kind: Kind, run: Helper, ...leading: Term[]): Builtin {
  return { fewest: 1, most: Infinity, build: (...operands) => apply(kind, run, ...leading, ...operands) };
}

function textMethod(kind: Kind, name: keyof string & string, ...conversions: Conversion[]): Builtin {
  return taking([asText, ...conversions], (text, ...operands) => method(kind, text, name, ...operands));
}

function math(name: "sqrt" | "exp" | "log"): Builtin {
  return taking([asFloat], (number) =>
    operation("float", [number], (code) => call(member(js`Math`, name), code), Math[name]),
  );
}

function whole(way: Parameters<typeof runtime.exprWhole>[1]): Builtin {
  return taking([asNumber], (number) => apply("number", runtime.exprWhole, number, fixed(way)));
}

function random(limit?: Term): Term {
  const fraction = unforeseeable(js`Math.random()`, "float", []);
  return limit ? binaryOperators["*"](fraction, limit) : fraction;
}

function defined(value: Term): Term {
  // A container is both defined and true, and TypeScript refuses to compare an array literal with null.
  if (value.kind === "container") return asTruth(value);
  return operation(
    "boolean",
    [value],
    (code) => js`${code} != null`,
    (known: unknown) => known != null,
  );
}

// Alone among the helpers, this one can take far longer than the size of its argument suggests.
const primeTestSteps = 100;

function isPrime(number: Term): Term {
  const test = apply("boolean", runtime.exprIsPrime, number);
  return lazy("boolean", [test], test.code, (folding) => {
    folding.spend(primeTestSteps);
    return test.compute(folding);
  });
}

function builtinTable(): Record<string, Builtin> {
  const length = helper("float", runtime.exprLength, [asIs]);
  return {
    abs: helper("number", runtime.exprAbsolute, [asNumber]),
    ceil: whole("ceil"),
    exp: math("exp"),
    floor: whole("floor"),
    int: whole("trunc"),
    is_prime: taking([asNumber], isPrime),
    log: math("log"),
    max: variadic("any", runtime.exprExtreme, fixed("max")),
    min: variadic("any", runtime.exprExtreme, fixed("min")),
    now: taking([], () => unforeseeable(js`Date.now() / 1000`, "float", [])),
    rand: taking([asFloat], random, 0),
    round: helper("number", runtime.exprRound, [asNumber, asFloat], 1),
    sqrt: math("sqrt"),
    sum: variadic("number", runtime.exprSum),

    ends_with: textMethod("boolean", "endsWith", asText),
    index: helper("float", runtime.exprIndex, [asText, asText, asFloat], 2),
    is_palindrome: helper("boolean", runtime.exprIsPalindrome, [asText]),
    join: helper("text", runtime.exprJoin, [asText, asIs]),
    lc: textMethod("text", "toLowerCase"),
    ltrim: textMethod("text", "trimStart"),
    rtrim: textMethod("text", "trimEnd"),
    split: helper("container", runtime.exprSplit, [asText, asText]),
    starts_with: textMethod("boolean", "startsWith", asText),
    substr: helper("text", runtime.exprSubstring, [asText, asFloat, asFloat], 2),
    trim: textMethod("text", "trim"),
    uc: textMethod("text", "toUpperCase"),

    contains: helper("boolean", runtime.exprContains, [asIs, asText]),
    defined: taking([asIs], defined),
    exists: helper("boolean", runtime.exprExists, [asIs, asIs]),
    keys: helper("container", runtime.exprKeys, [asIs]),
    len: length,
    length,
    reverse: helper("any", runtime.exprReverse, [asIs]),
    uniq: helper("container", runtime.exprUnique, [asIs]),
    values: helper("container", runtime.exprValues, [asIs]),
  };
}

let table: ReadonlyMap<string, Builtin> | undefined;

/** The built-in functions by name. */
export function builtins(): ReadonlyMap<string, Builtin> {
  table ??= new Map(Object.entries(builtinTable()));
  return table;
}

/** A function that takes a block: the variables that it sets, the array method behind it, and how that reads a result. */
interface BlockFunction {
  readonly variables: readonly string[];
  readonly method: string;
  readonly result: Conversion;
}

/** The functions that take a block. */
export const blockFunctions: Readonly<Record<BlockName, BlockFunction>> = {
  map: { variables: ["_"], method: "map", result: asIs },
  grep: { variables: ["_"], method: "filter", result: asTruth },
  usort: { variables: ["a", "b"], method: "sort", result: asFloat },
};
