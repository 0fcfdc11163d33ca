// Needs Chromium on PATH, so it is no part of `npm test`. Run it with: npm run check:browser
import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bundle } from "../../src/tools/bundle/index.js";
import sahc from "../../src/tools/plugin/index.js";
import { launchChromium } from "./chromium.js";

const keys = {
  name: ["str*", { prefilters: ["Str::trim"], min_len: 1 }],
  email: "email*",
  age: ["int*", { between: [18, 130] }],
  born: "date*",
  code: ["str*", { match: "^(a|aa)+$", check: "len($_) < 9" }],
};

const page = `<!doctype html><meta charset="utf-8"><title>Sign up</title>
<script src="/listen.js"></script>
<form>${Object.keys(keys)
  .map((key) => `<input name="${key}">`)
  .join("")}<button>Send</button></form>
<output></output>
<script type="module" src="/form.js"></script>`;

const scripts = {
  "/listen.js": `window.violations = [];
    addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));`,
  "/form.js": `import { checkSignup } from "/bundle.js";
    document.querySelector("form").addEventListener("submit", (event) => {
      event.preventDefault();
      const { valid, value, errors } = checkSignup(Object.fromEntries(new FormData(event.target)));
      document.querySelector("output").textContent = JSON.stringify(valid ? value : errors.map(({ path, clause }) => path + " " + clause));
    });`,
  // Swallowing the error, as libraries that probe for eval do, still leaves a report.
  "/control.js": 'try { new Function("") } catch {}',
};

const signup = ["hash*", { keys, "keys.req": true }];
const bundled = async (minify) => (await bundle({ schemas: { signup }, minify })).code;

/** An application that calls `genValidator` itself, built against the package in dist. */
async function precompiled(context) {
  const folder = mkdtempSync(join(tmpdir(), "sahc-"));
  context.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(fileURLToPath(new URL("../..", import.meta.url)), join(folder, "node_modules/sahc"), "junction");
  writeFileSync(
    join(folder, "main.js"),
    `import { genValidator, refine } from "sahc";
    const signup = refine(${JSON.stringify(signup)}, ({ name }) => name !== document.title);
    export const checkSignup = genValidator(signup, { returnType: "obj" });`,
  );
  const plugins = [sahc.esbuild({ precompile: true })];
  const options = { bundle: true, minify: true, format: "esm", plugins } as const;
  return (await build({ ...options, entryPoints: [join(folder, "main.js")], write: false })).outputFiles[0].text;
}

const makers = {
  "a bundle": () => bundled(false),
  "a minified bundle": () => bundled(true),
  "a precompiled call": precompiled,
};

for (const [name, make] of Object.entries(makers)) {
  test(`${name} validates a form under script-src 'self'`, {
    timeout: 120_000,
  }, async (context) => {
    const code = await make(context);
    const files = new Map(Object.entries({ "/": page, "/bundle.js": code, ...scripts }));
    const server = createServer(({ url = "" }, response) => {
      const type = url === "/" ? "text/html" : "text/javascript";
      response.writeHead(files.has(url) ? 200 : 404, {
        "content-type": type,
        "content-security-policy": "script-src 'self'",
      });
      response.end(files.get(url));
    });
    context.after(() => server.close());
    await once(server.listen(0, "127.0.0.1"), "listening");
    const browser = await launchChromium();
    context.after(() => browser.close());
    const tab = await browser.newPage();
    const thrown: Error[] = [];
    tab.on("pageerror", (error) => thrown.push(error));
    await tab.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);

    const submit = async (values) => {
      for (const [name, value] of Object.entries<string>(values)) await tab.fill(`[name=${name}]`, value);
      await tab.click("button");
      return JSON.parse((await tab.textContent("output")) ?? "");
    };
    const good = { name: " Ayu ", email: "ayu@example.com", age: "41", born: "1985-02-03", code: "aaa" };
    assert.deepEqual(await submit(good), { ...good, name: "Ayu", age: 41, born: "1985-02-03T00:00:00.000Z" });
    assert.deepEqual(await submit({ age: "7", born: "1985-02-30", code: "ab" }), [
      "age between",
      "born type",
      "code match",
    ]);
    assert.deepEqual([await tab.evaluate("violations"), thrown], [[], []]);

    // The control. Reports come in order, so its being the only one also shows that none was still on its way.
    await tab.addScriptTag({ url: "/control.js" });
    while ((await tab.evaluate("violations.length")) === 0) await tab.waitForTimeout(20);
    assert.deepEqual(await tab.evaluate("violations"), ["eval"]);
  });
}
