// Prints, as JSON by file name, what a user of the installed sahc might store. It runs as observe.mjs does.
import { readFileSync } from "node:fs";
import { createSah } from "sahc";
import { bundle } from "sahc/bundle";
import { localize } from "sahc/locale";

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

/** Every message in English, marked with its name. */
function catalogue() {
  const names = readFileSync("node_modules/sahc/docs/message-names.md", "utf8").matchAll(/^\| `(.+?)` \|/gm);
  return `${JSON.stringify(Object.fromEntries([...names].map(([, name]) => [name, `[${name}] ${localize(name)}`])), null, 1)}\n`;
}

/** One validator of a hash with a key for each schema. */
function compiledSchemas() {
  const schemas = readJson("schemas.sah.json");
  const schema = ["hash", { keys: schemas, "keys.create_default": false }];
  const { preamble, result } = createSah({ schemas }).compile(schema, {
    returnType: "obj",
    target: "ts",
    indent: 0,
    subPrefix: "_",
  });
  return `${preamble}${result}\nexport { validate };\n`;
}

/** The validator of an order for each of the other return types. */
function compiledOrder() {
  const sah = createSah({ schemas: readJson("shop.sah.json") });
  const returnTypes = { isOrder: "bool", explainOrder: "str", tryOrder: "bool+val", parseOrder: "val" };
  const sources = Object.entries(returnTypes).map(([name, returnType]) => {
    const source = sah.compile("order", { returnType, name, target: "ts", indent: 0, subPrefix: `${name[0]}_` });
    return `${source.preamble}${source.result}\nexport { ${name} };\n`;
  });
  return sources.join("");
}

const { code, declarations } = await bundle({ files: ["shop.sah.json"], minify: true });
const files = {
  "catalogue.json": catalogue(),
  "compiled-schemas.ts": compiledSchemas(),
  "compiled-order.ts": compiledOrder(),
  "stored-bundle.js": code,
  "stored-bundle.d.ts": declarations,
};
console.log(JSON.stringify(files));
