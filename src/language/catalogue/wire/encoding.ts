import type { Text } from "../../text.js";

export const encodingText = {
  theValue: { en: "the value", ja: "値" },
  tooWide: (bytes: number, width: number): Text => ({
    en: `takes ${bytes} bytes, but the item has ${width}.`,
    ja: `は${bytes}バイトで、項目の${width}バイトを超えています。`,
  }),
  shorten: { en: "Shorten it.", ja: "短くしてください。" },
  cannotCarry: (character: string): Text => ({
    en: `holds ${character}, which the wire cannot carry. Use ASCII or JIS X 0208.`,
    ja: `には、電文で使えない文字 ${character} があります。ASCIIかJIS X 0208の文字を使ってください。`,
  }),
  misfit: (value: Text, name: string, problem: Text): Text => ({
    en: `${value.en} for ${name} ${problem.en}`,
    ja: `${name}の ${value.ja} ${problem.ja}`,
  }),
  oneValue: (name: string): Text => ({
    en: `expected one value for ${name}, as text.`,
    ja: `${name}には、値を1つ文字列で指定してください。`,
  }),
  tooMany: (count: number, room: number): Text => ({
    en: `${count} occurrences, but there is room for ${room}.`,
    ja: `${count}欄ありますが、${room}欄までです。`,
  }),
  list: { en: "expected a list, since it repeats.", ja: "繰返し項目なので、リストで指定してください。" },
  noLayout: (code: string): Text => ({
    en: `"${code}" has no layout. \`naccs procedures\` lists the codes.`,
    ja: `"${code}" のレイアウトがありません。\`naccs procedures\` でコードを確認できます。`,
  }),
  tooLarge: (bytes: number): Text => ({
    en: `a message may have at most ${bytes} bytes. Send fewer occurrences.`,
    ja: `電文は${bytes}バイトまでです。欄の数を減らしてください。`,
  }),
  noEarlierTable: (code: string, release: string): Text => ({
    en: `${code} has no earlier table "${release}". Remove it.`,
    ja: `${code} に "${release}" の項目表はありません。この指定を削除してください。`,
  }),
  byKey: (key: string): Text => ({
    en: `expected items by key, such as ${key}.`,
    ja: `${key} のように、キーで項目を指定してください。`,
  }),
  noSuchItem: {
    en: "no such item. `naccs layout show` lists the keys.",
    ja: "この項目はありません。`naccs layout show` でキーを確認できます。",
  },
  lacking: {
    en: "your item table lacks this item. Leave it blank, or add it to the table.",
    ja: "お使いの項目表にはこの項目がありません。空欄にするか、項目表に追加してください。",
  },
  lineCount: (count: number): Text => ({
    en: `${count} lines do not fit these items. Remove it.`,
    ja: `${count}行ではこれらの項目と合いません。この指定を削除してください。`,
  }),
  date: {
    en: "a real date, year first, such as 20260401 or 2026-04-01",
    ja: "20260401 や 2026-04-01 のように、年から始まる実在の日付",
  },
  time: { en: "a time such as 0930 or 09:30", ja: "0930 や 09:30 のような時刻" },
  offset: { en: "an offset such as +0900", ja: "+0900 のような時差" },
  misspelt: (value: string, name: string, expected: Text): Text => ({
    en: `${value} for ${name} does not fit. Write ${expected.en}.`,
    ja: `${name}の ${value} は桁数に収まりません。${expected.ja}を指定してください。`,
  }),
  fileTooLarge: (bytes: number): Text => ({
    en: `the messages up to here take more than ${bytes} bytes on the wire. Split the file.`,
    ja: `ここまでの電文が${bytes}バイトを超えています。ファイルを分けてください。`,
  }),
  ambiguous: (keys: string): Text => ({
    en: `several items have this name or ID. Use one of the keys ${keys}.`,
    ja: `この項目名または項目IDの項目は複数あります。キー ${keys} のいずれかで指定してください。`,
  }),
  givenTwice: {
    en: "this item is given twice, under different names. Remove one.",
    ja: "同じ項目が別の名前で2回指定されています。一方を削除してください。",
  },
};
