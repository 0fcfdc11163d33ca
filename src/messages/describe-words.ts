import type { Translations } from "./catalogues.js";
import { describe as zh } from "./chinese/describe.js";
import { describe as fr } from "./french/describe.js";
import { describe as id } from "./indonesian/describe.js";

/** The words of `describeSchema`, which no validator needs. */
export const describeWords: Translations = { fr, id, zh };
