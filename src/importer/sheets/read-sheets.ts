import { InputError } from "../../errors/input-error.js";
import { decodeText } from "../../files/text-file.js";
import { readingText } from "../../language/catalogue/importer/reading.js";
import { about } from "../../language/text.js";
import { isZip } from "../zip.js";
import { readCopiedText } from "./read-copied-text.js";
import { readDelimited } from "./read-delimited.js";
import type { Row, Sheet } from "./sheet.js";

const OLD_WORKBOOK = "\xd0\xcf\x11\xe0";
const OPENING_BYTES = 1024;

const openingOf = (bytes: Buffer): string => bytes.toString("latin1", 0, OPENING_BYTES);

/** Whether a file may hold cells at all, unlike a picture or a program. UTF-16 has NUL bytes too. */
export function mayHoldCells(bytes: Buffer): boolean {
  const opening = openingOf(bytes);
  const isUtf16 = /^(\xff\xfe|\xfe\xff|[^\0]\0[^\0]\0|\0[^\0]\0[^\0])/.test(opening);
  return (
    isZip(bytes) || opening.includes("%PDF-") || opening.startsWith(OLD_WORKBOOK) || isUtf16 || !opening.includes("\0")
  );
}

/** The cells of a workbook, a PDF, a web page or text. The content tells which, not the file's name. */
export async function readSheets(bytes: Buffer, file: string): Promise<Sheet[]> {
  const opening = openingOf(bytes);
  if (isZip(bytes)) return (await import("./read-workbook.js")).readWorkbook(bytes, file);
  if (opening.startsWith(OLD_WORKBOOK)) throw new InputError(about(file, readingText.oldWorkbook));
  const rows = opening.includes("%PDF-")
    ? await (await loadPdfReader()).readPdf(bytes, file)
    : await readText(decodeText(bytes, file), file);
  return [{ name: "", rows }];
}

/** Without its optional canvas, which we never draw on, PDF.js warns on standard output as it loads. */
async function loadPdfReader(): Promise<typeof import("./pdf/read-pdf.js")> {
  const { log } = console;
  console.log = () => undefined;
  try {
    return await import("./pdf/read-pdf.js");
  } finally {
    console.log = log;
  }
}

async function readText(text: string, file: string): Promise<Row[]> {
  if (/^\s*</.test(text) && /<table\b/i.test(text)) return (await import("./read-html.js")).readHtml(text, file);
  const copied = (): Row[] | undefined =>
    readCopiedText(text.split("\n").map((line, index) => ({ text: line, place: `${file}:${index + 1}` })));
  return readDelimited(text, file, copied);
}
