// Bundles the command, since Node takes longer to find and link hundreds of modules than a command takes to run.
import { readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { packagePath } from "../src/files/package-path.js";

/** Every command needs these, and each is dozens of modules. Other packages are loaded from node_modules. */
const BUNDLED = ["commander", "csv-parse", "yaml", "zod"];

const { dependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));

// As deep as src/files, from where `packagePath` finds the package's root.
const common = { outdir: packagePath("dist/cli"), platform: "node", target: "node20", logLevel: "warning" } as const;

buildSync({ ...common, entryPoints: [packagePath("src/cli/main.ts")] });
buildSync({
  ...common,
  entryPoints: [packagePath("src/cli/program.ts")],
  bundle: true,
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  // The bundle is one function, which main.ts calls.
  format: "cjs",
  banner: { js: '(function (require, moduleUrl) { "use strict";' },
  footer: { js: "})" },
  define: { "import.meta.url": "moduleUrl" },
  supported: { "dynamic-import": false },
});

// Comments and patterns keep their Japanese, and a source that is all ASCII loads in a fraction of the time.
const bundle = packagePath("dist/cli/program.js");
const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync(bundle, readFileSync(bundle, "utf8").replace(/[^\0-\x7f]/g, escaped));

const licenceOf = (name: string): string => readFileSync(packagePath(`node_modules/${name}/LICENSE`), "utf8");
writeFileSync(packagePath("dist/cli/LICENSES.txt"), BUNDLED.map((name) => `${name}\n\n${licenceOf(name)}`).join("\n"));
