import { basename, dirname, parse as parsePath } from "node:path";
import { isMap, parseDocument, visit } from "yaml";
import * as z from "zod";
import { decodeText } from "../files/text-file.js";
import { importText } from "../language/catalogue/importer/command.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { LAYOUT_CODE_LENGTH } from "../wire/overlay/folder.js";
import { codeTableOverlay, commonOverlay } from "../wire/overlay/schema.js";
import { parseYaml } from "../yaml/yaml-file.js";
import { fileError } from "./folder/loading.js";
import type { Arrival } from "./folder/place-tables.js";

const outline = z.looseObject({ code: z.string().regex(/^[A-Z0-9]{3,7}$/), source: z.unknown().optional() });
const OPENING_BYTES = 4096;

/** A file that is written for `--layouts` already, such as a colleague's. Undefined if it is anything else. */
export function arrivalOfLayoutFile(layouts: Layouts, source: string, bytes: Buffer): Arrival | undefined {
  const opening = bytes.toString("latin1", 0, OPENING_BYTES).replace(/\0|^\xef\xbb\xbf|^\xff\xfe/g, "");
  const [folder, { name }] = [basename(dirname(source)).toLowerCase(), parsePath(source)];
  const hasCode = /^code: *["']?[A-Z]|^\s*\{[^{[]*"code" *:/m.test(opening);
  const isShared =
    ["common", "codes"].includes(folder) &&
    /^\w[\w-]*$/.test(name) &&
    /^[\s{"]*(items|checks|systemCodes|rules|codes)"?:/m.test(opening);
  if (!hasCode && !isShared) return undefined;

  const written = decodeText(bytes, source);
  const arrival = (path: string): Arrival => ({
    source,
    path,
    text: inBlocks(written),
    summary: importText.layoutFile(path),
    notes: [],
  });
  if (!hasCode) {
    parseYaml<unknown>(written, source, folder === "codes" ? codeTableOverlay : commonOverlay);
    return arrival(`${folder}/${name}.yaml`);
  }
  const { data } = parseYaml(written, source, outline);
  const code = data.code.slice(0, LAYOUT_CODE_LENGTH);
  const error = data.source === undefined ? fileError(layouts, code, source, written) : undefined;
  if (error) throw error;
  return arrival(`${code.length < LAYOUT_CODE_LENGTH ? "procedures" : "outputs"}/${code}.yaml`);
}

/** The folder's files are merged setting by setting, so JSON becomes YAML. */
function inBlocks(text: string): string {
  const document = parseDocument(text, { schema: "failsafe" });
  if (!isMap(document.contents) || !document.contents.flow) return text;
  visit(document, {
    Collection: (_, node) => void Object.assign(node, { flow: false }),
    Scalar: (role, node) => void (role === "key" && Object.assign(node, { type: "PLAIN" })),
  });
  return document.toString({ lineWidth: 0 });
}
