import { OPS, Util } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Matrix } from "./rules.js";

/** Letters that touch, and so lie in one cell. `x` and `y` are the middle of the first. */
export interface Word {
  text: string;
  readonly x: number;
  readonly y: number;
  readonly left: number;
  right: number;
  readonly size: number;
  /** As text recognition lays its words over a scan. */
  readonly isInvisible: boolean;
}

export interface Glyph {
  readonly unicode: string;
  readonly width: number;
  readonly isSpace: boolean;
}

export interface Font {
  readonly fontMatrix?: readonly number[];
  readonly vertical?: boolean;
}

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const INVISIBLE = 3;
/** These are in ems. */
const HALF_HEIGHT = 0.35;
const TOUCHING = 0.05;
const SPACE = 0.2;

/** The text state of ISO 32000, 9.3, as far as it places letters. */
export class TextState {
  private line = IDENTITY;
  private advance = { x: 0, y: 0 };
  private font: Font = {};
  private settings = { size: 0, charSpacing: 0, wordSpacing: 0, scale: 1, leading: 0, mode: 0 };

  copy(): TextState {
    return Object.assign(new TextState(), this, { advance: { ...this.advance }, settings: { ...this.settings } });
  }

  setFont(font: Font, size: number): void {
    this.font = font;
    this.settings.size = size;
  }

  apply(operator: number, args: number[]): void {
    const [first = 0, second = 0] = args;
    const { settings } = this;
    if (operator === OPS.setLeadingMoveText) settings.leading = -second;
    if (operator === OPS.beginText) this.startLine(IDENTITY);
    else if (operator === OPS.setTextMatrix) this.startLine(args);
    else if (operator === OPS.moveText || operator === OPS.setLeadingMoveText) this.moveLine(first, second);
    else if (operator === OPS.nextLine) this.moveLine(0, -settings.leading);
    else if (operator === OPS.setLeading) settings.leading = first;
    else if (operator === OPS.setCharSpacing) settings.charSpacing = first;
    else if (operator === OPS.setWordSpacing) settings.wordSpacing = first;
    else if (operator === OPS.setHScale) settings.scale = first / 100;
    else if (operator === OPS.setTextRenderingMode) settings.mode = first;
  }

  /** A number among the glyphs moves back by so many thousandths of an em. */
  show(glyphs: readonly (Glyph | number)[], page: Matrix): Word[] {
    const { size, charSpacing, wordSpacing, scale, mode } = this.settings;
    const { fontMatrix: [unit = 0.001] = [], vertical } = this.font;
    const matrix = Util.transform(page, this.line);
    const shown = Math.abs(size) * Math.hypot(matrix[2], matrix[3]);
    const words: Word[] = [];
    for (const glyph of glyphs) {
      const isMove = typeof glyph === "number";
      const width = isMove ? (-glyph * size) / 1000 : glyph.width * unit * size;
      const { x, y } = this.advance;
      if (vertical) this.advance.y -= isMove ? -width : size + charSpacing;
      else this.advance.x += (isMove ? width : width + charSpacing + (glyph.isSpace ? wordSpacing : 0)) * scale;
      if (isMove || !glyph.unicode.trim()) continue;

      const centre = vertical ? [0, y - size / 2] : [x + (width * scale) / 2, y];
      const [middle = 0, base = 0] = Util.applyTransform(centre, matrix);
      const half = Math.abs(width * scale * Math.hypot(matrix[0], matrix[1])) / 2;
      const [left, right, level] = [middle - half, middle + half, vertical ? base : base - shown * HALF_HEIGHT];
      const last = words.at(-1);
      if (last && Math.abs(last.y - level) < 1 && Math.abs(left - last.right) < shown * TOUCHING) {
        last.text += glyph.unicode;
        last.right = right;
      } else {
        words.push({
          text: glyph.unicode,
          x: middle,
          y: level,
          left,
          right,
          size: shown,
          isInvisible: mode === INVISIBLE,
        });
      }
    }
    return words;
  }

  private moveLine(x: number, y: number): void {
    this.startLine(Util.transform(this.line, [1, 0, 0, 1, x, y]));
  }

  private startLine(matrix: Matrix): void {
    this.line = matrix;
    this.advance = { x: 0, y: 0 };
  }
}

/** Words in the order of reading, line by line. */
export function linesOfWords(words: readonly Word[]): { y: number; text: string }[] {
  const lines: [Word, ...Word[]][] = [];
  for (const word of words.toSorted((one, other) => one.y - other.y)) {
    const line = lines.at(-1);
    if (line && word.y - line[0].y < word.size / 2) line.push(word);
    else lines.push([word]);
  }
  return lines.map((line) => ({ y: line[0].y, text: textOf(line.toSorted((one, other) => one.left - other.left)) }));
}

function textOf(line: readonly Word[]): string {
  const pieces = line.map(({ text, left, size }, index) => {
    const before = line[index - 1];
    if (!before) return text;
    // Bold type may be the same word drawn twice.
    if (before.text === text && left - before.left < (size * SPACE) / 2) return "";
    return left - before.right > size * SPACE ? ` ${text}` : text;
  });
  return pieces.join("");
}
