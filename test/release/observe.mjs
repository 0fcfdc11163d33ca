// Prints, as JSON, what the installed sahc offers and what it makes of one release's fixtures. It runs under plain
// Node in a user's project that holds those fixtures, so it reaches nothing but the built package's public entries.
import { readFileSync } from "node:fs";
import { createSah } from "sahc";
import { bundle } from "sahc/bundle";
import { localize } from "sahc/locale";

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
const manifestUrl = new URL(import.meta.resolve("sahc/package.json"));
const manifest = readJson(manifestUrl);

/** Lists of names, which may grow. */
const names = {};
/** Outcomes, which must stay as they are. */
const results = {};

function plain(_, value) {
  if (typeof value === "bigint" || value instanceof RegExp) return `${value.constructor.name} ${value}`;
  return value instanceof Uint8Array ? [...value] : value;
}

async function note(label, work) {
  try {
    results[label] = JSON.parse(JSON.stringify((await work()) ?? null, plain));
  } catch (error) {
    results[label] = error.name === "ValidationError" ? { throws: error.errors.map(issueText) } : { crash: `${error}` };
  }
}

// English may be reworded, so a message counts only where it comes from the stored catalogue, which marks its own.
const issueText = ({ path, clause, message }) => `${path.join(".")} ${clause} ${/^\[.*?]/.exec(message) ?? ""}`.trim();
const outcome = ({ valid, value, errors }) => (valid ? { value } : errors.map(issueText));

let runs = 0;

/** Runs the command in this process, because it is run some hundreds of times. */
async function sahc(...words) {
  const { argv, stdout, stderr } = process;
  let text = "";
  stdout.write = stderr.write = (chunk, done) => {
    text += chunk;
    done?.();
    return true;
  };
  process.argv = [argv[0], "sahc", ...words];
  process.exitCode = undefined;
  try {
    await import(new URL(`${manifest.bin.sahc}?${runs++}`, manifestUrl));
    return { code: process.exitCode, text };
  } finally {
    delete stdout.write;
    delete stderr.write;
    process.exitCode = undefined;
  }
}

function add(group, ...more) {
  names[group] = [...new Set([...(names[group] ?? []), ...more])];
}

async function observeExports() {
  const exportsOf = async (module) => Object.keys(await import(module));
  for (const [path, target] of Object.entries(manifest.exports)) {
    if (path.endsWith(".json")) continue;
    const entry = `sahc${path.slice(1)}`;
    add(`exports of ${entry}`, ...(await exportsOf(entry)));
    if (target.node)
      add(`exports of ${entry} outside Node`, ...(await exportsOf(new URL(target.default, manifestUrl))));
  }
  add("members of an instance", ...Object.keys(createSah({})));
}

function addFlags(group, help) {
  for (const [, short, negatable, flag, value] of help.matchAll(/^ {2}(?:(-\w),| {3}) --(\[no-])?([\w-]+)( \S)?/gm)) {
    const suffix = value ? "=" : "";
    add(group, `--${flag}${suffix}`);
    if (short) add(group, `${short}:--${flag}${suffix}`);
    if (negatable) add(group, `--no-${flag}`);
  }
}

async function observeCommand() {
  const { text } = await sahc("--help");
  addFlags("flags of sahc", text);
  for (const [, command] of text.matchAll(/^ {2}([a-z][\w-]*) {2}/gm)) {
    addFlags(`flags of sahc ${command}`, (await sahc(command, "--help")).text);
  }
  for (const words of readJson("command-lines.json")) {
    await note(`exit code of sahc ${words.join(" ")}`, async () => (await sahc(...words)).code);
  }
}

async function observeNames() {
  const listed = JSON.parse((await sahc("list", "--format", "json")).text);
  for (const { kind, name } of listed) add(kind, name);
  for (const name of new Set(listed.filter(({ kind }) => kind !== "schemas").map(({ name }) => name))) {
    const shown = JSON.parse((await sahc("show", name, "--format", "json")).text);
    for (const { kind, clauses, args = {}, types = [] } of shown) {
      if (kind === "types") add(`clauses of ${name}`, ...clauses);
      add("arguments of rules", ...Object.keys(args).map((argument) => `${name}(${argument})`));
      if (kind === "coerce-rules") for (const type of types) add(`coerce-rules of ${type}`, name);
    }
  }
}

function observeMessages(catalogue) {
  for (const name of Object.keys(catalogue)) {
    const english = localize(name);
    if (english === undefined) continue;
    const placeholders = [...english.matchAll(/(?<!(?:=\d+|one|two|few|other) )\{(\w+)[,}]/g)];
    add("messages", name, ...placeholders.map(([, placeholder]) => `${name}{${placeholder}}`));
  }
}

async function observeSchemas(catalogue) {
  const schemas = readJson("schemas.sah.json");
  const instance = createSah({ schemas, locales: { de: catalogue }, lang: "de", returnType: "obj" });
  const { validate } = await import("./compiled-schemas.js");
  for (const [name, inputs] of Object.entries(readJson("inputs.json"))) {
    await note(`schema ${name}`, () => inputs.map((input) => outcome(instance.genValidator(name)(input))));
    await note(`stored code of ${name}`, () => inputs.map((input) => outcome(validate({ [name]: input }))));
  }
}

async function observeOrders() {
  const orders = readJson("orders.json");
  async function each(label, work) {
    for (const [index, order] of orders.entries()) await note(`${label}, order ${index}`, () => work(order));
  }
  for (const [name, work] of Object.entries(await import("./compiled-order.js"))) await each(`stored ${name}`, work);
  await bundle({ files: ["shop.sah.json"], out: "new-bundle.js" });
  for (const file of ["stored-bundle", "new-bundle"]) {
    const module = await import(`./${file}.js`);
    add(`exports of ${file}`, ...Object.keys(module));
    await each(file, (order) => [
      module.isOrder(order),
      module.explainOrder(order) === "",
      outcome(module.checkOrder(order)),
      module.orderSchema["~standard"].validate(order).issues?.length,
    ]);
    await each(`parseOrder of ${file}`, module.parseOrder);
  }
}

const catalogue = readJson("catalogue.json");
await observeExports();
await observeCommand();
await observeNames();
observeMessages(catalogue);
await observeSchemas(catalogue);
await observeOrders();
await note("program", () => import("./program.js").then(() => "ran"));
console.log(JSON.stringify({ names, results }));
