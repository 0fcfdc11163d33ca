// Runs the validators of bundles on the inputs in a job file, and writes down what they gave. It judges nothing.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deserialize, serialize } from "node:v8";

function isEvalForbidden() {
  try {
    return !new Function("");
  } catch (error) {
    return error instanceof EvalError;
  }
}

function parsed(parse, input) {
  try {
    return { value: parse(input) };
  } catch (error) {
    return { thrown: error.name };
  }
}

if (!isEvalForbidden()) throw new Error("This process was to forbid eval, and does not.");
const [jobFile, resultFile] = process.argv.slice(2);
const results = [];
for (const { file, name, inputs } of deserialize(readFileSync(jobFile))) {
  const validators = await import(pathToFileURL(file));
  const run = (input) => ({
    is: validators[`is${name}`](input),
    explained: validators[`explain${name}`](input),
    checked: validators[`check${name}`](input),
    parsed: parsed(validators[`parse${name}`], input),
  });
  results.push(inputs.map(run));
}
writeFileSync(resultFile, serialize(results));
