/** Text made safe to stand on one line of a block comment, also inside a script element. */
export function commentText(text: string): string {
  return (
    text
      .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu, " ")
      .replace(/\*(?=\/)|<(?=[/!])/g, "$&\\")
      // Tools take orders from comments: `@ts-nocheck`, `@__PURE__`, `# sourceMappingURL`.
      .replace(/(?<![\p{L}\p{N}])[@#](?=\s*[\w_])/gu, "\\$&")
  );
}
