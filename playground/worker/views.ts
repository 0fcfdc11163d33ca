import { fromJsonSchema } from "../../src/api/json-schema/index.js";
import { genSampleData } from "../../src/api/sample/index.js";
import { SchemaError } from "../../src/index.js";
import type { View } from "../shared/replies.js";
import type { State, Tab } from "../shared/state.js";
import type { Subject } from "./subject.js";
import { typesOf } from "./types.js";
import { valueText } from "./value-text.js";

const width = 76;

function code({ sah, schema }: Subject, { returnType }: State): View {
  const { preamble, result } = sah.compile(schema as never, { returnType });
  return { syntax: "module", text: [preamble, result].filter(Boolean).join("\n") };
}

const type = (subject: Subject): View => ({ syntax: "module", text: typesOf(subject) });

function description({ sah, schema }: Subject): View {
  return { syntax: "prose", text: sah.describeSchema(schema as never) };
}

function translation({ sah, schema, document }: Subject): View {
  const json = (value: unknown, note = ""): View => ({
    syntax: "value",
    text: note + valueText(value, width, "quoted"),
  });
  if (document !== undefined) {
    const { schema: main, schemas } = fromJsonSchema(document);
    let name = "main";
    while (Object.hasOwn(schemas, name)) name += "_";
    return json(Object.keys(schemas).length > 0 ? { [name]: main, ...schemas } : main);
  }
  try {
    return json(sah.toJsonSchema(schema as never));
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const note = `This leaves out what JSON Schema cannot say.\n${error.message}\n`.replace(/^(?=.)/gm, "// ");
    return json(sah.toJsonSchema(schema as never, { unrepresentable: "ignore" }), note);
  }
}

function samples({ sah, schema }: Subject): View {
  return { syntax: "value", text: valueText(genSampleData(schema as never, { sah }), width) };
}

const writers: Record<Tab, (subject: Subject, state: State) => View> = {
  code,
  type,
  description,
  translation,
  samples,
};

/** The content of the open tab, or the reason that there is none. */
export function viewOf(subject: Subject, state: State): View {
  try {
    return writers[state.tab](subject, state);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return { syntax: "prose", text: error.message };
  }
}
