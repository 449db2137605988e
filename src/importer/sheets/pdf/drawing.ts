// What a page draws, as words and rules. PDF.js's own text extraction joins the words of neighbouring cells, so the
// drawing operators are followed here. Coordinates are points, from the top left of the page as it is read.
import { OPS, type PDFPageProxy, Util } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Matrix, type Rule, rulesOfPath } from "./rules.js";
import { type Font, type Glyph, TextState, type Word } from "./words.js";

export interface Drawing {
  readonly words: readonly Word[];
  readonly rules: readonly Rule[];
}

const STROKES: readonly number[] = [OPS.stroke, OPS.closeStroke, OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke];
const FILLS: readonly number[] = [OPS.fill, OPS.eoFill];

/** Gives up, with undefined, on a page of more than `most` words and rules. */
export async function drawingOf(page: PDFPageProxy, most: number): Promise<Drawing | undefined> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: 0 });
  const [words, rules]: [Word[], Rule[]] = [[], []];
  const saved: [Matrix, TextState][] = [];
  let [matrix, text]: [Matrix, TextState] = [page.getViewport({ scale: 1 }).transform, new TextState()];
  let path: Parameters<typeof rulesOfPath>[0] = [];

  for (const [index, operator] of fnArray.entries()) {
    const args = argsArray[index] ?? [];
    if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) {
      saved.push([matrix, text.copy()]);
      if (args[0]) matrix = Util.transform(matrix, args[0]);
    } else if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) {
      [matrix, text] = saved.pop() ?? [matrix, text];
    } else if (operator === OPS.transform) {
      matrix = Util.transform(matrix, args);
    } else if (operator === OPS.constructPath) {
      path.push({ operators: args[0], numbers: args[1], matrix });
    } else if (operator === OPS.endPath) {
      path = [];
    } else if (STROKES.includes(operator) || FILLS.includes(operator)) {
      for (const rule of rulesOfPath(path, STROKES.includes(operator))) rules.push(rule);
      path = [];
    } else if (operator === OPS.setFont) {
      text.setFont(await new Promise<Font>((resolve) => page.commonObjs.get(args[0], resolve)), args[1]);
    } else if (operator === OPS.showText) {
      for (const word of text.show(args[0] as (Glyph | number)[], matrix)) words.push(word);
    } else {
      text.apply(operator, args);
    }
    if (words.length + rules.length > most) return undefined;
  }
  return { words, rules };
}
