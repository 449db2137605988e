import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { InputError } from "../errors/input-error.js";
import { scenarioText } from "../language/catalogue/scenarios.js";
import { isFolder, SETTINGS_FILE } from "./folders.js";

const GIT_ATTRIBUTES = "# Wire messages are bytes: git must not convert their line ends.\n* -text\n";

export function checkUnused(folder: string): void {
  if (existsSync(folder) && (!isFolder(folder) || readdirSync(folder).length > 0)) {
    throw new InputError(scenarioText.exists(folder));
  }
}

/** Makes a scenario's folder with its settings, and gives what adds a file to it. Nothing is overwritten. */
export function startScenario(folder: string, settings: object): (name: string, content: Buffer | string) => void {
  mkdirSync(folder, { recursive: true });
  const write = (name: string, content: Buffer | string) => writeFileSync(join(folder, name), content, { flag: "wx" });
  write(".gitattributes", GIT_ATTRIBUTES);
  write(SETTINGS_FILE, stringify(settings));
  return write;
}
