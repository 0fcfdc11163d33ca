import * as sahc from "../../src/index.js";
import * as runtime from "../../src/runtime/node.js";

/** The library without its static types, which tests of bad input would otherwise have to fight. */
export const loose: any = sahc;

/** The whole result of validating `data`. */
export const check = (schema, data, options = {}, sah = loose) =>
  sah.genValidator(schema, { returnType: "obj", ...options })(data);

/** The final value of valid data. */
export const parse = (schema, data, options = {}, sah = loose) =>
  sah.genValidator(schema, { returnType: "val", ...options })(data);

/** The first error, or empty text. */
export const explain = (schema, data, options = {}, sah = loose) =>
  sah.genValidator(schema, { returnType: "str", ...options })(data);

/** The verdict, which `bool`, `str` and `obj` must share. */
export function accepts(schema, data, options = {}, sah = loose) {
  const verdict = sah.genValidator(schema, options)(data);
  const others = [explain(schema, data, options, sah) === "", check(schema, data, options, sah).valid];
  if (others.some((other) => other !== verdict)) throw new Error(`The return types disagree: ${[verdict, ...others]}`);
  return verdict;
}

/** Each error as `[path, clause]`. */
export const faults = (schema, data, options = {}, sah = loose) =>
  check(schema, data, options, sah).errors.map(({ path, clause }) => [path, clause]);

/** Runs what `compile` wrote, as a function of `data`. */
export function load({ form, result, subs, modules }, name = "validate") {
  const imports = modules.map((line) =>
    line.replace(/^import (.*) from "sahc\/runtime";$/, "const $1 = runtime;").replaceAll(" as ", ": "),
  );
  const ending = {
    expr: `return (data) => ${result};`,
    statements: `return (data) => {\n${result}\n};`,
    sub: `${result}\nreturn ${name};`,
  };
  return new Function("runtime", ['"use strict";', ...imports, ...subs, ending[form]].join("\n"))(runtime);
}

/** Freezes a value and all in it, so that any write throws. */
export function deepFreeze(value) {
  if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value) && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}
