import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascriptLanguage, typescriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { View } from "../shared/replies.js";
import { byId } from "./elements.js";
import { wrapping } from "./wrapping.js";

/** JSON5 is a JavaScript expression. */
const json5 = javascriptLanguage.configure({ top: "SingleExpression" });

const syntaxes: Record<View["syntax"], Extension> = {
  module: typescriptLanguage,
  value: [json5, wrapping],
  prose: wrapping,
};

const common = (label: string): Extension => [
  syntaxHighlighting(classHighlighter),
  EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
];

/** An editor of JSON5 in the element `id`. It leaves the Tab key alone, so that the keyboard can get out of it. */
export function createEditor(id: string, label: string, onEdit: () => void, more: Extension = []): EditorView {
  return new EditorView({
    parent: byId(id),
    extensions: [
      common(label),
      syntaxes.value,
      lineNumbers(),
      history(),
      closeBrackets(),
      bracketMatching(),
      indentOnInput(),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      more,
    ],
  });
}

/** Replaces an editor's text, in a step that can be undone. */
export function setText(editor: EditorView, text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text }, selection: { anchor: 0 } });
}

/** Makes the element `id` show text that can be selected but not edited, and gives the function that sets it. */
export function createViewer(id: string, label: string): (view: View) => void {
  const viewer = new EditorView({ parent: byId(id) });
  let shown: string | undefined;
  return ({ text, syntax }) => {
    if (text === shown) return;
    shown = text;
    const readOnly = [EditorState.readOnly.of(true), EditorView.contentAttributes.of({ inputmode: "none" })];
    const extensions = [common(label), syntaxes[syntax], readOnly, keymap.of(defaultKeymap)];
    viewer.setState(EditorState.create({ doc: text, extensions }));
  };
}
