import { tableText } from "../../language/catalogue/importer/tables.js";
import { about, type Text } from "../../language/text.js";
import { quote } from "../../wire/characters.js";
import { isFilled, type Row } from "../sheets/sheet.js";

/** What is to be said about rows: defects, which stop the import, and notes on how a doubtful row was read. */
export class Findings {
  readonly #found: { row: Row; isDefect: boolean; text: Text }[] = [];

  defect(row: Row, column: number | undefined, text: Text): void {
    const placed = column === undefined ? text : tableText.inColumn(columnLetters(column), text);
    this.#found.push({ row, isDefect: true, text: about(row.place, placed) });
  }

  note(row: Row, text: Text): void {
    this.#found.push({ row, isDefect: false, text: about(row.place, tableText.note(text)) });
  }

  skipped(row: Row): void {
    this.note(row, tableText.notAnItem(quote(row.cells.filter(isFilled).join(" "))));
  }

  lines(kind: "defects" | "notes"): Text[] {
    const found = this.#found.filter(({ isDefect }) => isDefect === (kind === "defects"));
    return found.sort((one, other) => one.row.order - other.row.order).map(({ text }) => text);
  }
}

function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}
