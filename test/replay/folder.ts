import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "../support/cli.js";
import { message } from "../support/test-centre.js";

export const tcc = (text1, items = {}) => message("1ACAR", "TCC", { text1, ...items });

/** A scratch folder that holds these files, given by path. */
export function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
