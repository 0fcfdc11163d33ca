import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { Printer } from "../../../src/compiler/print/printer.js";
import { variable } from "../../../src/model/code/index.js";
import { holds, read, resultOf } from "./support.js";

// Each text has `$_` stand for the data. It is run as generated code, and again with the data written in, folded.
const cases: [text: string, data: unknown, expected: unknown][] = [
  ["[$_, undef, true, false, inf, -inf, nan]", 1, [1, null, true, false, Infinity, -Infinity, NaN]],
  ["[$_, 0x1f, -0o17, 0b100, 2.5, 1e3, 010]", 1, [1, 31, -15, 4, 2.5, 1000, 10]],
  [String.raw`$_ . 'a\'\\\n$b'`, "", String.raw`a'\\n$b`],
  [String.raw`$_ . "\t\e\a\"\$\033\x7B\x{1F600}\d@a$"`, "", '\t\x1b\x07"$\x1b{😀\\d@a$'],
  ["{a => $_, 'b c' => [], 1 => {}, x => 2}", 1, { a: 1, "b c": [], 1: {}, x: 2 }],
  ["$_ + 2 * 3 ** 2", 1, 19],
  ["$_ - 2 - 3", 10, 5],
  ["$_ ** 3 ** 2", 2, 512],
  ["-$_ ** 2", 2, -4],
  ["$_ ** -1", 2, 0.5],
  ["--$_ / 4", 2, 0.5],
  ["[-$_, $_ * -1, $_ / -1]", 0, [0, 0, 0]],
  ["[$_ % 3, -$_ % 3, $_ % -3, -$_ % 7, 7.9 % 2.9]", 7, [1, 2, -2, 0, 1]],
  ["$_ + 1 . 2 x 2", "1", "222"],
  ["[$_ x 2.9, $_ x -1, $_ x3]", "a", ["aa", "", "aaa"]],
  ["[$_ | 5, $_ & 5, $_ ^ 5, ~$_, $_ << 1 + 1, $_ >> 1, $_ << 40]", 3, [7, 1, 6, -4, 12, 1, 3 * 2 ** 40]],
  ["$_ | 2 & 4", 1, 1],
  ["$_ << 64", 1, 2n ** 64n],
  ["[$_ == 1, $_ eq 1, $_ != 1, $_ ne 1]", "1.0", [true, false, false, true]],
  ["[$_ < 9, $_ lt 9, $_ >= 10, $_ ge 9, $_ le 10, $_ gt 1]", "10", [false, true, true, false, true, true]],
  ["[$_ <=> 9, $_ cmp 9, $_ <=> 10, $_ <=> nan]", 10, [1, -1, 0, NaN]],
  [String.raw`$_ gt "\x{ffff}"`, "😀", true],
  ["[1 < $_ < 3, 3 > $_ + 0 > 1, 2 == $_ != 2, 1 < $_ < 2]", 2, [true, true, false, false]],
  ["[$_ + 0, 'abc' + 0, ' -1.5e1x' + 0, undef + 1, true + 1]", "3 apples", [3, 0, -15, 1, 2]],
  ["$_ . true . false . undef . inf", 1.5, "1.51Inf"],
  ["[$_ || 'b', $_ && 'b', $_ // 'b', $_ ^^ 1, !$_]", "0", ["b", "0", "0", true, true]],
  ["[$_ . '' || 'b', $_ + 1 && 'b', !$_]", "0.0", ["0.0", "b", false]],
  ["$_ // 0 || $_ // 5", null, 5],
  ["($_ > 0 || $_ < 0) // 1", 0, false],
  ["[undef // $_, (1 ? 2 : undef) // $_, defined([$_]), len($_) == 9007199254740993]", 3, [3, 2, true, false]],
  ["$_ || 1 / 0", 3, 3],
  ["$_ < 0 ? 'low' : $_ > 9 ? 'high' : 'fine'", 10, "high"],
  ["$_ || 0 ? 'a' : 'b'", 7, 7],
  ["$_ && 0 ? 'a' : 'b'", 7, "b"],
  ["[$_[0], $_[-1], $_[1 + 1], $_[-3], $_['1'], $_['length']]", [4, 5], [4, 5, null, null, 5, null]],
  ["[$_['a'][0], $_['b']['c'], $_['constructor'], $_['__proto__']]", { a: [1] }, [1, null, null, null]],
  ["map({ [$_, {n => $_ * 2}] }, $_)", [1], [[1, { n: 2 }]]],
  ["map({ {n => $_} }, $_)", [1], [{ n: 1 }]],
  ["map({ sum(map({ $_ + 1 }, $_)) + len($_) }, $_)", [[1, 2], []], [7, 0]],
  ["grep({ $_ }, $_)", [0, "0", "", null, "a", []], ["a", []]],
  ["usort({ $b <=> $a }, $_)", [2, null, 10, -1], [10, 2, null, -1]],
  ["[int($_), floor($_), ceil($_), round($_), abs($_), ceil(-0.5)]", -2.5, [-2, -3, -2, -3, 2.5, 0]],
  ["[round($_, 2), round(1250, -2), round(inf)]", 1.005, [1.01, 1300, Infinity]],
  ["[sqrt($_), log($_ / 9), exp($_ - 9)]", 9, [3, 0, 1]],
  ["[min($_), max($_, 20), sum($_, 1), min([]), sum([]), max(nan, 1)]", [3, "10"], [3, 20, 14, null, 0, NaN]],
  ["grep({ is_prime($_) }, $_)", [-7, 0, 1, 2, 2.5, 9, 97, 3215031751, 2 ** 53 - 111], [2, 97, 2 ** 53 - 111]],
  ["[len($_), length([1]), len({a => 1}), len(100), len(undef)]", "a😀", [2, 1, 1, 3, 0]],
  ["[lc($_), uc($_), trim($_), ltrim($_), rtrim($_)]", " aB ", [" ab ", " AB ", "aB", "aB ", " aB"]],
  ["[substr($_, 1), substr($_, -2, 1), substr($_, 0, -1), substr($_, 9)]", "😀ab", ["ab", "a", "😀a", ""]],
  ["[index($_, 'a'), index($_, 'a', 2), index($_, 'z')]", "😀aa", [1, 2, -1]],
  ["[split('.', $_), split('', $_), split(',', '')]", "😀.", [["😀", ""], ["😀", "."], []]],
  ["[join('-', $_), reverse($_), uniq($_), keys($_)]", [1, "1", 2], ["1-1-2", [2, "1", 1], [1, 2], [0, 1, 2]]],
  ["[reverse($_), is_palindrome($_), is_palindrome('a😀a')]", "a😀", ["😀a", false, true]],
  ["[starts_with($_, 1), ends_with($_, 1), contains($_, 2), contains([[], 123], $_)]", 123, [true, false, true, true]],
  ["[keys($_), values($_), exists($_, 'a'), defined($_['a'])]", { a: null }, [["a"], [null], true, false]],
];

const written = (data) => JSON.stringify(data).replaceAll('":', '"=>').replaceAll("null", "undef");

describe.each(cases)("%s", (text, data, expected) => {
  it("runs", () => expect(resultOf(text, data)).toEqual(expected));
  it("folds", () => expect(read(`map({ ${text} }, [${written(data)}])[0]`).constant).toEqual({ value: expected }));
});

describe("data", () => {
  it.each([
    ['"<$_|${_}>"', 5, "<5|5>"],
    ['{"k$_" => 1}', 5, { k5: 1 }],
    ["[$_ == 9007199254740993, $_ == 9007199254740992, $_ > 2 ** 53]", 2n ** 53n + 1n, [true, false, true]],
    ["[$_ + 1, $_ * 2, $_ % -7, $_ / 4, $_ ** 2, $_ / 0.5]", 8n, [9n, 16n, -6n, 2n, 64n, 16]],
    ["[round($_, -1), floor($_), abs($_), $_ . '']", -15n, [-20n, -15n, 15n, "-15"]],
    ["[is_prime($_), is_prime(3825123056546413051)]", 2n ** 64n - 59n, [true, false]],
    ["[$_ + 0, $_ . '', $_ > 1]", new Date(1500), [1.5, "1.5", true]],
    ["$_ == 2", runInNewContext("new Date(2000)"), true],
    ["[len($_), $_ eq 'aÿ']", Uint8Array.of(97, 255), [2, true]],
    ["[keys($_), $_['b'], exists($_, 'c')]", { __proto__: { b: 1 }, a: 1, c: undefined }, [["a"], 1, false]],
    ["[$_['size'], $_['get'], $_['constructor'], $_['__proto__']]", new Map([[1, 2]]), [1, null, null, null]],
    ["$_['__proto__']", JSON.parse('{"__proto__": 1}'), 1],
    ["[$_['length'], $_['constructor']]", "text", [null, null]],
    ["usort({ $a <=> $b }, $_)", Object.freeze([2, , 1]), [null, 1, 2]],
  ])("%s", (text, data, expected) => expect(resultOf(text, data)).toEqual(expected));

  it.each(["{__proto__ => [1]}", "{__proto__ => [$_]}", '{"__proto__" => [1], "$_" => 1}'])("%s has a key", (text) => {
    const hash = resultOf(text, 1);
    expect(Object.getPrototypeOf(hash)).toBe(Object.prototype);
    expect(Object.entries(hash)).toContainEqual(["__proto__", [1]]);
  });

  it("never has its methods called", () => {
    let calls = 0;
    const methods = { valueOf: () => ++calls, toString: () => ++calls, [Symbol.toPrimitive]: () => ++calls };
    for (const data of [{}, [], new Date(0), () => 1]) {
      Object.defineProperties(data, Object.getOwnPropertyDescriptors(methods));
      for (const text of ["$_ + 1", '"$_"', "$_ lt 1", "[1][$_]", "{}[$_]", "join($_, [$_])", "min($_)", "!$_"]) {
        resultOf(text, data);
      }
    }
    expect(calls).toBe(0);
  });

  it("is false only as nil, false, zero, empty text or 0 as text", () => {
    const falsy = [null, undefined, false, 0, -0, 0n, "", "0"];
    const truthy = [true, 1, NaN, "0.0", "00", " ", [], {}];
    expect([...falsy, ...truthy].filter((data) => holds("$_", data))).toEqual(truthy);
  });

  it.each([
    ["1 / $_", 0],
    ["1 % $_", 0.5],
    ["!($_ > 1)", []],
    ["$_ ne 'a'", {}],
    ["1 / $_ || true", 0],
    ["map({ 1 }, $_)", "a"],
    ["keys($_)", 1],
    ["'a' x $_", 100_001],
    ["$_ . $_", "a".repeat(10_000_001)],
    ["join('a' x 100000, $_)", Array(300).fill("")],
    ["$_ ** 1e9", 3n],
    ["1 << $_", 1e9],
    ["is_prime($_)", 2n ** 64n + 13n],
  ])("makes %s fail", (text, data) => {
    expect([resultOf(text, data), holds(text, data)]).toEqual([undefined, false]);
  });
});

describe("functions", () => {
  it("draws a new random number each time", () => {
    expect(read("int(10 * rand()) + 1").constant).toBeUndefined();
    const drawn = resultOf("map({ int(rand(2)) }, $_)", Array(100).fill(0));
    expect(new Set(drawn)).toEqual(new Set([0, 1]));
  });

  it("lets the user's own add to the built-in ones or replace them", () => {
    const functions = { twice: (number) => number * 2, len: () => 7, map: () => 1 };
    expect(resultOf("twice($_) + len() + map()", 4, functions)).toBe(16);
  });

  it("calls the user's own only at run time, and once for each mention", () => {
    let calls = 0;
    const functions = { next: () => ++calls };
    expect(read("next()", functions).constant).toBeUndefined();
    expect(resultOf("[0 < next() < 2, next() || 9, 1 || next()]", null, functions)).toEqual([true, 2, 1]);
    expect(calls).toBe(2);
    expect(holds("next() < next() < next()", null, functions)).toBe(true);
  });

  it("is in doubt where the user's own throws", () => {
    expect(() => holds("!parse($_)", "{", { parse: JSON.parse })).toThrow(/JSON/);
  });
});

it("writes a condition as a person would", () => {
  const printer = new Printer({ prefix: "$" });
  const code = read("$_ && 2 ** 2 <= len($_) < 9 || lc($_) eq 'n/a'").holds(variable("data"));
  expect(printer.print(code.node)).toBe("$check($data)");
  expect(printer.constants.join()).toContain(
    "return $exprTruth($topic) && (($value) => 4 <= $value && $value < 9)($exprLength($topic)) || " +
      '$exprText($topic).toLowerCase() === "n/a";',
  );
});
