import { parse } from "csv-parse/sync";
import { frameText } from "../language/catalogue/wire/frames.js";
import type { Text } from "../language/text.js";
import { padItem, readItem } from "./item.js";
import { type Line, linesOf } from "./layout/lines.js";
import type { OutputLayout, ProcedureLayout } from "./layout/model.js";

/** A cell that already starts with apostrophes gets one more, so that reading can always take one off. */
const FORMULA = /^'*\s*[=+\-@]/;
const NEEDS_QUOTES = /[",]/;

/** A management document (class F) travels as CSV. Inside the centre it has a line for each item, like any other. */
export function isCsv(layout: ProcedureLayout | OutputLayout | undefined): layout is OutputLayout & { class: "F" } {
  return layout !== undefined && "class" in layout && layout.class === "F" && !layout.isByLine;
}

/** The columns of the common part (共通部), which has one row, and those of the closing repetition. */
export function columnsOf({ nodes }: OutputLayout): [common: readonly Line[], repeated: readonly Line[]] {
  const closing = nodes.at(-1);
  return closing?.kind === "repeat" ? [linesOf(nodes.slice(0, -1)), linesOf([closing.of])] : [linesOf(nodes), []];
}

/** Each of the two parts that has columns gets a title row. */
export function toCsv(layout: OutputLayout, lines: readonly string[]): string[] {
  const [common, repeated] = columnsOf(layout);
  return [...writeTable(common, lines.slice(0, common.length)), ...writeTable(repeated, lines.slice(common.length))];
}

function writeTable(columns: readonly Line[], lines: readonly string[]): string[] {
  if (columns.length === 0) return [];
  const rows = [columns.map(({ item, occurrences }) => item.name + occurrences.join("-"))];
  for (let start = 0; start < lines.length; start += columns.length) {
    rows.push(columns.map(({ item }, index) => readItem(item, lines[start + index] ?? "")));
  }
  return rows.map((cells) => cells.map(writeCell).join(","));
}

/** An apostrophe keeps a spreadsheet from running the cell as a formula. */
function writeCell(value: string): string {
  const text = FORMULA.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The lines that `toCsv` was given, and the first row that is wrong. Surplus cells stay in its last column. */
export function fromCsv(layout: OutputLayout, rows: readonly string[]): { lines: string[]; problem: Text | undefined } {
  const [common, repeated] = columnsOf(layout);
  const secondTitle = common.length > 0 ? 2 : 0;
  const lines: string[] = [];
  let problem: Text | undefined;
  for (const [index, row] of rows.entries()) {
    const [columns, cells] = [index < secondTitle ? common : repeated, cellsOf(row)];
    if (cells.length !== columns.length) {
      problem ||= frameText.csvCells(index + 1, cells.length, columns.length);
      cells.push(cells.splice(columns.length - 1).join());
    }
    if (index === 0 || index === secondTitle) continue;
    lines.push(...columns.map(({ item }, column) => padItem(item, readCell(cells[column] ?? ""))));
  }
  return { lines, problem };
}

function cellsOf(row: string): string[] {
  try {
    return parse(row)[0] ?? [""];
  } catch {
    return [row];
  }
}

const readCell = (cell: string): string => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);
