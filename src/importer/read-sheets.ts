import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../errors/input-error.js";
import { decodeText } from "../files/text-file.js";
import { isHeading } from "./headings.js";
import type { Row, Sheet } from "./sheet.js";

const DELIMITERS = ["\t", ",", ";", "|"];
const SIGNATURES = { xlsx: "PK\x03\x04", xls: "\xd0\xcf\x11\xe0", pdf: "%PDF" };

/** The cells of a workbook or of delimited text. The content tells which, not the file's name. */
export async function readSheets(bytes: Buffer, file: string): Promise<Sheet[]> {
  const signature = bytes.toString("latin1", 0, 4);
  if (signature === SIGNATURES.xlsx) return (await import("./read-workbook.js")).readWorkbook(bytes, file);
  if (signature === SIGNATURES.xls) {
    throw new InputError(`${file}: it is an old .xls workbook, or has a password. Save it as .xlsx, without one.`);
  }
  if (signature === SIGNATURES.pdf) {
    throw new InputError(`${file}: it is a PDF. Copy its table into a spreadsheet, and save that as .xlsx or CSV.`);
  }
  return [{ name: "", rows: readDelimited(decodeText(bytes, file), file) }];
}

/** The delimiter is the one under which the text has headings. */
function readDelimited(text: string, file: string): Row[] {
  for (const delimiter of DELIMITERS) {
    const { rows, defect } = splitRows(text, delimiter, file);
    if (!rows.some((row, index) => isHeading(row, rows[index + 1]))) continue;
    if (defect) throw defect;
    return rows;
  }
  return [];
}

function splitRows(text: string, delimiter: string, file: string): { rows: Row[]; defect?: InputError } {
  const rows: Row[] = [];
  let line = 1;
  const keep = (cells: string[], { lines }: { lines: number }): undefined => {
    rows.push({ place: `${file}:${line}`, order: line, cells, mergedUp: new Set() });
    line = lines + 1;
  };
  try {
    parse(text.replace(/(?<=^|[,;]) +(?=")/gm, ""), {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      on_record: keep,
    });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, defect: new InputError(`${file}:${line}: a quotation mark is never closed. Close or remove it.`) };
  }
}
