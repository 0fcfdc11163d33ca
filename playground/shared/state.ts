export const returnTypes = ["bool", "str", "bool+val", "str+val", "obj", "val"] as const;
export const languages = ["en", "fr", "id", "zh"] as const;
export const tabs = ["code", "type", "description", "translation", "samples"] as const;

/** What can be shown beside the verdict. The translation is JSON Schema for Sah, and Sah for JSON Schema. */
export type Tab = (typeof tabs)[number];

/** All that a visitor can set, and so all that a link can. No other option reaches the compiler. */
export interface State {
  readonly schema: string;
  readonly data: string;
  readonly returnType: (typeof returnTypes)[number];
  /** Until it is set, Sah is lax and JSON Schema is strict, as in the library. */
  readonly strict: boolean | undefined;
  readonly lang: (typeof languages)[number];
  readonly tab: Tab;
}

/** The one of `choices` that `text` is, or else the first. */
export function choose<Choice extends string>(choices: readonly [Choice, ...Choice[]], text: unknown): Choice {
  return choices.find((choice) => choice === text) ?? choices[0];
}
