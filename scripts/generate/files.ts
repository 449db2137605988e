import type { Layouts } from "../../src/wire/layout/layouts.js";
import { generateTypes } from "./types.js";

/** The folders that hold nothing but generated files. */
export const GENERATED_FOLDERS = ["src/generated"];

/** Every generated file, by its path below the project's root. */
export function generatedFiles(layouts: Layouts): Map<string, string> {
  return new Map([["src/generated/layouts.ts", generateTypes(layouts)]]);
}
