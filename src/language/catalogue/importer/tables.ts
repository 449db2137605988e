import type { Text } from "../../text.js";

/** What is said of the rows of an item table. */
export const tableText = {
  inColumn: (letters: string, text: Text): Text => ({
    en: `column ${letters}, ${text.en}`,
    ja: `${letters}列、${text.ja}`,
  }),
  note: (text: Text): Text => ({ en: `note: ${text.en}`, ja: `注記: ${text.ja}` }),
  cell: (heading: Text, no: number | undefined, value: string, remedy: Text): Text => ({
    en: `${heading.en}${no === undefined ? "" : ` of item ${no}`} is ${value || "empty"}. ${remedy.en}`,
    ja: `${no === undefined ? "" : `項番 ${no} の`}${heading.ja}が${value ? ` ${value} ` : "空欄"}です。${remedy.ja}`,
  }),
  notAnItem: (row: string): Text => ({
    en: `not an item, so left out: ${row}`,
    ja: `項目ではないため除きました: ${row}`,
  }),
  joined: (name: string): Text => ({
    en: `read as the rest of the row above, whose name is then ${name}.`,
    ja: `上の行の続きとして読みました。項目名は ${name} になります。`,
  }),
  notANumber: (due: number): Text => ({
    en: `not a number. Write ${due} if this is an item, or else delete the row.`,
    ja: `数字ではありません。項目であれば ${due} と記入し、そうでなければ行を削除してください。`,
  }),
  numberTooLow: (due: number): Text => ({
    en: `${due} is due here. Delete the row if it is a copy, or else renumber.`,
    ja: `ここは ${due} のはずです。重複した行であれば削除し、そうでなければ番号を振り直してください。`,
  }),
  numbersMissing: (first: number, last: number): Text => ({
    en: `${first === last ? `item ${first} is` : `items ${first} to ${last} are`} missing before it. Add what was lost, or else renumber.`,
    ja: `この前の項番 ${first === last ? first : `${first}〜${last}`} がありません。抜けた行を補うか、番号を振り直してください。`,
  }),
  noItems: {
    en: "no item follows these headings. Add a row for each item.",
    ja: "見出しの下に項目がありません。項目ごとに行を追加してください。",
  },
  renumbered: {
    en: "the header is item 1, so each item's number goes up by 1.",
    ja: "共通項目が項番 1 のため、各項目の項番を 1 ずつ繰り下げました。",
  },
  headingMissing: (heading: string): Text => ({
    en: `no column is headed ${heading}. Add the heading.`,
    ja: `見出しが「${heading}」の列がありません。見出しを追加してください。`,
  }),
  headingTwice: {
    en: "an earlier column has this heading too. Rename one.",
    ja: "同じ見出しの列が前にもあります。どちらかの見出しを変えてください。",
  },
  unheadedRepetition: {
    en: "it seems to mark repetitions. Head it 欄, 繰1 or 繰2.",
    ja: "繰返しの列のようです。見出しを「欄」「繰1」「繰2」のいずれかにしてください。",
  },
  condition: { en: "a condition", ja: "条件" },
  writeCondition: {
    en: "Write M, C, F or X, or clear the cell.",
    ja: "M、C、F、X のいずれかにするか、空欄にしてください。",
  },
  writeName: { en: "Write the item's name.", ja: "項目名を記入してください。" },
  writeId: { en: "Write up to four letters, digits or underscores.", ja: "英数字と下線で4文字以内にしてください。" },
  writeAttribute: { en: "Write an, n, sn or j.", ja: "an、n、sn、j のいずれかを記入してください。" },
  writeWidth: {
    en: "Write the width in bytes, such as 10, or 10(3) with three decimals.",
    ja: "桁数をバイト数で記入してください（例: 10。小数3桁なら 10(3)）。",
  },
  writeDecimals: { en: "Write the number of decimals.", ja: "小数の桁数を記入してください。" },
  decimalsNeedN: {
    en: "Only n has decimals. Write n, or remove them.",
    ja: "小数を持てるのは n だけです。n にするか、小数を削除してください。",
  },
  tooDeep: {
    en: "Repetitions go two levels deep at most. Write this one out as single items.",
    ja: "繰返しは2段までです。この繰返しは個々の項目に分けて記入してください。",
  },
  repeatsApart: (heading: string): Text => ({
    en: `read as repeating apart from the row above. If they repeat together, write * in ${heading}.`,
    ja: `上の行とは別の繰返しとして読みました。一緒に繰り返す場合は「${heading}」に * を記入してください。`,
  }),
  cutAtPageBreak: (heading: string, no: number | undefined): Text => ({
    en: `a merged cell of ${heading} touches the page break above item ${no}, and is read as not crossing it. Check the repetition.`,
    ja: `項番 ${no} の上の改ページに「${heading}」の結合セルが接しています。ページをまたがないものとして読んだため、繰返しの範囲を確認してください。`,
  }),
  writeCount: {
    en: "Write the count on a repetition's first item, and * on its others.",
    ja: "繰返しの先頭の項目に回数を、ほかの項目に * を記入してください。",
  },
  starsLost: {
    en: "Rows above it have lost their *. Write one here too if this item repeats.",
    ja: "上の行で * が抜けています。この項目も繰り返す場合は、ここにも * を記入してください。",
  },
  noRepetitionOpen: {
    en: "No repetition is open here. Write the count on its first item.",
    ja: "この位置には繰返しがありません。先頭の項目に回数を記入してください。",
  },
  starOrCount: (first: number | undefined, starred: number | undefined): Text => ({
    en: `Write * if it repeats with item ${first}, or else give item ${starred} a count in place of its *.`,
    ja: `項番 ${first} と一緒に繰り返す場合は * を記入し、そうでなければ項番 ${starred} の * を回数に変えてください。`,
  }),
  guideWhole: {
    en: "it has no 属性, so it is read as a guide: attributes and repetitions stay ours, and an item that we lack takes any character.",
    ja: "「属性」がないため、ガイドとして読みました。属性と繰返しは組み込みのままとし、組み込みにない項目はどの文字も受け付けます。",
  },
  guidePartial: {
    en: "it has no 属性 and lists only some items, so our table stays, with its widths and conditions. For the order, import the item table.",
    ja: "「属性」がなく一部の項目しか載っていないため、組み込みの項目表に桁数と条件だけを反映しました。並び順も合わせるには項目表を取り込んでください。",
  },
  guideRowUnplaced: (name: string): Text => ({
    en: `${name} is none of our items, and its place cannot be told, so it is left out.`,
    ja: `${name} は組み込みの項目になく、位置も分からないため除きました。`,
  }),
  guideNumberDiffers: (name: string, theirs: number, ours: number): Text => ({
    en: `${name} is item ${theirs} here, and item ${ours} of ours.`,
    ja: `${name} はここでは項番 ${theirs} ですが、組み込みでは項番 ${ours} です。`,
  }),
};

/** What is said of a file of item tables as a whole. */
export const tableFileText = {
  noSheet: (sheet: string, names: string): Text => ({
    en: `it has no sheet ${sheet}. ${names ? `Choose from ${names}` : "It is not a workbook, so leave out --sheet"}.`,
    ja: `シート ${sheet} はありません。${names ? `${names} から選んでください` : "ブックではないため、--sheet を外してください"}。`,
  }),
  noTable: {
    en: "it holds no item table. One row must have the headings 項番, 項目名, 属性 and 桁.",
    ja: "項目表がありません。「項番」「項目名」「属性」「桁」の見出しを持つ行が必要です。",
  },
  sheetUnused: {
    en: "it has no headings of an item table, so it is left out.",
    ja: "項目表の見出しがないため除きました。",
  },
  secondTable: (code: string): Text => ({
    en: `a second table for ${code} starts here. Keep one, or name its --sheet.`,
    ja: `${code} の2つ目の項目表がここから始まります。1つだけ残すか、--sheet で指定してください。`,
  }),
  nothingImported: { en: "Nothing was imported.", ja: "何も取り込んでいません。" },
  notACode: {
    en: "not a code. Give a procedure (MFR), an output (SAS085) or a notice (*SMFR).",
    ja: "コードではありません。業務（MFR）、出力情報（SAS085）、処理結果通知（*SMFR）のいずれかを指定してください。",
  },
  noneTitled: (count: number, code: string): Text => ({
    en: `none of its ${count} tables is titled ${code}. Name one with --sheet as well.`,
    ja: `${count}個の項目表のどれも、表題が ${code} ではありません。--sheet も指定してください。`,
  }),
  untitled: {
    en: "neither a title nor the file's name says what this table is for. Say so with --code, such as --code MFR.",
    ja: "表題からもファイル名からも、何の項目表か分かりません。--code MFR のように指定してください。",
  },
  ambiguous: (codes: readonly string[]): Text => ({
    en: `this table may be for ${codes.join(" or ")}. Say so with --code, such as --code ${codes[0]}.`,
    ja: `${codes.join("、")} のどの項目表か分かりません。--code ${codes[0]} のように指定してください。`,
  }),
  isAnInput: (code: string): Text => ({
    en: `this is the table of an input, which ${code} is not. Give --code the procedure's code.`,
    ja: `これは入力の項目表ですが、${code} は入力ではありません。--code に業務コードを指定してください。`,
  }),
  isAnOutput: (code: string): Text => ({
    en: `this is the table of an output, which ${code} is not. Give --code the output's code, or *S${code} for the notice.`,
    ja: `これは出力の項目表ですが、${code} は出力ではありません。--code に出力情報コード（処理結果通知なら *S${code}）を指定してください。`,
  }),
};

/** How a table compares with ours. */
export const bindingText = {
  unsimulated: (code: string, count: number): Text => ({
    en: `${code}: ${count} items. There is no such built-in layout to bind them to.`,
    ja: `${code}: ${count}項目。対応する組み込みのレイアウトはありません。`,
  }),
  totals: (code: string, count: number, byId: number, byName: number, unbound: number, missing: number): Text => ({
    en: `${code}: ${count} items, ${byId} bound by ID, ${byName} by name, ${unbound} unbound; ${missing} of ours missing.`,
    ja: `${code}: ${count}項目（ID で対応 ${byId}、項目名で対応 ${byName}、対応なし ${unbound}）。組み込みのうち${missing}項目がありません。`,
  }),
  byId: { en: "By ID", ja: "ID で対応" },
  byName: { en: "By name", ja: "項目名で対応" },
  different: { en: "Different from ours", ja: "組み込みと異なる項目" },
  onlyTheirs: {
    en: "Only in your table (accepted on input, blank on output)",
    ja: "お使いの項目表だけにある項目（入力では受け付け、出力では空欄）",
  },
  onlyOurs: { en: "Only in ours", ja: "組み込みだけにある項目" },
  addKey: {
    en: "Where two of these are the same item, add our `key` to yours.",
    ja: "同じ項目があれば、その行に組み込みの `key` を追加してください。",
  },
  change: (setting: string, theirs: unknown, ours: unknown): Text => ({
    en: `${setting} ${theirs}, ours ${ours}`,
    ja: `${setting} ${theirs}（組み込みは ${ours}）`,
  }),
  likely: (row: string, keys: readonly string[]): Text => ({
    en: `${row} may be ${keys.join(" or ")}`,
    ja: `${row} は ${keys.join(" または ")} かもしれません`,
  }),
};
