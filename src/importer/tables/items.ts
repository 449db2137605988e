import type { Layouts } from "../wire/layout/layouts.js";
import type { Attribute } from "../wire/layout/model.js";
import type { TableEntry, TableItem } from "../wire/overlay/schema.js";
import { recordWidth } from "../wire/record.js";
import { requirements } from "./conditions.js";
import { defectIn, type Entry, entriesOf } from "./entries.js";
import type { Field } from "./headings.js";
import { cellOf, checkHeadings, type Page } from "./pages.js";
import { nest } from "./repetitions.js";
import { type Findings, isBlank, plain, tidyName } from "./sheet.js";

const ATTRIBUTES: readonly Attribute[] = ["an", "n", "sn", "j"];
/** `10`, or `10(3)` and `10,3` with decimals. A spreadsheet may add `.0`. */
const WIDTH = /^([1-9]\d{0,3})(?:\.0+|,(\d)|\((\d)\))?桁?$/;
const DECIMALS_IN_WORDS = /小数(?:点以下|点|部)?は?第?(\d)[位桁]/g;

/** The items of one table, without the header. They are sound only if no defect was found. */
export function itemsOfTable(layouts: Layouts, pages: readonly Page[], findings: Findings): TableEntry[] {
  if (pages.filter((page) => !checkHeadings(page, findings)).length > 0) return [];
  const all = entriesOf(pages, findings);
  const required = requirements(all, findings);
  const entries = all.filter((entry, index) => index > 0 || !isHeader(entry, layouts));
  if (pages[0] && entries.length === 0) {
    findings.defect(pages[0].heading, undefined, "no item follows these headings. Add a row for each item.");
  }
  // The header is item 1, whether or not the table counts it.
  const shift = entries[0]?.no === 1 ? 1 : 0;
  if (entries[0] && shift) findings.note(entries[0].row, "the header is item 1, so each item's number goes up by 1.");

  const itemOf = (entry: Entry): TableItem => ({
    no: (entry.no ?? 0) + shift,
    ...readItem(entry, findings),
    required: required[all.indexOf(entry)],
  });
  return nest(entries, itemOf, findings);
}

/** Known by its name or, since that may be damaged, by its width. */
function isHeader({ page, row, no }: Entry, layouts: Layouts): boolean {
  const width = recordWidth(layouts.record("inputHeader"));
  const cell = (field: Field): string => plain(cellOf(page, row, field));
  return /^(入力|出力)?共通項目/.test(cell("name")) || (no === 1 && Number(cell("width")) === width);
}

function readItem(entry: Entry, findings: Findings): TableItem {
  const cell = (field: Field): string => plain(cellOf(entry.page, entry.row, field));
  const defect = (field: Field, heading: string, remedy: string): void =>
    defectIn(entry, entry.page.columns[field], heading, remedy, findings);

  const name = tidyName(cellOf(entry.page, entry.row, "name"));
  if (!name) defect("name", "項目名", "Write the item's name.");

  const id = isBlank(cell("id")) ? undefined : cell("id").toUpperCase();
  if (id && !/^[A-Z0-9_]{1,4}$/.test(id)) defect("id", "ID", "Write up to four letters, digits or underscores.");

  const attr = ATTRIBUTES.find((known) => known === cell("attr").toLowerCase());
  if (!attr) defect("attr", "属性", "Write an, n, sn or j.");

  // Two numbers in one cell are two rows that have run together, not one number.
  const isTorn = /\d\s+\d/.test(cellOf(entry.page, entry.row, "width").normalize("NFKC"));
  const [, width, afterComma, inBrackets] = WIDTH.exec(cell("width").replace(/^(\d),(?=\d{3}$)/, "$1")) ?? [];
  if (!width || isTorn) defect("width", "桁", "Write the width in bytes, such as 10, or 10(3) with three decimals.");

  const [, inColumn] = /^(\d)(\.0+)?$/.exec(cell("decimals")) ?? [];
  if (!inColumn && !isBlank(cell("decimals"))) defect("decimals", "小数", "Write the number of decimals.");

  const stated = inColumn ?? afterComma ?? inBrackets;
  if (Number(stated) > 0 && attr && attr !== "n")
    defect("attr", "属性", "Only n has decimals. Write n, or remove them.");
  const decimals = stated === undefined && attr === "n" ? decimalsInWords(cell("remarks")) : Number(stated);

  return { name, id, attr, width: Number(width), decimals: Number.isNaN(decimals) ? undefined : decimals };
}

function decimalsInWords(remarks: string): number | undefined {
  const counts = [...remarks.matchAll(DECIMALS_IN_WORDS)].map(([, digit]) => Number(digit));
  return counts.length > 0 ? Math.max(...counts) : undefined;
}
