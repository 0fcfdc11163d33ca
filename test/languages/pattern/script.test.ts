import fc from "fast-check";
import { expect, it } from "vitest";
import { matches, meansTheSameInPerl, readPattern } from "../../../src/languages/pattern/index.js";
import { functionOf } from "../../support/evaluate.js";
import { loose } from "../../support/validate.js";

const numRuns = 1000 * Number(process.env.PROPERTY_SCALE ?? 1);

const tokens =
  String.raw`a b k p u - _ 😀 . ^ $ | * + ? { } ] {2} {1,} {,2} \_ \- \' \a \e \z \A \c \cA \0 \1 \2 \8 \12 \101
  \k \k<n> \x4 \x41 \u{2} \u0061 \ud83d \ude00 \p{L} \P{Letter} \d \w \s \S \b \B \v \h \\ \. \] [ [^ [] [^] [a-b] [\w-.]
  [+-\d] [\b] [\c1] [\8] [[:alpha:]] [^\_] [😀] ( ) (a) (b|) (?<n>a) (?:a|b) (?=a) (?!b) (?<=a) (?<!b) qr`.split(/\s+/);
const sources = fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(""));
const letters = fc.constantFrom(..."aaabbkpuzAL18_-'.{}]\\ \n\r\v\b\x01😀", "\ud83d", "\ude00", "p{L}");
const texts = fc.array(fc.string({ unit: letters, maxLength: 4 }), { minLength: 30, maxLength: 30 });

function nativeOf(source: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(source, flags);
    } catch {}
  }
}

const testOf = (input: unknown) => functionOf((text) => matches(readPattern(input), text));

it("text under js has the engine's verdicts, and so has Perl text that is said to mean the same", () => {
  const seen = { loose: 0, same: 0 };
  const agrees = (js: string, samples: string[]) => {
    const native = nativeOf(js);
    if (!native) return void expect(() => readPattern({ js })).toThrow("Invalid pattern");
    // V8 tries a pattern that can match nothing between the halves of a pair, against the standard.
    const fair = samples.filter((text) => !(native.unicode && /\\B|\(\?<?!/.test(js) && /[^\0-\uffff]/u.test(text)));
    const expected = fair.map((text) => native.test(text));
    expect(fair.map(testOf({ js }))).toEqual(expected);
    seen.loose += Number(!native.unicode);
    if (!meansTheSameInPerl(js)) return;
    seen.same++;
    expect(fair.map(testOf(js))).toEqual(expected);
  };
  fc.assert(fc.property(sources, texts, agrees), { seed: 13, numRuns });
  expect(Math.min(seen.loose, seen.same)).toBeGreaterThan(20);
});

it.each([
  [String.raw`^[\w-.]+\_\'$`, "a-._'", "a+_'"],
  [String.raw`^(a)\1\_$`, "aa_", "ab_"],
  [String.raw`^\8\101{]$`, "8A{]", "8101{]"],
  [String.raw`^..\_$`, "😀_", "😀😀_"],
  ["^..$", "😀😀", "😀"],
  ["^.{1,65535}$", "a".repeat(65_535), "a".repeat(65_536)],
  ["^(ab?|c){0,2048}$", "ab".repeat(2048), "ab".repeat(2049)],
  [String.raw`^(\w{1,63}\.?){1,4096}$`, "tea.example", "!tea"],
])("%s works", (js, good, bad) => {
  const validate = loose.genValidator(["str", { match: { js } }]);
  expect([validate(good), validate(bad)]).toEqual([true, false]);
});

it("says that a pattern too large for an automaton may backtrack", () => {
  const schema = ["str", { match: { js: String.raw`^(\w{1,63}\.?){1,4096}$` } }];
  expect(() => loose.genValidator(schema, { allowBacktracking: false })).toThrow("linear time");
});

it.each([
  ["^[a-z]+", true],
  [String.raw`^\d{3}\.[.\w]*(?:a|b)$`, true],
  ["^a.b$", false],
  [String.raw`\v`, false],
  ["[]a]", false],
  ["[[:alpha:]]", false],
  ["qr/a/", false],
  ["a{,2}", false],
])("%s surely means the same in Perl: %s", (source, expected) => {
  expect(meansTheSameInPerl(source)).toBe(expected);
});
