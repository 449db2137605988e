import { fieldsOf, isHeading, isLowerHeading, isTitle } from "../headings.js";
import { isFilled, NONE_MERGED, type Row } from "../sheet.js";
import type { Cell, GridRow } from "./grid.js";

/** A page's rows, by what they are to an item table. */
interface Parted {
  readonly titles: GridRow[];
  readonly headings: GridRow[];
  readonly body: GridRow[];
}

const asRow = ({ cells }: GridRow): Row => ({
  place: "",
  order: 0,
  cells: cells.map(({ text }) => text),
  mergedUp: NONE_MERGED,
});

/** The rows of all pages, with the rows and merged cells that a page break has cut made whole. */
export function rowsAcrossPages(pages: readonly GridRow[][], placeOf: (page: number) => string): Row[] {
  const placed: { row: GridRow; page: number; isLoose: boolean }[] = [];
  const cuts = new Map<GridRow | undefined, number[]>();
  let open: { body: GridRow[]; numberColumn: number } | undefined;
  for (const [page, grid] of pages.entries()) {
    for (const [index, { titles, headings, body }] of partsOf(grid, open?.body.at(-1)).entries()) {
      const [upper, lower] = headings.map(asRow);
      const numberColumn = upper ? fieldsOf(upper, lower).indexOf("no") : open?.numberColumn;
      if (open && index === 0) cuts.set(body[0], mend(open.body, body, open.numberColumn));
      if (numberColumn !== undefined && body.length > 0) open = { body, numberColumn };
      const loose = titles.map((row) => ({ row, page, isLoose: true }));
      placed.push(...loose, ...[...headings, ...body].map((row) => ({ row, page, isLoose: !row.isRuled })));
    }
  }

  const seen = new Set<Cell>();
  return placed.map(({ row, page, isLoose }, order) => {
    const mergedUp = new Set([...row.cells.keys()].filter((column) => seen.has(row.cells[column] as Cell)));
    for (const cell of row.cells) seen.add(cell);
    return { ...asRow(row), place: placeOf(page), order, mergedUp, isLoose, cutAbove: cuts.get(row) };
  });
}

/** Footnotes, page numbers and pages of other matter are left out, up to the title of a next table. */
function partsOf(grid: readonly GridRow[], lastOfTable: GridRow | undefined): Parted[] {
  const rows = grid.map(asRow);
  const starts = [...rows.keys()].filter(
    (index) => grid[index]?.isRuled && isHeading(rows[index] as Row, rows[index + 1]),
  );
  if (starts.length === 0 && !lastOfTable) return [{ titles: [], headings: [], body: [...grid] }];

  const parts: Parted[] = [];
  const bodyFrom = (start: number): GridRow[] => {
    const end = grid.findIndex((row, index) => index >= start && (!row.isRuled || starts.includes(index)));
    return grid.slice(start, end < 0 ? undefined : end);
  };
  let next = 0;
  const goesOn = grid.findIndex(({ isRuled, cells }) => isRuled && cells.length === lastOfTable?.cells.length);
  if (goesOn >= 0 && goesOn < (starts[0] ?? grid.length)) {
    const body = bodyFrom(goesOn);
    parts.push({ titles: [], headings: [], body });
    next = goesOn + body.length;
  }
  for (const start of starts) {
    if (start < next) continue;
    const [upper, lower] = [rows[start] as Row, rows[start + 1]];
    const isTall =
      lower && grid[start + 1]?.cells.some((cell) => grid[start]?.cells.includes(cell)) && isLowerHeading(lower, upper);
    const headings = grid.slice(start, start + (isTall ? 2 : 1));
    const body = bodyFrom(start + headings.length);
    parts.push({ titles: grid.slice(next, start), headings, body });
    next = start + headings.length + body.length;
  }
  const title = rows.findIndex(({ cells }, index) => index >= next && isTitle(cells.join("")));
  return title < 0 ? parts : [...parts, { titles: grid.slice(title), headings: [], body: [] }];
}

/** Joins the end of one page's table and the start of the next's. Gives the columns in which that is in doubt. */
function mend(before: readonly GridRow[], after: readonly GridRow[], numberColumn: number): number[] {
  const [last, first] = [before.at(-1), after[0]];
  if (!last || !first || last.cells.length !== first.cells.length) return [];
  const isNumbered = ({ cells }: GridRow): boolean => isFilled(cells[numberColumn]?.text);
  const isOneRow = !isNumbered(last) || !isNumbered(first);
  for (const [column, upper] of last.cells.entries()) {
    const lower = first.cells[column] as Cell;
    // The text of a merged cell is on one side of the break only, and the part on the other side is a tall, empty cell.
    const isOneCell = [upper, lower].some(({ text, height }) => !text && height > 1);
    if (!isOneRow && !isOneCell) continue;
    Object.assign(upper, {
      text: [upper.text, lower.text].filter(Boolean).join("\n"),
      height: upper.height + lower.height,
    });
    for (const { cells } of after) if (cells[column] === lower) cells[column] = upper;
  }
  return [...last.cells.keys()].filter((column) => {
    const pair = [last.cells[column], first.cells[column]];
    return pair.some((cell) => cell?.text === "") && pair.some((cell) => cell?.text && cell.height > 1);
  });
}
