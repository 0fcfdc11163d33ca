import type { Extension } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** In characters. A deeper indent would leave a phone no room for the text. */
const deepestIndent = 16;

const hangingIndents = EditorView.decorations.compute(["doc"], ({ doc }) => {
  let start = 0;
  const indents = Array.from(doc.iterLines(), (line) => {
    const style = `--hang: ${Math.min(line.search(/[^ ]|$/) + 2, deepestIndent)}ch`;
    const indent = Decoration.line({ attributes: { style } }).range(start);
    start += line.length + 1;
    return indent;
  });
  return Decoration.set(indents);
});

/** Wraps long lines, and indents the rest of each under its start. */
export const wrapping: Extension = [EditorView.lineWrapping, hangingIndents];
