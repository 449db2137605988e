import { readdirSync } from "node:fs";
import { join } from "node:path";
import type * as z from "zod";
import { packagePath } from "../src/files/package-path.js";
import { DEMO_REGISTRY } from "../src/registry/load.js";
import { registryFile } from "../src/registry/schema.js";
import { codeTableFile, commonFile, outputFile, procedureFile } from "../src/wire/layout/schema.js";
import { cacheShippedYaml } from "../src/yaml/shipped-yaml.js";

const SCHEMAS: Record<string, z.ZodType> = {
  common: commonFile,
  procedures: procedureFile,
  outputs: outputFile,
  codes: codeTableFile,
};

for (const [folder, schema] of Object.entries(SCHEMAS)) {
  const path = packagePath(`layouts/${folder}`);
  for (const name of readdirSync(path)) cacheShippedYaml(join(path, name), schema);
}
cacheShippedYaml(DEMO_REGISTRY, registryFile);
