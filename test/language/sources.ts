import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../../src/files/package-path.js";

export const JAPANESE = /[ぁ-ヿ一-龯]/;

/** The files below a folder of the project whose paths match. */
export function filesIn(folder, pattern) {
  return readdirSync(packagePath(folder), { recursive: true })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => pattern.test(path))
    .map((path) => ({ path, text: readFileSync(packagePath(path), "utf8") }));
}
