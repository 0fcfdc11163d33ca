import { describe, expect, test } from "vitest";
import { readOne } from "../../../src/tools/input/index.js";
import { at, chunked, entriesOf, read } from "./support.js";

const little = (text) => Buffer.from(text, "utf16le");
const big = (text) => little(text).swap16();

const savings = {
  "with a mark": (text) => Buffer.from(`\uFEFF${text}`),
  "as UTF-16 LE": little,
  "as UTF-16 BE": big,
  "as UTF-16 LE with a mark": (text) => little(`\uFEFF${text}`),
  "as UTF-16 BE with a mark": (text) => big(`\uFEFF${text}`),
  "with CRLF": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "with CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "with no final newline": (text) => Buffer.from(text.trimEnd()),
};

describe.each([
  ["a.JSON", '{"a": "é😀",\n\n  "b": 1}\n', "3:8"],
  ["a.Json5", "{a: 'é😀', // note\n\n  b: 1}\n", "3:6"],
  ["a.NDJSON", '\n\n{"a": "é😀", "b": 1}\n', "3:19"],
  ["a.YML", "a: >-\n  é😀\nb: 1\n", "3:4"],
])("%s", (name, text, place) => {
  test.each(Object.entries(savings))("is the same %s", async (_, save) => {
    const bytes = save(text);
    const streamed = await entriesOf({ stream: chunked(bytes, 1), name });
    expect(streamed).toHaveLength(1);
    for (const document of [readOne({ bytes, name }), readOne({ bytes }), ...streamed]) {
      expect(document.value).toEqual({ a: "é😀", b: 1 });
      expect(at(document.locate(["b"]))).toBe(place);
    }
  });

  test("names the place of bytes in a legacy code page", async () => {
    expect(await read({ bytes: Buffer.from('\r\n["caf\xe9"]', "latin1"), name })).toEqual([
      `${name}:2:6: These bytes are not valid UTF-8. Save the file as UTF-8`,
    ]);
  });

  test("names the place of broken UTF-16", async () => {
    expect(await read({ bytes: big('\n["a\ud800"]'), name })).toEqual([
      `${name}:2:4: These bytes are not valid UTF-16BE. Save the file as UTF-8`,
    ]);
    expect(await read({ bytes: little("[1]").subarray(0, 5), name })).toEqual([
      `${name}:1:3: These bytes are not valid UTF-16LE. Save the file as UTF-8`,
    ]);
  });
});

test.each(["fffe000031000000", "0000feff00000031", "31000000", "00000031"])("UTF-32 is refused: %s", async (hex) => {
  expect(await read({ bytes: Buffer.from(hex, "hex"), name: "a.json" })).toEqual([
    "a.json: UTF-32 is not supported. Save it as UTF-8",
  ]);
});

test.each([little, big])("UTF-16 YAML without a mark may start in any script", (save) => {
  expect(readOne({ bytes: save("名前: 1\n"), name: "a.yaml" }).value).toEqual({ 名前: 1 });
});
