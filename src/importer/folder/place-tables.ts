import { importText } from "../../language/catalogue/importer/command.js";
import { about, type Prose, phrase, type Text } from "../../language/text.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { likeness } from "../../wire/overlay/likeness.js";
import { LackingError } from "../../wire/overlay/needs.js";
import type { ImportedTable } from "../import-tables.js";
import { overlayPath, overlayText } from "../overlay-text.js";
import type { Outcome } from "../report.js";
import { bindingOf, bindingTotals, keySuggestions } from "../tables/binding-report.js";
import { standIns } from "../tables/targets.js";
import type { ImportFolder } from "./import-folder.js";
import { fileError } from "./loading.js";
import { sectionsOf } from "./sections.js";

/** Settings for one file of the folder, and where they come from. */
export interface Arrival {
  readonly source: string;
  readonly path: string;
  readonly text: string;
  readonly summary: Prose;
  readonly notes: readonly Prose[];
  readonly table?: ImportedTable;
}

const LEAST_NAME_LIKENESS = 0.6;

/** A table as settings that load. What it lacks and the centre needs is listed under `lacks`. Any other defect is thrown. */
export function arrivalOfTable(
  layouts: Layouts,
  table: ImportedTable,
  source: string,
  notes: readonly Text[],
): Arrival {
  const path = overlayPath(table);
  const lacks: string[] = [];
  for (;;) {
    const text = overlayText(table) + (lacks.length > 0 ? `lacks: [${lacks.join(", ")}]\n` : "");
    const error = fileError(layouts, table.target.code, `${source} (${path})`, text);
    if (!error) return { source, path, text, summary: bindingTotals(table), notes, table };
    if (!(error instanceof LackingError)) throw error;
    lacks.push(...error.items.map((item) => item.path));
  }
}

export function place(layouts: Layouts, folder: ImportFolder, arrival: Arrival): Outcome {
  const { source, path, text, summary, notes, table } = arrival;
  const foreign = folder.foreignFile(path);
  if (foreign) return { standing: "hand", text: about(source, importText.ownFile(foreign)) };

  const kept = folder.putSettings(path, text);
  const questions = [
    ...kept.map((setting) => importText.editsKept(setting)),
    ...(table && kept.length === 0 ? questionsAbout(layouts, table, folder.read(path) ?? "") : []),
  ];
  const isDoubtful = questions.length + notes.length > 0;
  return {
    standing: isDoubtful ? "hand" : "exact",
    text: phrase`${summary} (${source} → ${folder.pathOf(path)})`,
    details: [...questions, ...notes],
  };
}

/** What the user may want to settle. `written` is the file, in which the user may have done so already. */
function questionsAbout(layouts: Layouts, table: ImportedTable, written: string): Prose[] {
  const { bound, extra, missing } = bindingOf(table);
  const rows = sectionsOf(written).get(table.target.section)?.replace(/ #.*/g, "") ?? "";
  const isOpen = (key: string): boolean => !new RegExp(`\\bkey: *${key.replaceAll(".", "\\.")}(?![\\w.])`).test(rows);
  const lacks = /^lacks: \[(.*)\]/m.exec(written)?.[1]?.split(", ") ?? [];
  const needed = missing.filter(({ path }) => lacks.includes(path) && isOpen(path));
  const unpaired = missing.filter(({ path }) => !lacks.includes(path) && isOpen(path));
  const unused = bound.filter(
    ({ row, repeats }) => row.repeats.length > repeats.length && table.target.folder === "procedures",
  );
  return [
    ...(needed.length > 0 ? [importText.lacking(needed.map(({ path, name }) => `${path} (${name})`))] : []),
    ...keySuggestions(table, isOpen),
    ...(extra.length > 0 && unpaired.length > 0 ? [importText.unpaired(unpaired.map(({ path }) => path))] : []),
    ...(unused.length > 0 ? [importText.firstOnly(unused.map(({ item }) => item.name))] : []),
    ...likelyOutputs(layouts, table),
  ];
}

const stemOf = (name = ""): string => name.replace(/(通知)?情報/g, "");

/** An output that we do not have by its code may be one that we send under a code of our own. */
function likelyOutputs(layouts: Layouts, { title, target }: ImportedTable): Text[] {
  if (target.ours || target.folder !== "outputs") return [];
  return standIns(layouts, title.code)
    .map(([code, { name }]) => ({ code, name, score: likeness(stemOf(name), stemOf(title.name)) }))
    .filter(({ score }) => score >= LEAST_NAME_LIKENESS)
    .sort((one, other) => other.score - one.score)
    .slice(0, 1)
    .map(({ code, name }) => importText.likelyOutput(code, name, title.code.padEnd(code.length + 1, "0")));
}
