import { js } from "../src/code/index.js";
import { defineDefaultRule } from "../src/rules/definitions.js";

/** The default-value rules that work everywhere. */
export const portableDefaultRules = [
  defineDefaultRule({ name: "Date::now", summary: "The current time, as a Date", value: () => js`new Date()` }),
] as const;
