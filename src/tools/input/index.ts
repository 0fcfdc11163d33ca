/**
 * Reads data and schema files: JSON, JSON5, JSON Lines and YAML, from a file, a stream, bytes or text. Nothing
 * here knows of validators. docs/data-files.md says what is accepted and what is refused.
 */

export { escapeForTerminal } from "../../messages/terminal-text.js";
export type { Document, Entry, Path, Target } from "./document.js";
export { type Format, formatOfName, formats } from "./formats.js";
export { InputError } from "./input-error.js";
export type { Position } from "./positions.js";
export { type Batch, readDocuments, readOne, type Source, type StreamSource } from "./read.js";
export type { YamlTags } from "./yaml.js";
