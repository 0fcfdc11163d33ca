import { expect } from "vitest";
import { Rx } from "../../../src/api/rx/index.js";

/** The failures of `data`, after checking that `check` agrees with them. */
export function failuresOf(schema, data) {
  let failures: any[] = [];
  try {
    schema.assertValid(data);
  } catch (error: any) {
    failures = error.failures;
  }
  expect(schema.check(data)).toBe(failures.length === 0);
  return failures;
}

/** Each failure as `errorType dataPath checkPath`, with dots in the paths. */
export const outline = (schema, data, rx = new Rx()) =>
  failuresOf(rx.makeSchema(schema), data).map(
    ({ errorTypes, dataPath, checkPath }) => `${errorTypes} @${dataPath.join(".")} #${checkPath.join(".")}`,
  );
