import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const ownFile = (path: string): string =>
  join(dirname(createRequire(import.meta.url).resolve("sahc/package.json")), path);

/** The helpers of this copy of sahc, whatever copy the user's folder has. Run from its sources, it needs no build. */
export const helpersFile = (): string =>
  ownFile(import.meta.url.endsWith(".ts") ? "src/runtime/inlined.ts" : "dist/modules/src/runtime/inlined.js");

/** What `import "sahc"` gives in this copy of sahc. */
export const libraryFile = (): string => ownFile("dist/index.js");

/** The command of this copy of sahc. */
export const commandFile = (): string => ownFile("dist/cli.js");
