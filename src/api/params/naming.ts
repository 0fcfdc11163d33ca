import { type Function as FunctionNode, parseExpressionAt } from "acorn";
import type { Wording } from "../../messages/index.js";
import { formatPath, type Issue } from "../../runtime/results/report.js";

/** What an error can say of the function that was called. */
export interface Callee {
  readonly name: string;
  /** The function itself, whose source gives its parameters' names. */
  readonly source?: unknown;
}

/** The names of a function's parameters, where its source shows them. */
export function parameterNames(source: unknown): (string | undefined)[] {
  const text = typeof source === "function" ? Function.prototype.toString.call(source) : "";
  // A method's source is no expression until it stands in an object, and a private one's not even there.
  for (const candidate of [text, `{${text.replace("#", "")}}`]) {
    try {
      const node = parseExpressionAt(candidate, 0, {
        ecmaVersion: "latest",
        checkPrivateFields: false,
        allowSuperOutsideMethod: true,
        allowImportExportEverywhere: true,
      });
      const [method] = node.type === "ObjectExpression" ? node.properties : [];
      const { params } = (method?.type === "Property" ? method.value : node) as FunctionNode;
      return params
        .map((one) => (one.type === "AssignmentPattern" ? one.left : one))
        .map((one) => (one.type === "Identifier" ? one.name : undefined));
    } catch {}
  }
  return [];
}

/** `repeat(): parameter 2 (times): Must be at least 0`. Positions count from 1. */
export function describeIssue(
  { path, message }: Issue,
  owner: string,
  names: readonly (string | undefined)[],
  wording: Wording,
): string {
  const [first, ...rest] = path;
  let place: string[] = [];
  if (typeof first === "string") place = [wording.say("parameter", { name: formatPath(path) })];
  else if (first !== undefined) {
    const name = names[first] === undefined ? first + 1 : `${first + 1} (${names[first]})`;
    place = [wording.say("parameter", { name }), formatPath(rest)];
  }
  return [owner && `${owner}()`, ...place, message].filter(Boolean).join(": ");
}
