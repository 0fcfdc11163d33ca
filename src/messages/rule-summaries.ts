import type { Translations } from "./catalogues.js";
import { ruleSummaries as zh } from "./chinese/rule-summaries.js";
import { ruleSummaries as fr } from "./french/rule-summaries.js";
import { ruleSummaries as id } from "./indonesian/rule-summaries.js";

/** The summaries of the built-in rules, which only descriptions need. */
export const ruleSummaries: Translations = { fr, id, zh };
