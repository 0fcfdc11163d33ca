import type { Translations } from "./catalogues.js";
import { systemSummaries as zh } from "./chinese/system-summaries.js";
import { systemSummaries as fr } from "./french/system-summaries.js";
import { systemSummaries as id } from "./indonesian/system-summaries.js";

/** The summaries of the named schemas that need the operating system. */
export const systemSummaries: Translations = { fr, id, zh };
