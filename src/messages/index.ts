export { type Catalogue, type CatalogueEntry, checkLocales, type Locales, type MessageValues } from "./catalogues.js";
export type { MessageId } from "./english/index.js";
export { Listing } from "./grammar.js";
export { type Fillers, Wording } from "./wording.js";
