import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type * as z from "zod";
import { packagePath } from "../files/package-path.js";
import { readYamlFile, type YamlFile } from "./yaml-file.js";

/** A file, parsed and validated by the build. It holds the file's text, so a stale one is never used. */
interface Cached<Data> {
  readonly text: string;
  readonly data: Data;
}

const CACHE = packagePath("dist/yaml");
const cacheOf = (file: string): string => join(CACHE, basename(dirname(file)), `${basename(file)}.json`);

/** Reads a YAML file of the package's own. Parsing would take most of a command's start-up, so the build does it ahead. */
export function readShippedYaml<Data>(file: string, schema: z.ZodType<Data>): YamlFile<Data> {
  const cache = cacheOf(file);
  const cached: Cached<Data> | undefined = existsSync(cache) ? JSON.parse(readFileSync(cache, "utf8")) : undefined;
  if (cached?.text !== readFileSync(file, "utf8")) return readYamlFile(file, schema);
  return { data: cached.data, errorAt: (path, problem) => readYamlFile(file, schema).errorAt(path, problem) };
}

export function cacheShippedYaml<Data>(file: string, schema: z.ZodType<Data>): void {
  const cached: Cached<Data> = { text: readFileSync(file, "utf8"), data: readYamlFile(file, schema).data };
  mkdirSync(dirname(cacheOf(file)), { recursive: true });
  writeFileSync(cacheOf(file), JSON.stringify(cached));
}
