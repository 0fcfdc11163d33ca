import { portableCoerceRules } from "../../coerce-rules/index.js";
import { portableDefaultRules } from "../../default-rules/index.js";
import { portableFilters } from "../../filter-rules/index.js";
import { engineOf } from "../../src/api/create-sah.js";
import type { RuleKinds } from "../../src/vocabulary/definition/index.js";
import { code, nameCell, page, plain, section, shown } from "./markdown.js";

type Rule = RuleKinds[keyof RuleKinds];

const introduction = `# Rules

A rule changes a value or supplies one. A schema names it as \`"Name"\`, or with arguments as \`["Name", { key: value }]\`
or \`"Name=key,value"\`. The names are those of Perl's Data::Sah, where it has the rule. Rules marked (Node) need the
operating system; elsewhere, naming one is a \`SchemaError\`. [Extending](extending.md) shows how to write your own.

| Clause | Holds | Runs |
| --- | --- | --- |
| \`x.default_value_rules\` | Default-value rules | On nil, at each call, until one gives a value |
| \`x.coerce_rules\` | Coercion rules | Next, until one converts the value |
| \`prefilters\` | Filters | All in order, before the type check |
| \`postfilters\` | Filters | All in order, after the constraints |

\`\`\`ts
import { genValidator } from "sahc";

const tags = genValidator(
  ["array*", {
    "x.coerce_rules": ["From_str::comma_sep"],
    of: ["str*", { prefilters: ["Str::downcase", ["Str::replace_map", { map: { js: "javascript" } }]] }],
    postfilters: ["Array::uniq"],
  }],
  { returnType: "val" },
);
tags("JS, Perl, javascript"); // => ["javascript", "perl"]

const isoOnly = genValidator(["date", { "x.coerce_rules": ["!From_float::epoch"] }]);
isoOnly(1700000000); // => false
\`\`\`

- A rule passes over nil, and over a value of a kind that it does not take. Unless \`strict\` is on, a number reaches
  the rules of a \`str\` as text, and numeric text reaches the number prefilters of an \`int\`, \`num\` or \`float\` as a number.
- A default coercion rule runs unasked. \`"!Name"\` turns one off, and \`strict\` turns them all off.
- A built-in coercion rule also has its old Perl spelling: \`str_comma_sep\` for \`From_str::comma_sep\`, \`str_tolower\` for
  \`From_str::to_lower\`.
- The units of a size are Perl's, which are the reverse of the IEC's: \`KB\` is 1024 bytes and \`KiB\` is 1000, and so on up.
- The JSON rules use \`JSON.parse\`, which rounds an integer past 2^53.
- A pattern made from text is in [Perl's dialect](patterns.md). It is an ordinary \`RegExp\`, so running one that a
  stranger wrote can take any time.`;

const portable = new Set<Rule>([...portableFilters, ...portableCoerceRules, ...portableDefaultRules]);

const listed = (words: string | readonly string[] | undefined): string => [words ?? "any"].flat().join(", ");

function argumentsOf({ args = {} }: Rule): string {
  const lines = Object.entries(args).map(([name, { shape = "any", required, default: fallback, summary }]) => {
    const notes = [shape, required && "required", fallback !== undefined && `default ${shown(fallback)}`];
    return `${code(name)} (${notes.filter(Boolean).join(", ")})${summary ? `: ${plain(summary)}` : ""}`;
  });
  return lines.join("<br>");
}

function row(rule: Rule, ...cells: string[]): string[] {
  if (!rule.summary) throw new Error(`The rule ${rule.name} has no summary.`);
  return [nameCell(rule.name, portable.has(rule)), ...cells, plain(rule.summary), argumentsOf(rule)];
}

/** The text of docs/rules.md. */
export function rulesPage(): string {
  const { registry } = engineOf();
  const sorted = <Kind extends keyof RuleKinds>(kind: Kind): RuleKinds[Kind][] =>
    registry.rules(kind).toSorted((left, right) => Number(left.name > right.name) - Number(left.name < right.name));
  const filters = sorted("filter").map((rule) => row(rule, listed(rule.takes)));
  const coercions = sorted("coerce").map((rule) => row(rule, listed(rule.types), rule.byDefault ? "yes" : ""));
  const defaults = sorted("default").map((rule) => row(rule));
  return page([
    introduction,
    section("Filters", ["Name", "Takes", "Does", "Arguments"], filters),
    section("Coercion rules", ["Name", "For the types", "Default", "Reads", "Arguments"], coercions),
    section("Default-value rules", ["Name", "Gives", "Arguments"], defaults),
  ]);
}
