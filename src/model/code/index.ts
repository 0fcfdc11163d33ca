export { Code, exactName, external, hoist, variable } from "./code.js";
export {
  absent,
  always,
  and,
  assignment,
  binary,
  call,
  conditional,
  item,
  never,
  not,
  type Ordering,
  or,
  ordered,
} from "./expressions.js";
export { compose, constant, isPlainObject, literal, member, quote } from "./literal.js";
export { rewriteCalls } from "./rewrite.js";
export * from "./statements.js";
export { js, parseExpression } from "./template.js";
