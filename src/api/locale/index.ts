export type { Catalogue, CatalogueEntry, Locales, MessageId, MessageValues } from "../../messages/index.js";
export {
  formatMessage,
  type LocaleData,
  type LocaleKey,
  type LocalizeOptions,
  localize,
  localizeAll,
  type MessageOptions,
  type Placeholders,
} from "./localize.js";
export { type LocaleSource, preferredLocales } from "./preferred.js";
