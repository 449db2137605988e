import * as z from "zod";
import { prepareStub } from "../../registry/stubs/prepare.js";
import { stubEntry } from "../../registry/stubs/schema.js";
import type { AddedStub } from "../../store/centre/stubs.js";
import { parseYaml } from "../../yaml/yaml-file.js";
import type { Centre } from "../centre.js";

/**
 * Adds a stub that is written as JSON or YAML. `name` is what errors call the text, and `folder` is where its recorded
 * outputs are looked for.
 */
export function addStub({ layouts, registry, store }: Centre, text: string, name: string, folder?: string): AddedStub {
  const { data, errorAt } = parseYaml(text, name, stubEntry);
  const isUser = (code: string): boolean => registry.users.has(code);
  const script = prepareStub(data, { layouts, isUser, folder, errorAt });
  return store.stubs.insert({
    procedure: data.procedure,
    entry: parseYaml(text, name, z.looseObject({})).data,
    script,
  });
}
