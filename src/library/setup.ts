import { resolve } from "node:path";
import { readUserFile } from "../files/text-file.js";
import { buildRegistry, readRegistryFile } from "../registry/load.js";
import type { Registry } from "../registry/registry.js";
import { registryFile } from "../registry/schema.js";
import { Layouts } from "../wire/layout/layouts.js";
import { parseYaml } from "../yaml/yaml-file.js";
import type { CentreOptions } from "./types.js";

// Reading layouts and registries is most of the cost of a first centre. Neither changes, so centres share them.
const layoutsByFolder = new Map<string, Layouts>();
const registriesByContent = new Map<string, Registry>();
let demoFile: ReturnType<typeof readRegistryFile> | undefined;

export function layoutsOf({ layouts }: CentreOptions): Layouts {
  return remembered(layoutsByFolder, folderOf(layouts), () => new Layouts(folderOf(layouts)));
}

export function registryOf(options: CentreOptions): Registry {
  const { layouts, registry = {} } = options;
  const content = typeof registry === "string" ? readUserFile(registry).toString("latin1") : registry;
  const key = JSON.stringify([folderOf(layouts), content]);
  const built = remembered(registriesByContent, key, () => {
    if (typeof registry === "string") return buildRegistry(layoutsOf(options), readRegistryFile(registry));
    demoFile ??= readRegistryFile();
    const added = parseYaml(JSON.stringify(registry), "registry", registryFile);
    return buildRegistry(layoutsOf(options), demoFile, { ...added, folder: "." });
  });
  // A recorded output is in a file of its own, which may have changed by the next time.
  if (built.stubs.some(({ outputs }) => outputs.some(({ recorded }) => recorded))) registriesByContent.delete(key);
  return built;
}

const folderOf = (layouts: string | undefined): string => (layouts ? resolve(layouts) : "");

function remembered<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
