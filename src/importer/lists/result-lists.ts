import { parse } from "node:path";
import { InputError } from "../../errors/input-error.js";
import { listText } from "../../language/catalogue/importer/lists.js";
import { about, type Text } from "../../language/text.js";
import { quote } from "../../wire/characters.js";
import type { ListedResult } from "../../wire/overlay/lists.js";
import { NO_ITEM } from "../../wire/results.js";
import { isBlank, isFilled, OPENING_ROWS, oneLine, plain, type Row, tidyName } from "../sheets/sheet.js";

/** Each procedure's codes. A code may have several rows. */
export type ResultLists = Map<string, Map<string, ListedResult[]>>;

const HEADINGS = {
  procedure: /^業務コード$/,
  code: /^(処理結果|エラー)コード$/,
  item: /^項目名?$/,
  ids: /^(項目略称|(項目)?ID)$/,
  meaning: /^(エラー)?(内容|メッセージ)$/,
  remedy: /^(処置|対処)/,
};
type Columns = Partial<Record<keyof typeof HEADINGS, number>>;

/** The sixth generation's CSV is known by its first heading. Its others are not known for sure, but their order is. */
const SIXTH_GENERATION: Columns = { procedure: 0, code: 2, item: 3, ids: 4, meaning: 5, remedy: 6 };

const PROCEDURE = "[A-Z][A-Z0-9]{2,4}";
const RESULT_CODE = /^([A-Z]\d{4}|0{1,5})$/;
const MOST_IN_RANGE = 999;

function columnsOf({ cells }: Row): Columns | undefined {
  const headings = cells.map((cell) => plain(cell).toUpperCase());
  if (headings[0] === "JOBCODE") return SIXTH_GENERATION;
  const found = Object.entries(HEADINGS).map(([field, heading]) => [
    field,
    headings.findIndex((text) => heading.test(text)),
  ]);
  const columns: Columns = Object.fromEntries(found.filter(([, column]) => column !== -1));
  return "code" in columns && "meaning" in columns ? columns : undefined;
}

export const isResultList = (rows: readonly Row[]): boolean => rows.slice(0, OPENING_ROWS).some(columnsOf);

/** `chosen` is the procedure that the user has named, for a list that names none. */
export function readResultLists(
  rows: readonly Row[],
  file: string,
  chosen?: string,
): { lists: ResultLists; notes: Text[] } {
  const lists: ResultLists = new Map();
  const notes: Text[] = [];
  let columns: Columns | undefined;
  let headed: string | undefined;
  for (const row of rows) {
    const cell = (field: keyof Columns): string => row.cells[columns?.[field] ?? -1] ?? "";
    const code = plain(cell("code")).toUpperCase();
    if (!RESULT_CODE.test(code)) {
      const [headings, title] = [columnsOf(row), procedureInTitle(row)];
      if (columns && !headings && row.cells.filter(isFilled).length > 1)
        notes.push(about(row.place, listText.noResultCode(quote(code))));
      [columns, headed] = [headings ?? columns, title ?? headed];
      continue;
    }
    const procedure =
      plain(cell("procedure")).toUpperCase() || (chosen?.toUpperCase() ?? headed ?? procedureInName(file));
    if (!procedure || !new RegExp(`^${PROCEDURE}$`).test(procedure)) {
      throw new InputError(about(row.place, listText.noProcedure));
    }
    const list = lists.get(procedure) ?? new Map<string, ListedResult[]>();
    // A spreadsheet turns 00000 into 0.
    const key = code.padStart(5, "0");
    const [earlier, result] = [list.get(key) ?? [], resultOf(cell)];
    const isRepeated = earlier.some((one) => JSON.stringify(one) === JSON.stringify(result));
    lists.set(procedure, list.set(key, isRepeated ? earlier : [...earlier, result]));
  }
  return { lists, notes };
}

function procedureInTitle({ cells }: Row): string | undefined {
  const [only, other] = cells.filter(isFilled).map((cell) => plain(cell));
  return other ? undefined : new RegExp(`[<〈《【](${PROCEDURE})[>〉》】]`).exec(only ?? "")?.[1];
}

function procedureInName(file: string): string | undefined {
  return new RegExp(`^(${PROCEDURE})(?:[_-]ERR.*)?$`).exec(plain(parse(file).name).toUpperCase())?.[1];
}

function resultOf(cell: (field: keyof Columns) => string): ListedResult {
  const names = cell("item")
    .split("\n")
    .map(tidyName)
    .filter((name) => !isBlank(name) && name !== "なし");
  const ids = idsOf(cell("ids"));
  // Japanese is wrapped anywhere, and has no space there.
  const prose = (text: string): string => oneLine(text.replace(/(?<=[^\0-\x7f])\s*\n\s*/g, ""));
  const remedy = prose(cell("remedy"));
  return {
    ...(names.length > 0 && { item: names.join(ids.length > 1 ? "、" : "") }),
    ...(ids.length > 0 && { ids }),
    meaning: prose(cell("meaning")),
    ...(!isBlank(remedy) && { remedy }),
  };
}

/** A cell may hold several IDs, or a range such as `ML1～ML5`. */
function idsOf(written: string): string[] {
  const words = written
    .normalize("NFKC")
    .toUpperCase()
    .replace(/\s*[~〜]\s*/g, "~")
    .split(/[\s,、・/]+/);
  const ids = words.flatMap((word) => {
    const [, stem, first = "", last] = /^([A-Z]+)(\d+)~\1?(\d+)$/.exec(word) ?? [];
    if (!stem) return word;
    const length = Math.min(Number(last) - Number(first) + 1, MOST_IN_RANGE);
    return Array.from({ length }, (_, index) => stem + `${Number(first) + index}`.padStart(first.length, "0"));
  });
  return ids.filter((id) => /^[A-Z0-9_]{1,4}$/.test(id) && !NO_ITEM.endsWith(id));
}
