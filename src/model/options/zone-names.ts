import { didYouMean } from "../errors/index.js";

/** The only names of three letters in the IANA database. */
const shortNames = /^(?:CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)$/i;
/** What `Intl` takes beyond that database: Java's abbreviations, and names that were withdrawn. */
const foreignNames = /^(?:[A-Z]{3}|SystemV\/.*|US\/Pacific-New|Canada\/East-Saskatchewan)$/i;

/** Zones, each with the abbreviations and former names by which someone may mean it. */
const meanings: Readonly<Record<string, string>> = {
  "Africa/Cairo": "ART",
  "Africa/Maputo": "CAT",
  "Africa/Nairobi": "EAT",
  "America/Anchorage": "AKST AKDT",
  "America/Argentina/Buenos_Aires": "ART AGT",
  "America/Chicago": "CST CDT",
  "America/Denver": "MDT",
  "America/Halifax": "AST ADT",
  "America/Indiana/Indianapolis": "IET",
  "America/Los_Angeles": "PST PDT US/PACIFIC-NEW",
  "America/New_York": "EDT",
  "America/Phoenix": "PNT",
  "America/Puerto_Rico": "PRT",
  "America/Regina": "CANADA/EAST-SASKATCHEWAN",
  "America/Sao_Paulo": "BET BRT",
  "America/St_Johns": "CNT NST",
  "Europe/London": "BST",
  "Europe/Paris": "CEST ECT",
  "Asia/Dhaka": "BST",
  "Asia/Ho_Chi_Minh": "VST",
  "Asia/Jakarta": "WIB",
  "Asia/Karachi": "PKT PLT",
  "Asia/Kolkata": "IST",
  "Asia/Seoul": "KST",
  "Asia/Shanghai": "CST CTT",
  "Asia/Tokyo": "JST",
  "Asia/Yerevan": "NET",
  "Australia/Darwin": "ACT",
  "Australia/Sydney": "AET AEST AEDT",
  "Pacific/Apia": "MIT",
  "Pacific/Auckland": "NZST NZDT",
  "Pacific/Guadalcanal": "SST",
};

/** Whether `Intl` may take this name although IANA has no such zone. It would read `BST` as Bangladesh. */
export const isForeignZoneName = (name: string): boolean => foreignNames.test(name) && !shortNames.test(name);

/** The sentence that follows the refusal of a zone's name. */
export function zoneAdvice(name: string): string {
  const meant = Object.entries(meanings).filter(([, names]) => names.split(" ").includes(name.toUpperCase()));
  if (meant.length > 0) return ` Did you mean ${meant.map(([zone]) => `"${zone}"`).join(" or ")}?`;
  return didYouMean(name, Intl.supportedValuesOf("timeZone")) || ' Use an IANA name such as "Europe/London".';
}
