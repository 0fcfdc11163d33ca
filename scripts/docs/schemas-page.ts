import { binarySchemas } from "../../schemas/binary.js";
import { booleanSchemas } from "../../schemas/booleans.js";
import { codeTextSchemas } from "../../schemas/code-text.js";
import { collectionSchemas } from "../../schemas/collections.js";
import { portableSchemas } from "../../schemas/index.js";
import { integerRangeSchemas } from "../../schemas/integer-ranges.js";
import { jsonSchemas } from "../../schemas/json.js";
import { floatSchemas, integerSchemas } from "../../schemas/numbers.js";
import { productCodeSchemas } from "../../schemas/product-codes.js";
import { textSchemas } from "../../schemas/text.js";
import { webSchemas } from "../../schemas/web.js";
import { engineOf } from "../../src/api/create-sah.js";
import { normalizeSchema } from "../../src/index.js";
import { Place } from "../../src/model/errors/index.js";
import { type Example, examplesOf } from "../schema-examples.js";
import { code, nameCell, page, plain, section, shown } from "./markdown.js";

const introduction = `# Named schemas

A named schema stands wherever a type does, and takes a \`*\` and further clauses in the same way. Those marked (Node)
need the operating system; elsewhere, naming one is a \`SchemaError\`. A schema of your own, given to
[\`createSah\`](api.md), hides a built-in one of the same name.

\`\`\`ts
import { genValidator } from "sahc";

const link = genValidator(["url*", { match: "^https://" }], { returnType: "str" });
link("https://example.com/tea"); // => ""
link("example.com/tea"); // => "Must be an absolute URL with a host"

genValidator("isbn13*", { returnType: "val" })("0-8044-2957-X"); // => "9780804429573"
\`\`\`

\`url\` checks the form alone and takes any scheme, so limit the scheme as above before you use the value as a link.
In the tables, → shows the final value.`;

const among =
  (...families: object[]) =>
  (name: string): boolean =>
    families.some((family) => Object.hasOwn(family, name));

/** A schema is listed in the first section that takes it. */
const sections: [title: string, takes: (name: string) => boolean][] = [
  ["Web and network", among(webSchemas)],
  ["Integers", among(integerSchemas)],
  ["Ranges of integers", among(integerRangeSchemas)],
  ["Floats", among(floatSchemas)],
  ["Booleans", among(booleanSchemas)],
  ["Text", among(textSchemas, binarySchemas)],
  ["Arrays and hashes of text", among(collectionSchemas)],
  ["JSON", among(jsonSchemas)],
  ["EAN and ISBN", among(productCodeSchemas)],
  ["Patterns and functions", among(codeTextSchemas)],
  ["Paths", (name) => /^(?:file|dir|path)name/.test(name)],
  ["Unix", (name) => name.startsWith("unix::")],
  ["Perl", (name) => name.startsWith("perl::")],
  ["Others", () => true],
];

const longestExample = 60;

function exampleCell(examples: readonly Example[]): string {
  const texts = examples.map(
    (example) => shown(example.value) + ("validated_value" in example ? ` → ${shown(example.validated_value)}` : ""),
  );
  return texts.filter((text, index) => index === 0 || text.length <= longestExample).join("<br>");
}

/** The text of docs/schemas.md. */
export function schemasPage(): string {
  const { registry } = engineOf();
  const row = (name: string): string[] => {
    const { schema } = registry.schema(name, new Place());
    const [base, { summary }] = normalizeSchema(schema);
    if (typeof summary !== "string") throw new Error(`The schema ${name} has no summary.`);
    const examples = examplesOf(schema);
    const cells = [true, false].map((verdict) => exampleCell(examples.filter(({ valid }) => valid === verdict)));
    return [nameCell(name, Object.hasOwn(portableSchemas, name)), code(base), plain(summary), ...cells];
  };
  const tables = sections.flatMap(([title], index) => {
    const names = registry.schemaNames().filter((name) => sections.findIndex(([, takes]) => takes(name)) === index);
    return names.length > 0 ? [section(title, ["Name", "Based on", "Is", "Valid", "Invalid"], names.map(row))] : [];
  });
  return page([introduction, ...tables]);
}
