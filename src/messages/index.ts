export type { MessageId } from "./english/index.js";
export { isConstraint, Phrasing } from "./requirements.js";
export { type Catalogue, type Locales, type MessageValues, Wording } from "./wording.js";
