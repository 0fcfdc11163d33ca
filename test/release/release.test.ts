import { beforeAll, describe, expect, it } from "vitest";
import { filesOf, type Observation, observe, releases } from "./releases.js";

describe.each(releases)("what %s released", (release) => {
  const recorded = JSON.parse(filesOf(release)["record.json"]);
  let now: Observation;
  beforeAll(() => {
    now = observe(release);
  });

  it("keeps every export, flag and name", () => {
    const lost = Object.entries<string>(recorded.names).flatMap(([group, names]) =>
      names.split(" ").flatMap((name) => (now.names[group]?.includes(name) ? [] : `${group}: ${name}`)),
    );
    expect(lost).toEqual([]);
  });

  it("gives the same results for stored schemas, catalogues, code, bundles, programs and command lines", () => {
    const results = Object.keys(recorded.results).map((label) => [label, now.results[label]]);
    expect(Object.fromEntries(results)).toEqual(recorded.results);
  });
});
