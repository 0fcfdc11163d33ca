import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Problem, Verdict } from "../shared/replies.js";
import { createViewer } from "./editors.js";
import { byId, element } from "./elements.js";

/** The two editors. */
export type Editors = Readonly<Record<Problem["editor"], EditorView>>;

const headlines: Record<Verdict["status"], string> = {
  valid: "Valid",
  invalid: "Not valid",
  badSchema: "The schema has a mistake",
  badData: "The data cannot be read",
  stopped: "That took too long",
  broken: "The compiler failed",
};

const showValue = createViewer("value", "Cleaned value");
const showReturned = createViewer("returned", "What the validator returns");

function tallyOf(problems: readonly Problem[]): string {
  return (["error", "warning"] as const)
    .flatMap((noun) => {
      const count = problems.filter(({ severity }) => severity === noun).length;
      return count === 0 ? [] : `${count} ${noun}${count === 1 ? "" : "s"}`;
    })
    .join(", ");
}

/** A line of the list, which selects its place when it is pressed. */
function rowOf({ editor: name, severity, from, to, path, message }: Problem, editor: EditorView): HTMLElement {
  const button = element(
    "button",
    severity,
    element("span", "message", ...(path ? [element("code", "path", path), " "] : []), message),
    element("span", "place", `${name}, line ${editor.state.doc.lineAt(from).number}`),
  );
  button.addEventListener("click", () => {
    const { length } = editor.state.doc;
    editor.dispatch({
      selection: { anchor: Math.min(from, length), head: Math.min(to, length) },
      scrollIntoView: true,
    });
    editor.focus();
  });
  return element("li", "", button);
}

/** Shows a verdict on the text that the editors hold now, and underlines its problems there. */
export function showVerdict({ status, problems, value, returned }: Verdict, editors: Editors): void {
  byId("work").dataset.status = status;
  for (const id of ["headline", "glance"]) byId(id).textContent = headlines[status];
  byId("tally").textContent = tallyOf(problems);
  byId("problems").replaceChildren(...problems.map((problem) => rowOf(problem, editors[problem.editor])));
  byId("values").hidden = value === undefined;
  byId("value-title").textContent = status === "valid" ? "Cleaned value" : "Cleaned so far";
  showValue({ syntax: "value", text: value ?? "" });
  showReturned({ syntax: returned?.startsWith("throw ") ? "module" : "value", text: returned ?? "" });
  for (const [name, editor] of Object.entries(editors)) {
    const own = problems.filter((problem) => problem.editor === name);
    editor.dispatch(setDiagnostics(editor.state, own));
  }
}
