// Bundles the command, since Node takes longer to find and link hundreds of modules than a command takes to run.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { buildSync } from "esbuild";
import { packagePath } from "../src/files/package-path.js";
import { asAscii } from "../src/runtime/as-ascii.js";

/** Every command needs these, and each is dozens of modules. Other packages are loaded from node_modules. */
const BUNDLED = ["commander", "csv-parse", "yaml", "zod"];
/** Scripts call these once for each file, so each also has a bundle without the other commands. */
const QUICK_COMMANDS = ["decode", "encode", "validate", "replay"];

const { dependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));

// As deep as src/files, from where `packagePath` finds the package's root.
const common = { outdir: packagePath("dist/cli"), platform: "node", target: "node20", logLevel: "warning" } as const;

// As CommonJS, which spares Node the start of its loader for ES modules.
buildSync({
  ...common,
  entryPoints: [packagePath("src/cli/main.ts")],
  format: "cjs",
  banner: { js: 'const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  define: { "import.meta.url": "moduleUrl" },
});
writeFileSync(packagePath("dist/cli/package.json"), JSON.stringify({ type: "commonjs" }));

bundle("program", []);
const commands = readdirSync(packagePath("src/cli/commands")).map((file) => basename(file, ".ts"));
for (const name of QUICK_COMMANDS)
  bundle(
    `program-${name}`,
    commands.filter((other) => other !== name),
  );

function bundle(name: string, leftOut: readonly string[]): void {
  buildSync({
    ...common,
    entryPoints: { [name]: packagePath("src/cli/program.ts") },
    bundle: true,
    external: [
      ...Object.keys(dependencies).filter((dependency) => !BUNDLED.includes(dependency)),
      ...leftOut.map((command) => `*/commands/${command}.js`),
    ],
    // The bundle is one function, which main.ts calls.
    format: "cjs",
    banner: { js: '(function (require, moduleUrl) { "use strict";' },
    footer: { js: "})" },
    define: { "import.meta.url": "moduleUrl" },
    supported: { "dynamic-import": false },
  });
  // Comments and patterns keep their Japanese.
  const file = packagePath(`dist/cli/${name}.js`);
  writeFileSync(file, asAscii(readFileSync(file, "utf8")));
}

const licenceOf = (name: string): string => readFileSync(packagePath(`node_modules/${name}/LICENSE`), "utf8");
writeFileSync(packagePath("dist/cli/LICENSES.txt"), BUNDLED.map((name) => `${name}\n\n${licenceOf(name)}`).join("\n"));
