import { existsSync, readdirSync } from "node:fs";
import { isAbsolute, join, parse } from "node:path";
import type { Catalogue, Locales } from "../../../messages/index.js";
import { canonicalLanguage, fallbackLocale, readerTags } from "../../../messages/language.js";
import { isPlainObject } from "../../../model/code/index.js";
import { homeOf } from "../../command/toolkit/paths.js";
import { formatOfName, InputError, readOne } from "../../input/index.js";
import { unreadable } from "../../input/input-error.js";
import type { Host } from "./subcommand.js";
import { importFile } from "./user-module.js";

/** Where the user keeps their settings for sahc. */
export function configurationFolder({ env, platform }: Pick<Host, "env" | "platform">): string {
  const { XDG_CONFIG_HOME: chosen, APPDATA: roaming } = env;
  // The XDG specification has a relative path ignored, or any folder that one ran in could supply code.
  if (chosen && isAbsolute(chosen)) return join(chosen, "sahc");
  if (platform === "win32") return join(roaming || join(homeOf(env), "AppData", "Roaming"), "sahc");
  return join(homeOf(env), platform === "darwin" ? "Library/Application Support" : ".config", "sahc");
}

function filesIn(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder).sort() : [];
  } catch (error) {
    throw new InputError(folder, unreadable(error).message);
  }
}

const isModule = (file: string): boolean => /\.[cm]?js$/i.test(file);

async function readCatalogue(file: string): Promise<Catalogue> {
  const document = isModule(file) ? undefined : readOne({ file });
  const messages = document ? document.value : (await importFile(file)).default;
  if (!isPlainObject(messages))
    throw new InputError(file, "Expected a hash of message name to text", document?.locate([]));
  for (const [name, entry] of Object.entries(messages)) {
    if (entry === "" || (typeof entry !== "string" && typeof entry !== "function")) {
      throw new InputError(
        file,
        `The message ${JSON.stringify(name)} must be text that is not empty`,
        document?.locate([name]),
      );
    }
  }
  return messages as Catalogue;
}

/** The user's catalogues that messages in `language` may come from. Those of other languages are not opened. */
export async function userCatalogues(host: Host, lang: string | readonly string[]): Promise<Locales> {
  const folder = join(configurationFolder(host), "locale");
  const wanted = [...readerTags([lang].flat()).flat(), fallbackLocale];
  const locales: Record<string, Catalogue> = {};
  for (const file of filesIn(folder)) {
    const tag = canonicalLanguage(parse(file).name);
    if (tag === undefined || !wanted.includes(tag) || !(isModule(file) || formatOfName(file))) continue;
    locales[tag] = { ...locales[tag], ...(await readCatalogue(join(folder, file))) };
  }
  return locales;
}

/** `over` laid on `under`, message by message. */
export function mergeLocales(under: Locales, over: Locales): Locales {
  const merged: Record<string, Catalogue> = {};
  for (const [language, catalogue] of [under, over].flatMap(Object.entries)) {
    const tag = canonicalLanguage(language) ?? language;
    merged[tag] = { ...merged[tag], ...catalogue };
  }
  return merged;
}
