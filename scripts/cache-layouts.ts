import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { z } from "zod";
import { packagePath } from "../src/text/package-path.js";
import { cacheLayoutFile } from "../src/wire/layout/layout-cache.js";
import { codeTableFile, commonFile, outputFile, procedureFile } from "../src/wire/layout/schema.js";

const SCHEMAS: Record<string, z.ZodType> = {
  common: commonFile,
  procedures: procedureFile,
  outputs: outputFile,
  codes: codeTableFile,
};

for (const [folder, schema] of Object.entries(SCHEMAS)) {
  const path = packagePath(`layouts/${folder}`);
  for (const name of readdirSync(path)) cacheLayoutFile(join(path, name), schema);
}
