import type { Source } from "../../messages/catalogues.js";
import { describeWords } from "../../messages/describe-words.js";
import { type Locales, type MessageId, Wording } from "../../messages/index.js";
import { ruleSummaries } from "../../messages/rule-summaries.js";
import { systemSummaries } from "../../messages/system-summaries.js";
import { isPlainObject } from "../../model/code/index.js";
import { brief, SchemaError } from "../../model/errors/index.js";
import { type OptionReader, type OptionReaders, readOptions, settingReaders } from "../../model/options/index.js";

/** The values of a message's placeholders. An array becomes a list. */
export type Placeholders = Readonly<Record<string, string | number | readonly (string | number)[]>>;

/** Any data by language: messages, tables of them, or functions that give them. */
export type LocaleData = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** Whose words to look up, and where. */
export interface MessageOptions<Data = Locales> {
  /** The reader's language, or several, best first. Default `"en"`. */
  readonly lang?: string | readonly string[] | undefined;
  /** Your own catalogues by language, or several such hashes, the best first. */
  readonly locales?: Data | readonly Data[] | undefined;
}

/** The options of `localize` and `localizeAll`. */
export interface LocalizeOptions<Value> extends MessageOptions<LocaleData> {
  /** The last resort. */
  readonly default?: Value | undefined;
  /** What an entry that is a function is called with. Default `{}`. */
  readonly values?: unknown;
}

/** The name of an entry, or the keys that lead to it through nested tables. */
export type LocaleKey = string | readonly (string | number)[];

const anything: OptionReader<unknown> = { expected: "any value", read: (value) => value };
const messageReaders: OptionReaders<MessageOptions<unknown>> = { lang: settingReaders.lang, locales: anything };
const localizeReaders = { ...messageReaders, default: anything, values: anything };

const wordingFor = ({ lang = "en", locales = [] }: MessageOptions<unknown>): Wording =>
  new Wording(lang, ...[locales].flat()).with(describeWords, ruleSummaries, systemSummaries);

function entryAt({ entries }: Source, keys: readonly (string | number)[], values: unknown): unknown {
  return keys.reduce<unknown>((table, key) => {
    const has = typeof table === "object" && table !== null && Object.hasOwn(table, key);
    const entry: unknown = has ? Reflect.get(table, key) : undefined;
    return typeof entry === "function" ? entry(values) : entry;
  }, entries);
}

function* matches(key: LocaleKey, given: unknown): Generator<unknown, undefined> {
  const options = readOptions<MessageOptions<unknown> & { default: unknown; values: unknown }>(given, localizeReaders);
  const keys: readonly unknown[] = Array.isArray(key) ? key : [key];
  if (keys.length === 0 || !keys.every((one) => typeof one === "string" || typeof one === "number")) {
    throw new SchemaError(`Expected the name of an entry or a list of keys, not ${brief(key)}.`);
  }
  for (const source of wordingFor(options).sources) {
    const entry = entryAt(source, keys, options.values ?? {});
    if (entry != null) yield entry;
  }
  if (options.default !== undefined) yield options.default;
}

/** The best entry for a reader, as it stands in its catalogue, or else `default`. */
export function localize<Value = string>(key: LocaleKey, options: LocalizeOptions<Value> & { default: Value }): Value;
export function localize<Value = string>(key: LocaleKey, options?: LocalizeOptions<Value>): Value | undefined;
export function localize(key: LocaleKey, options?: LocalizeOptions<unknown>): unknown {
  return matches(key, options).next().value;
}

/** Every entry that suits a reader, the best first and `default` last. */
export function localizeAll<Value = string>(key: LocaleKey, options?: LocalizeOptions<Value>): Value[] {
  return [...matches(key, options)] as Value[];
}

/** The best message called `id`, with its placeholders filled in. Text that names no message is its own template. */
export function formatMessage(
  id: MessageId | (string & {}),
  values: Placeholders = {},
  options?: MessageOptions,
): string {
  if (typeof id !== "string") throw new SchemaError(`Expected a message or its name, not ${brief(id)}.`);
  if (!isPlainObject(values)) throw new SchemaError(`Expected a hash of values by placeholder, not ${brief(values)}.`);
  return wordingFor(readOptions(options, messageReaders)).say(id, values);
}
