import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Tests that take many seconds because they run another tool, draw large schemas or go to a limit. `npm run test:slow` runs them. */
const slow = [
  "test/compiler/limits/*.test.ts",
  "test/compiler/properties/{agreement,optimizations}.test.ts",
  "test/docs/generated.test.ts",
  "test/infer/*.test.ts",
  "test/targets/json-schema/agreement.test.ts",
  "test/targets/sample/samples.test.ts",
  "test/tools/bundle/{command,types}.test.ts",
  "test/tools/input/limits.test.ts",
  "test/tools/plugin/builds.test.ts",
];

export default defineConfig({
  resolve: { alias: { "#system": fileURLToPath(new URL("src/api/system/node.ts", import.meta.url)) } },
  // The compiler keeps no state between schemas, so test files can share loaded modules.
  test: {
    projects: [
      { extends: true, test: { name: "quick", include: ["test/**/*.test.ts"], exclude: slow } },
      { extends: true, test: { name: "slow", include: slow } },
    ],
    isolate: false,
    setupFiles: ["test/setup.ts"],
    unstubEnvs: true,
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
