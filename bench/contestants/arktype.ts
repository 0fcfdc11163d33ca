import { ArkErrors, scope, type Type } from "arktype";
import type { Contestant, Shape } from "../race/shape.js";

function bounded(base: string, min: number | undefined, max: number | undefined): string {
  if (max === undefined) return min === undefined ? base : `${base} >= ${min}`;
  return min === undefined ? `${base} <= ${max}` : `${min} <= ${base} <= ${max}`;
}

function definitionOf(shape: Shape, parses: boolean): unknown {
  const inner = (part: Shape): unknown => definitionOf(part, parses);
  switch (shape.kind) {
    case "text":
      return shape.pattern ?? bounded("string", shape.minLength, shape.maxLength);
    case "word":
      return shape.words.map((word) => `'${word}'`).join(" | ");
    case "integer":
    case "number": {
      const number = bounded(shape.kind === "integer" ? "number.integer" : "number", shape.min, shape.max);
      return parses ? ["string.integer.parse", "|>", number] : number;
    }
    case "boolean":
      return parses ? ["'true' | 'false'", "=>", (word: string) => word === "true"] : "boolean";
    case "list":
      return [inner(shape.of), "[]"];
    case "record": {
      const entries = Object.entries(shape.keys).map(([key, part]) => {
        if (shape.defaults && key in shape.defaults) return [key, [inner(part), "=", String(shape.defaults[key])]];
        return [shape.optional?.includes(key) ? `${key}?` : key, inner(part)];
      });
      return { ...Object.fromEntries(entries), ...(shape.closed ? { "+": "reject" } : {}) };
    }
    case "union":
      return shape.of.map(inner).reduce((left, right) => [left, "|", right]);
    case "self":
      return "whole";
  }
}

export const contestant: Contestant = (shape, task) => {
  const { whole } = scope({ whole: definitionOf(shape, task === "parse") } as never).export() as unknown as {
    whole: Type;
  };
  // ArkType compiles a type once it has been used enough, and then replaces `allows` by the compiled function.
  for (let turn = 0; turn < 1000; turn++) whole.allows(undefined);
  if (task === "verdict") return whole.allows;
  if (task === "errors") return (data) => (whole(data) as ArkErrors).issues;
  return (data) => {
    const value = whole(data);
    return value instanceof ArkErrors ? undefined : value;
  };
};
