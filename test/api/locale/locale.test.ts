import { afterEach, describe, expect, test, vi } from "vitest";
import { formatMessage, localize, localizeAll, preferredLocales } from "../../../src/api/locale/index.js";

describe("localize", () => {
  const locales = {
    C: { menu: { open: "C" }, atLeast: "C" },
    fr: { menu: { open: "fr", days: ["lun", "mar"] }, greet: ({ name }) => `Salut ${name}`, zero: 0 },
    fr_CA: { menu: { open: "CA" }, atLeast: "CA" },
  };

  test("gives the best entry, or the default", () => {
    expect(localize(["menu", "open"], { lang: "fr_CA", locales })).toBe("CA");
    expect(localize(["menu", "days", 1], { lang: "fr_CA", locales })).toBe("mar");
    expect(localize(["menu", "open"], { locales })).toBe("C");
    expect(localize("zero", { lang: "fr", locales, default: 1 })).toBe(0);
    expect(localize(["menu", "shut"], { locales, default: "none" })).toBe("none");
    expect(localize("toString", { locales })).toBeUndefined();
    expect(localize(["atLeast", "length"])).toBeUndefined();
  });

  test("calls a function with the values", () => {
    expect(localize("greet", { lang: "fr", locales, values: { name: "Ayu" } })).toBe("Salut Ayu");
  });

  test("localizeAll gives every entry, the best first and the default last", () => {
    expect(
      localizeAll("atLeast", { lang: "fr_CA", locales: [locales, { fr: { atLeast: "more" } }], default: "last" }),
    ).toEqual(["CA", "more", "Doit valoir au moins {value}", "C", "Must be at least {value}", "last"]);
    expect(localizeAll("nothing")).toEqual([]);
  });

  test("refuses bad arguments", () => {
    expect(() => localize([])).toThrow("Expected the name of an entry");
    expect(() => localize("a", { langs: "fr" } as any)).toThrow('Did you mean "lang"?');
    expect(() => localize("a", { locales: { fr: 1 } } as any)).toThrow('In locales, "fr"');
    expect(() => formatMessage(5 as any)).toThrow("Expected a message or its name");
    expect(() => formatMessage("a", "b" as any)).toThrow("Expected a hash of values");
  });
});

describe("formatMessage", () => {
  const files = "{n, plural, =0 {no file} one {# file} other {# files in {place}}} #1";

  test.each([
    ["atLeast", { value: 3 }, "Must be at least 3"],
    ["Hello, {name}", { name: "{name} $& #" }, "Hello, {name} $& #"],
    ["a{2} {missing} {toString} {", {}, "a{2} {missing} {toString} {"],
    [files, { n: 0 }, "no file #1"],
    [files, { n: 1 }, "1 file #1"],
    [files, { n: 2, place: "#" }, "2 files in # #1"],
    ["{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}", { n: 22 }, "22nd"],
    ["{who, select, her {She} other {They}}", { who: "her" }, "She"],
    ["{n, plural, one {x}} {n}", { n: 1 }, "{n, plural, one {x}} 1"],
    ["{n, plural, other {x", { n: 1 }, "{n, plural, other {x"],
    ["{all, plural, one {Key} other {Keys}} {all}", { all: ["a", "b"] }, "Keys a, b"],
  ])("fills %s with %j", (template, values, text) => {
    expect(formatMessage(template, values)).toBe(text);
  });

  test("takes plurals from the catalogue's language", () => {
    const locales = { pl: { files: "{n, plural, one {# plik} few {# pliki} other {# plików}}" } };
    expect([1, 3, 5].map((n) => formatMessage("files", { n }, { lang: "pl_PL", locales }))).toEqual([
      "1 plik",
      "3 pliki",
      "5 plików",
    ]);
  });
});

describe("preferredLocales", () => {
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.unstubAllGlobals();
  });

  test.each([
    ["en;q=0.5, fr-CA, *;q=0.1, de;q=0", ["fr-CA", "fr", "en"]],
    ["en-US,en-GB;q=0.9", ["en-US", "en-GB", "en"]],
    ["zh-Hant-TW", ["zh-Hant-TW", "zh-Hant", "zh"]],
    ["<script>, ;;, fr;q=x, id", ["id"]],
    ["fr-CA, fr;q=0, en;q=0.5", ["fr-CA", "en"]],
    ["zh-Hant-TW, ZH;Q=0.000", ["zh-Hant-TW"]],
    ["zh-Hant-TW, zh-Hant;q=0, zh;q=0.1", ["zh-Hant-TW", "zh"]],
    ["fr-CA, *;q=0", ["fr-CA"]],
    ["fr, fr-CA;q=0", ["fr"]],
    ["fr-CA, fr;q=x", ["fr-CA", "fr"]],
    ["", []],
    [null, []],
    [undefined, []],
    [
      ["id_ID", "nonsense!"],
      ["id-ID", "id"],
    ],
    [{ LC_ALL: "fr_CA.UTF-8", LC_MESSAGES: "id", LANG: "zh" }, ["fr-CA", "fr"]],
    [{ LC_ALL: "", LC_MESSAGES: "id", LANG: "zh" }, ["id"]],
    [{ LC_ALL: "C.UTF-8", LANG: "fr" }, []],
  ])("reads %j", (source, tags) => {
    vi.stubEnv("LC_ALL", "de");
    expect(preferredLocales(source)).toEqual(tags);
  });

  test("without an argument reads the environment, or else asks the browser", () => {
    vi.stubGlobal("navigator", { languages: ["zh-CN"] });
    for (const name of ["LC_ALL", "LC_MESSAGES", "LANG"]) vi.stubEnv(name, "");
    expect(preferredLocales()).toEqual(["zh-CN", "zh"]);
    vi.stubEnv("LANG", "id_ID.UTF-8");
    expect(preferredLocales()).toEqual(["id-ID", "id"]);
    expect(formatMessage("unknownKey")).toBe("Key is not allowed");
  });

  test("whatever a header holds, the result is a valid lang", () => {
    const lang = preferredLocales(
      `fr-${"abcdefg1-abcdefg2-abcdefg3-abcdefg4-abcdefg5-abcdefg6-abcdefg7-abcdefg8"}, und, fr-x-a`,
    );
    expect(formatMessage("unknownKey", {}, { lang })).toBe("Clé non autorisée");
  });
});
