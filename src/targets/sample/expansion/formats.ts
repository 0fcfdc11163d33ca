import { readPattern } from "../../../languages/pattern/index.js";
import type { FormatName } from "../../../vocabulary/clauses/format.js";
import type { Choices } from "../basis/choices.js";
import type { Task } from "../basis/task.js";
import { emailOf, urlOf, wordOf } from "../text/words.js";
import type { Expansion, Subject } from "./expansion.js";

/** A pattern for the usual texts of a format, so that other clauses can be met too, and a text that reads well. */
type Style = readonly [source: string, draft: (choices: Choices) => string];

const date = "\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
const clock = "(?:[01]\\d|2[0-3]):[0-5]\\d";
const time = `${clock}:[0-5]\\d(?:\\.\\d+)?(?:Z|[+-]${clock})`;
const label = "[A-Za-z\\d]+(?:-[A-Za-z\\d]+)*";
const domain = `${label}(?:\\.${label})*`;
const octet = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const group = "[\\da-fA-F]{1,4}";
const segment = "[\\w.~+=&@-]";
const ending = `(?:/${segment}*)*(?:\\?${segment}*)?(?:#[\\w/-]*)?`;
const uri = `[a-z][a-z\\d+.-]*:(?://${domain}(?::\\d+)?|(?:${segment}|:)+|/${segment}+)${ending}`;
const reference = `${uri}|(?:/?${segment}+${ending}|/|#[\\w/-]*)?`;
const pointer = "(?:/(?:[^~/]|~[01])*)*";

const padded = (number: number): string => String(number).padStart(2, "0");
const dateOf = (choices: Choices): string =>
  `${2020 + choices.number(9)}-${padded(choices.number(11) + 1)}-${padded(choices.number(27) + 1)}`;
const timeOf = (choices: Choices): string => `${[23, 59, 59].map((most) => padded(choices.number(most))).join(":")}Z`;
const pathOf = (choices: Choices): string => `/${wordOf(choices)}/${choices.number(99)}`;
const hexOf = (choices: Choices, length: number): string =>
  Array.from({ length }, () => choices.number(15).toString(16)).join("");

const email: Style = [`[\\w+-]+(?:\\.[\\w+-]+)*@${label}\\.${domain}`, emailOf];
const hostname: Style = [domain, (choices) => `${wordOf(choices)}.example.com`];

const styles: Readonly<Record<FormatName, Style>> = {
  "date-time": [`${date}T${time}`, (choices) => `${dateOf(choices)}T${timeOf(choices)}`],
  date: [date, dateOf],
  time: [time, timeOf],
  duration: ["P(?:\\d+[YMWD]|(?:\\d+D)?T(?:\\d+[HMS]|\\d+H\\d+M))", (choices) => `P${choices.number(29) + 1}D`],
  email,
  "idn-email": email,
  hostname,
  "idn-hostname": hostname,
  ipv4: [`${octet}(?:\\.${octet}){3}`, (choices) => `192.0.2.${choices.number(253) + 1}`],
  ipv6: [
    `${group}(?::${group}){7}|(?:(?:${group}:){1,4}|:)(?:(?::${group}){1,3}|:)`,
    (choices) => `2001:db8::${hexOf(choices, 4)}`,
  ],
  uri: [uri, urlOf],
  "uri-reference": [reference, pathOf],
  iri: [uri, urlOf],
  "iri-reference": [reference, pathOf],
  "uri-template": ["(?:[\\w/:.?=&-]|\\{[+#/?&]?\\w+\\})*", (choices) => `/${wordOf(choices)}/{id}`],
  url: [`(?:https?|ftp)://${domain}\\.[a-z]{2,}(?:/${ending})?`, urlOf],
  uuid: [
    "[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}",
    (choices) =>
      `${hexOf(choices, 8)}-${hexOf(choices, 4)}-4${hexOf(choices, 3)}-a${hexOf(choices, 3)}-${hexOf(choices, 12)}`,
  ],
  "json-pointer": [pointer, pathOf],
  "relative-json-pointer": [`(?:0|[1-9]\\d*)(?:#|${pointer})`, (choices) => choices.number(3) + pathOf(choices)],
  regex: ["\\^?(?:(?:[\\w ./-]|\\\\[dws.])[*+?]?)*\\$?", (choices) => `^${wordOf(choices)}\\d+$`],
  byte: ["(?:[A-Za-z\\d+/]{4})*(?:[A-Za-z\\d+/]{2}[A-Za-z\\d+/=]=)?", (choices) => btoa(wordOf(choices))],
};

/** Adds that text is in a format, or is not. An unusual text that is in it after all is left to the validator. */
export function expandFormat(expansion: Expansion, name: FormatName, negated: boolean, subject: Subject): void {
  const [source, draft] = styles[name];
  expansion.state("match", readPattern(`^(?:${source})$`), negated, subject);
  if (!negated) expansion.state("draft", ({ choices }: Task) => draft(choices), false, subject);
}
