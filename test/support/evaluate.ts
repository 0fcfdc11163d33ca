import { instantiate } from "../../src/compiler/print/index.js";
import { type Code, declareFunction, returning, variable } from "../../src/model/code/index.js";

/** Turns a maker of code into a real function of one value. */
export function functionOf(body: (data: Code) => Code): (data: unknown) => any {
  const data = variable("data");
  return instantiate({ declarations: [], main: declareFunction(variable("main"), [data], [returning(body(data))]) });
}
