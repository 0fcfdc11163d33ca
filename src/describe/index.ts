import type { Engine } from "../api/engine.js";
import { Phrasing } from "../messages/index.js";
import { settingReaders } from "../options/index.js";

/** The `describeSchema` of an instance. */
export function describeWith(engine: Engine, schema: unknown, options: unknown): string {
  const compilation = engine.begin(engine.options(options, settingReaders));
  return new Phrasing(compilation.wording).mention(compilation.resolve(schema));
}
