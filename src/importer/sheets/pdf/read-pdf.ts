import { InputError } from "../../../errors/input-error.js";
import { checkSize } from "../../../files/text-file.js";
import { readingText } from "../../../language/catalogue/importer/reading.js";
import { about, type Text } from "../../../language/text.js";
import { LIMITS } from "../../limits.js";
import { hasItemHeadings } from "../headings.js";
import { readCopiedText } from "../read-copied-text.js";
import type { Row } from "../sheet.js";
import { drawingOf } from "./drawing.js";
import { type GridRow, gridOf } from "./grid.js";
import { withPdf } from "./open-pdf.js";
import { rowsAcrossPages } from "./page-breaks.js";
import { linesOfWords } from "./words.js";

/** Fewer words than this on every page are a stamp or a page number on a picture. */
const LEAST_WORDS = 3;

/** The rows of a PDF's ruled tables. A table without rules is read as text that was copied from it would be. */
export async function readPdf(bytes: Buffer, file: string): Promise<Row[]> {
  checkSize(bytes.length, file, LIMITS.pdfBytes);
  const refuse = (problem: Text): never => {
    throw new InputError(about(file, problem));
  };
  const placeOf = (page: number): string => `${file}#page=${page + 1}`;
  const pages = await withPdf(bytes, file, async (document) => {
    if (document.numPages > LIMITS.pdfPages) refuse(readingText.pdfTooLong(LIMITS.pdfPages));
    const read: { grid: GridRow[]; lines: string[]; wordCount: number }[] = [];
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const crowded = (): never => refuse(readingText.pdfCrowded(number, LIMITS.pdfMarksOnPage));
      const { words: all, rules } = (await drawingOf(page, LIMITS.pdfMarksOnPage)) ?? crowded();
      const words = all.filter(({ isInvisible }) => !isInvisible);
      const grid = gridOf({ words, rules }, LIMITS.pdfMarksOnPage) ?? crowded();
      read.push({ grid, lines: linesOfWords(words).map(({ text }) => text), wordCount: words.length });
      page.cleanup();
    }
    return read;
  });
  if (pages.every(({ wordCount }) => wordCount < LEAST_WORDS)) refuse(readingText.pdfScanned);

  const rows = rowsAcrossPages(
    pages.map(({ grid }) => grid),
    placeOf,
  );
  if (hasItemHeadings(rows)) return rows;
  const lines = pages.flatMap(({ lines }, page) => lines.map((text) => ({ text, place: placeOf(page) })));
  return readCopiedText(lines) ?? rows;
}
