import { readdirSync } from "node:fs";
import { basename, sep } from "node:path";
import { InputError } from "../../errors/input-error.js";
import { packagePath } from "../../files/package-path.js";
import { layoutFileText } from "../../language/catalogue/wire/layout-files.js";
import { phrase } from "../../language/text.js";
import { readShippedYaml } from "../../yaml/shipped-yaml.js";
import type { Fail } from "./compile-nodes.js";
import { type CommonSpec, commonFile } from "./schema.js";

export type Folder = "common" | "procedures" | "outputs" | "codes";

const EXTENSION = ".yaml";

/** The paths of our files in a folder of layouts/, by their names. */
export function filesIn(folder: Folder): Map<string, string> {
  const path = packagePath(`layouts/${folder}`);
  const files = readdirSync(path).filter((file) => file.endsWith(EXTENSION));
  return new Map(files.map((file) => [file.slice(0, -EXTENSION.length), path + sep + file]));
}

/** All the files of common/ as one. */
export function readCommon(): CommonSpec {
  const merged = commonFile.parse({});
  for (const file of filesIn("common").values()) {
    const data = readShippedYaml(file, commonFile).data;
    for (const section of commonFile.keyof().options) {
      const twice = Object.keys(data[section]).find((name) => name in merged[section]);
      if (twice) failIn(file)(`${section}.${twice}`, layoutFileText.definedTwice);
      Object.assign(merged[section], data[section]);
    }
  }
  return merged;
}

export function failIn(file: string): Fail {
  return (where, problem) => {
    throw new InputError(phrase`${file}: ${where}: ${problem}`);
  };
}

export function checkName<Spec extends { code: string }>(spec: Spec, file: string): Spec {
  return basename(file, EXTENSION) === spec.code ? spec : failIn(file)("code", layoutFileText.fileName(spec.code));
}
