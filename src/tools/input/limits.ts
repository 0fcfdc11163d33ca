import type { Format } from "./formats.js";
import { Refusal } from "./input-error.js";

const mebibyte = 2 ** 20;

/** Every limit on input. docs/data-files.md states them. */
export const limits = {
  jsonBytes: 64 * mebibyte,
  yamlBytes: 8 * mebibyte,
  // The YAML library takes hundreds of bytes of memory for each token of a document.
  yamlTokens: 1_000_000,
  lineBytes: 16 * mebibyte,
  jsonDepth: 1000,
  // The YAML library recurses, and runs out of stack before 1000 levels.
  yamlDepth: 500,
  aliasCharacters: 10_000_000,
  tomlBytes: 8 * mebibyte,
  // The TOML library keeps a tree of the whole file, recurses, and passes a string's characters as arguments.
  tomlTokens: 500_000,
  tomlDepth: 500,
  tomlTokenLength: 100_000,
} as const;

export const inMebibytes = (bytes: number): string => `${bytes / mebibyte} MiB`;

export const tooDeep = (limit: number, offset: number): Refusal =>
  new Refusal(`Nested deeper than the limit of ${limit} levels`, offset);

/** Refuses input that is too large to be held in memory at once. */
export function checkSize(bytes: number, format: Format | undefined): void {
  const limit = format === "yaml" || format === "toml" ? limits[`${format}Bytes`] : limits.jsonBytes;
  if (bytes <= limit) return;
  const kind = format === "yaml" || format === "toml" ? format.toUpperCase() : "input that is read whole";
  throw new Refusal(`Larger than the limit of ${inMebibytes(limit)} for ${kind}. Use JSON Lines for large data`);
}
