import { checkLocales, type Locales } from "../../messages/index.js";
import { Code, isPlainObject, js } from "../../model/code/index.js";
import { brief, didYouMean, SchemaError } from "../../model/errors/index.js";
import { kinds } from "../../model/type-names.js";
import { dateFromSeconds } from "../../runtime/readers.js";
import { builtInClauses } from "../../vocabulary/clauses/index.js";
import { families, isBuiltInType, typeNames } from "../../vocabulary/data-types/index.js";
import type { Clause, ClauseDefinition, CoerceRuleDefinition, Modules } from "../../vocabulary/definition/index.js";
import { namedShapes } from "../../vocabulary/definition/shapes.js";
import { isTypeName, snapshot } from "../normalize/index.js";
import type { Extensions } from "./registry.js";

/** A parser of your own for date text. */
export interface TimeParser {
  /** Gives epoch seconds for `text` in `zone`. It refuses the text by throwing, or by giving no finite number. */
  parse(text: string, zone: string): number | null | undefined;
  /** Called at compile time. It refuses the zone by throwing or by giving `false`. */
  checkTimeZone?(zone: string): unknown;
}

type Loose = Record<string, unknown>;

function refuse(subject: string, reason: string): never {
  throw new SchemaError(`In ${subject}: ${reason}`);
}

function entriesOf(given: unknown, option: string): [string, unknown][] {
  if (given === undefined) return [];
  return isPlainObject(given) ? Object.entries(given) : refuse(option, `Expected a hash, not ${brief(given)}.`);
}

function checkWords(subject: string, noun: string, given: unknown, known: readonly string[]): void {
  for (const word of given === undefined ? [] : [given].flat()) {
    if (!known.includes(word as string))
      refuse(subject, `Unknown ${noun} ${brief(word)}.${didYouMean(String(word), known)}`);
  }
}

/** Reads a list of definitions, or a hash of name to definition or plain function. */
function definitionsOf<Definition>(
  given: unknown,
  option: string,
  template: string,
  fields: readonly string[],
): Definition[] {
  const entries = Array.isArray(given)
    ? given.map((one): [undefined, unknown] => [undefined, one])
    : entriesOf(given, option);
  const seen = new Set<string>();
  return entries.map(([key, value]) => {
    const written = typeof value === "function" && key !== undefined ? { run: value } : value;
    if (!isPlainObject(written)) return refuse(option, `Expected a definition, not ${brief(value)}.`);
    const definition: Loose = { name: key, ...written };
    const { name } = definition;
    if (typeof name !== "string" || !isTypeName(name))
      refuse(option, `${brief(name)} is not a name such as "My::rule".`);
    const subject = `${option}, ${brief(name)}`;
    checkWords(subject, "field", Object.keys(definition), ["name", "summary", "modules", "run", template, ...fields]);
    if ((typeof definition.run === "function") === (typeof definition[template] === "function")) {
      refuse(subject, `Give one function: "run", which gets the value, or "${template}", which writes a js template.`);
    }
    checkWords(subject, "kind", [definition.takes ?? [], definition.gives ?? []].flat(), kinds);
    checkWords(subject, "type", definition.types, typeNames);
    const shapes = entriesOf(definition.args, subject).map(
      ([, argument]) => (argument as Loose | undefined)?.shape ?? "any",
    );
    checkWords(subject, "shape", [definition.argument ?? "any", ...shapes], Object.keys(namedShapes));
    for (const type of [definition.types ?? typeNames].flat()) {
      if (seen.has(`${type} ${name}`)) refuse(subject, "The name is defined twice.");
      seen.add(`${type} ${name}`);
    }
    return definition as Definition;
  });
}

function clauseOf({ name, types, argument = "any", message, holds, run }: ClauseDefinition): Clause {
  const own = types === undefined ? undefined : [types].flat();
  const clashes = (clause: Clause): boolean =>
    !clause.mayBeHidden &&
    [clause.name, ...(clause.aliases ?? [])].includes(name) &&
    (clause.types ?? typeNames).some((type) => own?.includes(type) ?? true);
  if (!/^[A-Za-z]\w*$/.test(name) || ["x", "c", "merge"].includes(name) || builtInClauses.some(clashes)) {
    refuse(`clauses, ${brief(name)}`, "A clause's name is one word that no built-in clause of the type has.");
  }
  return {
    name,
    types: own,
    argument: namedShapes[argument] as Clause["argument"],
    isOwn: true,
    holds({ data, argument: code, settings }) {
      const result = holds ? holds({ data, argument: code, options: settings }) : js`${run}(${data}, ${code})`;
      if (!(result instanceof Code))
        throw new TypeError('"holds" must return a js template. For a plain function, use "run".');
      return result;
    },
    ...(message === undefined ? {} : { message: String(message) }),
  };
}

function timeRuleOf(parser: TimeParser): CoerceRuleDefinition {
  if (typeof parser?.parse !== "function") refuse("timeParser", 'Expected a hash with a "parse" function.');
  // A method of a class needs its object; a plain function stays itself, so that `modules` can name it.
  const parse =
    isPlainObject(parser) && !/\bthis\b/.test(String(parser.parse)) ? parser.parse : parser.parse.bind(parser);
  return {
    name: "From_str::time_parser",
    summary: "Text, through the instance's own time parser",
    types: families.dates,
    takes: "string",
    byDefault: true,
    priority: 40,
    precludes: ["From_str::iso8601"],
    coerce: ({ data, options, fail }) =>
      js`${dateFromSeconds}(${parse}(${data}, ${options.timeZone})) ?? ${fail("unparsedDate")}`,
  };
}

function schemasOf(given: unknown): Map<string, unknown> {
  const entries = entriesOf(given, "schemas").map(([name, schema]): [string, unknown] => {
    if (isBuiltInType(name)) refuse("schemas", `${brief(name)} is a built-in type. Choose another name.`);
    if (!isTypeName(name)) refuse("schemas", `${brief(name)} is not a name such as "user" or "shop::order_line".`);
    return [name, snapshot(schema)];
  });
  return new Map(entries);
}

function functionsOf(given: unknown): Extensions["functions"] {
  const entries = entriesOf(given, "functions");
  for (const [name, value] of entries) {
    if (typeof value !== "function") refuse(`functions, ${brief(name)}`, `Expected a function, not ${brief(value)}.`);
  }
  return new Map(entries) as Extensions["functions"];
}

function localesOf(given: unknown): Locales {
  checkLocales(given);
  return snapshot(given) as Locales;
}

/** The options of `createSah` that hold definitions. */
export const extensionNames = [
  "schemas",
  "filters",
  "coerceRules",
  "defaultRules",
  "clauses",
  "functions",
  "locales",
  "timeParser",
  "modules",
] as const;

/** Checks and copies the definitions given to `createSah`. */
export function readExtensions(given: Readonly<Loose>): Extensions {
  const parser = given.timeParser as TimeParser | undefined;
  const coerceFields = ["args", "types", "takes", "priority", "precludes", "byDefault"];
  const rules: Extensions["rules"] = {
    filter: definitionsOf(given.filters, "filters", "filter", ["args", "takes", "gives"]),
    coerce: [
      ...definitionsOf<CoerceRuleDefinition>(given.coerceRules, "coerceRules", "coerce", coerceFields),
      ...(parser === undefined ? [] : [timeRuleOf(parser)]),
    ],
    default: definitionsOf(given.defaultRules, "defaultRules", "value", ["args"]),
  };
  const clauses = definitionsOf<ClauseDefinition>(given.clauses, "clauses", "holds", ["types", "argument", "message"]);
  const declared = [given, ...rules.filter, ...rules.coerce, ...rules.default, ...clauses].map(
    ({ modules }) => modules,
  );
  for (const modules of declared)
    for (const [from, exports] of entriesOf(modules, "modules")) entriesOf(exports, `modules, ${brief(from)}`);
  return {
    schemas: schemasOf(given.schemas),
    rules,
    clauses: clauses.map(clauseOf),
    functions: functionsOf(given.functions),
    locales: given.locales === undefined ? {} : localesOf(given.locales),
    modules: declared.filter(Boolean) as Modules[],
    checkTimeZone: parser?.checkTimeZone?.bind(parser),
  };
}
