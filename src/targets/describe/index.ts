import { type Engine, withinStack } from "../../compiler/engine.js";
import { describeWords } from "../../messages/describe-words.js";
import { type CommonOptions, choiceOption, type OptionReaders, settingReaders } from "../../model/options/index.js";
import { asMarkdown } from "./markdown.js";
import { outlineOf } from "./outliner.js";
import { asText } from "./text.js";

/** The options of `describeSchema`. */
export interface DescribeOptions extends CommonOptions {
  /** Default `"text"`. */
  readonly format?: "text" | "markdown" | undefined;
}

const readers: OptionReaders<Required<DescribeOptions>> = {
  ...settingReaders,
  format: choiceOption(["text", "markdown"]),
};

/** The `describeSchema` of an instance. */
export function describeWith(engine: Engine, schema: unknown, given: unknown): string {
  const options = engine.options(given, readers);
  const compilation = engine.begin(options);
  const resolved = compilation.resolve(schema);
  const render = options.format === "markdown" ? asMarkdown : asText;
  const wording = compilation.wording.with(describeWords);
  return withinStack(() => render(outlineOf(resolved, { wording, registry: compilation.registry }), wording));
}
