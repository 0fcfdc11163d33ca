import { ownFunctions } from "../../../src/compiler/registry/index.js";
import { readExpression } from "../../../src/languages/expression/index.js";
import { Wording } from "../../../src/messages/index.js";
import { functionOf } from "../../support/evaluate.js";

export const read = (text, functions = {}) =>
  readExpression(text, ownFunctions(new Map(Object.entries(functions)), new Wording("en", {})));
export const resultOf = (text, data?, functions?) => functionOf(read(text, functions).value)(data);
export const holds = (text, data?, functions?) => functionOf(read(text, functions).holds)(data);
