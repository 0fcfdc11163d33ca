import { generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { expect, it } from "vitest";
import { loose } from "../../support/validate.js";
import { judge } from "./support.js";

const booking = loose.genValidator([
  "hash*",
  { keys: { day: "date*", guests: ["int*", { min: 1, check: "$_ % 2 == 0" }] }, "keys.req": true },
]);

/** Lets a model call the tool with `input`. */
async function call(input: unknown) {
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: [{ type: "tool-call", toolCallId: "1", toolName: "book", input: JSON.stringify(input) }],
      finishReason: { unified: "tool-calls", raw: undefined },
      usage: {
        inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: 1, text: 1, reasoning: 0 },
      },
      warnings: [],
    },
  });
  const book = tool({ inputSchema: booking, execute: async (given) => given });
  const { content } = await generateText({ model, prompt: "A table, please", tools: { book } });
  return { offered: model.doGenerateCalls[0]?.tools?.[0], outcome: content.at(-1) };
}

it("is a tool of the AI SDK, with a date and a check", async () => {
  const { offered, outcome } = await call({ day: "2026-05-01T19:00:00Z", guests: 2 });
  expect(offered).toMatchObject({
    inputSchema: {
      type: "object",
      properties: { day: { type: "string", format: "date-time" }, guests: { type: "integer", minimum: 1 } },
      required: ["day", "guests"],
    },
  });
  expect(outcome).toMatchObject({ type: "tool-result", output: { day: new Date("2026-05-01T19:00:00Z"), guests: 2 } });
  expect((await call({ day: "2026-05-01T19:00:00Z", guests: 3 })).outcome?.type).toBe("tool-error");
});

it.each([
  [["str*", { prefilters: ["Str::downcase"], in: ["a", "b"] }], "A"],
  [["int*", { "!clset": { min: 1, check: "$_ > 5" } }], 3],
  [["int*", { if: [{ check: "$_ > 5" }, { max: 0 }] }], 3],
  [
    ["array*", { prefilters: ["Array::uniq"], max_len: 1 }],
    [1, 1],
  ],
])("offers %j in a form that takes %j", (schema, data) => {
  const validate = loose.genValidator(schema, { strict: true });
  expect([validate(data), judge(validate["~standard"].jsonSchema.input({ target: "draft-2020-12" }))(data)]).toEqual([
    true,
    true,
  ]);
});

it("throws if it is asked to", () => {
  const options = { target: "draft-07", libraryOptions: { unrepresentable: "throw" } };
  expect(() => booking["~standard"].jsonSchema.input(options)).toThrow(/cannot express the type date/);
});
