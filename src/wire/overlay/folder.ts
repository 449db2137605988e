import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import * as z from "zod";
import { InputError, wrongCall } from "../../errors/input-error.js";
import { decodeText, readUserFile } from "../../files/text-file.js";
import { overlayText } from "../../language/catalogue/overlay.js";
import { about } from "../../language/text.js";
import { parseYaml, type YamlFile } from "../../yaml/yaml-file.js";
import { type OutputSpec, outputFile, type ProcedureSpec, procedureFile } from "../layout/schema.js";
import { LISTS_FOLDER } from "./lists.js";
import {
  type CodeTableOverlay,
  type CommonOverlay,
  codeTableOverlay,
  commonOverlay,
  type OutputOverlay,
  outputOverlay,
  type ProcedureOverlay,
  procedureOverlay,
} from "./schema.js";

export interface UserFile<Data> extends YamlFile<Data> {
  readonly file: string;
}

export type ErrorAt = YamlFile<unknown>["errorAt"];

/** A user's folder of layouts, read and validated. Layouts are by our code for them, and tables by name. */
export interface Overlay {
  readonly procedures: Map<string, UserFile<ProcedureOverlay | ProcedureSpec>>;
  readonly outputs: Map<string, UserFile<OutputOverlay | OutputSpec>>;
  readonly codes: Map<string, UserFile<CodeTableOverlay>>;
  readonly common: UserFile<CommonOverlay>[];
}

export const LAYOUT_CODE_LENGTH = 6;

const LAYOUT_FILE = /\.(ya?ml|json)$/i;
/** What tools leave in any folder, and what people write to each other. */
const NOT_FOR_US = /^(\.|README(\.\w+)?$|Thumbs\.db$|desktop\.ini$)/i;

const outline = z.looseObject({ code: z.string().optional() });

/** A layout written as ours are says where it comes from, and replaces ours whole. */
export const isWhole = <Data extends object>(data: Data): data is Extract<Data, { source: string }> => "source" in data;

export const stemOf = (file: string): string => basename(file, extname(file));

export const emptyOverlay = (): Overlay => ({
  procedures: new Map(),
  outputs: new Map(),
  codes: new Map(),
  common: [],
});

/** A file with a `code` is a layout wherever it stands. Any other is known by its folder. */
export function readOverlay(root: string): Overlay {
  if (!existsSync(root) || !statSync(root).isDirectory()) {
    const problem = existsSync(root) ? overlayText.isAFile : overlayText.noFolder;
    throw wrongCall(about(root, problem));
  }
  const overlay = emptyOverlay();
  for (const file of filesBelow(root, LISTS_FOLDER)) {
    const text = decodeText(readUserFile(file), file);
    const read = <Data>(schema: z.ZodType<Data>): UserFile<Data> => ({ file, ...parseYaml(text, file, schema) });
    const { data } = read(outline);
    const folder = basename(dirname(file)).toLowerCase();
    if (data.code === undefined) {
      if (folder === "common") overlay.common.push(read(commonOverlay));
      else if (folder === "codes") add(overlay.codes, stemOf(file), read(codeTableOverlay));
      else throw new InputError(about(file, overlayText.noCode));
    } else if (data.code.length < LAYOUT_CODE_LENGTH) {
      add(overlay.procedures, data.code, isWhole(data) ? read(procedureFile) : read(procedureOverlay));
    } else {
      add(
        overlay.outputs,
        data.code.slice(0, LAYOUT_CODE_LENGTH),
        isWhole(data) ? read(outputFile) : read(outputOverlay),
      );
    }
  }
  return overlay;
}

function filesBelow(folder: string, except?: string): string[] {
  const names = readdirSync(folder).filter((name) => !NOT_FOR_US.test(name) && name !== except);
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    if (existsSync(path) && statSync(path).isDirectory()) return filesBelow(path);
    if (LAYOUT_FILE.test(name)) return path;
    throw new InputError(about(path, overlayText.notALayout));
  });
}

function add<Data>(files: Map<string, UserFile<Data>>, name: string, added: UserFile<Data>): void {
  const earlier = files.get(name);
  if (earlier) throw new InputError(about(added.file, overlayText.describedTwice(earlier.file, name)));
  files.set(name, added);
}
