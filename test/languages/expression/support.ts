import { readExpression } from "../../../src/languages/expression/index.js";
import { functionOf } from "../../support/evaluate.js";

export const read = (text, functions = {}) => readExpression(text, new Map(Object.entries(functions)));
export const resultOf = (text, data?, functions?) => functionOf(read(text, functions).value)(data);
export const holds = (text, data?, functions?) => functionOf(read(text, functions).holds)(data);
