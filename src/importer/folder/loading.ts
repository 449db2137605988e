import { InputError } from "../../errors/input-error.js";
import type { Text } from "../../language/text.js";
import { Layouts } from "../../wire/layout/layouts.js";
import { checkTitles } from "../../wire/overlay/check-overlay.js";
import { LAYOUT_CODE_LENGTH } from "../../wire/overlay/folder.js";
import { overlayOutput } from "../../wire/overlay/overlay-outputs.js";
import { overlayProcedure } from "../../wire/overlay/overlay-procedures.js";
import { outputOverlay, procedureOverlay } from "../../wire/overlay/schema.js";
import { parseYaml } from "../../yaml/yaml-file.js";
import { outputsByCode } from "../tables/targets.js";

function errorOf(attempt: () => unknown): InputError | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Why `--layouts` would refuse this folder. */
export function folderDefect(folder: string): Text | undefined {
  return errorOf(() => new Layouts(folder))?.text;
}

/** Why `--layouts` would refuse a folder that held only this file, which is for the layout `code`. */
export function fileError(ours: Layouts, code: string, file: string, text: string): InputError | undefined {
  return errorOf(() => {
    if (code.length < LAYOUT_CODE_LENGTH) {
      return overlayProcedure(ours.procedure(code), { file, ...parseYaml(text, file, procedureOverlay) }, ours);
    }
    const users = { file, ...parseYaml(text, file, outputOverlay) };
    const layout = overlayOutput(ours.outputNamed(code) ?? outputsByCode(ours).get(code), users);
    return checkTitles({ file: users, layout });
  });
}
