export { type Catalogue, type CatalogueEntry, checkLocales, type Locales, type MessageValues } from "./catalogues.js";
export type { MessageId } from "./english/index.js";
export { Listing } from "./grammar.js";
export { isConstraint, Phrasing } from "./requirements.js";
export { attributeText, isOwnClause, noteText } from "./schema-text.js";
export { type Fillers, Wording } from "./wording.js";
