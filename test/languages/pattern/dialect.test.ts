import { describe, expect, it } from "vitest";
import { SchemaError } from "../../../src/index.js";
import { accepts, loose } from "../../support/validate.js";

describe("Perl's dialect", () => {
  it.each([
    ["\\Aab\\z", ["ab"], ["ab\n", "xab"]],
    ["\\Aab\\Z", ["ab", "ab\n"], ["ab\n\n"]],
    ["^ab$", ["ab"], ["ab\n", "x\nab"]],
    ["(?m)^ab$", ["x\nab\ny"], ["xab\n"]],
    ["^.$", ["😀", "\r"], ["\n", "ab"]],
    ["(?s)^.$", ["\n"], [""]],
    ["^\\h+$", [" \t\u00a0"], ["\n"]],
    ["^\\v$", ["\n", "\u2028"], [" "]],
    ["^\\R$", ["\r\n", "\n"], ["\n\r"]],
    ["^\\N$", ["a"], ["\n"]],
    ["^\\d\\w$", ["1a"], ["١a", "1é"]],
    ["(?u)^\\d\\w$", ["١é"], ["aa"]],
    ["^a(?i)b$", ["aB"], ["AB"]],
    ["^(?i:a)b$", ["Ab"], ["AB"]],
    ["(?i)^(?^:a)b$", ["aB"], ["AB"]],
    ["(?^x: ^ a \\  b # a comment\n $ )", ["a b"], ["ab"]],
    ["qr(^a+$)i", ["aA"], ["b"]],
    ["^a(?#ignored)b$", ["ab"], ["a"]],
    ["^[[:alpha:][:digit:]]+$", ["a1"], ["_"]],
    ["^[[:^space:]]$", ["a"], [" "]],
    ["^[]a]+$", ["]a"], ["b"]],
    ["^\\x{1F600}\\x41\\o{101}\\N{U+41}\\e$", ["😀AAA\u001b"], ["😀"]],
    ["^\\p{Greek}\\pL\\P{Lu}$", ["αbc"], ["abc", "αbC"]],
    ["^\\Qa.b*\\E+$", ["a.b**"], ["axb*"]],
    ["^a++a$", [], ["aa", "aaa"]],
    ["^(?>a|ab)c$", ["ac"], ["abc"]],
    ["^\\-\\@\\_\\ $", ["-@_ "], ["-"]],
    ["^a{,2}$", ["", "aa"], ["aaa"]],
    ["^a{b}$", ["a{b}"], ["ab"]],
    ["^(?<quote>['\"]).*\\k<quote>$", ["'a'"], ["'a\""]],
    ["^(a)(b)\\g{-2}$", ["aba"], ["abb"]],
    ["(?<!a)b(?=c)", ["xbc"], ["abc", "xb"]],
  ])("%j", (match, yes, no) => {
    const verdicts = [...yes, ...no].map((text) => [text, accepts(["str", { match }], text)]);
    expect(verdicts).toEqual([...yes.map((text) => [text, true]), ...no.map((text) => [text, false])]);
  });

  it.each([
    ["a(b", 'Unmatched "(" at character 2'],
    ["*a", "Nothing to repeat at character 1"],
    ["a{3,2}", "Repeat counts out of order"],
    ["(a(?R)?b)", "Recursion is not supported"],
    ["(?{ 1 })", "Embedded code is not supported"],
    ["(a)?(?(1)b|c)", "A conditional group is not supported"],
    ["(a)?b\\1", "A backreference to a group that may be unset is not supported"],
    ["a(*SKIP)b", "A control verb or script run is not supported"],
    ["\\p{Nonesuch}", "Unknown or unsupported Unicode property"],
    ["\\u263A", "\\x{263A}"],
    [`${"(".repeat(101)}${")".repeat(101)}`, "nested more than 100 deep"],
    ["a".repeat(20_001), "Longer than 20000 characters"],
    ["^((ab){1000}){1000}x{1,3}y*x*$", "More than 100000 parts"],
  ])("refuses pattern %#", (match, reason) => {
    const compiling = () => loose.genValidator(["str", { match }]);
    expect(compiling).toThrow(SchemaError);
    expect(compiling).toThrow(reason);
  });
});
