export { type LocaleSource, preferredLocales } from "./preferred.js";
