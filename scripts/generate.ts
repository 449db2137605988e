import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../src/errors/input-error.js";
import { packagePath } from "../src/files/package-path.js";
import { removeTree } from "../src/files/trees.js";
import { Layouts } from "../src/wire/layout/layouts.js";
import { GENERATED_FOLDERS, generatedFiles } from "./generate/files.js";

try {
  const files = generatedFiles(new Layouts());
  for (const folder of GENERATED_FOLDERS) removeTree(packagePath(folder));
  for (const [path, text] of files) {
    mkdirSync(dirname(packagePath(path)), { recursive: true });
    writeFileSync(packagePath(path), text);
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
