import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type * as z from "zod";
import { packagePath } from "../files/package-path.js";
import { asAscii } from "../runtime/as-ascii.js";
import { readYamlFile, type YamlFile } from "./yaml-file.js";

// A cache is a file's own bytes, so that a stale one is never used, then a NUL, then its data as JSON.
const SEPARATOR = Buffer.of(0);
const CACHE = packagePath("dist/yaml");
const cacheOf = (file: string): string => join(CACHE, basename(dirname(file)), `${basename(file)}.cache`);

/** Reads a YAML file of the package's own. Parsing would take most of a command's start-up, so the build does it ahead. */
export function readShippedYaml<Data>(file: string, schema: z.ZodType<Data>): YamlFile<Data> {
  const cache = cacheOf(file);
  const cached = existsSync(cache) ? readFileSync(cache) : SEPARATOR;
  const end = cached.indexOf(SEPARATOR);
  if (end <= 0 || !readFileSync(file).equals(cached.subarray(0, end))) return readYamlFile(file, schema);
  return {
    data: JSON.parse(cached.toString("latin1", end + 1)),
    errorAt: (path, problem) => readYamlFile(file, schema).errorAt(path, problem),
  };
}

export function cacheShippedYaml<Data>(file: string, schema: z.ZodType<Data>): void {
  const json = asAscii(JSON.stringify(readYamlFile(file, schema).data));
  mkdirSync(dirname(cacheOf(file)), { recursive: true });
  writeFileSync(cacheOf(file), Buffer.concat([readFileSync(file), SEPARATOR, Buffer.from(json)]));
}
