import { createSah, genParamsValidator, validated, withParams } from "sahc";
import { type Nil, typeOf } from "./support.js";

declare const data: unknown;
declare const flag: boolean;

// The function gets final values; its wrapper takes lax forms, and needs no argument that may be nil.
export const repeat = withParams(["str*", ["uint*", { default: 2 }]], (text, times) => {
  typeOf(text).is<string>();
  typeOf(times).is<number>();
  return text.repeat(times);
});
typeOf(repeat).is<(text: string | number, times?: number | string | Nil) => string>();
// @ts-expect-error: the first is required
repeat();
// @ts-expect-error: no form of an integer
repeat("a", true);
// @ts-expect-error: the function cannot take nil
withParams(["int"], (value: number) => value);
typeOf(withParams(["int", "int*"], (a, b) => (a ?? 0) + b, { strict: true })).is<
  (a: number | Nil, b: number) => number
>();
typeOf(createSah({ strict: true, schemas: { id: "int*" } }).withParams(["id"], (id) => id)).is<
  (id: number) => number
>();

// this, promises and further parameters survive.
export const scale = withParams(
  ["num*"],
  async function (this: { factor: number }, value, offset: number) {
    return this.factor * value + offset;
  },
  { strict: true },
);
typeOf(scale).is<(this: { factor: number }, value: number, offset: number) => Promise<number>>();
typeOf(["1"].map(withParams(["int*"], (value) => value + 1))).is<number[]>();
typeOf(withParams(["int*"], (first, ...rest: string[]) => rest.slice(first), { strict: true })).is<
  (first: number, ...rest: string[]) => string[]
>();

// Named parameters.
export const greet = withParams({ name: "str*", times: ["int", { default: 1 }] }, ({ name, times }) =>
  name.repeat(times),
);
typeOf(greet).is<(named: { name: string | number; times?: number | string | Nil }) => string>();
// @ts-expect-error: an unknown name
greet({ name: "Ayu", age: 1 });
withParams({ name: "str" }, ({ name }) => name)();
withParams({ name: "str*" }, ({ name, age }) => [name, age], { allowExtra: true })({ name: "Ayu", age: 1 });

// Nothing is converted when validation is off, and not all after a warning.
typeOf(withParams(["int*"], (value) => value, { disable: flag })).is<(value: number) => number>();
withParams(["int*"], (value) => typeOf(value).is<number | string>(), { onInvalid: "warn" });
// @ts-expect-error: a wrapper has no way to return a verdict
withParams(["int*"], (value) => value, { onInvalid: "bool" });

// Schemas that are only known at run time.
typeOf(withParams(data, (value) => value)(1, 2)).is<unknown>();
typeOf(withParams([data, "int*"], (_value, count) => count)(true, 2)).is<number>();
typeOf(genParamsValidator(data)([])).is<unknown>();

export const check = genParamsValidator(["str*", ["int*", { default: 10 }]]);
typeOf(check(["a"])).is<[string, number, ...unknown[]]>();
typeOf(genParamsValidator({ name: "str*", age: "int" })({})).is<{ name: string; age?: number | Nil }>();
typeOf(genParamsValidator(["int"], { onInvalid: "bool" })([])).is<boolean>();
typeOf(genParamsValidator(["int"], { onInvalid: "str" })([])).is<string>();
typeOf(genParamsValidator(["int"], { onInvalid: "carp" })([])).is<unknown>();
typeOf(genParamsValidator(["int"], { disable: true })([])).is<unknown>();

export class Shop {
  balance = 0;

  @validated(["posint*"])
  refund(cents: number, _reason?: string): number {
    return this.balance - cents;
  }

  @validated({ name: "str*" })
  static async open({ name }: { name: string }): Promise<string> {
    return name;
  }

  @validated(["uint*"])
  set limit(cents: number) {
    this.balance = cents;
  }

  // @ts-expect-error: the method cannot take the final value
  @validated(["date*"])
  close(_day: string): void {}

  // @ts-expect-error: a field is no method
  @validated(["int*"])
  field = (_value: number): void => {};
}
