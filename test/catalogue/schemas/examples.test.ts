import { describe, expect, it } from "vitest";
import { portableSchemas } from "../../../schemas/index.js";
import { examplesOf } from "../../../scripts/schema-examples.js";
import { english } from "../../../src/messages/english/index.js";
import { accepts, check, deepFreeze, load, loose } from "../../support/validate.js";

describe.each(Object.entries(portableSchemas))("%s", (name, definition) => {
  const examples = examplesOf(definition);

  it("has a summary, an example, and messages from the catalogue", () => {
    const [, clauses] = loose.normalizeSchema(definition);
    expect(clauses.summary).toMatch(/\w/);
    expect(examples.some(({ valid }) => valid)).toBe(true);
    const messages = Object.keys(clauses).filter((key) => key.endsWith(".err_msg"));
    expect(messages.filter((key) => !Object.hasOwn(english, clauses[key]))).toEqual([]);
  });

  it("judges its examples as stated, directly and as source code", () => {
    const options = { allowBacktracking: false };
    const compiled = load(loose.compile(name, { ...options, returnType: "obj" }));
    for (const example of examples) {
      const value = deepFreeze(example.value);
      expect([value, accepts(name, value, options)]).toEqual([value, example.valid]);
      const result = check(name, value, options);
      expect(compiled(value)).toEqual(result);
      if ("validated_value" in example) expect(result.value).toEqual(example.validated_value);
    }
  });
});
