import type { Text } from "../../text.js";

export const frameText = {
  encoding: (name: string): Text => ({ en: `${name} encoding`, ja: `文字コードが${name}` }),
  byteOrderMark: { en: "byte-order mark", ja: "BOM付き" },
  lineFeeds: { en: "LF line ends", ja: "改行がLF" },
  trimmed: { en: "trimmed trailing spaces", ja: "行末の空白の省略" },
  missingLineEnd: { en: "missing last line end", ja: "最後の改行なし" },
  extraLineEnd: { en: "extra line end", ja: "余分な改行" },
  endMark: { en: "trailing 0x1A", ja: "末尾の0x1A" },
  andAs: { en: " and as ", ja: "としても" },
  readings: (encodings: Text): Text => ({
    en: `It can be read as ${encodings.en}.`,
    ja: `${encodings.ja}としても読めます。`,
  }),
  headerWidth: (width: number, expected: number): Text => ({
    en: `The header has ${width} bytes, not ${expected}.`,
    ja: `${expected}バイトのはずのヘッダーが${width}バイトです。`,
  }),
  lengthHolds: (length: string): Text => ({
    en: `The length field holds ${length}.`,
    ja: `電文長に ${length} が入っています。`,
  }),
  tooLarge: (bytes: number): Text => ({
    en: `A message may have at most ${bytes} bytes.`,
    ja: `電文は${bytes}バイトまでです。`,
  }),
  lengthDiffers: (declared: number, actual: number): Text => ({
    en: `The length field says ${declared} bytes, but the message has ${actual}.`,
    ja: `電文長は${declared}バイトですが、実際は${actual}バイトです。`,
  }),
  csvCells: (row: number, cells: number, expected: number): Text => ({
    en: `Row ${row} of the CSV has ${cells} cells, not ${expected}.`,
    ja: `CSVの${row}行目は、${expected}列のはずが${cells}列あります。`,
  }),
  blankStart: { en: "blank line before the header", ja: "ヘッダーの前の空行" },
  carriageReturns: { en: "CR line ends", ja: "改行がCR" },
  bareHeader: { en: "header without user or length", ja: "利用者コードと電文長のないヘッダー" },
};
