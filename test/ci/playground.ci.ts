// Needs Chromium on PATH, so it is no part of `npm test`. Run it with: npm run check:playground
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { serverOf } from "../../playground/tools/server.js";
import { launchChromium } from "./chromium.js";

const folder = mkdtempSync(join(tmpdir(), "sahc-playground-"));
writeFileSync(join(folder, "mine.txt"), "Kept");
execFileSync("npm", ["run", "--silent", "playground:build", "--", folder]);
// Every test runs on the written files, served from a sub-folder.
const files = new Map(readdirSync(folder).map((name) => [`some/folder/${name}`, readFileSync(join(folder, name))]));
rmSync(folder, { recursive: true });
const server = serverOf(files);
await once(server.listen(0, "127.0.0.1"), "listening");
const home = `http://127.0.0.1:${(server.address() as AddressInfo).port}/some/folder/`;
const browser = await launchChromium();
after(() => Promise.all([browser.close(), server.close()]));

const settled = (page: Page) => page.waitForSelector("#work[aria-busy=false]");
const textOf = async (page: Page, id: string) => (await page.locator(`#${id} .cm-line`).allTextContents()).join("\n");
const underlined = (page: Page, id: string) => page.locator(`#${id} .cm-lintRange`).allTextContents();
const messages = (page: Page) => page.locator("#problems .message").allTextContents();
const headline = (page: Page) => page.textContent("#headline");

async function write(page: Page, id: string, text: string) {
  await page.focus(`#${id} .cm-content`);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
  await page.waitForFunction(
    ([name, wanted]) => new URLSearchParams(location.hash.slice(1)).get(name) === wanted,
    [id, text],
  );
  await settled(page);
}

async function tab(page: Page, name: string) {
  await page.getByRole("tab", { name, exact: true }).click();
  await settled(page);
  return textOf(page, "view");
}

/** A test on a fresh page, which must also ask for nothing outside its folder, and log no error. */
function visit(name: string, fields: Record<string, string>, steps: (page: Page) => Promise<void>) {
  test(name, { timeout: 120_000 }, async (context) => {
    const visitor = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    context.after(() => visitor.close());
    const requests: string[] = [];
    const faults: string[] = [];
    visitor.on("request", (request) => requests.push(request.url()));
    visitor.on("weberror", (error) => faults.push(error.error().message));
    // A request that the page's policy stops is logged here.
    visitor.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    const page = await visitor.newPage();
    await page.goto(`${home}#${new URLSearchParams(fields)}`);
    await settled(page);
    await steps(page);
    assert.ok(requests.includes(`${home}worker.js`));
    assert.deepEqual([requests.filter((url) => !url.startsWith(home)), faults], [[], []]);
  });
}

test("the build leaves other files alone, and carries the licences", () => {
  assert.equal(String(files.get("some/folder/mine.txt")), "Kept");
  assert.match(String(files.get("some/folder/NOTICE.txt")), /@codemirror\/view\n\nMIT License/);
});

visit("it opens on one error, the cleaned value and the code", {}, async (page) => {
  assert.deepEqual(await underlined(page, "data"), ['password: "hunter2"']);
  assert.deepEqual(await messages(page), ["password Length must be at least 12"]);
  assert.match(await textOf(page, "value"), /name: "Ayu Lestari",.*age: 34,.*newsletter: true,.*plan: "free"/s);
  assert.match(await textOf(page, "view"), /sah_hashView.*function validate\(data\)/s);
});

visit("the error moves with edits to the schema and the data", {}, async (page) => {
  await write(page, "schema", '["hash", { keys: { a: ["int", { min: 5 }], b: "int" } }]');
  await write(page, "data", "{ a: 1, b: 2 }");
  assert.deepEqual(await underlined(page, "data"), ["a: 1"]);
  await write(page, "schema", '["hash", { keys: { a: "int", b: ["int", { min: 5 }] } }]');
  assert.deepEqual(await underlined(page, "data"), ["b: 2"]);
  await write(page, "data", '{ a: "x", b: 7 }');
  assert.deepEqual(await underlined(page, "data"), ['a: "x"']);
  await write(page, "data", "{ a: 1 ; }");
  assert.deepEqual([await headline(page), await underlined(page, "data")], ["The data cannot be read", [";"]]);
  await write(page, "data", '{ a: "1", b: 7 }');
  assert.deepEqual([await headline(page), await underlined(page, "data")], ["Valid", []]);
  assert.equal(await textOf(page, "value"), "{ a: 1, b: 7 }");
});

visit("a schema's mistakes are underlined where they are written", {}, async (page) => {
  for (const [schema, place, message] of [
    ['["hash", { keys: { a: ["int", { mni: 5 }] } }]', "mni: 5", /Did you mean "min"/],
    ['["int", { min: 18, max: 1 }]', "max: 1", /No value meets/],
    ['{ list: ["array", { of: "one" }], one: ["int", { min: "x" }] }', 'min: "x"', /in schema "one"/],
    ['{ first: "int", unused: "nope" }', 'unused: "nope"', /Unknown type "nope"/],
    ['{ properties: { a: { minimum: "x" } } }', 'minimum: "x"', /minimum/],
    ['{ $ref: "#/$defs/a", $defs: { a: { pattern: "(" } } }', 'pattern: "("', /pattern/],
  ] as const) {
    await write(page, "schema", schema);
    assert.deepEqual(await underlined(page, "schema"), [place]);
    assert.match((await messages(page)).join(), message);
  }
});

visit("names of types, clauses and rules complete", { schema: "" }, async (page) => {
  for (const [typed, offered] of [
    ['"posi', "posint"],
    ['["hash", { keys: { a: "emai', "email"],
    ['["posint*", { div', "div_by"],
    ['["hash", { "keys.stri', "keys.strip"],
    ['["str", { prefilters: ["Str::tri', "Str::trim"],
    ['["date", { "x.coerce_rules": ["From_str::nat', "From_str::natural"],
  ]) {
    await write(page, "schema", " ");
    await page.keyboard.type(typed);
    await page.getByRole("option", { name: offered, exact: true }).click();
    assert.ok((await textOf(page, "schema")).includes(typed.replace(/[\w.:]+$/, offered)), typed);
  }
});

visit("the tabs and the controls follow the schema", { schema: '["int*", { min: 3 }]', data: '"2"' }, async (page) => {
  assert.match(await tab(page, "Type"), /type Data = number;.*type DataInput = number \| string;/s);
  assert.match(await tab(page, "Description"), /must be at least 3/);
  assert.match(await tab(page, "JSON Schema"), /"minimum": 3/);
  assert.deepEqual(
    JSON.parse(await tab(page, "Samples")).map((sample) => sample >= 3),
    Array(5).fill(true),
  );
  await page.selectOption("#return-type", "str+val");
  await settled(page);
  assert.equal(await textOf(page, "returned"), '["Must be at least 3", 2]');
  await page.check("#strict");
  await settled(page);
  assert.deepEqual(await messages(page), ["Not of type integer"]);
  await page.selectOption("#lang", "fr");
  assert.match(await tab(page, "Description"), /entier/);
});

visit(
  "a JSON Schema is strict, and is shown as Sah",
  { schema: '{ "type": "integer" }', data: '"2"' },
  async (page) => {
    assert.deepEqual([await headline(page), await page.isChecked("#strict")], ["Not valid", true]);
    assert.equal(await tab(page, "Sah"), '"int*"');
  },
);

visit("each example in the menu gives its verdict", {}, async (page) => {
  const tallies: string[] = [];
  for (const label of await page.locator("#examples option:enabled").allTextContents()) {
    await page.selectOption("#examples", { label });
    assert.match(await tab(page, "Type"), /^type \w+ = /m);
    tallies.push(`${await headline(page)}: ${await page.textContent("#tally")}`);
  }
  const one = "Not valid: 1 error";
  assert.deepEqual(tallies, [one, one, one, "Valid: 1 warning", "Valid: ", one, "Valid: 2 warnings"]);
});

visit("a copied link opens the same state", {}, async (page) => {
  const [schema, data] = ['// 茶 & 100% #1 + ☕\n["int*", { min: 3 }]', '"4"'];
  await write(page, "schema", schema);
  await write(page, "data", data);
  await page.selectOption("#return-type", "str");
  await page.selectOption("#lang", "id");
  await page.check("#strict");
  const description = await tab(page, "Description");
  const returned = await textOf(page, "returned");
  await page.click("#share");
  await page.getByText("Link copied").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = await page.context().newPage();
  await other.goto(link);
  await settled(other);
  const shown = await Promise.all(["schema", "data", "view", "returned"].map((id) => textOf(other, id)));
  assert.deepEqual(shown, [schema, data, description, returned]);
  assert.equal(await headline(other), "Not valid");
});

const markup = "</script><img src=x onerror=window.ran=1><b>bold</b>";
const marked = {
  schema: JSON.stringify(["hash", { summary: markup, keys: { [markup]: ["str", { len: 1, "len.err_msg": markup }] } }]),
  data: JSON.stringify({ [markup]: markup }),
  tab: markup,
  lang: markup,
  returnType: markup,
};

visit("markup in a link stays text", marked, async (page) => {
  assert.ok((await messages(page))[0].endsWith(` ${markup}`));
  await page.locator("#data .cm-lintRange").first().hover();
  assert.equal(await page.textContent(".cm-diagnosticText"), markup);
  for (const name of ["Code", "Type", "Description", "JSON Schema", "Samples"]) {
    assert.match(await tab(page, name), /img src=x/, name);
    assert.equal(await page.locator("main :is(b, script, img[src]), [onerror]").count(), 0);
  }
  assert.equal(await page.evaluate("window.ran"), undefined);
});

const evaluating = { schema: '["any", { prefilters: ["Str::maybe_eval"] }]', data: '"() => 1"', allowEval: "true" };

visit("a link cannot turn on allowEval", evaluating, async (page) => {
  assert.equal(await textOf(page, "value"), '"() => 1"');
});

// A backreference needs the backtracking engine, which would take years over this text.
const endless = { schema: '["str", { match: "^(a+)+\\\\1$" }]', data: `"${"a".repeat(80)}!"` };

visit("a worker that hangs is replaced", { ...endless, data: '"b"' }, async (page) => {
  const closed = new Promise((resolve) => page.workers()[0].once("close", resolve));
  await write(page, "data", endless.data);
  assert.equal(await headline(page), "That took too long");
  await closed;
  await write(page, "data", '"aa"');
  assert.equal(await headline(page), "Valid");
});

visit("the keyboard reaches every part, and gets out of the editors", {}, async (page) => {
  const stops: string[] = [];
  while (stops.length < 12) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement.closest("[id]").id));
  }
  const wanted = "examples return-type lang strict share schema data problems value returned tab-code view";
  assert.equal(stops.join(" "), wanted);
  await page.press("#tab-code", "ArrowLeft");
  assert.equal(await page.textContent("[aria-selected=true]:focus"), "Samples");
  await page.press("#problems button", "Enter");
  assert.equal(await page.evaluate(() => String(getSelection())), 'password: "hunter2"');
});

visit("a phone needs no sideways scrolling, and shows the verdict", {}, async (page) => {
  await page.setViewportSize({ width: 360, height: 640 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.equal(await page.locator("#glance:visible").textContent(), "Not valid");
});
