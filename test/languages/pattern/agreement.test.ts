import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, it } from "vitest";
import { flaglessSource, matches, matchesPlainly, readPattern } from "../../../src/languages/pattern/index.js";
import { functionOf } from "../../support/evaluate.js";

const scale = Number(process.env.PROPERTY_SCALE ?? 1);

const shared = {
  atoms: [
    "a",
    "b",
    "a",
    "b",
    "A",
    "1",
    "-",
    " ",
    "\\n",
    ".",
    "\\d",
    "\\w",
    "\\W",
    "\\s",
    "[ab]",
    "[^a]",
    "[a-c1]",
    "😀",
  ],
  anchors: ["^", "\\b", "\\B", "(?<=a)", "(?<![ab]1)"],
  groups: ["(", "(?:", "(?:", "(?=", "(?!"],
  counts: ["", "", "", "", "*", "+", "?", "{2}", "{1,3}", "{2,}", "*?", "+?", "{0,120}"],
};
const script = { ...shared, anchors: [...shared.anchors, "$", "$", "(?<=a+b*)"] };
const perl = {
  atoms: [...shared.atoms, "\\h", "\\N", "[[:upper:]]", "[[:^alpha:]]", "\\x{61}", "\\-"],
  anchors: [...shared.anchors, "\\A", "\\z", "\\Z", "(?m:$)", "(?m:^)"],
  groups: [...shared.groups, "(?>", "(?i:", "(?s:", "(?^:"],
  counts: [...shared.counts, "*+", "++", "?+"],
};

function patternsOf({ atoms, anchors, groups, counts }) {
  const pick = (options) => fc.constantFrom(...options);
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
  const choice = (depth) => {
    const atom = joined(pick(atoms), pick(counts));
    const group = depth > 0 ? [joined(pick(groups), choice(depth - 1), pick([")"]))] : [];
    const repeated = group.map((one) => joined(pick(["(?:"]), one, pick([")"]), pick(counts.slice(0, 10))));
    const items = fc.array(fc.oneof(atom, atom, atom, pick(anchors), ...repeated), { minLength: 1, maxLength: 3 });
    return fc.array(items, { minLength: 1, maxLength: 2 }).map((all) => all.map((one) => one.join("")).join("|"));
  };
  return fc.oneof(choice(2), joined(pick(["^(?:"]), choice(2), pick([anchors.includes("$") ? ")$" : ")\\z"])));
}

const texts = (characters) =>
  fc.array(fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 }), { minLength: 25, maxLength: 25 });
const ascii = [..."aaabbAB1- \n"];

it("every way to match a RegExp agrees with the engine", () => {
  const flags = fc.constantFrom("", "u", "i", "iu", "m", "su");
  fc.assert(
    fc.property(patternsOf(script), flags, texts([...ascii, "😀", "é", "\u212a"]), (source, flag, samples) => {
      // Sticky attempts at whole characters, as V8 also tries between the halves of a pair.
      const sticky = new RegExp(source, `${flag}y`);
      const startsOf = (text) => [...text.matchAll(flag.includes("u") ? /./gsu : /./gs), { index: text.length }];
      const expected = samples.map((text) =>
        startsOf(text).some(({ index }) => Object.assign(sticky, { lastIndex: index }).test(text)),
      );
      const pattern = readPattern(new RegExp(source, flag));
      for (const compact of [false, true]) {
        expect(samples.map(functionOf((text) => matches(pattern, text, { compact })))).toEqual(expected);
      }
    }),
    { seed: 1, numRuns: 300 * scale },
  );
});

function readIfTranslatable(text) {
  try {
    return readPattern(text);
  } catch (error) {
    expect(error.message).toContain("is not supported");
    return undefined;
  }
}

it("a pattern's fast test, its plain RegExp and its flagless source agree", () => {
  fc.assert(
    fc.property(patternsOf(perl), texts([...ascii, "é"]), (source, samples) => {
      const pattern = readIfTranslatable(source);
      fc.pre(pattern !== undefined);
      const expected = samples.map(functionOf((text) => matchesPlainly(pattern, text)));
      expect(samples.map(functionOf((text) => matches(pattern, text)))).toEqual(expected);
      expect(samples.map((text) => new RegExp(flaglessSource(pattern), "u").test(text))).toEqual(expected);
    }),
    { seed: 2, numRuns: 300 * scale },
  );
});

const judge = `binmode STDIN, ":utf8"; no warnings; chomp(my @lines = <STDIN>);
for (@lines) { my ($pattern, @texts) = split /\\t/, $_, -1; my $found = qr/$pattern/a;
print map({ tr/~/\\n/r =~ $found ? 1 : 0 } @texts), "\\n" }`;

it.runIf(spawnSync("perl", ["-e", "1"]).status === 0)("Perl itself gives the same verdicts", () => {
  const cases = fc
    .sample(fc.tuple(patternsOf(perl), texts(ascii)), { seed: 3, numRuns: 400 * scale })
    .filter(([source]) => readIfTranslatable(source));
  const input = cases.map(([source, samples]) => `${[source, ...samples].join("\t").replaceAll("\n", "~")}\n`).join("");
  const lines = spawnSync("perl", ["-e", judge], { input, encoding: "utf8" }).stdout.split("\n");
  const differences = cases.flatMap(([source, samples], index) => {
    const test = functionOf((text) => matches(readPattern(source), text));
    return samples.filter((text, at) => String(Number(test(text))) !== lines[index][at]).map((text) => [source, text]);
  });
  expect(cases.length).toBeGreaterThan(300);
  expect(differences.slice(0, 8)).toEqual([]);
});
