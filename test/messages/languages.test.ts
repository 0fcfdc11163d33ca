import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { engineOf } from "../../src/api/create-sah.js";
import { translations } from "../../src/messages/catalogues.js";
import { describeWords } from "../../src/messages/describe-words.js";
import { english } from "../../src/messages/english/index.js";
import { ruleSummaries } from "../../src/messages/rule-summaries.js";
import { systemSummaries } from "../../src/messages/system-summaries.js";
import { summaryId } from "../../src/targets/describe/facts.js";
import { schemasWithData } from "../support/schemas.js";
import { check, explain, loose } from "../support/validate.js";
import { badOrder, shop } from "./order.js";

const { registry } = engineOf();
const kinds = ["filter", "coerce", "default"] as const;
const summaryIds = [
  ...registry.schemaNames().map((name) => `schema.${name}`),
  ...kinds.flatMap((kind) => registry.rules(kind).map((rule) => summaryId(kind, rule))),
];
const placeholdersOf = (template) =>
  [...new Set(template.match(/(?<!=1 \{)(?<=\{)\w+(?=\}|, (plural|selectordinal),)/g))].sort();
const withoutPlaceholders = (template) =>
  template.replace(/\{\w+(\}|, \w+,)/g, " ").replace(/\b(one|two|few|other) \{/g, " ");
const withoutNames = (text) => text.replace(/[\w:]*(?:::|_)[\w:]+|"[^"]*"/g, " ");
const wordsOf = (text): string[] => text.toLowerCase().match(/\p{Script=Latin}+/gu) ?? [];
const plainEnglish = new Set(wordsOf("must be the of and or not is than with least each key value should may for to"));
const unfilled = /\{\w+(\}|, )|#|undefined|\[object|describe\.|type\.|\.not\b/;

describe.each(Object.keys(translations))("the catalogue for %s", (lang) => {
  const catalogue: any = Object.assign(
    {},
    ...[translations, describeWords, ruleSummaries, systemSummaries].map((part) => part[lang]()),
  );

  test("has every message and the summary of everything built in, and nothing else", () => {
    expect(Object.keys(catalogue).sort()).toEqual([...Object.keys(english), ...summaryIds].sort());
  });

  test("has the placeholders of the English", () => {
    for (const [id, template] of Object.entries(english))
      expect(placeholdersOf(catalogue[id]), id).toEqual(placeholdersOf(template));
  });

  test("has no English words", () => {
    const words = Object.values(catalogue).map(withoutPlaceholders).map(withoutNames).flatMap(wordsOf);
    expect(words.filter((word) => plainEnglish.has(word))).toEqual([]);
  });

  test("describes every named schema without English", () => {
    for (const name of registry.schemaNames()) {
      const text = loose.describeSchema(name, { lang });
      expect(text, name).toContain(catalogue[`schema.${name}`]);
      const prose = withoutNames(text);
      expect(
        wordsOf(prose).filter((word) => plainEnglish.has(word)),
        text,
      ).toEqual([]);
    }
  });
});

describe.each(["en", ...Object.keys(translations)])("in %s", (lang) => {
  test("random schemas give no empty message, no unfilled placeholder and no word of another language", () => {
    const templates = Object.values({
      ...(translations[lang]?.() ?? english),
      ...describeWords[lang]?.(),
      ...ruleSummaries[lang]?.(),
    }).map(withoutPlaceholders);
    // What the random schemas themselves hold, outside quotes, and the English summaries of their rules.
    const fromSchemas = "a b c kind toString proto len true false null T Z Str trim upcase";
    const summaries = lang === "en" ? "remove white space from both ends convert to upper case" : "";
    const known = new Set([...templates, fromSchemas, summaries].flatMap(wordsOf));
    let errorCount = 0;
    const property = fc.property(schemasWithData, ([schema, values]) => {
      const validate = loose.genValidator(schema, { returnType: "obj", lang });
      const issues = values.map(validate).flatMap(({ errors, warnings }: any) => [...errors, ...warnings]);
      errorCount += issues.length;
      for (const text of [...issues.map(({ message }) => message), loose.describeSchema(schema, { lang })]) {
        expect(text.trim()).not.toBe("");
        expect(text).not.toMatch(unfilled);
        const prose = text.replace(/"[^"]*"|\\A\[a-z\]\*\\z|\[a-z\]|\\d|\(\?i\)/g, " ");
        expect(
          wordsOf(prose).filter((word) => !known.has(word)),
          text,
        ).toEqual([]);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 100 });
    expect(errorCount).toBeGreaterThan(300);
  });

  test("a realistic order reads as recorded", async () => {
    const sah = loose.createSah({ schemas: shop, lang });
    const text = `${loose.formatErrors(check("order", badOrder, {}, sah).errors)}\n\n${sah.describeSchema("order")}\n`;
    await expect(text).toMatchFileSnapshot(`__snapshots__/order.${lang}.txt`);
  });
});

test.each([
  [["int", { "div_by|": [2, 5] }], 3, "fr", "Doit être divisible par 2 ou 5"],
  [["int", { "div_by&": [2, 5, 7] }], 3, "id", "Harus habis dibagi 2, 5, dan 7"],
  [["int", { in: [1, 2] }], 3, "zh", "必须是以下值之一：1、2"],
  ["int", "x", "fr", "N’est pas de type entier"],
  [["duration", { max: 1.5 }], 9, "fr", "Doit valoir au plus 1.5 seconde"],
  [["duration", { max: 1.5 }], 9, "en", "Must be at most 1.5 seconds"],
  [["hash", { req_dep_all: ["a", ["b"]] }], { b: 1 }, "fr", 'Doit avoir la clé "a" en présence de la clé "b"'],
  [
    [
      "hash",
      {
        req_dep_all: [
          ["a", "d"],
          ["b", "c"],
        ],
      },
    ],
    { b: 1, c: 1 },
    "fr",
    'Doit avoir les clés "a" et "d" en présence des clés "b" et "c"',
  ],
  ["email", "x", "id", "Harus berupa alamat surel"],
  ["ean13", "1", "fr", "Doit comporter 13 chiffres"],
  [["str", { prefilters: [["Str::check", { in: ["a", "b"] }]] }], "c", "zh", '必须是以下值之一："a"、"b"'],
])("%j on %j in %s", (schema, data, lang, message) => {
  expect(explain(schema, data, { lang })).toBe(message);
});

test("what is only known at run time is in the reader's language too", () => {
  const cyclic: any[] = [];
  cyclic.push(cyclic);
  const sah = loose.createSah({ schemas: { nest: ["array", { of: "nest" }] }, lang: "fr", maxDepth: 3 });
  expect(check("nest", cyclic, {}, sah).errors[0].message).toBe("Imbrication trop profonde ou cyclique");
  expect(sah.genParamsValidator(["int"], { onInvalid: "str" })(["x"])).toBe("paramètre 1: N’est pas de type entier");
});

test("compiled code holds only the messages that it uses", () => {
  const { preamble, result } = loose.compile(["int", { min: 1 }], { returnType: "str", lang: "id" });
  expect((preamble + result).match(/"(?:Harus|Tidak bertipe|Must)[^"]*"/g).sort()).toEqual([
    '"Harus bernilai minimal 1"',
    '"Tidak bertipe bilangan bulat"',
  ]);
});

test("the list of messages in the manual is current", async () => {
  const cell = (text) => `\`${text}\``.replace("`, `", "`, ` (a comma and a space)");
  const page = [
    "# Message names",
    "",
    "The name and the English of every message, for [your own catalogues](messages.md#your-own-catalogues). A name that",
    "ends in `.not` is for the negated clause. `npx vitest run test/messages -u` writes this page.",
    "",
    "The summary of something built in is a message too: `schema.email`, `filter.Str::trim`, `default.Date::now`, and",
    "for a coercion rule with the first type that it converts to, `coerce.date.From_str::iso8601`.",
    "",
    "| name | English |",
    "| --- | --- |",
    ...Object.entries(english).map(([id, text]) => `| ${cell(id)} | ${cell(text)} |`),
    "",
  ];
  await expect(page.join("\n")).toMatchFileSnapshot("../../docs/message-names.md");
});
