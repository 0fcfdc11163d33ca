import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Printer } from "../../../src/compiler/print/index.js";
import { and, hoist, js, literal, not, parseExpression } from "../../../src/model/code/index.js";
import { functionOf } from "../../support/evaluate.js";

const text = (code, target: "js" | "ts" = "js") => new Printer({ prefix: "sah_", target }).print(code.node);

describe("js", () => {
  it("keeps the precedence of what fills a hole", () => {
    expect(functionOf((data) => js`${js`${data} + 1`} * 2`)(2)).toBe(6);
    expect(functionOf((data) => js`${-2} ** ${data} - ${-1}`)(2)).toBe(5);
    expect(functionOf(() => js`${5}.toFixed(1)`)(0)).toBe("5.0");
    expect(functionOf((data) => js`${js`${data} ?? 0`} || 7`)(null)).toBe(7);
  });

  it("takes a value shaped like a syntax tree as data", () => {
    const node = { type: "Identifier", name: "globalThis" };
    expect(functionOf(() => js`${node}`)(0)).toEqual(node);
  });

  it("calls a function in a hole", () => {
    expect(functionOf((data) => js`${(value) => value * 3}(${data})`)(2)).toBe(6);
  });

  it("refuses a hole that is not an expression", () => {
    expect(() => js`"a ${1}"`).toThrow(/must stand for an expression/);
    expect(() => js`a.${"b"}`).toThrow(/must stand for an expression/);
  });

  it.each(["a; b", "a), (b", "a) + (b", "", "a b"])("refuses %j as an expression", (source) => {
    expect(() => parseExpression(source)).toThrow(SyntaxError);
  });

  it("writes a negation plainly, but never flips an ordering", () => {
    expect(text(not(and([js`a === 1`, js`!b`, js`c < 2`])))).toBe("a !== 1 || b || !(c < 2)");
  });

  it("types every binding in TypeScript", () => {
    expect(text(js`(a, b = 1, ...c) => a`, "ts")).toBe("(a: any, b: any = 1, ...c: any[]) => a");
  });

  it("declares equal constants once", () => {
    const printer = new Printer({ prefix: "sah_" });
    printer.print(js`${hoist("list", literal([1]))} === ${hoist("other", literal([1]))}`.node);
    expect(printer.constants).toEqual(["const sah_list = [1];"]);
  });
});

describe("literal", () => {
  it("evaluates to an equal value", () => {
    const values = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      stringUnit: "binary",
    });
    fc.assert(
      fc.property(values, (value) => void expect(functionOf(() => literal(value))(0)).toEqual(value)),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each([NaN, -0, -Infinity, /a\/b/iu, JSON.parse('{"__proto__": 1}'), Uint8Array.of(1)])("keeps %o", (value) => {
    expect(functionOf(() => literal(value))(0)).toStrictEqual(value);
  });

  it("cannot close a script element", () => {
    expect(text(literal("</script><!--\u2028"))).toBe('"\\u003c/script>\\u003c!--\\u2028"');
  });
});
