import type { Wording } from "../../messages/index.js";
import { Place } from "../../model/errors/index.js";
import { formatIssue, formatPath, type Issue, type Path } from "../../runtime/results/report.js";
import { ValidationError } from "../../runtime/results/validation-error.js";
import type { Hash } from "../../runtime/values/hashes.js";
import { textOrder } from "../../runtime/values/text.js";
import type { Meaning, SahSchema, Site } from "./site.js";
import type { Translation } from "./translate.js";

/** One reason why data does not match an Rx schema. */
export interface Failure {
  /** What is wrong, for people. It never quotes the value. */
  readonly errorString: string;
  /** What is wrong, for programs: `type`, `value`, `range`, `length`, `size`, `missing`, `unexpected`, `none` or `fail`. */
  readonly errorTypes: string[];
  /** The keys and indices that lead to `value`. For a missing or unexpected key, that is the record. */
  readonly dataPath: Path;
  /** `dataPath` as text: `data.items[2]`. */
  readonly dataString: string;
  /** The keys and indices that lead to the part of the schema that refused the value. */
  readonly checkPath: Path;
  /** `checkPath` as text: `schema.required.items.contents`. */
  readonly checkString: string;
  /** The value at `dataPath`. */
  readonly value: unknown;
  /** The keys that are missing or unexpected. Empty for other failures. */
  readonly keys: string[];
  /** `errorString`, `dataString` and `checkString` together. It is also what `String(failure)` gives. */
  stringify(): string;
}

/** Adds the string form out of sight, so that a failure still equals, spreads and serializes as a plain hash. */
function withStringForm(fields: Omit<Failure, "stringify">): Failure {
  const value = (): string => `${fields.dataString}: ${fields.errorString} (${fields.checkString})`;
  const method = { value, writable: true, configurable: true };
  return Object.defineProperties(fields, { stringify: method, toString: method }) as Failure;
}

/** What `assertValid` throws: a `ValidationError` that also has the failures in Rx's terms. */
export class FailureSet extends ValidationError {
  readonly failures: Failure[];

  constructor(failures: Failure[]) {
    super(
      failures.map(({ dataPath, errorTypes: [clause = ""], errorString, checkPath }) => ({
        path: dataPath,
        clause,
        message: errorString,
        schemaPath: checkPath.reduce((place: Place, step) => place.at(step), new Place()).pointer,
      })),
    );
    this.failures = failures;
  }

  /** The string form of every failure, one to a line. */
  stringify(): string {
    return this.failures.join("\n");
  }
}

/** A failure in the making. */
interface Finding extends Meaning {
  readonly turn: number;
  readonly path: Path;
  readonly message: string;
  readonly keys: string[];
}

const wrongKind = (site: Site): Meaning => site.means(site.part.wrongKind ?? "type");

/** Follows an issue's pointer through the Sah schema, to the meaning of the clause that it ends at. */
function meaningAt(pointer: string, { schema, sources }: Translation): Meaning {
  let [current, found]: [unknown, Meaning | undefined] = [schema, undefined];
  const steps = pointer.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  for (const step of [...steps.slice(1), ""]) {
    const source = sources.get(current);
    if (source) found = source.meanings?.[step] ?? wrongKind(source.site);
    current = ((source ? (current as SahSchema)[1] : current) as Hash | undefined)?.[step];
  }
  return found as Meaning;
}

/** The parts that refuse nil. Sah stops at the outermost, where Rx has a failure for each schema of an `//all`. */
function refusingNil(site: Site): Site[] {
  if (site.part.takesNil) return [];
  return site.part.combines === "all" ? site.children.flatMap(refusingNil) : [site];
}

function findingsOf({ path, clause, message }: Issue, meaning: Meaning): Finding[] {
  const finding = ({ site, errorType, turn }: Meaning, key?: string): Finding => ({
    site,
    errorType,
    turn: typeof turn === "number" ? turn : (turn.get(key as string) as number),
    path: path.slice(0, site.depth),
    message: formatIssue(path.slice(site.depth), message),
    keys: key === undefined ? [] : [key],
  });
  const { site, keys = [path[site.depth] as string | undefined] } = meaning;
  const union = site.lineage.find(({ part }) => part.combines === "any");
  if (union) return [finding(wrongKind(union))];
  if (clause === "req") return refusingNil(site).map((refuser) => finding(wrongKind(refuser)));
  return keys.map((key) => finding(meaning, key));
}

/** Sorts by the schema's order and then the data's, level by level. */
function inOrder(findings: readonly Finding[], sortKeys: boolean): Finding[] {
  const firstSeen = new Map<string, number>();
  const rankOf = ({ site, turn, path }: Finding): Path => {
    const ranks = site.lineage.flatMap(({ link, depth }): Path => {
      if (link.subject !== "members") return [link.turn];
      const key = path[depth - 1] as string | number;
      if (typeof key === "number" || sortKeys) return [link.turn, key];
      const member = JSON.stringify(path.slice(0, depth));
      if (!firstSeen.has(member)) firstSeen.set(member, firstSeen.size);
      return [link.turn, firstSeen.get(member) as number];
    });
    return [...ranks, turn];
  };
  const compare = (left: Path, right: Path): number => {
    const index = left.findIndex((rank, position) => rank !== right[position]);
    const [one = 0, other = 0] = [left[index], right[index]];
    return typeof one === "string" ? textOrder(one, String(other)) : one - Number(other);
  };
  const ranked = findings.map((finding) => ({ finding, rank: rankOf(finding) }));
  return ranked.sort((left, right) => compare(left.rank, right.rank)).map(({ finding }) => finding);
}

/** Rx has one failure for a scalar or a union, and one for all of a record's unexpected keys. */
function merged(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings) {
    const last = kept.at(-1);
    const isSame = last?.site === finding.site && last.path.every((key, index) => key === finding.path[index]);
    if (!isSame || finding.errorType === "missing" || last.errorType === "missing") kept.push(finding);
    else last.keys.push(...finding.keys);
  }
  return kept;
}

/** Turns the issues that the translated schema found in `data` into Rx's failures. */
export function failuresOf(
  issues: readonly Issue[],
  data: unknown,
  translation: Translation,
  { wording, sortKeys }: { readonly wording: Wording; readonly sortKeys: boolean },
): Failure[] {
  const findings = issues.flatMap((issue) => findingsOf(issue, meaningAt(issue.schemaPath, translation)));
  return merged(inOrder(findings, sortKeys)).map(({ site, errorType, path, message, keys }) => {
    const checkPath = site.lineage.flatMap(({ link }) => link.steps);
    if (sortKeys) keys.sort(textOrder);
    const sentence = errorType === "missing" ? "requiredKeys" : "forbiddenKeys";
    return withStringForm({
      errorString: keys.length === 0 ? message : wording.say(sentence, { keys: wording.showAll(keys, "plain") }),
      errorTypes: [errorType],
      dataPath: path,
      dataString: formatPath(["data", ...path]),
      checkPath,
      checkString: formatPath(["schema", ...checkPath]),
      value: path.reduce((container, key) => (container as Hash)[key], data),
      keys,
    });
  });
}
