import { js } from "../../model/code/index.js";
import * as tests from "../../runtime/formats/index.js";
import { type Clause, clause } from "../definition/index.js";
import { word } from "../definition/shapes.js";

const formats = {
  "date-time": tests.isDateTimeText,
  date: tests.isDateText,
  time: tests.isTimeText,
  duration: tests.isDurationText,
  email: tests.isEmailText,
  "idn-email": tests.isIdnEmailText,
  hostname: tests.isHostnameText,
  "idn-hostname": tests.isIdnHostnameText,
  ipv4: tests.isIpv4Text,
  ipv6: tests.isIpv6Text,
  uri: tests.isUriText,
  "uri-reference": tests.isUriReferenceText,
  iri: tests.isIriText,
  "iri-reference": tests.isIriReferenceText,
  "uri-template": tests.isUriTemplateText,
  url: tests.isUrlText,
  uuid: tests.isUuidText,
  "json-pointer": tests.isJsonPointerText,
  "relative-json-pointer": tests.isRelativeJsonPointerText,
  regex: tests.isRegexText,
  byte: tests.isBase64Text,
} as const;

/** A format of text, by the name that JSON Schema or OpenAPI gives it. */
export type FormatName = keyof typeof formats;

/** The names that the clause `format` takes. */
export const formatNames: readonly string[] = Object.keys(formats);

/** Checks that text is written in a standard format, and leaves it text. */
export const formatClause: Clause = clause({
  name: "format",
  types: ["str"],
  // A word cannot be computed, so the argument is always known.
  argument: word(formatNames),
  mayBeHidden: true,
  holds: ({ data, argument }) => js`${formats[argument.known?.value as FormatName]}(${data})`,
  message: (name) => ({ id: "format", values: { value: name } }),
});
