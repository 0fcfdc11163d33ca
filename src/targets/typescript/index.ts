export { docComment } from "./doc-comment.js";
export { type TypeNames, TypeWriter } from "./type-writer.js";
