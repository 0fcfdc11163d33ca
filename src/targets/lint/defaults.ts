import { brief } from "../../model/errors/index.js";
import { formatPath } from "../../runtime/results/report.js";
import { blame, type Inspection } from "./inspection.js";
import { steadyPart, withOnly } from "./trial.js";

/** A default that its own schema refuses. */
export const failingDefault: Inspection = (schema, { judge, report }) => {
  const { compilation } = judge;
  const { fixed } = compilation.effects.defaultOf(schema) ?? {};
  const part = fixed && steadyPart(schema, compilation);
  if (!fixed || !part) return;
  const sources = compilation.effects.stages(schema).defaults.map(({ clause }) => clause);
  const clauses = part.clauses.filter(
    (one) => sources.includes(one) || !/^(?:default|x\.default_value_rules)$/.test(one.name),
  );
  const [issue] = judge.check(withOnly(part, clauses), undefined).errors;
  if (!issue) return;
  const where = issue.path.length > 0 ? `${formatPath(issue.path)}: ` : "";
  const advice = "Write a default that passes, or remove it.";
  report(
    blame(clauses, sources),
    `The default ${brief(fixed.value)} is not valid (${where}${issue.message}). ${advice}`,
  );
};
