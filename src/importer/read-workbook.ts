import { posix } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import readXlsxFile from "read-excel-file/node";
import { InputError, messageOf } from "../errors/input-error.js";
import type { Sheet } from "./sheet.js";

/** The rows of a merged range, counted from 0, and its first column. */
interface Merge {
  readonly column: number;
  readonly top: number;
  readonly bottom: number;
}

export async function readWorkbook(bytes: Buffer, file: string): Promise<Sheet[]> {
  try {
    const sheets = await readXlsxFile(bytes);
    const merges = mergesBySheet(bytes);
    let order = 0;
    return sheets.map(({ sheet, data }, position) => {
      const rows = data.map((values, index) => ({
        place: `${file}[${sheet}]:${index + 1}`,
        order: order++,
        cells: values.map((value) => (value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? ""))),
        mergedUp: new Set<number>(),
      }));
      for (const { column, top, bottom } of merges[position] ?? []) {
        for (const row of rows.slice(top + 1, bottom + 1)) {
          row.cells[column] = rows[top]?.cells[column] ?? "";
          row.mergedUp.add(column);
        }
      }
      return { name: sheet, rows };
    });
  } catch (error) {
    throw new InputError(`${file}: it cannot be read as a workbook (${messageOf(error)}). Save it as .xlsx or CSV.`);
  }
}

/** The library leaves merged ranges out, yet a count that is merged down its rows is what marks a repetition. */
function mergesBySheet(bytes: Buffer): Merge[][] {
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  const tags = (part: string, name: string): string[] =>
    strFromU8(parts[part] ?? new Uint8Array()).match(new RegExp(`<(\\w+:)?${name}\\s[^>]*>`, "g")) ?? [];
  const relations = tags("xl/_rels/workbook.xml.rels", "Relationship");

  return tags("xl/workbook.xml", "sheet").map((sheet) => {
    const relation = relations.find((tag) => attribute(tag, "Id") === attribute(sheet, "\\w+:id")) ?? "";
    const part = posix.resolve("/xl", attribute(relation, "Target")).slice(1);
    return tags(part, "mergeCell").flatMap((tag) => {
      const [, letters, top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, "ref")) ?? [];
      if (!letters) return [];
      const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
      return { column, top: Number(top) - 1, bottom: Number(bottom) - 1 };
    });
  });
}

function attribute(tag: string, name: string): string {
  return new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1] ?? "";
}
