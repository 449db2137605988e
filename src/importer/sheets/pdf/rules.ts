import { OPS, Util } from "pdfjs-dist/legacy/build/pdf.mjs";

export type Matrix = number[];
type Point = readonly [x: number, y: number];

/** A straight line of a table. It lies `at` one coordinate, and runs `from` and `to` along the other. */
export interface Rule {
  readonly isUpright: boolean;
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

interface PathPiece {
  readonly operators: readonly number[];
  readonly numbers: readonly number[];
  readonly matrix: Matrix;
}

/** In points: the thickest rule, and the gap of a dashed or a double one. */
export const TOLERANCE = 2.5;

const NUMBERS_OF: Readonly<Record<number, number>> = {
  [OPS.moveTo]: 2,
  [OPS.lineTo]: 2,
  [OPS.curveTo]: 6,
  [OPS.curveTo2]: 4,
  [OPS.curveTo3]: 4,
  [OPS.rectangle]: 4,
};

/** Some producers stroke their rules, and others fill thin rectangles. */
export function rulesOfPath(path: PathPiece[], isStroked: boolean): Rule[] {
  return figuresOf(path).flatMap((points) =>
    isStroked
      ? points.slice(1).flatMap((_, index) => ruleThrough(points.slice(index, index + 2)))
      : ruleThrough(points),
  );
}

function figuresOf(path: readonly PathPiece[]): Point[][] {
  const figures: Point[][] = [];
  for (const { operators, numbers, matrix } of path) {
    const point = (x: number, y: number): Point => {
      const [left = 0, top = 0] = Util.applyTransform([x, y], matrix);
      return [left, top];
    };
    let next = 0;
    for (const operator of operators) {
      const own = numbers.slice(next, next + (NUMBERS_OF[operator] ?? 0));
      next += own.length;
      const [[x = 0, y = 0, width = 0, height = 0], figure] = [own, figures.at(-1)];
      if (operator === OPS.rectangle) {
        const [right, bottom] = [x + width, y + height];
        figures.push([point(x, y), point(right, y), point(right, bottom), point(x, bottom), point(x, y)]);
      } else if (operator === OPS.moveTo) figures.push([point(x, y)]);
      else if (operator === OPS.closePath) figure?.push(...figure.slice(0, 1));
      else figure?.push(point(own.at(-2) ?? 0, own.at(-1) ?? 0));
    }
  }
  return figures;
}

function ruleThrough(points: readonly Point[]): Rule[] {
  const extent = (axis: 0 | 1): [number, number] => [
    points.reduce((least, point) => Math.min(least, point[axis]), Number.POSITIVE_INFINITY),
    points.reduce((most, point) => Math.max(most, point[axis]), Number.NEGATIVE_INFINITY),
  ];
  const [[left, right], [top, bottom]] = [extent(0), extent(1)];
  if (Math.min(right - left, bottom - top) > TOLERANCE) return [];
  return bottom - top > right - left
    ? [{ isUpright: true, at: (left + right) / 2, from: top, to: bottom }]
    : [{ isUpright: false, at: (top + bottom) / 2, from: left, to: right }];
}

/** Makes one rule of the pieces that lie in line, as the sides of cells and dashes do. */
export function joinedRules(pieces: readonly Rule[]): Rule[] {
  const lines: [Rule, ...Rule[]][] = [];
  for (const piece of pieces.toSorted((one, other) => one.at - other.at)) {
    const line = lines.at(-1);
    if (line && piece.at - line[0].at <= TOLERANCE) line.push(piece);
    else lines.push([piece]);
  }
  const rules: Rule[] = [];
  for (const line of lines) {
    const { at } = line[0];
    for (const piece of line.sort((one, other) => one.from - other.from)) {
      const last = rules.at(-1);
      if (last?.at === at && piece.from <= last.to + TOLERANCE)
        rules[rules.length - 1] = { ...last, to: Math.max(last.to, piece.to) };
      else rules.push({ ...piece, at });
    }
  }
  return rules.filter(({ from, to }) => to - from > 2 * TOLERANCE);
}
