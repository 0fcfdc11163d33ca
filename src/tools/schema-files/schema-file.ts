import { existsSync } from "node:fs";
import { isPlainObject } from "../../model/code/index.js";
import { brief, didYouMean } from "../../model/errors/index.js";
import { CommandError } from "../command/toolkit/terminal.js";
import { type Document, InputError, readOne } from "../input/index.js";

/** A file of schemas that has been read, or text in its place. */
export interface SchemaFile {
  readonly source: string;
  readonly document: Document;
  /** What follows the `#` of `FILE#NAME`. */
  readonly name?: string | undefined;
}

/** The `source` of a schema that is written on the command line. */
export const inlineName = "<schema>";

const mostNamesShown = 10;

/** Splits `FILE#NAME`, unless a file is called just that. */
export function splitOperand(operand: string): [file: string, name: string | undefined] {
  const mark = operand.lastIndexOf("#");
  return mark <= 0 || existsSync(operand) ? [operand, undefined] : [operand.slice(0, mark), operand.slice(mark + 1)];
}

/** Reads the file of `FILE` or `FILE#NAME`. */
export function openFile(operand: string): SchemaFile {
  const [file, name] = splitOperand(operand);
  return { source: file, document: readOne({ file }), name };
}

/** Reads the JSON5 text or the file that an operand is. */
export function openOperand(operand: string): SchemaFile {
  if (operand.trim() === "") throw new CommandError("SCHEMA is empty.");
  if (!/^\s*[[{"']/.test(operand) || existsSync(splitOperand(operand)[0])) return openFile(operand);
  return { source: inlineName, document: readOne({ text: operand, name: inlineName }) };
}

/** Whether a file says that it is JSON Schema or OpenAPI. A file of Sah may have a schema called `openapi`. */
export function isJsonSchema({ document: { value } }: SchemaFile): boolean {
  if (!isPlainObject(value)) return false;
  const version = value.openapi ?? value.swagger;
  return "$schema" in value || typeof version === "number" || (typeof version === "string" && /^\d/.test(version));
}

/** The error for a file of which no schema was named, or one that is not among its `names`. */
export function noSuchSchema(source: string, names: readonly string[], wanted: string | undefined): InputError {
  const shown = names.slice(0, mostNamesShown).join(", ") + (names.length > mostNamesShown ? ", …" : "");
  if (names.length === 0) return new InputError(source, `Holds no schema${wanted ? ` ${brief(wanted)}` : ""}`);
  if (wanted !== undefined) {
    return new InputError(source, `Has no schema ${brief(wanted)}.${didYouMean(wanted, names) || ` It has ${shown}`}`);
  }
  return new InputError(source, `Holds several schemas (${shown}). Choose one, as in ${source}#${names[0]}`);
}
