import { tableText } from "../../language/catalogue/importer/tables.js";
import { isBlank, plain } from "../sheets/sheet.js";
import { defectIn, type Entry } from "./entries.js";
import type { Findings } from "./findings.js";
import { freeColumns, type Page } from "./pages.js";

/** Scanning turns M, C and X into the Cyrillic letters that look the same. */
const MANDATORY = /^([M\u041c○〇◯◎]|必須)$/i;
const OPTIONAL = /^([CFX\u0421\u0425△×]|任意)$/i;

function isMark(text: string): boolean {
  return MANDATORY.test(text) || OPTIONAL.test(text);
}

/**
 * Whether each item is required: it is marked M in every case that the table tells apart. Marks drift between the
 * narrow columns of one case, so they are counted. A table without marks says nothing either way.
 */
export function requirements(entries: readonly Entry[], findings: Findings): (boolean | undefined)[] {
  const pages = new Set(entries.map(({ page }) => page));
  const columns = new Map([...pages].map((page) => [page, conditionColumns(page, entries)]));
  const marks = entries.map((entry) =>
    (columns.get(entry.page) ?? []).flatMap((column) => {
      const mark = plain(entry.row.cells[column]);
      if (isMark(mark)) return mark;
      if (!isBlank(mark)) defectIn(entry, column, tableText.condition, tableText.writeCondition, findings);
      return [];
    }),
  );
  const cases = marks.reduce((most, { length }) => Math.max(most, length), 0);
  return marks.map((own) => (cases === 0 ? undefined : own.filter((mark) => MANDATORY.test(mark)).length === cases));
}

/** The conditions end at the next column that has a meaning of its own. Marks beyond it are about something else. */
function isUnderConditions({ columns }: Page, column: number): boolean {
  const { condition = Number.POSITIVE_INFINITY, code, remarks, printing } = columns;
  return ![code, remarks, printing].some((end = Number.NaN) => condition < end && end < column);
}

/** Their headings name a procedure's own cases, so they are known by what they hold. */
function conditionColumns(page: Page, entries: readonly Entry[]): number[] {
  const { condition } = page.columns;
  const rows = entries.filter((entry) => entry.page === page).map(({ row }) => row.cells);
  const free = freeColumns(page)
    .concat(condition ?? [])
    .filter((column) => isUnderConditions(page, column));
  const marked = free.filter((column) => {
    const filled = rows.map((cells) => plain(cells[column])).filter((text) => !isBlank(text));
    return column === condition || (filled.length > 0 && filled.filter(isMark).length * 2 >= filled.length);
  });
  return free.filter((column) => column >= Math.min(...marked) && column <= Math.max(...marked));
}
