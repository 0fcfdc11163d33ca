import { preferredLocales } from "../../../api/locale/preferred.js";
import { defaultSettings, type Settings } from "../../../model/options/index.js";
import type { Environment } from "./terminal.js";

/** The language of a command's messages: the instance's, if it has chosen one, and otherwise the environment's. */
export function readersLanguage(configured: Settings["lang"], env: Environment): Settings["lang"] {
  return configured === defaultSettings.lang ? preferredLocales(env) : configured;
}
