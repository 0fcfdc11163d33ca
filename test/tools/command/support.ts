import { runCommand } from "../../../src/tools/command/index.js";
import { recorder } from "../cli/support.js";

/** Runs a command named `app`, and gives what it received and printed. */
export async function run(definition, argv: string[], { action = undefined as any, env = {} } = {}) {
  const [stdout, stderr] = [recorder(), recorder()];
  let values: any;
  const remember = (given) => {
    values = given;
  };
  const code = await runCommand({ name: "app", ...definition }, action ?? remember, { argv, env, stdout, stderr });
  return { code, values, stdout: stdout.text, stderr: stderr.text };
}
