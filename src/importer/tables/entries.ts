import { tableText } from "../../language/catalogue/importer/tables.js";
import { about, asText, type Prose, type Text } from "../../language/text.js";
import { quote } from "../../wire/characters.js";
import type { Field } from "../sheets/headings.js";
import { isFilled, plain, type Row, tidyName } from "../sheets/sheet.js";
import type { Findings } from "./findings.js";
import { cellOf, numberOf, type Page } from "./pages.js";

/** One item's row, joined with the rows that it wraps onto. */
export interface Entry {
  readonly page: Page;
  readonly row: Row;
  readonly no: number | undefined;
}

const FOOTNOTE_OR_SUBHEADING = /^([※【<〈《■●#]|\(?(注[\d):]|\*\d|以上|以下余白|次[頁ペ]|続く))/;
const PAGE_NUMBER = /^[-(]?(P\.?|Page)?\d+(\/\d+)?(頁|ページ)?[-)]?$/i;

/** Sorts the rows into items, the rest of items, and asides. Whatever may be an item counts as one, to be reported later. */
export function entriesOf(pages: readonly Page[], findings: Findings, { mayHaveGaps = false } = {}): Entry[] {
  const entries: Entry[] = [];
  for (const page of pages) {
    for (const row of page.rows) {
      const previous = entries.at(-1);
      const no = numberOf(page, row);
      const own = { ...row, cells: row.cells.map((cell, column) => (row.mergedUp.has(column) ? "" : cell)) };
      const kind = kindOf(page, own, (previous?.no ?? 0) + 1);
      if (kind === "empty") continue;
      if (kind === "item") entries.push({ page, row, no });
      else if (kind === "aside" || !previous || previous.page.columns.name !== page.columns.name) findings.skipped(row);
      else entries[entries.length - 1] = joined(previous, { page, row: own, no }, findings);
    }
  }
  checkNumbers(entries, mayHaveGaps, findings);
  return entries;
}

function kindOf(page: Page, row: Row, due: number): "item" | "rest" | "aside" | "empty" {
  const has = (field: Field): boolean => isFilled(cellOf(page, row, field));
  const [first = "", second] = row.cells.filter(isFilled).map((cell) => plain(cell));
  const no = numberOf(page, row);
  if (!first) return "empty";
  if (no === due) return "item";
  if (second === undefined && (FOOTNOTE_OR_SUBHEADING.test(first) || PAGE_NUMBER.test(first))) return "aside";
  const signs = (["no", "name", "id", "attr", "width"] as const).filter(has);
  if (no !== undefined || has("attr") || has("width") || signs.length > 2) return "item";
  return has("no") ? "aside" : "rest";
}

function joined(entry: Entry, wrapped: Entry, findings: Findings): Entry {
  const cells = Array.from(entry.row.cells);
  for (const [column, text] of wrapped.row.cells.entries()) {
    if (isFilled(text)) cells[column] = `${cells[column] ?? ""}\n${text}`;
  }
  const row = { ...entry.row, cells };
  if (isFilled(cellOf(wrapped.page, wrapped.row, "name"))) {
    const name = quote(tidyName(cellOf(entry.page, row, "name")));
    findings.note(wrapped.row, tableText.joined(name));
  }
  return { ...entry, row };
}

/** The header is item 1, so a table that leaves it out may start at 2. */
function checkNumbers(entries: readonly Entry[], mayHaveGaps: boolean, findings: Findings): void {
  let due = entries[0]?.no === 2 ? 2 : 1;
  for (const { page, row, no } of entries) {
    const defect = (text: Text): void =>
      findings.defect(row, page.columns.no, about(`項番 ${quote(cellOf(page, row, "no"))}`, text));
    if (no === undefined) defect(tableText.notANumber(due));
    else if (no < due) defect(tableText.numberTooLow(due));
    else if (no > due && !mayHaveGaps) defect(tableText.numbersMissing(due, no - 1));
    due = (no ?? due) + 1;
  }
}

/** Reports a cell of an item, with its heading and what it holds. */
export function defectIn(
  entry: Entry,
  column: number | undefined,
  heading: Prose,
  remedy: Text,
  findings: Findings,
): void {
  const value = entry.row.cells[column ?? -1]?.trim() ?? "";
  findings.defect(entry.row, column, tableText.cell(asText(heading), entry.no, value && quote(value), remedy));
}
