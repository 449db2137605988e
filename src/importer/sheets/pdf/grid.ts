import type { Drawing } from "./drawing.js";
import { joinedRules, type Rule, TOLERANCE } from "./rules.js";
import { linesOfWords, type Word } from "./words.js";

/** A cell that is merged downwards is the same object in each of its rows. */
export interface Cell {
  text: string;
  height: number;
}

/** A row of a ruled table, or a line of text outside any. */
export interface GridRow {
  readonly y: number;
  readonly cells: Cell[];
  readonly isRuled: boolean;
}

/** The strip between two heights at which something is ruled, and the upright rules that cross it. */
interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly edges: readonly number[];
}

const REPETITION_MARK = /^(\d+|\*)$/;

const covers = ({ from, to }: Rule, position: number): boolean =>
  from - TOLERANCE <= position && position <= to + TOLERANCE;
const isNear = (one: number, other: number): boolean => Math.abs(one - other) <= TOLERANCE;

/** The rows of a page from top to bottom, or undefined if its rules make more than `most` cells. */
export function gridOf({ words, rules }: Drawing, most: number): GridRow[] | undefined {
  const upright = joinedRules(rules.filter(({ isUpright }) => isUpright));
  const across = joinedRules(rules.filter(({ isUpright }) => !isUpright));
  if (upright.length * across.length > most * 10) return undefined;
  // An underline reaches no upright rule.
  const level = across.filter(
    (rule) => upright.filter((one) => covers(one, rule.at) && covers(rule, one.at)).length > 1,
  );

  const free = new Set(words);
  const rows = tablesOf(bandsOf(upright, level)).flatMap((bands) => rowsOf(bands, level, free));
  const lines = linesOfWords([...free]).map(({ y, text }) => ({ y, cells: [{ text, height: 1 }], isRuled: false }));
  return [...rows, ...lines].sort((one, other) => one.y - other.y);
}

function bandsOf(upright: readonly Rule[], level: readonly Rule[]): Band[] {
  // A row that a page break cuts may have no rule at the cut.
  const all = [...level.map(({ at }) => at), ...upright.flatMap(({ from, to }) => [from, to])].sort(
    (one, other) => one - other,
  );
  const heights = all.filter((height, index) => index === 0 || !isNear(height, all[index - 1] ?? 0));
  return heights.slice(1).flatMap((bottom, index) => {
    const top = heights[index] ?? 0;
    const inner = upright
      .filter(({ from, to }) => from < (top + bottom) / 2 && (top + bottom) / 2 < to)
      .map(({ at }) => at);
    // A table may be open at its sides.
    const ends = level.filter(({ at }) => isNear(at, top) || isNear(at, bottom)).flatMap(({ from, to }) => [from, to]);
    const [left, right] = [Math.min(...ends), Math.max(...ends)];
    const [first = Number.NaN, last = first] = [inner[0], inner.at(-1)];
    const edges = [
      ...(left < first - 2 * TOLERANCE ? [left] : []),
      ...inner,
      ...(right > last + 2 * TOLERANCE ? [right] : []),
    ];
    return edges.length > 1 ? { top, bottom, edges } : [];
  });
}

function tablesOf(bands: readonly Band[]): Band[][] {
  const tables: Band[][] = [];
  for (const [index, band] of bands.entries()) {
    if (bands[index - 1]?.bottom === band.top) tables.at(-1)?.push(band);
    else tables.push([band]);
  }
  return tables;
}

/** The band that is parted most gives the columns. A cell that spans several stands in the first. */
function rowsOf(bands: readonly Band[], level: readonly Rule[], free: Set<Word>): GridRow[] {
  const columns = bands.reduce((most, band) => (band.edges.length >= most.edges.length ? band : most)).edges;
  const rows: GridRow[] = [];
  const texts = new Map<Cell, string[]>();
  let above = new Map<string, Cell>();
  for (const { top, bottom, edges } of bands) {
    const words = [...free].filter(({ y }) => top <= y && y < bottom);
    const lids = level.filter(({ at }) => isNear(at, top));
    const isAligned = edges.every((edge) => columns.some((column) => isNear(column, edge)));
    const [cells, here]: [Cell[], Map<string, Cell>] = [[], new Map()];
    for (const [index, right] of edges.slice(1).entries()) {
      const left = edges[index] ?? 0;
      const span = `${Math.round(left)} ${Math.round(right)}`;
      const isShut = lids.some((lid) => covers(lid, (left + right) / 2));
      const cell = (isShut ? undefined : above.get(span)) ?? { text: "", height: 0 };
      const own = words.filter(({ x }) => left <= x && x < right);
      for (const word of own) free.delete(word);
      texts.set(cell, [
        ...(texts.get(cell) ?? []),
        linesOfWords(own)
          .map(({ text }) => text)
          .join("\n"),
      ]);
      here.set(span, cell);
      cells[isAligned ? columns.findIndex((column) => isNear(column, left)) : index] = cell;
    }
    above = here;
    rows.push({ y: top, cells: Array.from(cells, (cell = { text: "", height: 1 }) => cell), isRuled: true });
  }
  for (const [cell, parts] of texts) fill(cell, parts, rows);
  return rows;
}

/** A column of marks may be left without rules between its rows, and is not merged for that. */
function fill(cell: Cell, parts: readonly string[], rows: readonly GridRow[]): void {
  const filled = parts.filter(Boolean);
  Object.assign(cell, { text: filled.join("\n"), height: parts.length });
  if (
    filled.length < 2 ||
    !filled.every((text) => REPETITION_MARK.test(text.normalize("NFKC")) || /^[MCFX]$/.test(text.normalize("NFKC")))
  )
    return;
  for (const [index, { cells }] of rows.filter(({ cells }) => cells.includes(cell)).entries()) {
    cells[cells.indexOf(cell)] = { text: parts[index] ?? "", height: 1 };
  }
}
