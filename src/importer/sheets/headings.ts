import { OPENING_ROWS, plain, type Row } from "./sheet.js";

/** 縁 and ⊐ are what scanning makes of 繰 and コ. */
const HEADINGS = {
  no: /^(項番号?|項目番号|番号|NO\.?|#)$/,
  section: /^欄$/,
  name: /^((入力|出力)?項目名称?|名称)$/,
  id: /^(項目)?ID$/,
  attr: /^属性$/,
  width: /^(桁数?|バイト数)$/,
  decimals: /^小数(部|点以下)?(桁数?)?$/,
  outer: /^[繰縁](り?返し?)?(回?数)?1?$/,
  inner: /^[繰縁](り?返し?)?(回?数)?2$/,
  condition: /^(条件|区分|必須)$/,
  code: /^[コ⊐].ド$/,
  remarks: /形式|備考|説明|^内容$/,
  /** Their ○ says how an output is printed, and nothing of whether an item is required. */
  printing: /カンマ編集|編集仕様|分割非表示/,
};

export type Field = keyof typeof HEADINGS;
export type Columns = Partial<Record<Field, number>>;

const FIELDS = Object.keys(HEADINGS) as Field[];
/** The columns that every table needs, with their usual headings. */
export const NEEDED = { no: "項番", name: "項目名", attr: "属性", width: "桁" } as const;

const NOTE_MARK = /\((※|\*|注)\d*\)|※\d*/g;

export function fieldOf(text: string): Field | undefined {
  const heading = plain(text).replace(NOTE_MARK, "").toUpperCase();
  return heading ? FIELDS.find((field) => HEADINGS[field].test(heading)) : undefined;
}

export function isTitle(text: string): boolean {
  return /^(入力|出力)(情報名|項目表)|^業務(名|コード)/.test(plain(text));
}

/** The lower half of headings that take two rows. Unlike an item, it has no number and no attribute. */
export function isLowerHeading(row: Row, upper: Row): boolean {
  const startsItem = (cell: string, column: number): boolean =>
    /^(an|n|sn|j)$/i.test(plain(cell)) || (fieldOf(upper.cells[column] ?? "") === "no" && /^\d/.test(plain(cell)));
  return !row.cells.some(startsItem);
}

/** Each column's field, by the heading in both rows together, or else in either. */
export function fieldsOf(row: Row, next: Row | undefined): (Field | undefined)[] {
  const lower = next && isLowerHeading(next, row) ? next.cells : [];
  return Array.from({ length: Math.max(row.cells.length, lower.length) }, (_, column) => {
    const [above = "", below = ""] = [row.cells[column], lower[column]];
    // 繰 merged over two columns, with 1 and 2 below it.
    const shared = plain(above) === "" && plain(below) === "2" ? (row.cells[column - 1] ?? "") : above;
    return fieldOf(shared + below) ?? fieldOf(above) ?? fieldOf(below);
  });
}

export function isHeading(row: Row, next: Row | undefined): boolean {
  const needed = (fields: (Field | undefined)[]): number => fields.filter((field) => field && field in NEEDED).length;
  return needed(row.cells.map(fieldOf)) > 0 && needed(fieldsOf(row, next)) >= 3;
}

export function hasItemHeadings(rows: readonly Row[]): boolean {
  return rows.slice(0, OPENING_ROWS).some((row, index) => isHeading(row, rows[index + 1]));
}
