import { InputError } from "../../errors/input-error.js";
import { readingText } from "../../language/catalogue/importer/reading.js";
import { about } from "../../language/text.js";
import { LIMITS } from "../limits.js";

export interface Row {
  /** The file and line, the file, sheet and row, or the file and page. */
  readonly place: string;
  /** Counts through the whole file, so that findings can be put in order. */
  readonly order: number;
  readonly cells: readonly string[];
  /** The columns in which the cell is merged with the one above, whose text it repeats. */
  readonly mergedUp: ReadonlySet<number>;
  /** It is known to stand outside any table, as a title does. */
  readonly isLoose?: boolean;
  /** The columns in which a merged cell ends at the page break above this row, or starts there, and so may cross it. */
  readonly cutAbove?: readonly number[] | undefined;
}

/** A worksheet, or the whole of any other file, which has no name. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

export const NONE_MERGED: ReadonlySet<number> = new Set();

/** Headings that come later than this are not looked for, so a long list is told from a table quickly. */
export const OPENING_ROWS = 300;

export function checkExtent(file: string, rows: number, cells: number): void {
  if (rows <= LIMITS.rows && cells <= LIMITS.cells) return;
  throw new InputError(about(file, readingText.tooManyCells(LIMITS.rows, LIMITS.cells)));
}

/** Fonts draw these signs and the letters after them alike, so PDFs confuse them. NFKC mends only the Kangxi radicals. */
const LOOK_ALIKES = "⺟母⺠民⻁虎⻄西⻑長⻘青⻝食⻣骨⻤鬼⻨麦⻩黄⻫斉⻭歯⻯竜⻲亀∕/∗*‧・";

function withoutLookAlikes(text: string): string {
  return text.replace(/[\u2e80-\u2fdf∕∗‧]/g, (sign) =>
    LOOK_ALIKES.includes(sign) ? LOOK_ALIKES.charAt(LOOK_ALIKES.indexOf(sign) + 1) : sign.normalize("NFKC"),
  );
}

/** A cell without what typesetting adds: full-width forms, spaces, line breaks and invisible characters. */
export function plain(text = ""): string {
  return withoutLookAlikes(text)
    .normalize("NFKC")
    .replace(/[\s\p{Cf}]/gu, "");
}

export function isFilled(text = ""): boolean {
  return /[^\s\p{Cf}]/u.test(text);
}

/** Empty, or one of the dashes that stand for nothing. */
export function isBlank(text: string): boolean {
  return /^[\p{Pd}−ー─]?$/u.test(text);
}

/** A space beside Japanese, a bracket or a slash, or between single letters. */
const STRAY_SPACE = /(?<=[\u3000-\u9fff()/]) | (?=[\u3000-\u9fff()/])|(?<=\b\w) (?=\w\b)/g;

/** A cell's words on one line. */
export function oneLine(text = ""): string {
  return withoutLookAlikes(text)
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** A name as our layouts spell it: half-width letters, full-width brackets, and spaces between words only. */
export function tidyName(text: string): string {
  return oneLine(text.replace(/[\uff01-\uff9f]+/g, (run) => run.normalize("NFKC")))
    .replace(STRAY_SPACE, "")
    .replaceAll("(", "（")
    .replaceAll(")", "）");
}
