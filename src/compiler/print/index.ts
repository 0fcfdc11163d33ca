export { commentText } from "./comment.js";
export { instantiate, type Program } from "./instantiate.js";
export { isDeclarable, Names } from "./names.js";
export { type External, Printer, type PrintOptions, pureMark } from "./printer.js";
export { untyped } from "./typescript.js";
