import { isContainer } from "./syntax.js";

/** The operators on one primitive value. They are typed for numbers, and do for others what JavaScript does. */
export const unary: Readonly<Record<string, (value: number) => unknown>> = {
  "-": (value) => -value,
  "+": (value) => +value,
  "!": (value) => !value,
  void: () => undefined,
};

/** The operators on two primitive values. */
export const binary: Readonly<Record<string, (left: number, right: number) => unknown>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  "|": (left, right) => left | right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
};

/** The globals that are the same wherever the application runs. */
export const globals: ReadonlyMap<string | undefined, unknown> = new Map<string, unknown>([
  ...Object.entries({
    undefined,
    NaN: Number.NaN,
    Infinity: Number.POSITIVE_INFINITY,
    Number,
    String,
    Boolean,
    BigInt,
  }),
  ...Object.getOwnPropertyNames(Number)
    .filter((name) => name === name.toUpperCase() || name.startsWith("is"))
    .map((name): [string, unknown] => [`Number.${name}`, Reflect.get(Number, name)]),
]);

/** The global functions of one container that are worked out. */
export const globalCalls: ReadonlyMap<string | undefined, (value: object) => unknown> = new Map([
  // A copy, since the original could be changed until it was frozen.
  [
    "Object.freeze",
    (value: object): unknown =>
      isContainer(value) ? Object.freeze(Array.isArray(value) ? [...value] : { ...value }) : value,
  ],
  ["Object.keys", Object.keys],
  ["Object.values", Object.values],
]);
