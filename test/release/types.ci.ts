// Checks each release's TypeScript fixtures against the built declarations, as a user's project would.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { compilers, inUserProject, root, typeCheck } from "../../scripts/user-project.js";
import { filesOf, releases } from "./releases.js";

const bundling = [join(root, "dist/cli.js"), "bundle", "shop.sah.json", "-o", "new-bundle.js"];
const settings = {
  "for Node": { skipped: ["runtime-portable.ts"], options: {} },
  // A bundler does not set the condition `node`, so it gets the other `sahc/runtime`.
  "for a bundler": {
    skipped: ["runtime-node.ts", "compiled-schemas.ts"],
    options: { module: "preserve", exactOptionalPropertyTypes: true },
  },
};

for (const release of releases) {
  for (const compiler of compilers) {
    for (const [name, { skipped, options }] of Object.entries(settings)) {
      const files = filesOf(release);
      for (const file of skipped) delete files[file];
      const { ok, output } = inUserProject(files, (cwd) => {
        execFileSync(process.execPath, bundling, { cwd });
        return typeCheck(cwd, compiler, { lib: ["es2022", "dom"], ...options });
      });
      console.log(`${ok ? "ok" : "FAILED"}: the types of ${release}, ${compiler}, ${name}\n${output}`.trim());
      if (!ok) process.exitCode = 1;
    }
  }
}
