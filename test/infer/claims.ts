// Turns what validators really accept and give into assignments, and has the compiler judge them.
import { inUserProject, typeCheck } from "../../scripts/user-project.js";
import { engineOf } from "../../src/api/create-sah.js";
import { typesOf } from "../../src/tools/bundle/declarations.js";
import { entriesOf } from "../../src/tools/bundle/entries.js";
import { loose } from "../support/validate.js";
import { drawCase } from "./interacting-schemas.js";

/** A value as a literal, without its functions. A key whose value is `undefined` is absent, and a hole is nil. */
function literalOf(value) {
  if (Array.isArray(value)) return `[${Array.from(value, literalOf)}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  const entries = Object.entries(value).filter(([, member]) => member !== undefined && typeof member !== "function");
  return `{${entries.map(([key, member]) => `${JSON.stringify(key)}:${literalOf(member)}`)}}`;
}

/** The lines of a module that claims all that is known of a case under one reading. None if nothing was accepted. */
function claimsOf({ schema, options, data }, strict) {
  const sah = loose.createSah({ ...options, schemas: { ...options.schemas, it: schema }, strict });
  const check = sah.genValidator(schema, { returnType: "obj" });
  const accepted = new Map(data.map((given) => [literalOf(given), check(given)]));
  const claims = [...accepted]
    .filter(([, { valid }]) => valid)
    .slice(0, 16)
    .flatMap(([given, { value }]) => [
      `Inferred = ${literalOf(value)}; // from ${given}`,
      `It = ${literalOf(value)}; // from ${given}`,
      `InferredInput = ${given};`,
      `ItInput = ${given};`,
    ]);
  if (claims.length === 0) return [];
  const engine = engineOf(sah);
  const compilation = engine.begin(engine.defaults);
  const exported = ["it", ...Object.keys(options.schemas).slice(0, 1)];
  const written = `${literalOf(schema)}, ${literalOf({ ...options, strict })}`;
  return [
    `import type { Infer, Input } from "sahc"; type Inferred = Infer<${written}>; type InferredInput = Input<${written}>;`,
    ...claims.map((claim, index) => `export const claim${index}: ${claim}`),
    ...typesOf(entriesOf(exported, compilation), compilation).text.split("\n"),
  ];
}

/** The cases of `count` seeds from `first` on, each under both readings, as modules by file name. */
export function generatedModules(first, count) {
  const modules: Record<string, string[]> = {};
  for (let seed = first; seed < first + count; seed++) {
    const drawn = drawCase(seed);
    for (const strict of [false, true]) {
      try {
        const lines = claimsOf(drawn, strict);
        if (lines.length > 0) modules[`seed${seed}-${strict ? "strict" : "lax"}.ts`] = lines;
      } catch (error) {
        // Some draws put a clause where it is not allowed.
        if (!(error instanceof loose.SchemaError)) throw error;
      }
    }
  }
  return modules;
}

/** What the compiler refutes in `modules`: each line with its module's schema, the shortest schemas first. */
export function refutedIn(modules, compiler) {
  const files = Object.fromEntries(Object.entries<string[]>(modules).map(([name, lines]) => [name, lines.join("\n")]));
  const { ok, output } = inUserProject(files, (folder) => typeCheck(folder, compiler, { skipLibCheck: true }));
  const errors = [...output.matchAll(/^(\S+\.ts)\((\d+),\d+\): (.*)/gm)].map(([, file, line, reason]) => ({
    file,
    schema: /Infer<(.*?)>; type/.exec(modules[file]?.[0])?.[1] ?? "",
    claim: modules[file]?.[Number(line) - 1].replace(/^export const \w+: /, ""),
    reason,
  }));
  if (!ok && errors.length === 0) throw new Error(output);
  return errors.sort((left, right) => left.schema.length - right.schema.length);
}
