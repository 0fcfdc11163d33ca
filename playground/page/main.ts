import type { Reading, Reply, View, Vocabulary } from "../shared/replies.js";
import { choose, languages, returnTypes, type State, type Tab } from "../shared/state.js";
import { sahCompletion } from "./completion.js";
import { createEditor, createViewer, setText } from "./editors.js";
import { byId } from "./elements.js";
import { examples } from "./examples.js";
import { fragmentOf, stateIn } from "./link.js";
import { Runner } from "./runner.js";
import { markTab, watchTabs } from "./tabs.js";
import { type Editors, showVerdict } from "./verdict.js";

/** Milliseconds. Browsers limit how often a page may rewrite its address. */
const addressDelay = 400;

const { schema, data } = examples[0];
const opening: State = { schema, data, returnType: "bool", strict: undefined, lang: "en", tab: "code" };

let state = opening;
let vocabulary: Vocabulary | undefined;
let isJsonSchema = false;
let shownTab: Tab | undefined;
let addressTimer: number | undefined;

const menu = byId<HTMLSelectElement>("examples");
const returnType = byId<HTMLSelectElement>("return-type");
const lang = byId<HTMLSelectElement>("lang");
const strict = byId<HTMLInputElement>("strict");
const share = byId("share");
const showView = createViewer("view", "Made from the schema");
const completion = sahCompletion(() => (isJsonSchema ? undefined : vocabulary));
const editors: Editors = {
  schema: createEditor("schema", "Schema", () => update({ schema: editors.schema.state.doc.toString() }), completion),
  data: createEditor("data", "Data", () => update({ data: editors.data.state.doc.toString() })),
};
const runner = new Runner(receive);

function showReading(reading: Reading): void {
  isJsonSchema = reading.isJsonSchema;
  strict.checked = reading.strict;
  const sah = reading.name === undefined ? "Sah" : `Sah: ${reading.name}`;
  byId("schema-language").textContent = isJsonSchema ? "JSON Schema" : sah;
  byId("tab-translation").textContent = isJsonSchema ? "Sah" : "JSON Schema";
}

/** A schema is broken for most of the time that one types, so its last view stays, dimmed. */
function showTab(view: View | undefined): void {
  if (view || shownTab !== state.tab) showView(view ?? { syntax: "prose", text: "The schema must compile first." });
  shownTab = state.tab;
  byId("view").classList.toggle("outdated", !view);
  byId("work").ariaBusy = "false";
}

function receive(reply: Reply): void {
  if ("vocabulary" in reply) vocabulary = reply.vocabulary;
  else if ("view" in reply) showTab(reply.view);
  else {
    showVerdict(reply.verdict, editors);
    if (reply.verdict.reading) showReading(reply.verdict.reading);
  }
}

const writeAddress = (): void => history.replaceState(null, "", fragmentOf(state));

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  returnType.value = state.returnType;
  lang.value = state.lang;
  markTab(state.tab);
  menu.selectedIndex = 1 + examples.findIndex((example) => example.schema === state.schema);
  share.textContent = "Copy link";
  byId("work").ariaBusy = "true";
  runner.run(state);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(writeAddress, addressDelay);
}

function load({ schema, data, ...settings }: State): void {
  // The texts reach the state through the editors, which make all line breaks alike. Places count on that.
  state = { schema: "", data: "", ...settings };
  shownTab = undefined;
  setText(editors.schema, schema);
  setText(editors.data, data);
  update({});
}

function openAddress(): void {
  load(stateIn(location.hash) ?? opening);
  clearTimeout(addressTimer);
}

menu.append(...examples.map(({ title }) => new Option(title)));
returnType.append(...returnTypes.map((name) => new Option(name)));
menu.addEventListener("change", () => {
  const { schema, data } = examples[menu.selectedIndex - 1] ?? state;
  load({ ...state, schema, data, strict: undefined });
});
returnType.addEventListener("change", () => update({ returnType: choose(returnTypes, returnType.value) }));
lang.addEventListener("change", () => update({ lang: choose(languages, lang.value) }));
strict.addEventListener("change", () => update({ strict: strict.checked }));
watchTabs((tab) => update({ tab }));
share.addEventListener("click", async () => {
  writeAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    share.textContent = "Link copied";
  } catch {
    // The clipboard needs HTTPS and the visitor's leave.
    share.textContent = "Copy the address";
  }
});
addEventListener("hashchange", openAddress);
openAddress();
