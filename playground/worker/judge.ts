import { engineOf } from "../../src/api/create-sah.js";
import { type Issue, type Result, SchemaError, ValidationError } from "../../src/index.js";
import { formatPath } from "../../src/runtime/results/report.js";
import { mistakesIn } from "../../src/targets/lint/index.js";
import type { Problem, Verdict } from "../shared/replies.js";
import type { State } from "../shared/state.js";
import { Source } from "./source.js";
import { isJsonSchema, mainName, pathIn, type Subject, subjectOf } from "./subject.js";
import { valueText } from "./value-text.js";

const width = 44;

const validatorOf = ({ sah, schema }: Subject, returnType: State["returnType"]): ((data: unknown) => unknown) =>
  sah.genValidator(schema as never, { returnType }) as never;

function returnedBy(validate: (data: unknown) => unknown, data: unknown): string {
  try {
    return valueText(validate(data), width);
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return `throw new ValidationError(${valueText(error.errors, width)})`;
  }
}

function judgeData(subject: Subject, state: State, findings: readonly Problem[]): Verdict {
  const check = validatorOf(subject, "obj");
  const data = new Source("data", state.data);
  if (data.fault) return { status: "badData", problems: [data.fault, ...findings] };
  const { valid, value, errors, warnings } = check(data.value) as Result;
  const placed = (issues: readonly Issue[], severity: Problem["severity"]): Problem[] =>
    issues.map(({ path, message }) => ({ ...data.problemAt(path, severity, message), path: formatPath(path) }));
  return {
    status: valid ? "valid" : "invalid",
    problems: [...placed(errors, "error"), ...placed(warnings, "warning"), ...findings],
    value: valueText(value, width),
    returned: returnedBy(validatorOf(subject, state.returnType), data.value),
  };
}

/** Compiles the schema, lints it and checks the data. There is a subject if the schema is good. */
export function judge(state: State): { verdict: Verdict; subject?: Subject } {
  const source = new Source("schema", state.schema);
  if (source.fault) return { verdict: { status: "badSchema", problems: [source.fault] } };
  const written = source.value;
  const reading = {
    isJsonSchema: isJsonSchema(written),
    name: mainName(written),
    strict: state.strict ?? isJsonSchema(written),
  };
  try {
    const subject = subjectOf(written, { strict: reading.strict, lang: state.lang });
    // Named schemas that the first does not use are checked too. A document may have bad definitions that it never uses.
    const roots = reading.name === undefined ? [subject.schema] : subject.names;
    const findings = mistakesIn(engineOf(subject.sah), roots).map(({ place, message }) =>
      source.problemAt(pathIn(written, place.written), "warning", message),
    );
    return { verdict: { ...judgeData(subject, state, findings), reading }, subject };
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const problems = [source.problemAt(pathIn(written, error), "error", error.message)];
    return { verdict: { status: "badSchema", problems, reading } };
  }
}
