import type { Text } from "../../text.js";

const count = (number: number): string => number.toLocaleString("en");

/** Why a download cannot be read. The file's name goes in front. */
export const readingText = {
  zipDamaged: (reason: string): Text => ({
    en: `it cannot be read as a workbook or a zip (${reason}). Download or save it again.`,
    ja: `ブックとしても zip としても読めません（${reason}）。ダウンロードまたは保存をやり直してください。`,
  }),
  zipLocked: {
    en: "it has a password. Unpack the zip, and import the folder.",
    ja: "パスワードが設定されています。zip を展開し、そのフォルダーを取り込んでください。",
  },
  zipCrowded: (most: number): Text => ({
    en: `it holds more than ${count(most)} files. Unpack it, and import the folder.`,
    ja: `${count(most)}個を超えるファイルが入っています。展開し、そのフォルダーを取り込んでください。`,
  }),
  zipTooDeep: (most: number): Text => ({
    en: `zips are opened ${most} levels deep at most. Unpack the outer one, and import the folder.`,
    ja: `zip の入れ子は${most}段までです。外側の zip を展開し、そのフォルダーを取り込んでください。`,
  }),
  unpacksTooLarge: (megabytes: number): Text => ({
    en: `it unpacks to more than ${megabytes} MB. Check that it is the right file, or split it.`,
    ja: `展開すると ${megabytes} MB を超えます。ファイルが正しいか確認するか、分割してください。`,
  }),
  oldWorkbook: {
    en: "it is an old .xls workbook, or has a password. Save it as .xlsx, without one.",
    ja: "古い形式（.xls）のブックか、パスワード付きのブックです。パスワードなしの .xlsx で保存してください。",
  },
  notAWorkbook: (reason: string): Text => ({
    en: `it cannot be read as a workbook (${reason}). Save it as .xlsx or CSV.`,
    ja: `ブックとして読めません（${reason}）。.xlsx または CSV で保存してください。`,
  }),
  tooManyCells: (rows: number, cells: number): Text => ({
    en: `it reaches beyond ${count(rows)} rows or ${count(cells)} cells. Delete any stray cell far from the table, or split the file.`,
    ja: `${count(rows)}行または${count(cells)}セルの上限を超えています。表から離れた不要なセルを削除するか、ファイルを分割してください。`,
  }),
  htmlTooDeep: (most: number): Text => ({
    en: `its elements are nested more than ${most} deep. Copy its table into a spreadsheet, and import that.`,
    ja: `要素の入れ子が${most}段を超えています。表を表計算ソフトにコピーし、それを取り込んでください。`,
  }),
  quoteOpen: {
    en: "a quotation mark is never closed. Close or remove it.",
    ja: "引用符が閉じられていません。閉じるか削除してください。",
  },
  pdfScanned: {
    en: "it is a scan: its pages are pictures, not text. Download the original PDF, or type the table into a spreadsheet.",
    ja: "スキャンした PDF です。ページが画像で、文字を含みません。元の PDF をダウンロードするか、表を表計算ソフトに入力してください。",
  },
  pdfLocked: {
    en: "it is a PDF with a password. Open it, and save a copy without one.",
    ja: "パスワード付きの PDF です。開いてから、パスワードなしで保存し直してください。",
  },
  pdfDamaged: (reason: string): Text => ({
    en: `it is a PDF that cannot be read (${reason}). Download it again.`,
    ja: `PDF として読めません（${reason}）。ダウンロードをやり直してください。`,
  }),
  pdfTooLong: (most: number): Text => ({
    en: `it has more than ${most} pages. Save the pages of the table as a PDF of their own.`,
    ja: `${most}ページを超えています。項目表のページだけを別の PDF に保存してください。`,
  }),
  pdfCrowded: (page: number, most: number): Text => ({
    en: `page ${page} has more than ${count(most)} words and lines. Copy its table into a text file, and import that.`,
    ja: `${page}ページの語と罫線が${count(most)}個を超えています。表をテキストファイルにコピーし、それを取り込んでください。`,
  }),
  pdfTooHeavy: (seconds: number, megabytes: number): Text => ({
    en: `reading it takes more than ${seconds} seconds or ${megabytes} MB. Save the pages of the table as a PDF of their own.`,
    ja: `読み取りに${seconds}秒または ${megabytes} MB を超える負荷がかかります。項目表のページだけを別の PDF に保存してください。`,
  }),
};
