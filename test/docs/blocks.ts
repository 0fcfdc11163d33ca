/** The fenced blocks of a Markdown page. */
export function blocksOf(markdown) {
  return [...markdown.matchAll(/^(`{3,})(\S*) *(.*)\n([\s\S]*?)^\1$/gm)].map(([, , language, info, text]) => ({
    language,
    text,
    file: /\bfile=(\S+)/.exec(info)?.[1],
    ignored: info === "ignore",
  }));
}

/** Each `$ command` of a console block, with a pattern for its output, in which a line `…` is any lines. */
export function commandsOf(text) {
  const escaped = (line) => line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [, command, output] = /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(part);
      const lines = output.trimEnd() === "" ? [] : output.trimEnd().split("\n");
      const pattern = lines.map((line) => (line.trim() === "…" ? "(?:.*\n)*" : `${escaped(line)}\n`)).join("");
      return { command, output: new RegExp(`^${pattern}$`) };
    });
}

const indentOf = (line) => line.search(/\S/);

/** Turns `expression; // => value` and `expression; // throws Text` into assertions. */
function withAssertions(code) {
  const lines = code.replace(/;\n\s*(\/\/ (?:=>|throws) )/g, "; $1").split("\n");
  for (const [end, line] of lines.entries()) {
    const [, before, kind, expected] = /^(.*?);\s*\/\/ (=>|throws) (.*)$/.exec(line) ?? [];
    if (!kind) {
      if (/\/\/ (=>|throws) /.test(line)) throw new Error(`A result must follow a statement: ${line}`);
      continue;
    }
    const starts = (text, index) => index <= end && /^\s*[^\s})\].]/.test(text) && indentOf(text) <= indentOf(line);
    const start = lines.findLastIndex(starts);
    lines[end] = kind === "=>" ? `${before}, (${expected}\n));` : `${before}), ${JSON.stringify(expected)});`;
    lines[start] = `${kind === "=>" ? "__equal(" : "await __throws(async () => ("}${lines[start]}`;
  }
  return lines.join("\n");
}

const prelude = `
import { deepStrictEqual as __equal, rejects as __rejects } from "node:assert";
const __throws = (run, text) => __rejects(run, (error) => error.message.includes(text) || __equal(error.message, text));
`;

/** A page's code as one module. Each block sees the earlier ones, and may declare their names again. */
export function moduleOf(codeBlocks) {
  const imports = new Set();
  const bodies = codeBlocks.map((code) =>
    withAssertions(code)
      .replace(/^import ([^;]*?) from (".*?");.*$/gm, (_whole, what, from) => {
        const [, kind, names] = /^(type )?\{([^}]*)\}$/.exec(what) ?? [];
        const parts = names?.match(/[^,\s][^,]*/g).map((name) => `{ ${kind ?? ""}${name.trim()} }`) ?? [what];
        for (const part of parts) imports.add(`import ${part} from ${from};`);
        return "";
      })
      .replace(/^export (default )?/gm, ""),
  );
  return [prelude, ...imports, ...bodies.map((body) => `{\n${body}`), "}".repeat(bodies.length)].join("\n");
}
