import { tableText } from "../../language/catalogue/importer/tables.js";
import { type Columns, fieldsOf, isHeading, isLowerHeading, isTitle, NEEDED } from "../sheets/headings.js";
import { isFilled, plain, type Row, type Sheet } from "../sheets/sheet.js";
import type { Findings } from "./findings.js";

/** The rows below one row of headings. */
export interface Page {
  readonly sheet: string;
  readonly titles: readonly Row[];
  readonly heading: Row;
  /** The second row of the headings, if they take two. */
  lower?: Row;
  readonly columns: Columns;
  /** The columns whose heading another column has too. */
  readonly doubled: readonly number[];
  /** The columns that say how an output is printed. */
  readonly printing: readonly number[];
  readonly rows: Row[];
}

export function cellOf(page: Page, row: Row, field: keyof Columns): string {
  return row.cells[page.columns[field] ?? -1] ?? "";
}

export function numberOf(page: Page, row: Row): number | undefined {
  const [, digits] = /^(\d+)(\.0*)?$/.exec(plain(cellOf(page, row, "no"))) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** The tables in a file, each as its pages. A table goes on, even over sheets, until the numbers start again. */
export function tablesOf(sheets: readonly Sheet[]): Page[][] {
  const tables: Page[][] = [];
  let reached = 0;
  for (const page of sheets.flatMap(pagesOf)) {
    const numbers = page.rows
      .filter(({ mergedUp }) => !mergedUp.has(page.columns.no ?? -1))
      .flatMap((row) => numberOf(page, row) ?? []);
    const [first = Number.POSITIVE_INFINITY] = numbers;
    const current = tables.at(-1);
    // A table starts with the header, or with item 2.
    if (!current || first <= Math.min(reached, 2)) tables.push([page]);
    else current.push(page);
    reached = numbers.at(-1) ?? reached;
  }
  return tables;
}

function pagesOf(sheet: Sheet): Page[] {
  const rows = sheet.rows.filter(({ cells }) => cells.some(isFilled));
  const pages: Page[] = [];
  let above: Row[] = [];
  for (const [index, row] of rows.entries()) {
    const page = pages.at(-1);
    if (row.isLoose) above.push(row);
    else if (page && page.heading === rows[index - 1] && isLowerHeading(row, page.heading)) page.lower = row;
    else if (isHeading(row, rows[index + 1])) {
      // Headings may be left at the foot of a page, below their title, and come again on the next.
      const stranded = page?.rows.length === 0 && above.length === 0 ? pages.pop() : undefined;
      const titles = [...(stranded?.titles ?? []), ...(page ? takeTitles(page) : []), ...above];
      above = [];
      pages.push({ sheet: sheet.name, titles, heading: row, ...columnsOf(row, rows[index + 1], page), rows: [] });
    } else (page?.rows ?? above).push(row);
  }
  return pages;
}

/** The next page starts at the title, if there is one, that follows this page's last item. */
function takeTitles(page: Page): Row[] {
  const last = page.rows.findLastIndex((row) => numberOf(page, row) !== undefined);
  const start = page.rows.findIndex((row, index) => index > last && isTitle(row.cells.join("")));
  return start < 0 ? [] : page.rows.splice(start);
}

function columnsOf(
  row: Row,
  next: Row | undefined,
  previous: Page | undefined,
): Pick<Page, "columns" | "doubled" | "printing"> {
  const fields = fieldsOf(row, next);
  const columns: Columns = {};
  const doubled: number[] = [];
  for (const [column, field] of fields.entries()) {
    if (!field) continue;
    if (columns[field] === undefined) columns[field] = column;
    else if (!["condition", "code", "remarks", "printing"].includes(field)) doubled.push(column);
  }
  const printing = [...fields.keys()].filter((column) => fields[column] === "printing");
  // A heading that a later page has lost is as before, provided that the others have not moved.
  const before = Object.entries(previous?.columns ?? {});
  const isAligned = before.every(([field, column]) => !(field in NEEDED) || (fields[column] ?? field) === field);
  const lost = isAligned ? before.filter(([, column]) => !fields[column]) : [];
  return { columns: { ...Object.fromEntries(lost), ...columns }, doubled, printing };
}

export function checkHeadings(page: Page, findings: Findings, { isGuide = false } = {}): boolean {
  const { heading, lower, columns, doubled } = page;
  // Text below 項目名 may be more than a heading, so it does not vanish unmentioned.
  if (lower && isFilled(cellOf(page, lower, "name")) && !lower.mergedUp.has(columns.name ?? -1))
    findings.skipped(lower);
  const missing = Object.entries(NEEDED).filter(([field]) => !(field in columns) && !(isGuide && field === "attr"));
  for (const [, name] of missing) findings.defect(heading, undefined, tableText.headingMissing(name));
  for (const column of doubled) findings.defect(heading, column, tableText.headingTwice);
  const unheaded = unheadedRepetitions(page);
  for (const column of unheaded) findings.defect(heading, column, tableText.unheadedRepetition);
  return missing.length + doubled.length + unheaded.length === 0;
}

/** The columns whose headings mean nothing to us. */
export function freeColumns({ columns, printing, rows }: Page): number[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return [...Array(width).keys()].filter((column) => ![...Object.values(columns), ...printing].includes(column));
}

/** To ignore a column that has a count above a `*` would flatten the layout. */
function unheadedRepetitions(page: Page): number[] {
  const down = (column: number): string => page.rows.map(({ cells }) => plain(cells[column])).join("\n");
  return freeColumns(page).filter((column) => /^\d+\n\*$/m.test(down(column)));
}
