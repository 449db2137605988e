import { InputError } from "../../errors/input-error.js";
import { overlayText } from "../../language/catalogue/overlay.js";
import { about, sentences } from "../../language/text.js";
import { illegalCharacter, quote } from "../characters.js";
import { isCsv } from "../csv.js";
import { itemsOf } from "../layout/lines.js";
import { type CodeTable, type OutputLayout, type ProcedureLayout, REGISTRY_TABLES } from "../layout/model.js";
import { LAYOUT_CODE_LENGTH, type Overlay, stemOf, type UserFile } from "./folder.js";

/** The layouts, as the overlay has changed them. */
interface Overlaid {
  readonly systemNotice: OutputLayout;
  names(folder: "procedures" | "outputs" | "codes"): string[];
  procedure(code: string): ProcedureLayout | undefined;
  outputNamed(code: string): OutputLayout | undefined;
  table(name: string): CodeTable | undefined;
}

/** Compiles all that an overlay touches, and checks its files against each other. Gives its outputs by output code. */
export function checkOverlay(layouts: Overlaid, overlay: Overlay): Map<string, OutputLayout> {
  checkFileNames(layouts, overlay);
  checkCommonItems(layouts, overlay);
  const outputs = [...overlay.outputs].map(([code, file]) => ({ file, layout: layouts.outputNamed(code) }));
  const procedures = [...overlay.procedures].map(([code, file]) => ({ file, layout: layouts.procedure(code) }));
  checkTables(layouts, overlay, [...procedures, ...outputs]);
  for (const output of outputs) checkTitles(output);

  const byCode = new Map<string, OutputLayout>();
  for (const { file, layout } of [
    ...outputs,
    ...procedures.map(({ file, layout }) => ({ file, layout: layout?.notice })),
  ]) {
    if (!layout) continue;
    const { outputCode } = layout;
    const holder = [byCode.get(outputCode), ...ourHolders(layouts, outputCode)].find(
      (other) => other !== layout && other?.outputCode === outputCode,
    );
    if (holder) {
      const place = "outputCode" in file.data ? "outputCode" : "noticeCode";
      throw file.errorAt([place], overlayText.outputCodeTaken(outputCode, holder.code));
    }
    byCode.set(outputCode, layout);
  }
  return byCode;
}

function ourHolders(layouts: Overlaid, outputCode: string): (OutputLayout | undefined)[] {
  const notice = layouts.procedure(outputCode.slice(2))?.notice;
  return [layouts.systemNotice, notice, layouts.outputNamed(outputCode.slice(0, LAYOUT_CODE_LENGTH))];
}

/** A misspelt `code` would otherwise describe a layout that we do not have, and leave ours as it is. */
function checkFileNames(layouts: Overlaid, { procedures, outputs }: Overlay): void {
  const ours = [...layouts.names("procedures"), ...layouts.names("outputs")];
  for (const [code, { file, errorAt }] of [...procedures, ...outputs]) {
    const stem = stemOf(file).toUpperCase();
    if (stem === code || !ours.includes(stem)) continue;
    const hint = stem.length === LAYOUT_CODE_LENGTH && overlayText.useOutputCode;
    throw errorAt(["code"], sentences(overlayText.misnamed(code, stem), hint));
  }
}

/** Any layout may use a common item, and fail for it in a file of ours. */
function checkCommonItems(layouts: Overlaid, { common, procedures, outputs }: Overlay): void {
  const files = common.filter(({ data }) => Object.keys(data.items).length > 0).map(({ file }) => file);
  if (files.length === 0) return;
  for (const code of procedures.keys()) layouts.procedure(code);
  for (const code of outputs.keys()) layouts.outputNamed(code);
  try {
    for (const code of layouts.names("procedures")) layouts.procedure(code);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(about(files.join(", "), sentences(overlayText.commonItemUnfit, error.text)));
  }
}

type Described = { file: UserFile<unknown>; layout: ProcedureLayout | OutputLayout | undefined };

/** The names of a management document's items travel in its title rows. */
export function checkTitles({ file, layout }: Described): void {
  for (const { name } of isCsv(layout) ? itemsOf(layout.nodes) : []) {
    const illegal = illegalCharacter(name, "j");
    if (!illegal) continue;
    throw file.errorAt(["items"], overlayText.titleIllegal(quote(name), quote(illegal)));
  }
}

function checkTables(layouts: Overlaid, { codes }: Overlay, described: readonly Described[]): void {
  const ours = layouts.names("codes");
  const used = new Set(ours);
  for (const { file, layout } of described) {
    for (const { table, path } of itemsOf(layout?.nodes ?? [])) {
      if (!table || REGISTRY_TABLES.some((name) => name === table)) continue;
      if (!layouts.table(table)) throw file.errorAt(["items"], overlayText.tableUnknown(path, table));
      used.add(table);
    }
  }
  for (const [name, { file }] of codes) {
    if (used.has(name)) continue;
    throw new InputError(about(file, overlayText.tableUnused(name, ours.join(", "))));
  }
}
