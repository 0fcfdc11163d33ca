import { type CheckStep, type Field, type FieldsStep, planOf, type Step } from "../../model/plan.js";

const changesMembers = ({ kind }: Step): boolean => kind !== "check";

/**
 * Moves the checks of `req_keys` to the fields that read those keys, so that a missing key is reported in its
 * turn and read only once. That is only right where nothing after the fields can add a default.
 */
export function joinRequiredKeys(steps: readonly Step[]): readonly Step[] {
  const checks = steps.filter((step): step is CheckStep => step.kind === "check" && step.requiresKey === true);
  if (checks.length === 0) return steps;
  const last = steps.findLast((step) => changesMembers(step) && !(step.kind === "entries" && step.over !== "values"));
  if (last && last.kind !== "fields") return steps;
  const target: FieldsStep = last ?? { kind: "fields", fields: [], unknown: undefined };
  const fields = new Map(target.fields.map((field): [string, Field] => [field.key, field]));
  const moved = new Set<Step>();
  for (const check of checks) {
    const key = check.key as string;
    // Among the fields, a key that is unknown to them would become known.
    if (check.failure.level === "warn" || (target.unknown && !fields.has(key))) continue;
    const field = fields.get(key) ?? { key, plan: planOf("any", []), createsDefault: false, missing: undefined };
    fields.set(key, { ...field, missing: field.missing?.custom ? field.missing : check.failure });
    moved.add(check);
  }
  target.fields = [...fields.values()];
  return [...(last ? [] : [target]), ...steps.filter((step) => !moved.has(step))];
}
