import { quote } from "../wire/characters.js";

export interface Row {
  /** The file and line, or the file, sheet and row. */
  readonly place: string;
  /** Counts through the whole file, so that findings can be put in order. */
  readonly order: number;
  readonly cells: readonly string[];
  /** The columns in which the cell is merged with the one above, whose text it repeats. */
  readonly mergedUp: ReadonlySet<number>;
}

/** A worksheet, or the whole of a text file, which has no name. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** What is to be said about rows: defects, which stop the import, and notes on how a doubtful row was read. */
export class Findings {
  readonly #found: { row: Row; isDefect: boolean; text: string }[] = [];

  defect(row: Row, column: number | undefined, text: string): void {
    const cell = column === undefined ? "" : `column ${columnLetters(column)}, `;
    this.#found.push({ row, isDefect: true, text: `${row.place}: ${cell}${text}` });
  }

  note(row: Row, text: string): void {
    this.#found.push({ row, isDefect: false, text: `${row.place}: note: ${text}` });
  }

  skipped(row: Row): void {
    this.note(row, `not an item, so left out: ${quote(row.cells.filter(isFilled).join(" "))}`);
  }

  lines(kind: "defects" | "notes"): string[] {
    const found = this.#found.filter(({ isDefect }) => isDefect === (kind === "defects"));
    return found.sort((one, other) => one.row.order - other.row.order).map(({ text }) => text);
  }
}

function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** A cell without what typesetting adds: full-width forms, spaces, line breaks and invisible characters. */
export function plain(text = ""): string {
  return text.normalize("NFKC").replace(/[\s\p{Cf}]/gu, "");
}

export function isFilled(text: string | undefined): boolean {
  return plain(text) !== "";
}

/** Empty, or one of the dashes that stand for nothing. */
export function isBlank(text: string): boolean {
  return /^[\p{Pd}−ー─]?$/u.test(text);
}

/** A space beside Japanese, a bracket or a slash, or between single letters. */
const STRAY_SPACE = /(?<=[\u3000-\u9fff()/]) | (?=[\u3000-\u9fff()/])|(?<=\b\w) (?=\w\b)/g;

/** A name as our layouts spell it: half-width letters, full-width brackets, and spaces between words only. */
export function tidyName(text: string): string {
  return text
    .replace(/[\uff01-\uff9f]+/g, (run) => run.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(STRAY_SPACE, "")
    .replaceAll("(", "（")
    .replaceAll(")", "）");
}
