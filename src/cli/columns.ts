import { printable } from "../errors/printable.js";
import type { Prose } from "../language/text.js";
import { say } from "./language/say.js";

/** Hangul, the CJK blocks, full-width forms and pictographs. Half-width katakana are not among them. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6\u{1f300}-\u{3ffff}]/gu;
const GAP = "  ";

/** A row of cells, or a line that stands between rows and is not aligned with them. */
export type Row = readonly Prose[] | Prose;

const isCells = (row: Row): row is readonly Prose[] => Array.isArray(row);
const shown = (prose: Prose): string => printable(say(prose));

export function displayWidth(text: string): number {
  return [...text].length + (text.match(WIDE)?.length ?? 0);
}

/** Lines for a terminal, with the cells of each column below one another. */
function alignColumns(rows: readonly Row[]): string[] {
  const escaped = rows.map((row) => (isCells(row) ? row.map(shown) : shown(row)));
  const widths: number[] = [];
  for (const row of escaped) {
    if (typeof row === "string") continue;
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, displayWidth(cell));
  }
  const pad = (cell: string, column: number): string => cell + " ".repeat((widths[column] ?? 0) - displayWidth(cell));
  return escaped.map((row) => {
    if (typeof row === "string") return row;
    const last = row.findLastIndex((cell) => cell !== "");
    return [...row.slice(0, Math.max(last, 0)).map(pad), row[last]].join(GAP);
  });
}

export function printRows(rows: readonly Row[]): void {
  console.log(alignColumns(rows).join("\n"));
}

/** JSON escapes only some control characters by itself. */
export function printJson(data: unknown): void {
  console.log(JSON.stringify(data, undefined, 2).replace(/[\x7f-\x9f]/g, printable));
}
