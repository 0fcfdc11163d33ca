import { type Tab, tabs } from "../shared/state.js";
import { byId } from "./elements.js";

/** Marks a tab as the open one. Only that one is a stop for the Tab key. */
export function markTab(open: Tab): void {
  for (const tab of tabs) {
    const button = byId(`tab-${tab}`);
    button.setAttribute("aria-selected", String(tab === open));
    button.tabIndex = tab === open ? 0 : -1;
  }
  byId("view").setAttribute("aria-labelledby", `tab-${open}`);
}

/** Calls `onChoice` when a tab is clicked, or reached by an arrow key, Home or End. */
export function watchTabs(onChoice: (tab: Tab) => void): void {
  for (const [index, tab] of tabs.entries()) {
    const button = byId(`tab-${tab}`);
    const moves: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    button.addEventListener("click", () => onChoice(tab));
    button.addEventListener("keydown", (event) => {
      const move = moves[event.key];
      if (move === undefined) return;
      event.preventDefault();
      const next = tabs.at(move % tabs.length) ?? tab;
      byId(`tab-${next}`).focus();
      onChoice(next);
    });
  }
}
