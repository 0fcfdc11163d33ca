import { expect, test } from "vitest";
import { readDocuments } from "../../../src/tools/input/index.js";
import { at, chunked, entriesOf, read } from "./support.js";

const name = "a.jsonl";

test.each([1, 2, 3, 7, 1000])("bad lines are reported and passed over, in chunks of %i bytes", async (size) => {
  const bytes = Buffer.concat([
    Buffer.from('1\r\n\r\n{"a":1,"a":2}\r\uFEFF"é😀"\n  \n["\uFFFD", "'),
    Buffer.of(0xe9),
    Buffer.from('"]\n{"a":\n1e400\r\r null'),
  ]);
  expect(await read({ stream: chunked(bytes, size), name })).toEqual([
    1,
    'a.jsonl:3:8: Duplicate key "a"',
    "é😀",
    "a.jsonl:6:8: These bytes are not valid UTF-8. Save the file as UTF-8",
    "a.jsonl:7:6: Expected a value, but the text ends. In JSON Lines, each line holds a whole value",
    expect.stringContaining("a.jsonl:8:1: This number is too large"),
    null,
  ]);
});

test("a document knows its line, whichever way it was read", async () => {
  const entries = await entriesOf({ text: '{"a":1}\n\n\uFEFF{"a": 2}\n  {"a":3}\n{"a":4}', name });
  expect(entries.map((entry) => at(entry.locate(["a"])))).toEqual(["1:6", "3:7", "4:8", "5:6"]);
});

test("a line over the limit is reported once, and the next is read", async () => {
  const text = `1\n"${"x".repeat(17 * 2 ** 20)}"\nx\n"${"y".repeat(200_000)}"`;
  expect(await read({ bytes: Buffer.from(text), name })).toEqual([
    1,
    "a.jsonl:2:1: This line is longer than the limit of 16 MiB",
    "a.jsonl:3:1: Expected a value, found `x`",
    "y".repeat(200_000),
  ]);
});

test("an empty file has no documents", async () => {
  expect(await read({ text: "", name })).toEqual([]);
});

test("lines come in batches, with the bytes read so far", async () => {
  const progress: unknown[] = [];
  for await (const batch of readDocuments({ text: "[10000]\n".repeat(10_000), name })) {
    progress.push([batch.entries.length, batch.bytesRead, batch.totalBytes]);
  }
  expect(progress).toEqual([
    [8192, 65_536, 80_000],
    [1808, 80_000, 80_000],
    [0, 80_000, 80_000],
  ]);
});

test("an endless stream is read as it comes, and closed when the loop is left", async () => {
  let closed = false;
  async function* endless() {
    try {
      for (;;) yield Buffer.from('{"a":1}\n');
    } finally {
      closed = true;
    }
  }
  for await (const batch of readDocuments({ stream: endless() })) {
    expect(batch).toMatchObject({ entries: [{ value: { a: 1 } }], format: "jsonl", bytesRead: 8 });
    break;
  }
  expect(closed).toBe(true);
});
