// Builds dist/: the library, the console's assets, the parsed layouts, the newest schema and the command.

import { execFileSync } from "node:child_process";
import { packagePath } from "../src/files/package-path.js";
import { removeTree } from "../src/files/trees.js";
import { cacheSchema } from "../src/store/database/schema.js";

removeTree(packagePath("dist"));
const call = [packagePath("node_modules/typescript/bin/tsc"), "--project", packagePath("tsconfig.build.json")];
try {
  execFileSync(process.execPath, call, { stdio: "inherit" });
} catch {
  // The compiler has said why.
  process.exit(1);
}
await import("./build-console.js");
await import("./cache-yaml.js");
cacheSchema();
await import("./bundle-cli.js");
await import("./bundle-commonjs.js");
