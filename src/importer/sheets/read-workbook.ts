import { posix } from "node:path";
import { strToU8, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/node";
import { InputError, messageOf } from "../../errors/input-error.js";
import { readingText } from "../../language/catalogue/importer/reading.js";
import { about } from "../../language/text.js";
import { inMegabytes, LIMITS } from "../limits.js";
import { entriesOfZip } from "../zip.js";
import { checkExtent, type Sheet } from "./sheet.js";

/** The XML of a workbook, by the names of its parts. */
type Parts = ReadonlyMap<string, string>;

/** The rows of a merged range, counted from 0, and its first column. */
interface Merge {
  readonly column: number;
  readonly top: number;
  readonly bottom: number;
}

/** Rows and cells that only have a style, and the declared size: Excel may stretch these over the whole sheet. */
const HOLDS_NOTHING = /<(\w+:)?(c|row|dimension)(\s[^<>]*)?\/>/g;

export async function readWorkbook(bytes: Buffer, file: string): Promise<Sheet[]> {
  const parts = await partsOf(bytes, file);
  const merges = mergesBySheet(parts);
  checkCells(parts, merges.flat(), file);
  // The library gets only what has been checked.
  const checked = zipSync(Object.fromEntries([...parts].map(([name, xml]) => [name, strToU8(xml)])), { level: 0 });
  const sheets = await readXlsxFile(Buffer.from(checked)).catch((error: unknown) => {
    throw new InputError(about(file, readingText.notAWorkbook(messageOf(error))));
  });

  let order = 0;
  return sheets.map(({ sheet, data }, position) => {
    const rows = data.map((values, index) => ({
      place: `${file}[${sheet}]:${index + 1}`,
      order: order++,
      cells: values.map((value) => (value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? ""))),
      mergedUp: new Set<number>(),
    }));
    for (const { column, top, bottom } of merges[position] ?? []) {
      for (const row of rows.slice(top + 1, bottom + 1).filter(({ cells }) => column < cells.length)) {
        row.cells[column] = rows[top]?.cells[column] ?? "";
        row.mergedUp.add(column);
      }
    }
    return { name: sheet, rows };
  });
}

async function partsOf(bytes: Buffer, file: string): Promise<Parts> {
  const entries = (await entriesOfZip(bytes, file)).filter(({ name }) => /\.(xml|rels)$/.test(name));
  if (entries.reduce((sum, { size }) => sum + size, 0) > LIMITS.workbookBytes) {
    throw new InputError(about(file, readingText.unpacksTooLarge(inMegabytes(LIMITS.workbookBytes))));
  }
  const parts = new Map<string, string>();
  for (const { name, read } of entries) parts.set(name, (await read()).toString().replace(HOLDS_NOTHING, ""));
  return parts;
}

/** The library makes every cell up to the last one in use, so one stray cell far out would cost gigabytes. */
function checkCells(parts: Parts, merges: readonly Merge[], file: string): void {
  let [rows, cells] = [0, merges.reduce((sum, { top, bottom }) => sum + Math.max(bottom - top, 0), 0)];
  for (const name of parts.keys()) {
    let [row, column, lastRow, lastColumn] = [0, 0, 0, 0];
    for (const tag of tagsIn(parts, name, "(?:c|row)")) {
      const [, letters, digits] = /^([A-Z]*)(\d*)/i.exec(attribute(tag, "r")) ?? [];
      if (/^<(\w+:)?row/.test(tag)) [row, column] = [Number(digits) || row + 1, 0];
      else [row, column] = [Number(digits) || row, letters ? columnOf(letters) + 1 : column + 1];
      [lastRow, lastColumn] = [Math.max(lastRow, row), Math.max(lastColumn, column)];
    }
    [rows, cells] = [rows + lastRow, cells + lastRow * lastColumn];
  }
  checkExtent(file, rows, cells);
}

/** The library leaves merged ranges out, yet a count that is merged down its rows is what marks a repetition. */
function mergesBySheet(parts: Parts): Merge[][] {
  const relations = tagsIn(parts, "xl/_rels/workbook.xml.rels", "Relationship");
  const targets = new Map(relations.map((tag) => [attribute(tag, "Id"), attribute(tag, "Target")]));
  return tagsIn(parts, "xl/workbook.xml", "sheet").map((sheet) => {
    const part = posix.resolve("/xl", targets.get(attribute(sheet, "\\w+:id")) ?? "").slice(1);
    return tagsIn(parts, part, "mergeCell").flatMap((tag) => {
      const [, letters, top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, "ref")) ?? [];
      return letters ? { column: columnOf(letters), top: Number(top) - 1, bottom: Number(bottom) - 1 } : [];
    });
  });
}

function tagsIn(parts: Parts, part: string, name: string): string[] {
  return parts.get(part)?.match(new RegExp(`<(\\w+:)?${name}(\\s[^<>]*)?>`, "g")) ?? [];
}

function attribute(tag: string, name: string): string {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? "";
}

function columnOf(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
