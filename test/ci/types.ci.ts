// Holds `Infer`, `Input` and a bundle's types to real values, for generated schemas. It needs the build.
import { compilers } from "../../scripts/user-project.js";
import { generatedModules, refutedIn } from "../infer/claims.js";

const [first, count] = [Number(process.env.TYPES_SEED ?? 0), Number(process.env.TYPES_COUNT ?? 600)];
const modules = generatedModules(first, count);
const { length } = Object.keys(modules);
if (length < count) throw new Error(`Only ${length} of ${2 * count} validators accepted any of their data.`);

// One false claim for each type shows that the others could fail.
const [head, ...rest] = Object.values(modules).find((lines) => lines.includes("export type It = {")) as string[];
const falsehoods = ["Inferred", "It", "InferredInput", "ItInput"].map((type) => `export const a${type}: ${type} = 1n;`);
modules["false.ts"] = [head, ...falsehoods, ...rest];

for (const compiler of compilers) {
  const refuted = refutedIn(modules, compiler);
  const faults = refuted.filter(({ file }) => file !== "false.ts");
  const ok = faults.length === 0 && refuted.length === falsehoods.length;
  console.log(`${ok ? "ok" : "FAILED"}: ${length} generated validators, ${compiler}, ${faults.length} claims refuted`);
  for (const fault of faults.slice(0, 10)) console.log(fault);
  if (!ok) process.exitCode = 1;
}
