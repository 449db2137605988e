import type { Text } from "../../text.js";

export const checkText = {
  date: { en: "a real date, yyyyMMdd", ja: "実在する日付（yyyyMMdd）" },
  time: { en: "a time from 0000 to 2359", ja: "0000から2359までの時刻" },
  offset: { en: "+hhmm, -hhmm or 00000", ja: "+hhmm、-hhmm、00000のいずれか" },
  identifier: { en: "left-aligned text without commas", ja: "カンマを含まない左詰めの文字列" },
  holdsWhen: (conditions: Text): Text => ({
    en: `That holds when ${conditions.en}.`,
    ja: `この条件は${conditions.ja}の場合に適用されます。`,
  }),
  send: (expected: Text): Text => ({ en: `Send ${expected.en}.`, ja: `${expected.ja}を入力してください。` }),
  sendOneOf: (values: string): Text => ({
    en: `Send one of ${values}.`,
    ja: `${values} のいずれかを入力してください。`,
  }),
  mustMatch: (pattern: string): Text => ({
    en: `It must match ${pattern}.`,
    ja: `${pattern} に一致する値を入力してください。`,
  }),
  mayOccur: (key: string, count: number): Text => ({
    en: `${key} may occur ${count} times.`,
    ja: `${key} の繰返しは${count}回までです。`,
  }),
  itemCount: (count: number): Text => ({ en: `The layout has ${count} items.`, ja: `項目表は${count}行です。` }),
  filled: { en: "filled", ja: "入力済み" },
  blank: { en: "blank", ja: "空欄" },
  or: { en: " or ", ja: "または" },
  and: { en: " and ", ja: "で、かつ" },
  condition: (key: string, state: Text): Text => ({ en: `${key} is ${state.en}`, ja: `${key} が${state.ja}` }),
  character: (attr: string, character: string): Text => ({
    en: `Attribute ${attr} does not allow ${character}.`,
    ja: `属性 ${attr} では ${character} を使用できません。`,
  }),
  secretCharacter: (attr: string): Text => ({
    en: `Attribute ${attr} does not allow one of its characters.`,
    ja: `属性 ${attr} で使用できない文字があります。`,
  }),
  width: (bytes: number, width: number): Text => ({
    en: `It has ${bytes} bytes, not ${width}.`,
    ja: `${width}バイトの項目に${bytes}バイトあります。`,
  }),
  digits: (digits: number): Text => ({
    en: `It takes up to ${digits} digits and no decimals.`,
    ja: `${digits}桁までの整数を入力してください。`,
  }),
  digitsAndDecimals: (digits: number, decimals: number): Text => ({
    en: `It takes up to ${digits} digits and ${decimals} decimals.`,
    ja: `整数部は${digits}桁、小数部は${decimals}桁までです。`,
  }),
  lowerCase: { en: "It is in lower case: write capitals.", ja: "小文字は使えません。大文字で入力してください。" },
  fullWidth: {
    en: "It is full-width: write the half-width form, with the IME off.",
    ja: "全角文字は使えません。半角で入力してください。",
  },
  halfWidthKana: {
    en: "It is half-width katakana, which the wire never carries.",
    ja: "半角カタカナは電文では使えません。",
  },
  line: (line: number): Text => ({ en: `line ${line}`, ja: `${line}行目` }),
  occurrence: (occurrence: number): Text => ({ en: `occurrence ${occurrence}`, ja: `${occurrence}欄目` }),
  unit: (number: string): Text => ({ en: `failed unit ${number}`, ja: `処理できなかった単位 ${number}` }),
  headerNames: (code: string): Text => ({
    en: `The header names ${code}.`,
    ja: `ヘッダーの業務コードは ${code} です。`,
  }),
  noOutputLayout: (code: string): Text => ({
    en: `The output code ${code} has no layout. Add one with --layouts.`,
    ja: `出力情報コード ${code} のレイアウトがありません。--layouts で追加してください。`,
  }),
  startsHere: { en: "It starts here.", ja: "この行から先が余分です。" },
  cannotCarry: (character: string): Text => ({
    en: `The wire cannot carry ${character}.`,
    ja: `${character} は電文では使えません。`,
  }),
  success: {
    en: "Processing succeeded. Any codes after this one are warnings.",
    ja: "正常に処理されました。後ろに続くコードは注意喚起メッセージです。",
  },
  unknownCode: { en: "naccs-sim does not know this code.", ja: "naccs-sim に登録されていないコードです。" },
  unnamedUnit: { en: "failed unit", ja: "処理できなかった単位" },
  ownTable: (code: string): Text => ({
    en: `The message does not fit the item table of ${code}, which is naccs-sim's own and not NACCS's. If it follows the official table, load that with \`naccs import\` and \`--layouts\`.`,
    ja: `電文が ${code} の項目表と合いません。この項目表は naccs-sim 独自のもので、NACCSのものではありません。公式の項目表による電文であれば、\`naccs import\` で項目表を取り込み、\`--layouts\` で指定してください。`,
  }),
  moreLines: (count: number): Text => ({
    en: `The message has ${count} lines of items.`,
    ja: `電文の項目は${count}行あります。`,
  }),
};
