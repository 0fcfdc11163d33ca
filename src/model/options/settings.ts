import { timeZoneNamed, type Zone } from "../../runtime/time/index.js";
import { type Code, call, hoist } from "../code/index.js";
import { brief, Fault } from "../errors/index.js";
import { choiceOption, flagOption, limitOption, type OptionReaders, textOption } from "./options.js";
import { isForeignZoneName, zoneAdvice } from "./zone-names.js";

/** The options that every way of compiling a schema takes. */
export interface Settings {
  /** No lax reading and no default coercion rules. Rules that the schema names still run. Default `false`. */
  readonly strict: boolean;
  /** The language of messages: `id_ID`, `id-ID`, `id` and `id_ID.UTF-8` all work. Or several, best first. Default `"en"`. */
  readonly lang: string | readonly string[];
  /** `obj` and `val` stop collecting errors here. Default 100. */
  readonly maxErrors: number;
  /** Deeper data, so cyclic data too, is a validation error. Default 1000. */
  readonly maxDepth: number;
  /** The IANA zone of date text without an offset. Default `"UTC"`, never the host's zone. */
  readonly timeZone: string;
  /** Lets the rules that turn text into a function run. Default `false`. */
  readonly allowEval: boolean;
  /** With `false`, a pattern that may take more than linear time is a `SchemaError`. Default `true`. */
  readonly allowBacktracking: boolean;
  /** Your rules may return promises, and the validator returns one. Default `false`. */
  readonly async: boolean;
  /** `"form"` reads a `FormData`, a `URLSearchParams`, or a hash of text such as `process.env`. Default `"data"`. */
  readonly input: "data" | "form";
}

export const defaultSettings: Settings = {
  strict: false,
  lang: "en",
  maxErrors: 100,
  maxDepth: 1000,
  timeZone: "UTC",
  allowEval: false,
  allowBacktracking: true,
  async: false,
  input: "data",
};

const isLanguage = (value: unknown): value is string =>
  typeof value === "string" && /^[A-Za-z]{1,8}(?:[-_.@][\w.@-]{1,60})?$/.test(value);

export const settingReaders: OptionReaders<Settings> = {
  strict: flagOption,
  lang: {
    expected: 'a language such as "fr" or "id_ID", or a list of them',
    read(value) {
      if (!Array.isArray(value)) return isLanguage(value) ? value : undefined;
      const languages: unknown[] = [...value];
      return languages.every(isLanguage) ? languages : undefined;
    },
  },
  maxErrors: limitOption,
  maxDepth: limitOption,
  timeZone: textOption("the name of a time zone"),
  allowEval: flagOption,
  allowBacktracking: flagOption,
  async: flagOption,
  input: choiceOption(["data", "form"]),
};

/** What a validator returns. */
export type ReturnKind = "bool" | "str" | "bool+val" | "str+val" | "obj" | "val";

/** Data::Sah's names for the return types. */
export const perlReturnKinds = {
  bool_valid: "bool",
  str_errmsg: "str",
  "bool_valid+val": "bool+val",
  "str_errmsg+val": "str+val",
  hash_details: "obj",
} as const;

/** The settings of a validator. */
export interface ValidatorSettings extends Settings {
  readonly returnType: ReturnKind;
}

export const validatorReaders: OptionReaders<ValidatorSettings> = {
  ...settingReaders,
  returnType: choiceOption(["bool", "str", "bool+val", "str+val", "obj", "val"], perlReturnKinds),
};

/** The zone that the date readers take: none for UTC. Throws a `Fault` for an unknown name. */
export function zoneOf({ timeZone }: Settings): Zone | undefined {
  if (timeZone === "UTC") return undefined;
  try {
    if (!isForeignZoneName(timeZone)) return timeZoneNamed(timeZone);
  } catch {
    // Refused below, like a name that is not IANA's.
  }
  throw new Fault(`Unknown timeZone ${brief(timeZone)}.${zoneAdvice(timeZone)}`);
}

/** The same zone as the last arguments of a call in generated code. */
export function zoneArguments(settings: Settings): Code[] {
  return zoneOf(settings) ? [hoist("zone", call(timeZoneNamed, settings.timeZone))] : [];
}

/** Options that may each be left out or `undefined`. */
export type Optional<Options> = { readonly [Name in keyof Options]?: Options[Name] | undefined };

/** The options of all that compiles a schema. */
export interface CommonOptions<Strict extends boolean = boolean> extends Optional<Omit<Settings, "strict">> {
  /** No lax reading and no default coercion rules. Rules that the schema names still run. Default `false`. */
  readonly strict?: Strict | undefined;
}
