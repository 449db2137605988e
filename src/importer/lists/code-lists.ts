// NACCS's code tables have headings that we have never seen, so their columns are known by what they hold.
import { parse } from "node:path";
import { InputError } from "../../errors/input-error.js";
import { listText } from "../../language/catalogue/importer/lists.js";
import { about, type Text } from "../../language/text.js";
import { illegalCharacter, quote } from "../../wire/characters.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { CodeEntry } from "../../wire/layout/model.js";
import { BONDED_AREAS } from "../../wire/overlay/lists.js";
import { isFilled, OPENING_ROWS, oneLine, plain, type Row } from "../sheets/sheet.js";

export interface CodeList {
  /** One of our tables, `bondedAreas`, or else a name made of the file's. */
  readonly table: string;
  readonly entries: ReadonlyMap<string, CodeEntry>;
  readonly notes: readonly Text[];
}

/** What a table's headings, title or file's name say, the more exact words first, and the form of its codes. */
const KINDS: readonly { table: string; words: RegExp; code: RegExp }[] = [
  { table: BONDED_AREAS, words: /保税|蔵置場|HOZEI/, code: /^\d[A-Z0-9]{4}$/ },
  { table: "ports", words: /LOCODE|港コード|都市コード/, code: /^[A-Z]{2}[A-Z0-9]{3}$/ },
  { table: "countries", words: /原産地|国名?コード|GENSANCHI/, code: /^[A-Z]{2}$/ },
  { table: "currencies", words: /通貨|TSUU?KA/, code: /^[A-Z]{3}$/ },
  { table: "packageUnits", words: /包装種類|個数単位|梱包|HOUSOU/, code: /^[A-Z0-9]{2,3}$/ },
  { table: "weightUnits", words: /重量単位/, code: /^[A-Z]{3}$/ },
  { table: "volumeUnits", words: /容積単位/, code: /^[A-Z]{3}$/ },
  { table: "quantityUnits", words: /数量単位|SUURYO/, code: /^[A-Z0-9]{1,4}$/ },
  { table: "containerSizes", words: /コンテナサイズ/, code: /^[A-Z0-9]{2}$/ },
  { table: "containerTypes", words: /コンテナ(タイプ|形式)/, code: /^[A-Z0-9]{2}$/ },
];

const ANY_CODE = /^[A-Z0-9]{1,17}$/;
const JAPANESE = /[\u3040-\u30ff\u4e00-\u9fff]/;
/** Words in ASCII, and not an airport's or a user's code. */
const LATIN_NAME = /^(?![A-Z0-9]{1,3}$|\d\w{4}$)(?=.*[A-Za-z]{2})[ -~]+$/;
const HEADING_ROWS = 10;
/** The narrowest item that an output has for such a name. A longer one is kept as `longName`, and never cut. */
const NAME_WIDTH = { ports: 20, other: 35 };

/** Undefined if the rows are no code table. `chosen` is the table that the user has named. */
export function readCodeList(
  layouts: Layouts,
  rows: readonly Row[],
  file: string,
  chosen?: string,
): CodeList | undefined {
  const table = rows.filter(({ cells, isLoose }) => !isLoose && cells.filter(isFilled).length > 1);
  const sample = table.slice(0, OPENING_ROWS).map(({ cells }) => cells.map((cell) => plain(cell)));
  const kind = kindOf(layouts, rows, sample, file, chosen);
  const codeColumn = kind && codeColumnOf(sample, kind.code);
  if (!kind || codeColumn === undefined) return undefined;

  const codeOf = ({ cells }: Row): string => plain(cells[codeColumn]);
  const start = table.findIndex((row) => kind.code.test(codeOf(row)) && !/^(CODE|ID|NO)$/.test(codeOf(row)));
  const body = table.slice(start);
  const entryOf = entryReader(kind.table, codeColumn, sample.slice(start), sample[start - 1] ?? []);
  const [entries, notes] = [new Map<string, CodeEntry>(), [] as Text[]];
  for (const row of body) {
    if (!kind.code.test(codeOf(row))) notes.push(about(row.place, listText.noCode(quote(codeOf(row)))));
    else if (!entries.has(codeOf(row))) entries.set(codeOf(row), entryOf(row));
  }
  return { table: kind.table, entries, notes };
}

function kindOf(layouts: Layouts, rows: readonly Row[], sample: readonly string[][], file: string, chosen?: string) {
  if (chosen !== undefined) {
    if (!/^\w[\w-]*$/.test(chosen)) throw new InputError(about(`--code ${quote(chosen)}`, listText.badTableName));
    return KINDS.find(({ table }) => table === chosen) ?? { table: chosen, code: ANY_CODE };
  }
  const opening = rows.slice(0, HEADING_ROWS).map(({ cells }) => cells.map((cell) => plain(cell).toUpperCase()));
  const firstCoded = opening.findIndex(
    (cells) => cells.some((cell) => ANY_CODE.test(cell)) && !cells.some((cell) => /コード|CODE/.test(cell)),
  );
  const [headings, name] = [opening.slice(0, firstCoded < 0 ? undefined : firstCoded).flat(), plain(parse(file).name)];
  const fitting = KINDS.filter(({ code }) => codeColumnOf(sample, code) !== undefined);
  const hasAreaKinds = sample.some(([first = ""]) => /保税|蔵置場/.test(first));
  const said = fitting.find(
    ({ table, words }) => headings.some((cell) => words.test(cell)) || (table === BONDED_AREAS && hasAreaKinds),
  );
  const known = said ?? fitting.find(({ words }) => words.test(name.toUpperCase()));
  if (known) return known;

  const shared = (table: string, code: RegExp): number => {
    const [codes = {}, column = -1] = [layouts.table(table)?.codes, codeColumnOf(sample, code)];
    return sample.filter((cells) => Object.hasOwn(codes, cells[column] ?? "")).length;
  };
  // Nearly any two letters are some country, so a table of them counts only if most of its codes are ours.
  const familiar = fitting.find(({ table, code }) => shared(table, code) >= Math.max(3, sample.length * 0.8));
  if (familiar || !headings.some((cell) => /コード/.test(cell))) return familiar;
  const stem = /^[A-Za-z][\w-]*$/.test(name) ? name : `table-${Buffer.from(name).toString("hex").slice(0, 24)}`;
  return { table: layouts.table(stem) ? `${stem}-imported` : stem, code: ANY_CODE };
}

/** Of the columns in which most rows have such a code, the one with the most different ones. A running number is last. */
function codeColumnOf(sample: readonly string[][], code: RegExp): number | undefined {
  const scores = columnsOf(sample).map((cells) => {
    const codes = cells.filter((cell) => code.test(cell));
    const isRunning = codes.every((cell, index) => cell === `${index + 1}`);
    return codes.length * 2 >= cells.length - 1 && codes.length > 0 ? (isRunning ? 0.5 : new Set(codes).size) : 0;
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : undefined;
}

function columnsOf(rows: readonly string[][]): string[][] {
  const width = Math.min(Math.max(0, ...rows.map(({ length }) => length)), 100);
  return Array.from({ length: width }, (_, column) => rows.map((cells) => cells[column] ?? ""));
}

function entryReader(
  table: string,
  codeColumn: number,
  sample: readonly string[][],
  headings: readonly string[],
): (row: Row) => CodeEntry {
  const columns = columnsOf(sample);
  // A name follows its code. Where none does, the nearest before it is taken.
  const order = [...columns.keys()]
    .filter((column) => column > codeColumn)
    .concat([...Array(codeColumn).keys()].reverse());
  const find = (test: (cell: string) => boolean): number | undefined => {
    const fitting = order.filter((column) => {
      const filled = columns[column]?.filter(Boolean) ?? [];
      return filled.length > 0 && filled.filter(test).length * 2 > filled.length;
    });
    const variety = (column: number): number => new Set(columns[column]).size;
    const named = fitting.filter((column) => !/コード|CODE/i.test(headings[column] ?? ""));
    const headed = named.find((column) => /名称?$|NAME$/i.test(headings[column] ?? ""));
    return headed ?? named.find((column) => variety(column) * 2 > Math.max(...named.map(variety)));
  };
  const [latin, japanese] = [find((cell) => LATIN_NAME.test(cell)), find((cell) => JAPANESE.test(cell))];
  const user =
    table === BONDED_AREAS
      ? order.find((column) => column > codeColumn && columns[column]?.some((cell) => /^\d[A-Z0-9]{4}$/.test(cell)))
      : undefined;

  return ({ cells }) => {
    const [written, nameJa, manager] = [
      oneLine(cells[latin ?? -1])
        .normalize("NFKC")
        .toUpperCase(),
      oneLine(cells[japanese ?? -1]),
      plain(cells[user ?? -1]),
    ];
    const fits = !illegalCharacter(written, "an") && written.length <= NAME_WIDTH[table === "ports" ? table : "other"];
    return {
      name: fits ? written : "",
      ...(!fits && { longName: written }),
      ...(nameJa && { nameJa }),
      ...(manager && { manager }),
    };
  };
}
