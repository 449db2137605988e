import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { z } from "zod";
import { packagePath } from "../../text/package-path.js";
import { readYamlFile } from "../../text/yaml-file.js";

/** A layout file, parsed and validated by the build. It holds the file's text, so a stale one is never used. */
interface Cached<Spec> {
  readonly text: string;
  readonly spec: Spec;
}

const cacheOf = (file: string): string =>
  join(packagePath("dist/layouts"), basename(dirname(file)), `${basename(file)}.json`);

/** Parsing YAML takes most of a command's start-up, so the build does it ahead. */
export function readLayoutFile<Spec>(file: string, schema: z.ZodType<Spec>): Spec {
  const cache = cacheOf(file);
  const cached: Cached<Spec> | undefined = existsSync(cache) ? JSON.parse(readFileSync(cache, "utf8")) : undefined;
  return cached?.text === readFileSync(file, "utf8") ? cached.spec : readYamlFile(file, schema).data;
}

export function cacheLayoutFile<Spec>(file: string, schema: z.ZodType<Spec>): void {
  const cached: Cached<Spec> = { text: readFileSync(file, "utf8"), spec: readYamlFile(file, schema).data };
  mkdirSync(dirname(cacheOf(file)), { recursive: true });
  writeFileSync(cacheOf(file), JSON.stringify(cached));
}
