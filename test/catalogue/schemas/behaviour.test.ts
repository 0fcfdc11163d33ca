import { isIPv4, isIPv6 } from "node:net";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { accepts, explain, loose, parse } from "../../support/validate.js";

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

/** Checks a schema against another judge on random texts, enough of which must fall on each side. */
function agrees(name, texts, judge) {
  const isValid = loose.genValidator(name);
  const samples = fc.sample(texts, { seed: 3, numRuns: 4000 });
  expect(samples.filter((text) => isValid(text) !== judge(text))).toEqual([]);
  const valid = samples.filter(judge).length;
  expect(Math.min(valid, samples.length - valid)).toBeGreaterThan(50);
}

describe("addresses", () => {
  it("net::ipv4 agrees with Node", () => {
    const parts = fc.array(fc.constantFrom("0", "9", "01", "99", "199", "249", "255", "256", ""), {
      minLength: 3,
      maxLength: 5,
    });
    agrees(
      "net::ipv4",
      parts.map((list) => list.join(".")),
      isIPv4,
    );
  });

  it("net::ipv6 agrees with Node", () => {
    const groups = fc.array(fc.constantFrom("0", "a1", "Fff", "beef"), { maxLength: 8 }).map((list) => list.join(":"));
    const texts = fc.tuple(
      groups,
      fc.constantFrom("::", "::", ":", ":::"),
      groups,
      fc.constantFrom("", "", "0", ":1.2.3.4", "1.2.3.4", "::"),
    );
    agrees(
      "net::ipv6",
      texts.map((parts) => parts.join("")),
      isIPv6,
    );
  });

  it("url agrees with the URL class on hosts and ports", () => {
    const label = joined([..."0019xXafg-_", "0x", "0X", "ğ"], 4).filter(Boolean);
    const hosts = fc.array(label, { minLength: 1, maxLength: 4 }).map((labels) => labels.join("."));
    const ports = fc.constantFrom("", "", ":0", ":000080", ":65535", ":065536");
    const texts = fc.tuple(hosts, fc.constantFrom("", "."), ports).map((parts) => `https://${parts.join("")}/`);
    // The URL class also reads short, octal and hexadecimal IPv4 addresses, which it rewrites.
    const isRewritten = (text) => isIPv4(new URL(text).hostname) && !text.match(`//${new URL(text).hostname}[:/]`);
    agrees("url", texts, (text) => URL.canParse(text) && !isRewritten(text));
  });

  it.each([
    [64, 63, 63, true],
    [65, 1, 2, false],
    [1, 64, 2, false],
    [1, 1, 64, false],
  ])("email with parts of %i, %i and %i characters is valid: %s", (local, name, top, isValid) => {
    expect(explain("email", `${"a".repeat(local)}@${"b".repeat(name)}.${"c".repeat(top)}`)).toBe(
      isValid ? "" : "Must have at most 64 characters before the @, and 63 in each part of the domain",
    );
  });

  it.each([
    "https://0xford",
    "HTTP://EXAMPLE.COM.",
    "https://bücher.example/straße?q=🍵",
    "https://example.com?a[]=1&b={x}|y",
    "redis://:p%40ss@my_cache:65535/0",
    "git+ssh://git@example.com/a.git",
    "http://192.0.2.1:80#top",
    "https://3m.example",
    "https://1-2",
  ])("url takes %s, as the URL class does", (text) => {
    expect([accepts("url", text), URL.canParse(text)]).toEqual([true, true]);
  });

  it.each([
    "http://192.0.2.256",
    "http://example.7",
    "http://example.0x7",
    "http://a..b",
    "http://[::1",
    "http://a\\@b",
    "http://a/\n",
    "http://a/\u202e",
    "http://a/<b>",
    " http://a",
    "//example.com",
    "mailto:a@example.com",
  ])("url refuses %j", (text) => {
    expect(explain("url", text)).toBe("Must be an absolute URL with a host");
  });

  it("have their limits on length", () => {
    const labels = (...lengths) => lengths.map((length) => "a".repeat(length)).join(".");
    const names = [labels(63), labels(64), labels(63, 63, 63, 61), labels(63, 63, 63, 62)];
    expect(names.map((name) => accepts("net::hostname", name))).toEqual([true, false, true, false]);
    expect([60, 61].map((last) => accepts("email", `a@${labels(63, 63, 63, last)}`))).toEqual([true, false]);
  });

  it("end at the very end, not at a line break", () => {
    expect(explain("email", "ayu@example.com\n")).toBe("Must be an email address");
  });
});

describe("encodings", () => {
  it("base64 takes just what has the shape that btoa writes", () => {
    const isPadded = (text) => text.length % 4 === 0 && Buffer.from(text, "base64").toString("base64") === text;
    agrees(
      "base64",
      joined(["A", "Q", "AAAA", "="], 6).filter((text) => !/Q=/.test(text)),
      isPadded,
    );
  });

  it("hexbuf takes 16 MB, and finds a bad digit at its end", () => {
    const text = "c0fF".repeat(2 ** 22);
    const isValid = loose.genValidator("hexbuf");
    expect([isValid(text), isValid(`${text}GG`)]).toEqual([true, false]);
  });

  it("hexbuf removes the white space from long text", () => {
    expect(parse("hexbuf", " c0\t\nfF".repeat(5000))).toBe("c0fF".repeat(5000));
  });

  it("report the value as far as it got", () => {
    const validate = loose.genValidator("ean13_without_check_digit", { returnType: "str_errmsg+val" });
    expect(validate("2-004718-305523")).toEqual(["Must match regex pattern \\A[0-9]{12}\\z", "2004718305523"]);
  });

  it("decode JSON before req and further clauses apply", () => {
    expect(explain("any_from_json*", "null")).toBe("Required but not specified");
    expect(parse(["array_from_json", { of: "int" }], '["7"]')).toEqual([7]);
  });
});

describe("wide integers", () => {
  it("are exact bigints", () => {
    expect(parse("uint64", "18446744073709551615")).toBe(2n ** 64n - 1n);
    expect([2n ** 63n - 1n, 2n ** 63n, 2 ** 53].map((data) => accepts("int64", data))).toEqual([true, false, false]);
  });
});

describe("re_or_code_from_str", () => {
  const allowEval = { allowEval: true };

  it("evaluates nothing without allowEval", () => {
    expect(explain("re_or_code_from_str", "(a) => a")).toBe("Must be a regex pattern such as /abc/, or a function");
    expect(parse("str_or_code", "(a) => a")).toBe("(a) => a");
    expect(loose.compile("re_or_code_from_str").preamble).not.toContain("functionIfWritten");
  });

  it.each(["a => a * 2", "(a, b = (2)) => a * b // twice", "function twice(a) { return a * 2 }", "async (a) => a * 2"])(
    "makes a function of %s under allowEval",
    async (text) => {
      expect(await parse("re_or_code_from_str", text, allowEval)(4)).toBe(8);
    },
  );

  it.each(["a => {", "function () {} ()"])("refuses %s", (text) => {
    expect(explain("re_or_code_from_str", text, allowEval)).toBe("Must be the JavaScript text of a function");
  });

  it("takes a function or a RegExp as it is", () => {
    for (const value of [Math.abs, /a/g]) expect(parse("re_or_code_from_str", value)).toBe(value);
  });
});
