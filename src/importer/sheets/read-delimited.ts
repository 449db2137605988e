import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../../errors/input-error.js";
import { readingText } from "../../language/catalogue/importer/reading.js";
import { about } from "../../language/text.js";
import { hasItemHeadings } from "./headings.js";
import { checkExtent, isFilled, NONE_MERGED, OPENING_ROWS, type Row } from "./sheet.js";

const DELIMITERS = ["\t", ",", ";", "|"];

/** The delimiter is the one under which the text has an item table's headings, or else the one that parts most rows. */
export function readDelimited(text: string, file: string, otherwise: () => Row[] | undefined): Row[] {
  checkExtent(file, countOf(/\n/g, text), countOf(/[\t,;|]/g, text));
  const unpadded = text.replace(/(?<=^|[,;]) +(?=")/gm, "");
  const openings = DELIMITERS.map((delimiter) => {
    const { rows } = splitRows(unpadded, delimiter, file, OPENING_ROWS);
    return { delimiter, rows, parted: rows.filter(({ cells }) => cells.length > 1).length };
  });
  const headed = openings.find(({ rows }) => hasItemHeadings(rows));
  const undelimited = headed ? undefined : otherwise();
  if (undelimited) return undelimited;

  const { delimiter } = headed ?? openings.reduce((best, other) => (other.parted > best.parted ? other : best));
  const { rows, defect } = splitRows(unpadded, delimiter, file);
  if (defect) throw defect;
  return rows;
}

function countOf(pattern: RegExp, text: string): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

function splitRows(text: string, delimiter: string, file: string, to = -1): { rows: Row[]; defect?: InputError } {
  const rows: Row[] = [];
  let line = 1;
  const keep = (cells: string[], { lines }: { lines: number }): undefined => {
    if (cells.some(isFilled)) rows.push({ place: `${file}:${line}`, order: line, cells, mergedUp: NONE_MERGED });
    line = lines + 1;
  };
  try {
    parse(text, { delimiter, relax_column_count: true, relax_quotes: true, to, on_record: keep });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, defect: new InputError(about(`${file}:${line}`, readingText.quoteOpen)) };
  }
}
