import { describeApi } from "../../src/transports/http/openapi.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import { generateReference } from "./reference.js";
import { generateSchemas } from "./schemas.js";
import { generateTypes } from "./types.js";

/** The folders that hold nothing but generated files. */
export const GENERATED_FOLDERS = ["src/generated", "docs/reference", "docs/ja/reference", "schemas"];

/** Every generated file, by its path below the project's root. */
export function generatedFiles(layouts: Layouts): Map<string, string> {
  const reference = generateReference(layouts).flatMap(
    ([path, { en, ja }]) =>
      [
        [`docs/reference/${path}`, en],
        [`docs/ja/reference/${path}`, ja],
      ] as const,
  );
  return new Map([
    ["src/generated/layouts.ts", generateTypes(layouts)],
    ["docs/openapi.json", `${JSON.stringify(describeApi(), null, 2)}\n`],
    ...reference,
    ...generateSchemas(layouts).map(([name, text]) => [`schemas/${name}`, text] as const),
  ]);
}
