import fc from "fast-check";
import { compile as compileBuilt } from "sahc";
import { expect, it } from "vitest";
import { portableSchemas } from "../../../schemas/index.js";
import { compile } from "../../../src/index.js";
import { schemasWithData } from "../../support/schemas.js";

it("the package, whose templates are parsed by the build, writes the same code as the source", () => {
  const drawn = fc.sample(schemasWithData, { seed: 16, numRuns: 100 }).map(([schema]) => schema);
  for (const schema of [...Object.keys(portableSchemas), ...drawn] as any[])
    expect(compileBuilt(schema, { returnType: "obj" })).toEqual(compile(schema, { returnType: "obj" }));
});
