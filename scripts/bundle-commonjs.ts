// The library once more as CommonJS, for Jest and other loaders that cannot require an ES module.
import { buildSync } from "esbuild";
import { packagePath } from "../src/files/package-path.js";

buildSync({
  entryPoints: [packagePath("src/index.ts")],
  // As deep as src/files, from where `packagePath` finds the package's root.
  outfile: packagePath("dist/commonjs/index.cjs"),
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  format: "cjs",
  banner: { js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  define: { "import.meta.url": "moduleUrl" },
  logLevel: "warning",
});
