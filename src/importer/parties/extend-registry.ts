import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isCollection, isSeq, parseDocument } from "yaml";
import { decodeText, readUserFile } from "../../files/text-file.js";
import { buildRegistry, readRegistryFile } from "../../registry/load.js";
import { registryFile } from "../../registry/schema.js";
import type { Frame } from "../../wire/frames/frame.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { parseYaml } from "../../yaml/yaml-file.js";
import { type Addition, additionsFor } from "./additions.js";
import { mentionsOf } from "./mentions.js";

/** Adds to a registry's file what some inputs name, keeping its comments. It is written only if it still loads. */
export function extendRegistry(layouts: Layouts, file: string, inputs: readonly Frame[]): Addition[] {
  const registry = buildRegistry(layouts, readRegistryFile(file));
  const additions = additionsFor(
    registry,
    inputs.map((frame) => mentionsOf(layouts, frame)),
  );
  if (additions.length === 0) return [];

  const document = parseDocument(decodeText(readUserFile(file), file), { schema: "failsafe" });
  for (const { path, value } of additions) {
    const [section = "", ...below] = path;
    const node = document.createNode(JSON.parse(JSON.stringify(value), asText), { flow: true });
    if (!isCollection(document.get(section))) document.set(section, document.createNode(below.length > 0 ? {} : []));
    if (isSeq(document.get(section))) document.addIn(path, node);
    else document.setIn(path, node);
  }
  const text = document.toString({ lineWidth: 0 });
  buildRegistry(layouts, { ...parseYaml(text, file, registryFile), folder: dirname(file) });
  writeFileSync(file, text);
  return additions;
}

/** The file is read with every scalar as text, so that `001` keeps its zeros. */
const asText = (_key: string, value: unknown): unknown => (typeof value === "boolean" ? String(value) : value);
