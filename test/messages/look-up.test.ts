import { describe, expect, test, vi } from "vitest";
import { explain, loose } from "../support/validate.js";

const tooSmall = (lang, locales = {}) => explain(["int", { min: 1 }], 0, { lang }, loose.createSah({ locales }));

describe("the look-up of a message", () => {
  test.each(["id", "id_ID", "id-ID", "id_ID.UTF-8", "ID_id@euro", ["de", "id", "fr"]].map((lang) => [lang]))(
    "reads the language %j",
    (lang) => expect(tooSmall(lang)).toBe("Harus bernilai minimal 1"),
  );

  test.each(["en", "en_GB", "C", "POSIX", "C.UTF-8", "de", [], ["en", "fr"]].map((lang) => [lang]))(
    "is in English for %j",
    (lang) => expect(tooSmall(lang)).toBe("Must be at least 1"),
  );

  test("goes from the user's region to the user's language, ours, the user's C and English", () => {
    const [fr_CA, fr, C] = ["CA", "fr", "C"].map((atLeast) => ({ atLeast }));
    expect(tooSmall("fr_CA", { C, fr, fr_CA })).toBe("CA");
    expect(tooSmall("fr_CA", { C, fr, fr_CA: { atMost: "other" } })).toBe("fr");
    expect(tooSmall("fr_BE", { C, fr_CA })).toBe("Doit valoir au moins 1");
    expect(tooSmall("de", { C, fr })).toBe("C");
    expect(tooSmall("en", { C })).toBe("C");
    expect(tooSmall("en", { C, en: { atLeast: "en" } })).toBe("en");
    expect(tooSmall("de", { fr })).toBe("Must be at least 1");
  });

  test("finds a catalogue by what the language implies", () => {
    expect(tooSmall("id", { id_ID: { atLeast: "ID" } })).toBe("ID");
    expect(tooSmall("zh_TW", { "zh-Hant": { atLeast: "Hant" } })).toBe("Hant");
    expect(tooSmall("zh_CN", { "zh-Hant": { atLeast: "Hant" } })).toBe("不能小于1");
  });

  test("calls a function with the values, and goes on if it gives nothing", () => {
    expect(tooSmall("fr", { fr: { atLeast: ({ value }) => `{value} ≥ ${value}` } })).toBe("{value} ≥ 1");
    expect(tooSmall("fr", { fr: { atLeast: () => undefined } })).toBe("Doit valoir au moins 1");
  });

  test("joins a list in the language of its sentence", () => {
    const sah = loose.createSah({ lang: "de", locales: { de: { divisible: "Muss durch {value} teilbar sein" } } });
    expect(explain(["int", { "div_by|": [2, 5] }], 3, {}, sah)).toBe("Muss durch 2 oder 5 teilbar sein");
    expect(explain(["int", { "is|": [2, 5] }], 3, {}, sah)).toBe("Must be 2 or 5");
  });

  test.each([
    [{ french: {} }, '"french" is not a language'],
    [{ fr: [] }, 'In locales, "fr": Expected a hash'],
    [{ fr: { atLeast: 5 } }, 'In locales, "fr", "atLeast": Expected a message or a function, not 5.'],
    [{ fr: { atLeast: "" } }, "Expected a message or a function"],
    [{ fr: { atLeast: () => "" } }, 'The message "atLeast" for "fr": It must return a message'],
    [{ fr: { atLeast: (values) => values.no.such } }, 'The message "atLeast" for "fr": Cannot read'],
  ])("refuses the catalogues %j", (locales, message) => {
    expect(() => tooSmall("fr", locales)).toThrow(loose.SchemaError);
    expect(() => tooSmall("fr", locales)).toThrow(message);
  });

  test("needs no Intl for English", () => {
    vi.stubGlobal("Intl", undefined);
    try {
      expect(explain(["duration", { "is|": [1, 2, 3] }], 4)).toBe("Must be 1 second, 2 seconds, or 3 seconds");
    } finally {
      vi.unstubAllGlobals();
    }
  });
});

describe("a schema's own text", () => {
  const own = { min: 1, "min.err_msg": "Too few", "min.err_msg.alt.lang.fr_CA": "CA", "min.err_msg(id_ID)": "Kurang" };

  test.each([
    ["en", "Too few"],
    ["fr_CA", "CA"],
    ["fr", "CA"],
    ["id", "Kurang"],
    ["zh", "Too few"],
    [["de", "id"], "Kurang"],
  ])("is translated for %j", (lang, message) => {
    expect(explain(["int", own], 0, { lang })).toBe(message);
  });

  test("is in default_lang", () => {
    const schema = [
      "int",
      { default_lang: "fr_FR", ".err_msg": "FR", ".err_msg.alt.lang.fr_CA": "CA", ".err_msg.alt.lang.en_US": "US" },
    ];
    const messages = ["fr", "fr_CA", "en", "de", "id"].map((lang) => explain(schema, "x", { lang }));
    expect(messages).toEqual(["FR", "CA", "US", "US", "FR"]);
  });

  test("is passed over if it is empty", () => {
    expect(explain(["int", { min: 1, "min.err_msg": "" }], 0)).toBe("Must be at least 1");
    expect(explain(["int", { ...own, "min.err_msg(zh)": "" }], 0, { lang: "zh" })).toBe("Too few");
  });

  test("is never taken for a template or a message's name", () => {
    expect(explain(["uint", { max: 1, "max.err_msg": "required" }], 2)).toBe("required");
    expect(explain(["int", { max: 1, "max.err_msg": "{value}" }], 2)).toBe("{value}");
  });

  test("loses its translations when a derived schema replaces it", () => {
    const base = ["int", { ...own, ".err_msg": "Bad", ".err_msg.alt.lang.id": "Buruk" }];
    const sah = loose.createSah({ schemas: { base }, lang: "id" });
    expect(explain(["base", { ".err_msg": "New" }], "x", {}, sah)).toBe("New");
    expect(explain(["base", { "min.err_msg": "New" }], 0, {}, sah)).toBe("New");
    expect(explain(["base", { "min.err_msg.alt.lang.fr": "Peu" }], 0, {}, sah)).toBe("Kurang");
  });

  test("is translated in name, summary, description and human", () => {
    const clauses = { name: ["die", "dice"], summary: "S", description: "D", min: 1, "min.human": "H" };
    const french = {
      "name(fr)": ["dé", "dés"],
      "summary(fr)": "R",
      "description(fr)": "E",
      "min.human(fr)": "Positif",
    };
    expect(loose.describeSchema(["int", { ...clauses, ...french }], { lang: "fr_CA" })).toBe(
      "dé (entier), positif\n  > R\n  > E",
    );
  });
});
