import type { Comment, Token } from "acorn";
import { transform } from "esbuild";
import { pureMark } from "../../compiler/print/index.js";
import { BundleError } from "./bundle-error.js";
import { isLegal, parseModule } from "./syntax.js";

/** Whether two tokens would be read as something else with nothing between them. */
function wouldMerge(before: string, after: string, isPattern: boolean): boolean {
  const joint = before.slice(-1) + after.charAt(0);
  const isNumber = /^\d/.test(before) && after.startsWith(".");
  return isNumber || /^(?:[\w$\\][\w$\\#]|\+\+|--|\/[/*]|<[!/]|->)$/.test(joint) || (isPattern && /^\w/.test(after));
}

/** Drops white space. esbuild would drop the marks of purity with it, and the result would no longer tree-shake. */
function squeeze(text: string): string {
  const [comments, tokens]: [Comment[], Token[]] = [[], []];
  parseModule(text, comments, tokens);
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

/** Turns an ES module into the JavaScript that was asked for. */
export async function finish(text: string, format: "esm" | "cjs", minify: boolean): Promise<string> {
  if (format === "esm" && !minify) return text;
  const { code, warnings } = await transform(text, {
    format,
    // For Node, esbuild lists the exports of CommonJS in the form that `import { isUser }` needs.
    platform: format === "cjs" ? "node" : "neutral",
    target: "es2022",
    supported: { "inline-script": true },
    minifyIdentifiers: minify,
    minifySyntax: minify,
    minifyWhitespace: minify && format === "cjs",
    logLevel: "silent",
  }).catch((cause: Error & { errors?: { text: string }[] }) => {
    throw new BundleError(`A rule's module cannot be bundled: ${cause.errors?.[0]?.text ?? cause.message}.`, { cause });
  });
  if (warnings.some(({ id }) => id === "empty-import-meta")) {
    throw new BundleError("A rule's module uses import.meta, which CommonJS lacks. Write the bundle as .mjs.");
  }
  return format === "cjs" ? `"use strict";\n${code}` : squeeze(code);
}
