import { domainToASCII } from "node:url";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { genSampleData } from "../../../src/api/sample/index.js";
import { fromPunycode, toPunycode } from "../../../src/runtime/formats/punycode.js";
import { type FormatName, formatNames } from "../../../src/vocabulary/clauses/format.js";
import { accepts, check, loose } from "../../support/validate.js";

const cases: Record<FormatName, [good: string[], bad: string[]]> = {
  "date-time": [
    ["2024-02-29T08:30:00Z", "2016-12-31t18:59:60.5-05:00"],
    ["2024-02-29T08:30:00", "2024-02-29 08:30:00Z", "2023-02-29T08:30:00Z"],
  ],
  date: [
    ["2000-02-29", "2024-12-31"],
    ["1900-02-29", "2024-11-31", "2024-1-01", "2024-01-01\n"],
  ],
  time: [
    ["08:30:00+07:00", "06:59:60+07:00"],
    ["23:59:60+07:00", "24:00:00Z", "08:30Z"],
  ],
  duration: [
    ["P3W", "P1Y2M3DT4H", "PT5M6S"],
    ["P", "P1DT", "P1W2D", "PT1.5S"],
  ],
  email: [
    ["o'hara+tea@example.com", '"a @\\"b"@example.com', "a@[IPv6:2001:db8::1]"],
    ["a..b@example.com", "a@b@example.com", "é@example.com", "a@-example.com", "a(b)@example.com"],
  ],
  "idn-email": [["élise@thé.example"], ["élise@☃.example", "\ud800@example.com", "é e@example.com"]],
  hostname: [
    ["tea", "3.Example.com", "r3--a.example", "xn--bcher-kva.example"],
    ["a_b", "a-.b", "a.", "xn--a", "bücher.example", "a".repeat(64)],
  ],
  "idn-hostname": [
    ["Bücher.example", "中文。example", "col·legi.example", "שלום.example", "می\u200cرود.example"],
    ["BÜcher.example", "a·b", "bu\u0308cher", "aש", "1a.שלום", "ر\u200cب", "☃.example", "é".repeat(60)],
  ],
  ipv4: [["192.0.2.255"], ["192.0.2.256", "192.0.02.1", "192.0.2"]],
  ipv6: [
    ["::", "2001:db8::1", "1:2:3:4:5:6:7::", "::ffff:192.0.2.1"],
    ["1:2:3:4::5:6:7:8", "1::2::3", ":::", "192.0.2.1", "fe80::1%lo"],
  ],
  uri: [
    ["https://a:b@[2001:db8::1]:80/c?d=%20#e", "urn:tea:1", "file:///tea"],
    ["/tea", "https://example.com/a b", "https://example.com:x", "a:b#c#d", "a:%2", "https://[tea]/"],
  ],
  "uri-reference": [
    ["", "../a:b", "//example.com", "#/a"],
    ["1a:b", "é", "a[0]"],
  ],
  iri: [
    ["https://thé.example/😀", "a:b?\ue000"],
    ["/thé", "a:\ue000", "a:b#?\ue000", "a:\ud800"],
  ],
  "iri-reference": [["/thé"], ["/th é", "\uffff"]],
  "uri-template": [["/users{/id}{?a.b,c*,d:3}"], ["{a", "{a{b}}", "{a.}", "{a:0}", "a|b"]],
  url: [
    ["https://example.com/a?b", "ftp://a:b@thé.example:21", "http://192.0.2.1"],
    ["mailto:a@example.com", "http://tea", "http://10.0.0.1", "https://a-.com", "https://example.com/a b"],
  ],
  uuid: [["0190b7c2-51aa-7D3E-8f00-5e2c9a41d7b6"], ["0190b7c251aa7d3e8f005e2c9a41d7b6"]],
  "json-pointer": [
    ["", "/a~1b/0"],
    ["a", "/a~"],
  ],
  "relative-json-pointer": [
    ["0", "2/a", "1#", "0-1/a"],
    ["", "/a", "00", "1#/a"],
  ],
  regex: [
    ["^\\p{L}+$", "[\\w-.]\\_", "\\\\Z"],
    ["(", "a\\Z", "\\p{Tea}", "(?i)a"],
  ],
  byte: [
    ["", "dGVh", "dA=="],
    ["dA", "d===", "dA=a", "dG-h"],
  ],
};

describe.each(formatNames)("%s", (format) => {
  const schema = ["str*", { format }] as const;
  const [good, bad] = cases[format];

  it("takes its texts and no others", () => {
    expect([...good, ...bad].filter((text) => accepts(schema, text))).toEqual(good);
  });

  it("judges very long text", () => {
    const validate = loose.genValidator(schema);
    for (const unit of ["a", "1", "a.", "/", "@", "é", "{", "%41"])
      for (const start of ["", "P", "http://"]) expect(validate(`${start}${unit.repeat(100_000)} ~)`)).toBe(false);
  });

  it("has samples, good and bad", () => {
    const verdicts = (invalid: boolean) =>
      new Set(genSampleData(schema, { count: 10, seed: 1, invalid }).map((text) => accepts(schema, text)));
    expect([verdicts(false), verdicts(true)]).toEqual([new Set([true]), new Set([false])]);
  });

  it("is exported by its name", () => {
    expect(loose.toJsonSchema(schema)).toMatchObject({ type: "string", format });
  });
});

it("leaves text as it is, and names the format that it is not in", () => {
  expect(check(["str", { format: "date" }], "2024-02-29").value).toBe("2024-02-29");
  expect(check(["str", { format: "date" }], "today").errors).toMatchObject([
    { clause: "format", message: "Must be in the format date" },
  ]);
});

it("takes operators", () => {
  const address = ["str", { "format|": ["ipv4", "ipv6"] }];
  expect(["::1", "192.0.2.1", "tea"].map((text) => accepts(address, text))).toEqual([true, true, false]);
  expect(accepts(["str", { "!format": "ipv6" }], "::1")).toBe(false);
});

it("suggests a name for one that it does not know", () => {
  expect(() => loose.genValidator(["str", { format: "datetime" }])).toThrow('Did you mean "date-time"?');
});

it("exports both of two formats", () => {
  const exported = JSON.stringify(loose.toJsonSchema(["str*", { "format&": ["hostname", "ipv4"] }]));
  expect(exported.match(/"format":"\w+"/g)?.sort()).toEqual(['"format":"hostname"', '"format":"ipv4"']);
});

it("makes samples that meet the other clauses too", () => {
  const schema = ["str*", { format: "email", match: "@tea\\.example$", min_len: 30 }] as const;
  expect(genSampleData(schema, { count: 5, seed: 1 }).filter((text) => accepts(schema, text))).toHaveLength(5);
});

it("writes Punycode as Node does, and reads it back", () => {
  const labels = fc.string({ unit: fc.constantFrom(..."ab1-éüжя中文𠀀"), maxLength: 15 }).map((text) => `é${text}`);
  const agrees = (label: string) => {
    expect(`xn--${toPunycode(label)}`).toBe(domainToASCII(label));
    expect(fromPunycode(toPunycode(label))).toBe(label);
  };
  fc.assert(fc.property(labels, agrees), { seed: 13 });
});
