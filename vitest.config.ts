import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "#system": fileURLToPath(new URL("src/api/system/node.ts", import.meta.url)) } },
  // The compiler keeps no state between schemas, so test files can share loaded modules.
  test: {
    include: ["test/**/*.test.ts"],
    isolate: false,
    setupFiles: ["test/setup.ts"],
    unstubEnvs: true,
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
