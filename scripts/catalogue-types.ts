// Writes the tables from which the catalogue's static types are inferred. They hold only what bears on a type, so
// that a user's type check need not read every summary, example and pattern.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { engineOf } from "../src/api/create-sah.js";
import { normalizeSchema } from "../src/api/inspect.js";
import { oldSpellings } from "../src/compiler/registry/old-spellings.js";
import { Place } from "../src/model/errors/index.js";
import type { TypeName } from "../src/model/type-names.js";
import { isBuiltInType } from "../src/vocabulary/data-types/index.js";
import type { RuleKinds } from "../src/vocabulary/definition/index.js";

const { registry } = engineOf();
const root = fileURLToPath(new URL("..", import.meta.url));

const ruleClause = /^(?:prefilters|postfilters|x\.(?:js\.|perl\.)?(?:coerce|default_value)_rules)$/;
const keptClause = /^(?:req|forbidden|default|is|in|is_true|isa|req_keys|req_all_keys|req_all|clause|clset|if)$/;
const memberClause = /^(?:of|each_elem|each_value|elems|keys|re_keys)$/;
const lengthClause = /^(?:len|min_len|max_len|len_between)$/;

/** Marks a name as the catalogue's, which a user's definition of the same name does not hide. */
const hidden = (name: string): string => (name.startsWith("!") ? name : `~${name.split("=")[0]}`);

function reduceMembers(clause: string, value: unknown, type: TypeName): unknown {
  if (clause.endsWith("keys")) {
    return Object.fromEntries(Object.entries(value as object).map(([key, inner]) => [key, reduce(inner)]));
  }
  return clause === "elems" || type === "any" || type === "all" ? (value as unknown[]).map(reduce) : reduce(value);
}

/** A schema with only the clauses that bear on its type. */
function reduce(schema: unknown): unknown {
  const [name, clauses] = normalizeSchema(schema);
  const { type } = engineOf().begin(engineOf().defaults).resolve(name);
  const entries = Object.entries(clauses).flatMap(([key, value]): [string, unknown][] => {
    const plain = key.replace(/^merge\.\w+\./, "");
    const [clause = "", attribute] = ruleClause.test(plain) ? [plain] : plain.split(".");
    const isMember = memberClause.test(clause);
    const matters = isMember || ruleClause.test(clause) || keptClause.test(clause);
    if (!(matters || (lengthClause.test(clause) && "elems" in clauses) || plain === ".err_level")) return [];
    if (attribute !== undefined) return /^(?:err_msg|human|alt|x|c)$/.test(attribute) ? [] : [[key, value]];
    if (key.startsWith("merge.delete.") || `${plain}.op` in clauses) return [[key, value]];
    if (ruleClause.test(clause)) return [[key, (value as unknown[]).map((use) => hidden([use].flat()[0] as string))]];
    return [[key, isMember ? reduceMembers(clause, value, type) : value]];
  });
  const head = isBuiltInType(name) ? name : hidden(name);
  // A set that has lost all its clauses is still the one that a user's `merge.` keys go into.
  if (entries.length === 0 && !isBuiltInType(name) && Object.keys(clauses).length > 0) return [head, { ok: 1 }];
  return entries.length === 0 ? head : [head, Object.fromEntries(entries)];
}

function typeText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(typeText).join(", ")}]`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  if (members.length === 0) return "None";
  return `{ ${members.map(([key, member]) => `${JSON.stringify(key)}: ${typeText(member)}`).join("; ")} }`;
}

const lines = (entries: [string, string][]): string =>
  entries.length === 0
    ? "None"
    : `{\n${entries.map(([name, text]) => `${JSON.stringify(name)}: ${text};`).join("\n")}\n}`;

/** Rules of one name, for different types, share an entry. */
function ruleTable(kind: keyof RuleKinds): string {
  const texts = new Map<string, Set<string>>();
  for (const { name, takes, gives } of registry.rules(kind) as RuleKinds["filter"][]) {
    for (const spelling of [name, ...oldSpellings(name)])
      texts.set(spelling, (texts.get(spelling) ?? new Set<string>()).add(typeText({ takes, gives })));
  }
  return lines([...texts].map(([name, variants]) => [name, [...variants].join(" | ")]));
}

function formatted(path: string, declaration: string): [string, string] {
  const imports = /\bNone\b/.test(declaration) ? 'import type { None } from "./basics.js";\n' : "";
  const input = `// Written by scripts/catalogue-types.ts. Run it again after a change to the catalogue.\n${imports}\n${declaration}`;
  const biome = ["node_modules/@biomejs/biome/bin/biome", "format", `--stdin-file-path=${path}`];
  return [path, execFileSync(process.execPath, biome, { cwd: root, input, encoding: "utf8" })];
}

/** Each table's path in the project, and the text that it should have. */
export function catalogueTables(): [path: string, text: string][] {
  const schemas = registry
    .schemaNames()
    .map((name): [string, string] => [name, typeText(reduce(registry.schema(name, new Place()).schema))]);
  return [
    formatted(
      "src/infer/catalogue-schemas.ts",
      `/** The named schemas, with only the clauses that bear on their types. */
      export interface CatalogueSchemas ${lines(schemas)}`,
    ),
    formatted(
      "src/infer/catalogue-rules.ts",
      `/** The built-in rules, with the kinds of value that they take and give. */
      export interface CatalogueRules {
        filters: ${ruleTable("filter")}; coerceRules: ${ruleTable("coerce")}; defaultRules: ${ruleTable("default")};
      }`,
    ),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of catalogueTables()) writeFileSync(`${root}${path}`, text);
}
