import { createHash } from "node:crypto";
import { type Comment, parse, type Token } from "acorn";
import { transform } from "esbuild";
import { pureMark } from "../../compiler/print/index.js";
import { BundleError } from "./bundle-error.js";
import type { ModuleText } from "./module-text.js";
import { isLegal } from "./syntax.js";

/** Whether two tokens would be read as something else with nothing between them. */
function wouldMerge(before: string, after: string, isPattern: boolean): boolean {
  const joint = before.slice(-1) + after.charAt(0);
  const isNumber = /^\d/.test(before) && after.startsWith(".");
  return isNumber || /^(?:[\w$\\][\w$\\#]|\+\+|--|\/[/*]|<[!/]|->)$/.test(joint) || (isPattern && /^\w/.test(after));
}

/** Drops white space. esbuild would drop the marks of purity with it, and the result would no longer tree-shake. */
function squeeze(text: string): string {
  const [comments, tokens]: [Comment[], Token[]] = [[], []];
  // Read as a module, this part of one could not export what the other part declares.
  const lenient = { allowImportExportEverywhere: true, allowAwaitOutsideFunction: true };
  parse(text, { ecmaVersion: "latest", ...lenient, onComment: comments, onToken: tokens });
  const kept = comments.filter((comment) => isLegal(comment) || comment.value.includes("__PURE__"));
  const pieces = [...tokens, ...kept].sort((left, right) => left.start - right.start);
  let [result, last, end, isPattern] = ["", "", 0, false];
  for (const piece of pieces) {
    const source = text.slice(piece.start, piece.end);
    const word = source === pureMark ? "/*@__PURE__*/" : piece.type === "Line" ? `${source}\n` : source;
    result += piece.start > end && wouldMerge(last, word, isPattern) ? ` ${word}` : word;
    [last, end, isPattern] = [word, piece.end, typeof piece.type === "object" && piece.type.label === "regexp"];
  }
  return `${result.trimEnd()}\n`;
}

/** A comment that esbuild keeps in its place, and that no text in the code can equal. */
const dividerFor = (code: string): string => `/*! ${createHash("sha256").update(code).digest("hex")} */`;

const syntax = { target: "es2022", supported: { "inline-script": true }, logLevel: "silent" } as const;

/** Turns an ES module into the JavaScript that was asked for. */
export async function finish(parts: ModuleText, format: "esm" | "cjs", minify: boolean): Promise<string> {
  if (format === "esm" && !minify) return parts.join("");
  const divider = format === "esm" ? dividerFor(parts.join("")) : "";
  const { code, warnings } = await transform(parts.join(`${divider}\n`), {
    ...syntax,
    format,
    // For Node, esbuild lists the exports of CommonJS in the form that `import { isUser }` needs.
    platform: format === "cjs" ? "node" : "neutral",
    minifyIdentifiers: minify,
    minifySyntax: minify,
    minifyWhitespace: minify && format === "cjs",
  }).catch((cause: Error & { errors?: { text: string }[] }) => {
    throw new BundleError(`A rule's module cannot be bundled: ${cause.errors?.[0]?.text ?? cause.message}.`, { cause });
  });
  if (warnings.some(({ id }) => id === "empty-import-meta")) {
    throw new BundleError("A rule's module uses import.meta, which CommonJS lacks. Write the bundle as .mjs.");
  }
  if (format === "cjs") return `"use strict";\n${code}`;
  // The functions are nearly all of the text, and need no marks of purity, so esbuild can squeeze them.
  const [functions, rest] = code.split(divider) as [string, string];
  return (await transform(functions, { ...syntax, minifyWhitespace: true })).code + squeeze(rest);
}
