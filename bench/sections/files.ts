import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stringify } from "yaml";
import { alternating } from "../probe.js";
import { figure, heading, ratio, row } from "../table.js";
import type { Choices } from "./choices.js";

const count = 1000;
const glob = "services/**/*.yaml";

const closed = (properties: object): object => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

const schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  ...closed({
    name: { type: "string", pattern: "^[a-z][a-z0-9-]*$" },
    image: { type: "string", minLength: 1 },
    replicas: { type: "integer", minimum: 1 },
    tier: { enum: ["web", "worker", "batch"] },
    ports: { type: "array", items: closed({ port: { type: "integer", maximum: 65535 }, public: { type: "boolean" } }) },
    env: { type: "object", additionalProperties: { type: "string" } },
  }),
};

const service = (index: number, isValid: boolean): object => ({
  name: `service-${index}`,
  image: `example.com/service-${index}:1.${index % 30}`,
  replicas: isValid ? 1 + (index % 5) : 0,
  tier: ["web", "worker", "batch"][index % 3],
  ports: Array.from({ length: 1 + (index % 3) }, (_, turn) => ({ port: 8000 + index + turn, public: turn === 0 })),
  env: { LOG_LEVEL: "info", QUEUE: `jobs-${index % 7}` },
});

/** The words after `node` for each command. Both expand the glob themselves. */
const commands: Record<string, readonly string[]> = {
  sahc: [fileURLToPath(new URL("../../dist/cli.js", import.meta.url)), "validate", "schema.json", glob],
  ajv: [
    createRequire(import.meta.url).resolve("ajv-cli/dist/index.js"),
    "validate",
    "--all-errors",
    "-s",
    "schema.json",
    "-d",
    glob,
  ],
};

/** Writes the schema and the files, and gives the names of the invalid ones in order. */
function writeServices(folder: string, isValid: (index: number) => boolean): string[] {
  writeFileSync(join(folder, "schema.json"), JSON.stringify(schema));
  const invalid: string[] = [];
  for (let index = 0; index < count; index++) {
    const team = `services/team-${index % 20}`;
    mkdirSync(join(folder, team), { recursive: true });
    writeFileSync(join(folder, team, `${index}.yaml`), stringify(service(index, isValid(index))));
    if (!isValid(index)) invalid.push(`${team}/${index}.yaml`);
  }
  return invalid.sort();
}

/** The milliseconds of one whole process, which must refuse exactly the `invalid` files. */
function timeOf(name: string, folder: string, invalid: readonly string[]): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, commands[name] ?? [], { cwd: folder });
  const time = performance.now() - start;
  const refused = `${stdout}${stderr}`.match(/^\S+\.yaml(?=:\d| invalid$)/gm) ?? [];
  if (status !== Math.min(invalid.length, 1) || String([...refused].sort()) !== String(invalid)) {
    throw new Error(`${name} gave the wrong verdicts: it refused ${refused.length} files, and exited with ${status}.`);
  }
  return time;
}

/** The command against ajv-cli, on a repository's worth of small YAML files. */
export function files({ rounds }: Choices): void {
  heading("1,000 YAML files, ms", "sahc", "ajv-cli", "against ajv-cli");
  const folder = mkdtempSync(join(tmpdir(), "sahc-bench-"));
  try {
    for (const [title, isValid] of [
      ["all valid", () => true],
      ["one in ten invalid", (index: number) => index % 10 !== 9],
    ] as const) {
      const invalid = writeServices(folder, isValid);
      const [own = NaN, ajv = NaN] = alternating(["sahc", "ajv"], (name) => timeOf(name, folder, invalid), 3 * rounds);
      row(title, figure(own), figure(ajv), ratio(ajv / own));
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
