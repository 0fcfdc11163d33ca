import { js } from "../src/model/code/index.js";
import { defineDefaultRule } from "../src/vocabulary/definition/rules.js";

/** The default-value rules that work everywhere. */
export const portableDefaultRules = [
  defineDefaultRule({ name: "Date::now", summary: "The current time, as a Date", value: () => js`new Date()` }),
] as const;
