import { tableText } from "../../language/catalogue/importer/tables.js";
import type { Text } from "../../language/text.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { Attribute, LayoutNode } from "../../wire/layout/model.js";
import type { TableEntry, TableItem } from "../../wire/overlay/schema.js";
import { recordWidth } from "../../wire/record.js";
import type { Field } from "../sheets/headings.js";
import { isBlank, plain, tidyName } from "../sheets/sheet.js";
import { requirements } from "./conditions.js";
import { defectIn, type Entry, entriesOf } from "./entries.js";
import type { Findings } from "./findings.js";
import { isGuideTable, tableOfGuide } from "./guides.js";
import { cellOf, checkHeadings, type Page } from "./pages.js";
import { nest } from "./repetitions.js";

const ATTRIBUTES: readonly Attribute[] = ["an", "n", "sn", "j"];
/** `10`, or `10(3)` and `10,3` with decimals. A spreadsheet may add `.0`. */
const WIDTH = /^([1-9]\d{0,3})(?:\.0+|,(\d)|\((\d)\))?桁?$/;
const DECIMALS_IN_WORDS = /小数(?:点以下|点|部)?は?第?(\d)[位桁]/g;

/** The items of one table, without the header. They are sound only if no defect was found. */
export function itemsOfTable(
  layouts: Layouts,
  ours: readonly LayoutNode[] | undefined,
  pages: readonly Page[],
  findings: Findings,
): TableEntry[] {
  const isGuide = ours !== undefined && isGuideTable(pages);
  if (pages.filter((page) => !checkHeadings(page, findings, { isGuide })).length > 0) return [];
  const all = entriesOf(pages, findings, { mayHaveGaps: isGuide });
  const required = requirements(all, findings);
  const entries = all.filter((entry, index) => index > 0 || !isHeader(entry, layouts));
  if (pages[0] && entries.length === 0) {
    findings.defect(pages[0].heading, undefined, tableText.noItems);
  }
  // The header is item 1, whether or not the table counts it.
  const shift = entries[0]?.no === 1 ? 1 : 0;
  if (entries[0] && shift) findings.note(entries[0].row, tableText.renumbered);

  const itemOf = (entry: Entry): TableItem => ({
    no: (entry.no ?? 0) + shift,
    ...readItem(entry, findings),
    required: required[all.indexOf(entry)],
  });
  if (!isGuide) return nest(entries, itemOf, findings);
  return tableOfGuide(ours, new Map(entries.map((entry) => [itemOf(entry), entry.row])), findings);
}

/** Known by its name or, since that may be damaged, by its width. */
function isHeader({ page, row, no }: Entry, layouts: Layouts): boolean {
  const width = recordWidth(layouts.record("inputHeader"));
  const cell = (field: Field): string => plain(cellOf(page, row, field));
  return /^(入力|出力)?共通項目/.test(cell("name")) || (no === 1 && Number(cell("width")) === width);
}

function readItem(entry: Entry, findings: Findings): TableItem {
  const cell = (field: Field): string => plain(cellOf(entry.page, entry.row, field));
  const defect = (field: Field, heading: string, remedy: Text): void =>
    defectIn(entry, entry.page.columns[field], heading, remedy, findings);

  const name = tidyName(cellOf(entry.page, entry.row, "name"));
  if (!name) defect("name", "項目名", tableText.writeName);

  const id = isBlank(cell("id")) ? undefined : idOf(cell("id"));
  if (id && !/^[A-Z0-9_#]{1,4}$/.test(id)) defect("id", "ID", tableText.writeId);

  const attr = ATTRIBUTES.find((known) => known === cell("attr").toLowerCase());
  if (!attr && "attr" in entry.page.columns) defect("attr", "属性", tableText.writeAttribute);

  // Two numbers in one cell are two rows that have run together, not one number.
  const isTorn = /\d\s+\d/.test(cellOf(entry.page, entry.row, "width").normalize("NFKC"));
  const [, width, afterComma, inBrackets] = WIDTH.exec(cell("width").replace(/^(\d),(?=\d{3}$)/, "$1")) ?? [];
  if (!width || isTorn) defect("width", "桁", tableText.writeWidth);

  const [, inColumn] = /^(\d)(\.0+)?$/.exec(cell("decimals")) ?? [];
  if (!inColumn && !isBlank(cell("decimals"))) defect("decimals", "小数", tableText.writeDecimals);

  const stated = inColumn ?? afterComma ?? inBrackets;
  if (Number(stated) > 0 && attr && attr !== "n") defect("attr", "属性", tableText.decimalsNeedN);
  const decimals = stated === undefined && attr === "n" ? decimalsInWords(cell("remarks")) : Number(stated);

  return { name, id, attr, width: Number(width), decimals: Number.isNaN(decimals) ? undefined : decimals };
}

/** `ML1～ML5` is one item, whose ID ends in its occurrence. */
function idOf(written: string): string {
  const id = written.toUpperCase();
  const [, stem, last] = /^([A-Z]+)0*1[~〜-]\1?(\d+)$/.exec(id) ?? [];
  return stem && last ? stem + "_".repeat(last.length) : id;
}

function decimalsInWords(remarks: string): number | undefined {
  const counts = [...remarks.matchAll(DECIMALS_IN_WORDS)].map(([, digit]) => Number(digit));
  return counts.length > 0 ? Math.max(...counts) : undefined;
}
