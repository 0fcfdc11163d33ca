import { InputError, readDocuments } from "../../../src/tools/input/index.js";

export async function entriesOf(source) {
  const entries: any[] = [];
  for await (const batch of readDocuments(source)) entries.push(...batch.entries);
  return entries;
}

/** Each document's value, or the message of the error in its place. */
export async function read(source) {
  return (await entriesOf(source)).map((entry) => (entry instanceof InputError ? entry.message : entry.value));
}

export async function* chunked(content, size) {
  const bytes = Buffer.from(content);
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

export const at = ({ line, column }) => `${line}:${column}`;
