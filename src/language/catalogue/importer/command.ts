import type { Text } from "../../text.js";

const NAMED_AT_MOST = 12;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function some(names: readonly string[], separator: string): string {
  return names.slice(0, NAMED_AT_MOST).join(separator) + (names.length > NAMED_AT_MOST ? `${separator}…` : "");
}

/** The help of `naccs import` and `naccs layout import`, and what the latter ends with. */
export const importCommandText = {
  import: {
    en: "turn NACCS's downloads into a folder for --layouts",
    ja: "NACCS からダウンロードしたファイルを --layouts 用のフォルダーに変換します",
  },
  paths: {
    en: "item tables, result-code lists and code tables: files, folders or zips",
    ja: "項目表、処理結果コード一覧、コード表（ファイル、フォルダー、zip）",
  },
  out: { en: "the folder to write; your edits in it stay", ja: "書き出すフォルダー（編集した内容は残ります）" },
  forceEdits: {
    en: "replace your edits to the tables and lists that are imported",
    ja: "取り込む項目表と一覧について、編集した内容も置き換えます",
  },
  layoutImport: {
    en: "turn an item table into a layout for --layouts",
    ja: "項目表を --layouts 用のレイアウトに変換します",
  },
  file: {
    en: "PDF, xlsx, CSV, HTML or text, or - for standard input",
    ja: "PDF、xlsx、CSV、HTML、テキスト（- は標準入力）",
  },
  code: {
    en: "what the table is for (MFR, SAS085, *SMFR), if its title or file name does not say",
    ja: "何の表かを指定します（MFR、SAS085、*SMFR）。表題やファイル名から分からない場合に使います",
  },
  sheet: { en: "read only this sheet of a workbook", ja: "ブックのこのシートだけを読みます" },
  outPath: {
    en: "write to this .yaml file or overlay folder, not to standard output",
    ja: "標準出力ではなく、この .yaml ファイルまたはフォルダーに書き出します",
  },
  force: { en: "replace what --out already holds", ja: "--out にある内容を置き換えます" },
  manyTables: (codes: string): Text => ({
    en: `it holds tables for ${codes}. Write them all with --out FOLDER, or pick one with --code.`,
    ja: `${codes} の項目表があります。--out FOLDER ですべて書き出すか、--code で1つ選んでください。`,
  }),
  sectionTaken: (section: string): Text => ({
    en: `it has \`${section}\` already. Replace that with --force, or name another path.`,
    ja: `すでに \`${section}\` があります。--force で置き換えるか、別のパスを指定してください。`,
  }),
  fileTaken: (code: string): Text => ({
    en: `it exists, and is not a layout for ${code}. Replace that with --force, or name another path.`,
    ja: `すでに存在し、${code} のレイアウトではありません。--force で置き換えるか、別のパスを指定してください。`,
  }),
  wrote: (file: string): Text => ({ en: `Wrote ${file}.`, ja: `${file} を書き出しました。` }),
  willLoad: { en: "It will load with --layouts.", ja: "--layouts で読み込めます。" },
  willNotLoad: { en: "It will not load until this is mended:", ja: "次の点を直すまで読み込めません:" },
};

/** The report of `naccs import`. */
export const importText = {
  exact: { en: "Now exact", ja: "そのまま使えるもの" },
  hand: { en: "Needs a hand", ja: "確認が必要なもの" },
  refused: { en: "Refused", ja: "取り込めなかったもの" },
  passed: { en: "Passed over", ja: "対象外としたもの" },
  more: (count: number): Text => ({ en: `and ${count} more`, ja: `ほか${count}件` }),
  nothing: {
    en: "Nothing was imported. docs/import.md lists the files that are taken.",
    ja: "何も取り込んでいません。取り込めるファイルは docs/ja/import.md にあります。",
  },
  next: (folder: string): Text => ({
    en: `The folder loads. Use it with \`naccs serve --layouts ${folder}\`.`,
    ja: `フォルダーは読み込める状態です。\`naccs serve --layouts ${folder}\` で使えます。`,
  }),
  notText: {
    en: "it is neither text, a PDF, a workbook nor a zip.",
    ja: "テキスト、PDF、ブック、zip のいずれでもありません。",
  },
  unknownKind: {
    en: "it has the headings of no item table (項番, 項目名, 桁), result-code list (処理結果コード, 内容) or code table (コード).",
    ja: "項目表（項番、項目名、桁）、処理結果コード一覧（処理結果コード、内容）、コード表（コード）のどの見出しもありません。",
  },
  sameAs: (file: string): Text => ({ en: `it has the same table as ${file}.`, ja: `${file} と同じ項目表です。` }),
  superseded: (file: string): Text => ({
    en: `${file} has another table for the same layout, which was taken. To take this one, import it alone.`,
    ja: `同じレイアウトの別の項目表 ${file} を採用しました。こちらを使うには、このファイルだけを取り込んでください。`,
  }),
  ownFile: (file: string): Text => ({
    en: `${file} is your own file for this, and stays as it is. To take the download, move it out of the folder and import again.`,
    ja: `独自のファイル ${file} があるため、変更していません。取り込むには、そのファイルをフォルダーの外に移して再実行してください。`,
  }),
  editsKept: (setting: string): Text => ({
    en: `Your \`${setting}\` stays, as it cannot be merged with the new one. To take the new one, delete yours and import again.`,
    ja: `編集済みの \`${setting}\` は新しい内容と統合できないため、そのまま残しました。新しい内容にするには、その設定を削除して再実行してください。`,
  }),
  lacking: (items: readonly string[]): Text => ({
    en: `No row was found for ${some(items, ", ")}. These read as blank until you add their \`key\` to the rows that mean them.`,
    ja: `${some(items, "、")} に当たる行が見つかりません。該当する行に \`key\` を追加するまで、空欄として扱います。`,
  }),
  unpaired: (keys: readonly string[]): Text => ({
    en: `Your table seems not to have ${some(keys, ", ")}. If an unbound row is one of these, add that \`key\` to it.`,
    ja: `${some(keys, "、")} はお使いの項目表にないようです。対応なしの行のどれかが該当する場合は、その行に \`key\` を追加してください。`,
  }),
  firstOnly: (names: readonly string[]): Text => ({
    en: `Every occurrence is checked, but only the first has an effect: ${some(names, ", ")}.`,
    ja: `繰返しはすべてチェックしますが、処理に使うのは1件目だけです: ${some(names, "、")}。`,
  }),
  likelyOutput: (code: string, name: string, outputCode: string): Text => ({
    en: `It may be our ${code} (${name}). If so, delete this file, import the table with --code ${code}, and add \`outputCode: ${outputCode}\`.`,
    ja: `組み込みの ${code}（${name}）かもしれません。その場合はこのファイルを削除し、--code ${code} で取り込んでから \`outputCode: ${outputCode}\` を追加してください。`,
  }),
  layoutFile: (path: string): Text => ({
    en: `${path}: a layout file, taken as it is.`,
    ja: `${path}: レイアウトのファイルをそのまま取り込みました。`,
  }),
  codes: (table: string, count: number): Text => ({
    en: `${table}: ${counted(count, "code")}.`,
    ja: `${table}: コード${count}件。`,
  }),
  tableUnused: (table: string): Text => ({
    en: `No item uses this table. Give a row \`table: ${table}\`, or import it as one of ours with --code, such as --code ports.`,
    ja: `このコード表を使う項目がありません。行に \`table: ${table}\` を追加するか、--code ports のように組み込みのコード表を指定して取り込んでください。`,
  }),
  results: (code: string, count: number, bound: number): Text => ({
    en: `${code}: ${counted(count, "result code")} with NACCS's text; NACCS's code is now given by ${counted(bound, "more check")}.`,
    ja: `${code}: 処理結果コード${count}件の説明を取り込み、${bound}件のチェックに NACCS のコードを割り当てました。`,
  }),
  rulesUnbound: (count: number): Text => ({
    en: `Our own code is still given by ${counted(count, "rule")}.`,
    ja: `${count}件のルールは naccs-sim 独自のコードのままです。`,
  }),
  suggestions: (count: number, file: string): Text => ({
    en: `${file} has ${counted(count, "suggestion")} under \`rules\`. Confirm one by taking away the # before it.`,
    ja: `${file} の \`rules\` に候補が${count}件あります。正しいものは行頭の # を削除してください。`,
  }),
  textsOnly: (codes: readonly string[]): Text => ({
    en: `${some(codes, ", ")}: NACCS's text for the result codes (${counted(codes.length, "list")}).`,
    ja: `${some(codes, "、")}: 処理結果コードの説明を取り込みました（一覧${codes.length}件）。`,
  }),
  rowsLeftOut: { en: "some rows are left out.", ja: "一部の行を除きました。" },
};
