import { Parser } from "htmlparser2";
import { InputError } from "../../errors/input-error.js";
import { readingText } from "../../language/catalogue/importer/reading.js";
import { about } from "../../language/text.js";
import { checkExtent, isFilled, NONE_MERGED, type Row } from "./sheet.js";

interface Cell {
  text: string;
  readonly columns: number;
  readonly rows: number;
}

const BREAKS = new Set(["br", "p", "div", "li", "h1", "h2", "h3", "h4", "h5", "h6", "title", "caption", "table"]);
const UNSEEN = new Set(["script", "style"]);
/** As browsers cap them. */
const MAX_SPAN = 1000;
/** The parser's time grows with the square of the depth. */
const MAX_DEPTH = 500;

/** The rows of a page's tables, and each line between them as a loose row. */
export function readHtml(html: string, file: string): Row[] {
  const rows: Row[] = [];
  let spanning = new Map<number, { text: string; left: number }>();
  let [cells, cell, loose]: [Cell[], Cell | undefined, string] = [[], undefined, ""];
  let [isSeen, depth, cellCount, line, counted] = [true, 0, 0, 1, 0];

  function add(row: Omit<Row, "place" | "order">): void {
    for (; counted < parser.startIndex; counted++) if (html[counted] === "\n") line++;
    if (row.cells.some(isFilled)) rows.push({ ...row, place: `${file}:${line}`, order: rows.length });
  }

  function endLine(): void {
    if (cell) cell.text += "\n";
    else add({ cells: [loose], mergedUp: NONE_MERGED, isLoose: true });
    loose = "";
  }

  function endRow(): void {
    const [texts, mergedUp]: [string[], Set<number>] = [[], new Set(spanning.keys())];
    for (const [column, span] of spanning) {
      texts[column] = span.text;
      if (--span.left === 0) spanning.delete(column);
    }
    let column = 0;
    for (const { text, columns, rows: height } of cells) {
      while (mergedUp.has(column)) column++;
      for (let offset = 0; offset < columns; offset++, column++) {
        texts[column] = offset === 0 ? text.trim() : "";
        if (height > 1) spanning.set(column, { text: texts[column] ?? "", left: height - 1 });
      }
      checkExtent(file, rows.length, cellCount + column);
    }
    cellCount += texts.length;
    checkExtent(file, rows.length, cellCount);
    add({ cells: Array.from(texts, (text = "") => text), mergedUp });
    [cells, cell] = [[], undefined];
  }

  const span = (written = ""): number => Math.min(Math.max(Number.parseInt(written, 10) || 1, 1), MAX_SPAN);
  const parser = new Parser({
    onopentag(name, { colspan, rowspan }) {
      if (++depth > MAX_DEPTH) throw new InputError(about(file, readingText.htmlTooDeep(MAX_DEPTH)));
      if (UNSEEN.has(name)) isSeen = false;
      // A table within a cell lays the page out, so what the cell held so far is a title.
      if (name === "table" && cells.length > 0) endRow();
      if (name === "table") spanning = new Map();
      if (BREAKS.has(name)) endLine();
      if (name !== "td" && name !== "th") return;
      cell = { text: "", columns: span(colspan), rows: span(rowspan) };
      cells.push(cell);
    },
    ontext(text) {
      if (!isSeen) return;
      if (cell) cell.text += text.replace(/[ \t\n]+/g, " ");
      else loose += text;
    },
    onclosetag(name) {
      depth--;
      if (UNSEEN.has(name)) isSeen = true;
      if (name === "td" || name === "th") cell = undefined;
      else if (name === "tr") endRow();
      else if (BREAKS.has(name)) endLine();
    },
  });
  parser.end(html);
  return rows;
}
