import { describe, expect, it } from "vitest";
import { Fault } from "../../../src/model/errors/fault.js";
import { holds, read } from "./support.js";

describe("bad text", () => {
  it.each([
    ["", "Expected a value but found the end at character 1 of the expression."],
    ["1+", "Expected a value but found the end at character 3"],
    ["'😀' 2", 'Expected an operator but found "2" at character 5'],
    ["0x1g", 'found "g" at character 4'],
    ["(1", 'Expected ")"'],
    ["[1,]", 'Expected a value but found "]"'],
    ["[1 2]", 'Expected "," or "]"'],
    ["{a, 1}", 'Expected "=>"'],
    ["{a => 1,}", "Expected a key"],
    ["$_[key]", "Expected quoted text"],
    ["1 ? 2", 'Expected ":"'],
    ["1 + 'a", "Unclosed quote at character 5"],
    ['"a\\"', "Unclosed quote at character 1"],
    ['"\\x{110000}"', "No character has this number"],
    ["1 <=> 2 <=> 3", '"<=>" cannot be chained at character 9'],
    ["$_ = 1", 'Compare numbers with "=="'],
    ["$_ and 1", 'Write "&&"'],
    ["$_ =~ /a/", 'use the "match" clause'],
    ["\x1b", 'found "\\u001b"'],
    ["1 + lenght($_)", 'Unknown function "lenght" at character 5 of the expression. Did you mean "length"?'],
    ["constructor()", 'Unknown function "constructor"'],
    ["len()", "len() takes 1 argument but has 0"],
    ["substr(1, 2, 3, 4)", "takes 2 or 3 arguments but has 4"],
    ["min()", "takes 1 or more arguments"],
    ["map(1, [])", "Expected a block"],
    ['"$name"', 'Unknown variable "$name" at character 2 of the expression. The only variable is $_'],
    ["map({ $a }, [])", "only in the block of usort"],
    ["${data:../0}", "unfinished"],
    ["0.5*$clause:max", "unfinished"],
    ["2 + 1 / 0", "Division by zero at character 7"],
    ["'a' x 1e9", "longer than 100000 characters"],
  ])("%j", (text, message) => {
    expect(() => read(text)).toThrow(Fault);
    expect(() => read(text)).toThrow(message);
  });
});

describe("limits", () => {
  const wrapped = (times, before, core, after) => before.repeat(times) + core + after.repeat(times);

  it.each([
    ["length", " ".repeat(10_001), "More than 10000 characters"],
    ["brackets", wrapped(51, "(", "1", ")"), "Nested more than 50 deep"],
    ["prefixes", wrapped(9000, "!", "1", ""), "Nested more than 50 deep"],
    ["powers", wrapped(3000, "1**", "1", ""), "Nested more than 50 deep"],
    ["choices", wrapped(2000, "1?1:", "1", ""), "Nested more than 50 deep"],
    ["sums", wrapped(4000, "", "$_", "+1"), "More than 200 operations"],
    ["comparisons", wrapped(4000, "", "$_", "<1"), "More than 200 operations"],
    ["subscripts", wrapped(3000, "", "$_", "[0]"), "More than 200 operations"],
    ["nested loops", wrapped(5, "map({", "rand()", "}, [1])"), "More than 4 nested blocks"],
    ["repeated work", "map({ len($_ x 100000) }, split('', 0 x 9000))", "steps"],
    ["doubled arrays", wrapped(45, "map({[$_,$_]}, ", "[1]", ")"), "steps"],
    ["doubled text", wrapped(45, "map({$_.$_}, ", "[1]", ")"), "steps"],
    ["squared numbers", wrapped(45, "map({$_*$_}, ", "[1 << 60]", ")"), "4096 bits"],
    ["prime tests", "map({ is_prime($_ + 16777213) }, split('', 0 x 9000))", "steps"],
    ["deep constants", wrapped(9, `map({${wrapped(30, "[", "$_", "]")}}, `, "[1]", ")"), "nested more than 200"],
  ])("refuses too much of %s", (_name, text, message) => {
    expect(() => read(text)).toThrow(Fault);
    expect(() => read(text)).toThrow(message);
  });

  it.each([
    ["brackets", wrapped(50, "[", "$_", "]")],
    ["sums", wrapped(200, "", "$_", "+1")],
    ["comparisons", wrapped(198, "", "$_", "<=$_+1")],
    ["alternatives", `(${wrapped(198, "", "$_", "||$_")})+1`],
    ["arguments", `sum(${wrapped(3000, "", "$_", ",$_")})`],
  ])("runs the most %s that it allows", (_name, text) => {
    expect(holds(text, 1)).toBe(true);
  });
});
